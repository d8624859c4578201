clause: "5.30"
title: {en: Diagram of heated steel, ru: Диаграмма нагретой арматуры}
summary:
  en: Every steel has the two-line diagram, which ends at a strain of 0.025.
  ru: Для любой стали принимается двухлинейная диаграмма с предельной деформацией 0,025.
topics: [materials, heat]

quantities:
  has_yield_plateau:
    title: {en: the steel takes the two-line diagram, ru: для стали принята двухлинейная диаграмма}
    type: condition
    replaces: true
    formula: true

examples:
  - {given: {type: beam, steel: A800, t_b: 100}, values: {eps_s_ult: 0.025}, working: —}
