clause: "8.1.15"
title: {en: The critical force and the factor η, ru: Условная критическая сила и коэффициент η}
summary:
  en: >-
    The factor η allows for the bow of a compressed member.
    The stiffness counts 0.7 of the steel, and less of the concrete the greater the eccentricity and the long-term
    share of the load. A force that reaches the critical one fails the member, whatever its section can carry.
  ru: >-
    Коэффициент η учитывает продольный изгиб сжатого элемента.
    В жёсткости учитывается 0,7 жёсткости арматуры и доля жёсткости бетона, убывающая с ростом эксцентриситета и
    длительной части нагрузки. Если сила достигает критической, элемент не проходит при любой прочности сечения.
topics: [strength, bending]

quantities:
  z_bars_below:
    title: {en: centroid to the farthest bar that a positive moment stretches, ru: "от центра тяжести до крайнего стержня, растянутого положительным моментом"}
    symbol: z_s
    unit: mm
    formula: farthest_bar(group_layout, -plane_ux, -plane_uy, -plane_centre)
  z_bars_above:
    title: {en: centroid to the farthest bar that a negative moment stretches, ru: "от центра тяжести до крайнего стержня, растянутого отрицательным моментом"}
    symbol: z_s
    unit: mm
    formula: farthest_bar(group_layout, plane_ux, plane_uy, plane_centre)
  z_far_bar:
    - &lever
      title: {en: centroid to the most stretched bar, ru: от центра тяжести до наиболее растянутого стержня}
      symbol: z_s
      unit: mm
      quiet: true
      formula: >-
        if plain then y_plain_stretched
        else max(if M_plane < 0 then z_bars_above else z_bars_below for bars if axis == direction and (face != side or
        across_b))
    - {<<: *lever, for: layer, formula: h0_layer - h / 2}
  M1_whole:
    title: {en: moment of the load about that bar, ru: момент нагрузки относительно этого стержня}
    symbol: M_1
    unit: kN·m
    formula: abs(M_plane) + N * z_far_bar
  M1_long:
    title: {en: moment of the long-term part about that bar, ru: момент длительной части относительно этого стержня}
    symbol: M_l1
    unit: kN·m
    formula: M_sign * long_term(M_plane) + long_term(N) * z_far_bar
  phi_duration:
    title: {en: factor for the long-term share, ru: коэффициент длительности нагрузки}
    symbol: φ_l
    formula: if duration == long then 2 else max(1, min(1 + M1_long / M1_whole, 2))
  delta_eccentricity:
    title: {en: relative eccentricity, ru: относительный эксцентриситет}
    symbol: δ_e
    formula: max(0.15, min(e_initial / h_plane, 1.5))
  k_concrete_stiffness:
    title: {en: share of the stiffness of the concrete, ru: коэффициент к жёсткости бетона}
    symbol: k_b
    formula: 0.15 / (phi_duration * (0.3 + delta_eccentricity))
  I_plane:
    - &inertia
      title: {en: second moment of the concrete, ru: момент инерции бетона}
      symbol: I
      unit: mm4
      for: bending_plane
      formula: A * i_plane^2
    - {<<: *inertia, for: layer}
  I_group:
    title: {en: second moment of the bars, ru: момент инерции стержней}
    symbol: I_s
    unit: mm4
    formula: bars_inertia(group_layout, plane_ux, plane_uy, plane_centre)
  EI_steel:
    - &stiffness
      title: {en: stiffness of the bars, ru: жёсткость арматуры}
      symbol: E_s·I_s
      unit: kN·m2
      formula: if plain then 0 else max(0, sum(Es * I_group for bars if in_section))
    - <<: *stiffness
      for: layer
      formula: sum(Es * As_counted * (h0 - h / 2)^2 for bars if axis == layer_axis)
  D_ultimate:
    title: {en: stiffness at the ultimate state, ru: жёсткость в предельной стадии}
    symbol: D
    unit: kN·m2
    formula: k_concrete_stiffness * Eb * I_plane + 0.7 * (if has_outline then k_skew * EI_steel else EI_steel)
  N_critical:
    title: {en: critical force, ru: условная критическая сила}
    symbol: N_cr
    unit: kN
    number: "8.15"
    formula: pi^2 * D_ultimate / l0_plane^2
  eta_deflection:
    title: {en: factor for deflection, ru: коэффициент влияния прогиба}
    symbol: η
    number: "8.14"
    formula: if deflection_counts then max(1, 1 / (1 - N / N_critical)) else 1
  slender_under_load:
    title: {en: a slender member is compressed, ru: гибкий элемент сжат}
    type: condition
    quiet: true
    formula: state == uls and N > 0 and not plain and plane_exists and deflection_counts
  over_critical:
    title: {en: the force reaches the critical one, ru: сила достигает критической}
    type: condition
    quiet: true
    formula: slender_under_load and N >= N_critical
  buckles:
    title: {en: the member buckles, ru: элемент теряет устойчивость}
    type: condition
    quiet: true
    for: load
    formula: any(known(over_critical) and over_critical for bending_plane)

rules:
  stability:
    title: {en: The force against the critical one, ru: Продольная сила меньше критической}
    for: [load, bending_plane]
    when: slender_under_load
    require: N < N_critical
    covers: [N, M, Mz]

example_member: {type: column, b: 400, h: 500, l0: 12000, a: 50, concrete: B25, steel: A400, Rb: 14.5, bottom: 2d25, top: 2d25}
examples:
  - {given: {loads: [{N: 1000}]}, expect: {stability: pass 0.7475}, working: "N_cr,z = 1337.8"}
  - {given: {loads: [{N: 1337.7661983}]}, expect: {stability: fail 1}, working: "N = N_cr,z"}
  - {given: {loads: [{N: 2000}]}, expect: {stability: fail 1.4950}, working: 2000/1337.8}
  - given: {loads: [{N: 1000, M: 200, N_long: 600, M_long: 80}]}
    values: {phi_duration: 1.5, delta_eccentricity: 0.4, N_critical: 1977.5, eta_deflection: 2.0230}
    working: 1 + (80 + 600·0.2)/(200 + 1000·0.2); 200/500
  - given: {a_top: 100, loads: [{N: 100, M: -100, N_long: 50, M_long: -20}]}
    values: {phi_duration: 1.23913, delta_eccentricity: 1.5}
    working: 1 + (20 + 50·0.15)/(100 + 100·0.15); 1000/500 > 1.5
  - {given: {loads: [{N: 100, M: 100, M_long: -100}]}, values: {phi_duration: 1}, working: M_l1 < 0}
  - {given: {loads: [{N: 100, M: 10, M_long: 50}]}, values: {phi_duration: 2}, working: M_l1 > M_1}
  - given: {b: , h: , bottom: , top: , D: 400, bars: 8d20, l0: 8000, loads: [{N: 1000}]}
    expect: {stability: pass 0.6332}
    working: 1000/1579.4
  - given: {b: , h: , bottom: , top: , outline: [{x: 0, y: 0}, {x: 600, y: 0}, {x: 600, y: 200}, {x: 200, y: 200}, {x: 200, y: 400}, {x: 0, y: 400}], placed_bars: [{x: 40, y: 40, d: 20}, {x: 560, y: 40, d: 20}, {x: 560, y: 160, d: 20}, {x: 40, y: 360, d: 20}], l0: 6000, loads: [{N: 1000}]}
    expect: {stability: pass 0.5299}
    working: k_xy = 0.5896; N_cr = 1887.3
  - {given: {l0: 1600, loads: [{N: 1000}]}, expect: {stability: not_applicable}, working: 1600/115.5 < 14}
  - {given: {l0: , loads: [{N: 1000}]}, expect: {stability: no_data}, working: "l_0 = ?"}
  - {given: {loads: [{N: -10}, {M: 10}, {N: 10, state: sls}]}, expect: {stability: not_applicable}, working: —}
  - {given: {plain: true, loads: [{N: 10}]}, expect: {stability: not_applicable}, working: —}
  - {given: {a_top: 100, loads: [{N: 100}]}, values: {z_far_bar: 200}, working: 250 − 50}
  - {given: {a_top: 100, loads: [{N: 100, M: 0.5}]}, values: {z_far_bar: 200}, working: 250 − 50}
  - {given: {loads: [{N: 10}]}, values: {eta_deflection: 1.00461}, working: 1/(1 − 10/2181.5)}
