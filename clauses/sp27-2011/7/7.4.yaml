clause: "7.4"
title: {en: Plain concrete in compression, ru: Внецентренное сжатие бетонных элементов}
summary:
  en: >-
    The force is carried by the heated concrete centred under it, as in SP 63, without that code's shortcut for short
    columns.
  ru: >-
    Силу воспринимает нагретый бетон, центр тяжести которого совпадает с точкой её приложения, как в СП 63, но без
    упрощённого способа для коротких стоек.
topics: [strength, bending, heat]

quantities:
  N_plain:
    title: {en: capacity of heated plain concrete, ru: несущая способность нагретого бетонного элемента}
    symbol: N_ult
    unit: kN
    number: "7.1"
    replaces: true
    formula: if known(plain_buckles) and plain_buckles then 0 else Rb_plain * Ab_plain

rules:
  compression: {adopts: sp63/7.1.9/compression}
  other_section: {adopts: sp63/7.1.2/compression}
  stability: {adopts: sp63/7.1.11/stability}
  massive_eccentricity: {adopts: sp63/5.2.4/eccentricity}
  massive_edge_stress: {adopts: sp63/5.2.4/edge_stress}

example_member: {type: wall, plain: true, h: 300, concrete: B25, t_b: 150}
examples:
  - given: {l0: 1000, loads: [{N: 1000, M: 50}]}
    expect: {compression: pass 0.58922}
    working: 0.9·0.9·0.85·14.5·0.85 = 8.4858; 1000/(8.4858·200)
  - given: {l0: 20000, loads: [{N: 1000, M: 50}]}
    expect: {compression: fail, stability: fail}
    values: {N_plain bending_plane long: 0}
    working: N_cr = 146
