clause: "Д.2"
title: {en: Round columns, ru: Колонны круглого сечения}
summary:
  en: >-
    For a circle with seven or more bars no stronger than A400, the compressed share of its area is the root of an
    equation of equilibrium. Under a large force the stretched bars no longer count.
  ru: >-
    Для круга при семи и более стержнях класса не выше А400 относительная площадь сжатой зоны находится как корень
    уравнения равновесия. При большой силе растянутая арматура не учитывается.
topics: [strength, bending]

quantities:
  mild_steel_only:
    title: {en: the bars are no stronger than A400, ru: арматура не выше класса А400}
    type: condition
    quiet: true
    for: member
    formula: all(steel in (A240, A400) for bars)
  circle_formulas_reach:
    title: {en: the formulas for a circle apply, ru: формулы для круга применимы}
    type: condition
    for: member
    formula: not is_ring and round_formulas_reach and known(mild_steel_only) and mild_steel_only
  M_round_column:
    title: {en: moment with accidental eccentricity and deflection, ru: момент с учётом случайного эксцентриситета и прогиба}
    symbol: M
    unit: kN·m
    quiet: true
    for: load
    formula: M_design_main
  circle_has_tension:
    title: {en: the stretched bars count, ru: растянутая арматура учитывается}
    type: condition
    for: load
    number: "Д.7"
    formula: N <= 0.77 * Rb * A + 0.645 * N_bars_tension
  N_circle_scale:
    title: {en: denominator of the equation, ru: знаменатель уравнения}
    symbol: N_0
    unit: kN
    for: load
    formula: Rb * A + (if circle_has_tension then 2.55 * N_bars_tension else N_bars_tension)
  xi_circle:
    title: {en: compressed share of the circle, ru: относительная площадь сжатой зоны круга}
    symbol: ξ_cir
    for: load
    number: "Д.8, Д.9"
    formula: >-
      segment_share(is_round, (if circle_has_tension then N + N_bars_tension else N) / N_circle_scale, Rb * A /
      N_circle_scale)
  phi_circle:
    title: {en: factor for the stretched bars, ru: коэффициент работы растянутой арматуры}
    symbol: φ
    for: load
    formula: if circle_has_tension then min(1.6 * (1 - 1.55 * xi_circle) * xi_circle, 1) else 0
  M_circle:
    title: {en: ultimate moment of a circle, ru: предельный момент круглого сечения}
    symbol: M_ult
    unit: kN·m
    for: load
    number: "Д.6"
    formula: >-
      if xi_circle < 1
      then 2 / 3 * Rb * A * D / 2 * sin(pi * xi_circle)^3 / pi + N_bars_tension * (sin(pi * xi_circle) / pi + phi_circle) * r_bars
      else 0

rules:
  round_column:
    title: {en: Eccentric compression of a circle, ru: Внецентренное сжатие круглого сечения}
    for: load
    when: any(normal_method == round_column for bending_plane)
    require: M_round_column <= M_circle
    covers: [N, M, Mz]
    method: limit_forces

example_member: {type: column, D: 400, l0: 1000, a: 50, bars: 8d20, concrete: B25, steel: A400, Rb: 14.5}
examples:
  - {given: {loads: [{N: 800, M: 100, N_long: 0, M_long: 0}]}, expect: {round_column: pass 0.6942}, working: ξ = 0.4396; 100/144.06}
  - given: {loads: [{N: 800, M: 144.059, N_long: 0, M_long: 0}]}
    expect: {round_column: pass 1}
    working: ξ = 0.4396; 144.059/144.06
  - {given: {loads: [{N: 2400, M: 50, N_long: 0, M_long: 0}]}, expect: {round_column: fail 1.0938}, working: ξ = 0.7833; 50/45.71}
  - {given: {loads: [{N: 2650, M: 40, N_long: 0, M_long: 0}]}, expect: {round_column: fail 5.1089}, working: ξ = 0.9436; 40/7.83}
  - {given: {loads: [{N: 1970}]}, values: {circle_has_tension: true}, working: 0.77·1822.1 + 0.645·879.6 = 1970.4}
  - {given: {loads: [{N: 1971}]}, values: {circle_has_tension: false}, working: 0.77·1822.1 + 0.645·879.6 = 1970.4}
  - {given: {loads: [{N: 2800}]}, expect: {round_column: fail}, values: {M_circle: 0}, working: 2800 > 1822.1 + 879.6}
  - {given: {steel: A240}, values: {circle_formulas_reach: true}, working: —}
  - {given: {steel: A500}, values: {circle_formulas_reach: false}, working: —}
  - {given: {bars: 6d20}, values: {circle_formulas_reach: false}, working: 6 < 7}
  - {given: {D_inner: 100}, values: {circle_formulas_reach: false}, working: —}
  - {given: {loads: [{M: 50}]}, expect: {round_column: not_applicable}, working: N = 0}
