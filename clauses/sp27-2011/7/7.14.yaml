clause: "7.14"
title: {en: Stiffness of a slender member, ru: Жёсткость гибкого элемента}
summary:
  en: >-
    The stiffness is that of SP 63 with heated moduli, but the relative eccentricity is at least 0.3 and has no upper
    bound.
  ru: >-
    Жёсткость вычисляется как в СП 63 по модулям нагретых материалов, но относительный эксцентриситет принимается не
    менее 0,3 и сверху не ограничен.
topics: [strength, bending, heat]

quantities:
  delta_eccentricity:
    title: {en: relative eccentricity, ru: относительный эксцентриситет}
    symbol: δ_e
    number: "7.21"
    replaces: true
    formula: max(e_initial / h_plane, 0.3)

rules:
  stability: {adopts: sp63/8.1.15/stability}

example_member: {type: column, b: 400, h: 400, a: 50, bottom: 2d20, top: 2d20, concrete: B25, steel: A400, l0: 6000, t_b: 150}
examples:
  - given: {loads: [{N: 500}]}
    expect: {stability: pass 0.1948}
    values: {delta_eccentricity bending_plane long: 0.3}
    working: D = 0.125·21000·2.1333e9 + 0.7·190000·1256.6·150² = 9.36e12; 500/2566
  - {given: {loads: [{N: 50, M: 40}]}, values: {delta_eccentricity bending_plane long: 2}, working: 800/400}
  - given: {e_t: 40, loads: [{N: 50, Mz: 40}]}
    expect: {stability: pass 0.0349293}
    working: "e_t,z = 0; D = 0.15/(2·2.3)·21000·2.1333e9 + 3.7605e12; 50/1431.46"
