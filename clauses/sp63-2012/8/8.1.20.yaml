clause: "8.1.20"
title: {en: The section in the deformation model, ru: Сечение в деформационной модели}
summary:
  en: >-
    Sections stay plane, concrete takes no tension, and each bar works where it stands by its own diagram. The flange
    of a beam counts to its effective width. Bars are not deducted from the concrete.
  ru: >-
    Сечения остаются плоскими, бетон не работает на растяжение, каждый стержень работает на своём месте по своей
    диаграмме. Полка балки учитывается на расчётную ширину. Площадь стержней из бетона не вычитается.
topics: [strength, bending]

quantities:
  working_outline:
    title: {en: outline of the concrete that works, ru: контур работающего бетона}
    type: outline
    quiet: true
    for: member
    formula: if is_tee and type == beam then tee(b, h, bf_effective, hf) else section_outline
  section_concrete:
    title: {en: concrete with its diagram, ru: бетон с его диаграммой}
    type: concrete_body
    for: load
    formula: concrete_in(working_outline, concrete_law)
  eps_initial:
    title: {en: initial elongation of the bars, ru: начальное удлинение стержней}
    symbol: "ε_s,0"
    for: bars
    formula: 0
  section_steel:
    title: {en: bars with their diagrams, ru: стержни с их диаграммами}
    type: bar_set
    for: load
    formula: each(steel_bars(group_layout, steel_law, eps_initial) for bars if in_section)

example_member: {type: beam, b: 300, h: 600, a: 50, concrete: B25, steel: A500, Rb: 14.5, top: none, method: deformation_model, bottom: 4d32, bf: 1500, hf: 60, span: 6000, loads: [{N: -100, M: 400}]}
examples:
  - {given: {}, values: {model_utilisation short: 0.59705}, working: λ_u = 1/0.59705}
  - {given: {type: column}, values: {model_utilisation short: 0.57480}, working: λ_u = 1/0.57480}
