clause: "6.2.13"
title: {en: Diagrams of steel, ru: Диаграммы арматуры}
summary:
  en: >-
    Steel with a yield plateau follows two lines, and stronger steel three. The diagram has the same shape in
    compression, with Rsc for Rs.
  ru: >-
    Для арматуры с площадкой текучести принимается двухлинейная диаграмма, для более прочной — трёхлинейная. При
    сжатии диаграмма та же, с заменой Rs на Rsc.
topics: [materials]

quantities:
  has_yield_plateau:
    title: {en: the steel has a yield plateau, ru: у арматуры есть площадка текучести}
    type: condition
    formula: steel in (A240, A400, A500, B500, Vr500)
  steel_law:
    title: {en: diagram of the steel, ru: диаграмма арматуры}
    type: steel_law
    formula: if has_yield_plateau then two_line_steel else three_line_steel

example_member: {type: beam}
examples:
  - {given: {steel: A240}, values: {has_yield_plateau: true}, working: —}
  - {given: {steel: A400}, values: {has_yield_plateau: true}, working: —}
  - {given: {steel: A500}, values: {has_yield_plateau: true}, working: —}
  - {given: {steel: B500}, values: {has_yield_plateau: true}, working: —}
  - {given: {steel: Vr500}, values: {has_yield_plateau: true}, working: —}
  - {given: {steel: A600}, values: {has_yield_plateau: false}, working: —}
