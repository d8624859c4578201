clause: "Д.1"
title: {en: Ring columns, ru: Колонны кольцевого сечения}
summary:
  en: >-
    For a ring no thicker than half its outer radius, with seven or more bars, the compressed share of its area picks
    one of three formulas for the ultimate moment.
  ru: >-
    Для кольца толщиной не более половины наружного радиуса при семи и более стержнях предельный момент находят по
    одной из трёх формул, в зависимости от относительной площади сжатой зоны.
topics: [strength, bending]

quantities:
  round_formulas_reach:
    title: {en: seven or more bars go evenly round, ru: по окружности равномерно стоят не меньше семи стержней}
    type: condition
    quiet: true
    for: member
    formula: evenly_round and known(n_contour) and n_contour >= 7
  ring_formulas_reach:
    title: {en: the formulas for a ring apply, ru: формулы для кольца применимы}
    type: condition
    for: member
    formula: is_ring and round_formulas_reach and D_inner / D >= 0.5
  r_bars:
    title: {en: radius of the circle of bars, ru: радиус окружности по осям стержней}
    symbol: r_s
    unit: mm
    for: member
    formula: circle_of_bars / 2
  r_mean:
    title: {en: mean radius of the ring, ru: средний радиус кольца}
    symbol: r_m
    unit: mm
    for: member
    formula: (D + D_inner) / 4
  N_bars_tension:
    title: {en: force of all the bars in tension, ru: усилие во всей арматуре при растяжении}
    symbol: "R_s·A_s,tot"
    unit: kN
    for: load
    formula: sum(Rs * As for bars)
  N_bars_compression:
    title: {en: force of all the bars in compression, ru: усилие во всей арматуре при сжатии}
    symbol: "R_sc·A_s,tot"
    unit: kN
    for: load
    formula: sum(Rsc * As for bars)
  xi_ring:
    title: {en: compressed share of the ring, ru: относительная площадь сжатой зоны кольца}
    symbol: ξ_cir
    for: load
    number: "Д.1"
    formula: (N + N_bars_tension) / (Rb * A + N_bars_compression + 1.7 * N_bars_tension)
  xi_ring_low:
    title: {en: compressed share under a small force, ru: относительная площадь сжатой зоны при малой силе}
    symbol: ξ_cir1
    for: load
    formula: (N + 0.75 * N_bars_tension) / (Rb * A + N_bars_compression)
  xi_ring_high:
    title: {en: compressed share under a large force, ru: относительная площадь сжатой зоны при большой силе}
    symbol: ξ_cir2
    for: load
    number: "Д.5"
    formula: N / (Rb * A + N_bars_compression)
  M_ring_compressed:
    title: {en: moment of the whole ring about its centre, ru: момент сжатых бетона и арматуры при полном плече}
    symbol: M_c
    unit: kN·m
    for: load
    formula: Rb * A * r_mean + N_bars_compression * r_bars
  M_ring:
    title: {en: ultimate moment of a ring, ru: предельный момент кольцевого сечения}
    symbol: M_ult
    unit: kN·m
    for: load
    number: "Д.2-Д.4"
    formula: >-
      if xi_ring <= 0.15 then M_ring_compressed * sin(pi * xi_ring_low) / pi + 0.295 * N_bars_tension * r_bars
      else if xi_ring < 0.6
      then M_ring_compressed * sin(pi * xi_ring) / pi + N_bars_tension * r_bars * (1 - 1.7 * xi_ring) * (0.2 + 1.3 * xi_ring)
      else if xi_ring_high < 1 then M_ring_compressed * sin(pi * xi_ring_high) / pi else 0

rules:
  ring_column:
    title: {en: Eccentric compression of a ring, ru: Внецентренное сжатие кольцевого сечения}
    for: load
    when: any(normal_method == ring_column for bending_plane)
    require: M_round_column <= M_ring
    covers: [N, M, Mz]
    method: limit_forces

example_member: {type: column, D: 600, D_inner: 400, l0: 1000, a: 50, bars: 8d20, concrete: B25, steel: A500, Rb: 14.5}
examples:
  - {given: {loads: [{N: 1000, M: 200, N_long: 0, M_long: 0}]}, expect: {ring_column: pass 0.6419}, working: ξ = 0.4071; 200/311.58}
  - given: {loads: [{N: 1000, M: 311.576, N_long: 0, M_long: 0}]}
    expect: {ring_column: pass 1}
    working: ξ = 0.4071; 311.576/311.58
  - {given: {loads: [{N: 2800, M: 200, N_long: 0, M_long: 0}]}, expect: {ring_column: fail 1.7169}, working: ξ = 0.7572; 200/116.49}
  - given: {bars: 8d10, loads: [{N: 175, M: 50, N_long: 0, M_long: 0}]}
    expect: {ring_column: pass 0.4478}
    working: ξ = 0.1498; 50/111.67
  - given: {bars: 8d10, loads: [{N: 176, M: 50, N_long: 0, M_long: 0}]}
    expect: {ring_column: pass 0.4483}
    working: ξ = 0.1501; 50/111.53
  - {given: {loads: [{N: 1991, M: 200, N_long: 0, M_long: 0}]}, expect: {ring_column: pass 0.8224}, working: ξ = 0.5999; 200/243.20}
  - {given: {loads: [{N: 1992, M: 200, N_long: 0, M_long: 0}]}, expect: {ring_column: pass 0.8107}, working: ξ = 0.6001; 200/246.69}
  - {given: {loads: [{N: 3200, M: 70, N_long: 0, M_long: 0}]}, expect: {ring_column: fail 3.3785}, working: ξ = 0.8350; 70/20.72}
  - {given: {loads: [{N: 7500}]}, expect: {ring_column: fail}, values: {M_ring: 0}, working: ξ_cir2 > 1}
  - {given: {D_inner: 300, bars: 7d20}, values: {ring_formulas_reach: true}, working: 300/600; 7}
  - {given: {D_inner: 299}, values: {ring_formulas_reach: false}, working: 299/600 < 0.5}
  - {given: {bars: 6d20}, values: {ring_formulas_reach: false}, working: 6 < 7}
  - {given: {loads: [{M: 50}]}, expect: {ring_column: not_applicable}, working: N = 0}
