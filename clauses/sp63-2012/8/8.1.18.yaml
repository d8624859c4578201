clause: "8.1.18"
title: {en: Central tension, ru: Центральное растяжение}
summary:
  en: The bars alone carry the force. It is central only if the section is symmetric.
  ru: Силу воспринимает только арматура. Растяжение считается центральным, если сечение симметрично.
topics: [strength, bending]

quantities:
  N_tie:
    title: {en: ultimate tensile force, ru: предельная растягивающая сила}
    symbol: N_ult
    unit: kN
    for: load
    number: "8.19"
    formula: sum(Rs * As_counted for bars if in_section)

rules:
  tie:
    title: {en: Central tension, ru: Центральное растяжение}
    for: load
    when: any(normal_method == central_tension for bending_plane)
    require: abs(N) <= N_tie
    covers: [N]
    method: limit_forces

example_member: {type: column, b: 400, h: 500, l0: 1000, a: 50, concrete: B25, steel: A400, Rb: 14.5, bars: 4d25}
examples:
  - {given: {loads: [{N: -500}]}, expect: {tie: pass 0.7276}, working: 500/687.22}
  - {given: {loads: [{N: -687.22}]}, expect: {tie: pass 1}, working: 350·1963.5}
  - {given: {loads: [{N: -700}]}, expect: {tie: fail 1.0186}, working: 700/687.22}
  - given: {type: wall, b: , bars: , vertical: d12@200, horizontal: d10@200, loads: [{N: -200, direction: y}]}
    expect: {tie: pass 0.7276}
    working: 200/(350·2·392.7)
  - {given: {loads: [{N: -500, Mz: 1}]}, expect: {tie: not_applicable}, working: —}
