clause: "8.1.40"
title: {en: Torsion with bending, ru: Кручение с изгибом}
summary:
  en: >-
    At the face that the moment stretches, the torque and the moment share the bars along an ellipse. For bars round the contour,
    and for Mz, the ultimate moment is that of the two opposite faces' bars alone.
  ru: >-
    У грани, растянутой изгибающим моментом, крутящий и изгибающий моменты связаны уравнением эллипса. При арматуре по контуру
    и для момента Mz предельный момент считается только по стержням двух противоположных граней.
topics: [strength, shear, bending]

reasons:
  torsion_with_two_moments:
    en: the code has no rule for a torque together with both M and Mz
    ru: для кручения вместе с двумя моментами, M и Mz, правила в нормах нет

quantities:
  M_twisted:
    title: {en: ultimate moment, ru: предельный изгибающий момент}
    symbol: M_0
    unit: kN·m
    for: load
    formula: if round_contour then sum(Rs * As_at_face for bars) * depth_between_corners else Mult
  Mz_twisted:
    title: {en: ultimate moment across b, ru: предельный изгибающий момент из плоскости}
    symbol: M_z,0
    unit: kN·m
    for: load
    formula: Ns_face * (2 * b0 - b)

rules:
  interaction:
    title: {en: Torque with a bending moment, ru: Крутящий момент вместе с изгибающим}
    for: [bars, load]
    when: twisted and M != 0 and N == 0 and (stretched or face == contour)
    require: abs(T) <= T_ult * sqrt(max(1 - (M / M_twisted)^2, 0))
    method: limit_forces
  interaction_across:
    title: {en: Torque with the moment Mz, ru: Крутящий момент вместе с моментом Mz}
    for: load
    when: twisted and Mz != 0 and N == 0
    require: abs(T) <= T_ult * sqrt(max(1 - (Mz / Mz_twisted)^2, 0))
    method: limit_forces

example_member: {type: beam, b: 300, h: 600, cover: 30, concrete: B25, Rb: 10, steel: A400, bottom: 2d14, top: 2d14, stirrups: 2d10@100 A400}
examples:
  - {given: {loads: [{T: 20, M: 30}]}, expect: {interaction bottom: pass 0.571264, interaction top: not_applicable}, working: 20/(40.7235·√(1 − (30/58.7317)²))}
  - {given: {loads: [{T: 35.01, M: -30}]}, expect: {interaction top: pass 1}, working: 40.7235·√(1 − (30/58.7317)²)}
  - {given: {loads: [{T: -30, M: 50}]}, expect: {interaction: fail 1.40417}, working: 30/(40.7235·√(1 − (50/58.7317)²))}
  - {given: {loads: [{T: 1, M: 60}]}, expect: {interaction: fail}, working: 60 > 58.7317}
  - {given: {loads: [{T: 1}, {T: 1, M: 1, N: 1}]}, expect: {interaction: not_applicable}, working: M = 0; N ≠ 0}
  - given: {b: 400, h: 400, bottom: , top: , bars: 8d12, loads: [{T: 10, M: 30}]}
    expect: {interaction: pass 0.36904, interaction_across: not_applicable}
    working: M_0 = 350·339.3·328 = 38.95; T_0 = 42.49
  - {given: {loads: [{T: 10, Mz: 20}, {T: 10, Mz: 20, N: 1}]}, expect: {interaction_across 1: pass 0.38494, interaction_across 2: not_applicable}, working: "M_z,0 = 350·307.9·226 = 24.35; T_0 = 45.53"}
  - {given: {loads: [{T: 25.9778, Mz: -20}]}, expect: {interaction_across: pass 1}, working: 45.53·√(1 − (20/24.35)²)}
  - {given: {loads: [{T: -1, Mz: 25}]}, expect: {interaction_across: fail}, working: 25 > 24.35}
  - {given: {b: 400, h: 400, bottom: , top: , bars: 8d12, loads: [{T: 10}]}, expect: {interaction: not_applicable}, working: M = 0}
