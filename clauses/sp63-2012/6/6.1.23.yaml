clause: "6.1.23"
title: {en: Diagram of concrete for strength, ru: Диаграмма бетона в расчёте прочности}
summary:
  en: >-
    Strength is worked out with short-term strains, however long the load acts. The two-line diagram is used unless
    the field diagram asks for three lines, or for the curve of appendix Г.
  ru: >-
    В расчёте прочности деформационные характеристики берутся кратковременными при любой длительности нагрузки.
    Применяется двухлинейная диаграмма, если в поле diagram не выбрана трёхлинейная или криволинейная по приложению Г.
topics: [materials]

quantities:
  concrete_law:
    title: {en: diagram of compressed concrete, ru: диаграмма сжатого бетона}
    type: concrete_law
    for: load
    formula: if diagram == three_line then three_line_concrete else two_line_concrete

example_member: {type: beam, b: 300, h: 600, a: 50, concrete: B25, steel: A500, Rb: 14.5, top: none, method: deformation_model}
examples:
  - given: {bottom: 4d36, diagram: two_line, loads: [{M: 400}]}
    values: {model_utilisation short: 0.7778}
    working: λ_u = 1/0.77784
  - given: {bottom: 4d36, diagram: three_line, loads: [{M: 400}]}
    values: {model_utilisation short: 0.7571}
    working: λ_u = 1/0.75709
