clause: "8.1.5"
title: {en: The section under a load row, ru: Сечение в расчётном сочетании}
summary:
  en: >-
    The limit-force method compares the relative depth of the compressed zone with its boundary value. The sign of the
    moment decides which bars are stretched and which compressed; side bars are not counted.
  ru: >-
    В расчёте по предельным усилиям относительную высоту сжатой зоны сравнивают с граничной. Какая арматура растянута,
    а какая сжата, определяется знаком момента; боковые стержни не учитываются.
topics: [strength, bending]

quantities:
  no_axial_force:
    title: {en: an ultimate load row without axial force, ru: сочетание первой группы без продольной силы}
    type: condition
    quiet: true
    for: load
    formula: state == uls and N_full == 0 and N_long == 0
  pure_bending:
    title: {en: bending that limit forces can check, ru: "изгиб, проверяемый по предельным усилиям"}
    type: condition
    quiet: true
    for: load
    formula: state == uls and M != 0 and N == 0 and not (plain or round_contour or has_placed_bars or model_pinned)
  As_t:
    title: {en: area of the stretched bars, ru: площадь растянутой арматуры}
    symbol: A_s
    unit: mm2
    for: load
    formula: sum(As for bars if stretched)
  As_c:
    title: {en: area of the compressed bars, ru: площадь сжатой арматуры}
    symbol: A'_s
    unit: mm2
    for: load
    formula: sum(As for bars if opposite)
  Rs_t:
    title: {en: strength of the stretched bars, ru: сопротивление растянутой арматуры}
    symbol: R_s
    unit: MPa
    for: load
    formula: sum(Rs for bars if stretched)
  Rsc_c:
    title: {en: strength of the compressed bars, ru: сопротивление сжатой арматуры}
    symbol: R_sc
    unit: MPa
    for: load
    formula: sum(Rsc for bars if opposite and placed)
  a_c:
    title: {en: compressed face to its bars, ru: от сжатой грани до её арматуры}
    symbol: a'
    unit: mm
    for: load
    formula: sum(a for bars if opposite and placed)
  x_balance:
    title: {en: depth of the compressed zone from equilibrium, ru: высота сжатой зоны из условия равновесия}
    symbol: x_eq
    unit: mm
    for: load
    formula: if zone_in_web then x_tee else x_rectangle
  xi:
    title: {en: relative depth of the compressed zone, ru: относительная высота сжатой зоны}
    symbol: ξ
    for: load
    formula: x_balance / h0

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12}
examples:
  - given: {loads: [{M: 100}]}
    values: {As_t: 942.478, As_c: 226.195, Rsc_c short: 400, a_c: 41, xi short: 0.132339}
    working: (435·942.48 − 400·226.19)/(14.5·300·555)
  - {given: {loads: [{M: -10}]}, values: {As_t: 226.195, As_c: 942.478, a_c: 45, pure_bending: true}, working: 35 + 10}
  - {given: {loads: [{M: 100, N: 10, N_long: 0}]}, values: {pure_bending short: false, pure_bending long: true, no_axial_force long: false}, working: N ≠ 0; N_l = 0}
  - {given: {loads: [{M: 100, N_long: 10}]}, values: {pure_bending long: false, no_axial_force short: false}, working: N_l ≠ 0}
  - {given: {loads: [{M: 100}], method: deformation_model}, values: {pure_bending: false}, working: —}
  - {given: {loads: [{M: 100}], method: limit_forces}, values: {pure_bending: true}, working: —}
  - {given: {loads: [{M: 1}]}, values: {no_axial_force: true, pure_bending: true}, working: —}
  - {given: {loads: [{Q: 1}]}, values: {pure_bending: false}, working: M = 0}
