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

example_member: {type: beam, b: 300, h: 600, cover: 30, concrete: B25, steel: A500, Rb: 14.5, method: deformation_model}
examples:
  - given: {bottom: 2d25+1d18/2d20, row_gap: 30, top: 2d16, side: 2d12, loads: [{M: 150, Mz: 60}]}
    values: {model_utilisation short: 0.6023}
    working: λ_u = 1/0.60235
  - given: {bottom: 2d25+1d18/2d20, row_gap: 30, top: 2d16, side: 2d12, loads: [{M: -90}]}
    values: {model_utilisation short: 0.5807}
    working: λ_u = 1/0.58065
  - given: {b: 400, h: 800, cover: 40, bars: 4d28+6d16, loads: [{M: 300, Mz: 100}]}
    values: {model_utilisation short: 0.6581}
    working: λ_u = 1/0.65806
  - given: {placed_bars: [{x: -100, y: -250, d: 25}, {x: 50, y: -200, d: 16}], loads: [{M: 100}]}
    values: {model_utilisation short: 0.6883}
    working: λ_u = 1/0.68834
  - given: {type: wall, b: , h: 200, vertical: d16@200, horizontal: d10@200, loads: [{M: 50}]}
    values: {model_utilisation short: 0.8242}
    working: λ_u = 1/0.82424
  - given: {type: slab, b: , h: 200, bottom_x: d10@200, bottom_y: d16@200, top_x: none, top_y: d12@200, loads: [{M: 50, direction: y}]}
    values: {model_utilisation short: 0.8384}
    working: λ_u = 1/0.83836
  - given: {cover: , a: 50, bottom: 4d32, top: none, bf: 1500, hf: 60, span: 6000, loads: [{N: -100, M: 400}]}
    values: {model_utilisation short: 0.5967}
    working: λ_u = 1/0.59670
  - given: {type: column, cover: , a: 50, bottom: 4d32, top: none, bf: 1500, hf: 60, span: 6000, loads: [{N: -100, M: 400}]}
    values: {model_utilisation short: 0.5748}
    working: λ_u = 1/0.57480
