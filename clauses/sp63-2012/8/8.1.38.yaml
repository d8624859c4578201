clause: "8.1.38"
title: {en: Torsion on spatial sections, ru: Прочность пространственных сечений на кручение}
summary:
  en: >-
    Each face in turn is the stretched one: one leg of the closed stirrups and the bars at that face resist the torque at the
    worst projection. Steel of either kind that is out of proportion to the other is not counted. Corner bars belong to both
    of their faces.
  ru: >-
    Растянутой поочерёдно считается каждая грань: крутящий момент воспринимают одна ветвь замкнутых хомутов и продольные стержни
    у этой грани при невыгодной длине проекции. Избыток одной арматуры по сравнению с другой не учитывается. Угловые стержни
    относятся к обеим своим граням.
topics: [strength, shear]

quantities:
  Z1:
    - {for: bars, formula: b, <<: &z1 {unit: mm, symbol: Z_1, title: {en: side at the stretched face, ru: сторона сечения у растянутой грани}}}
    - {for: member, formula: h, <<: *z1}
  Z2:
    - {for: bars, formula: h, <<: &z2 {unit: mm, symbol: Z_2, title: {en: the other side, ru: другая сторона сечения}}}
    - {for: member, formula: b, <<: *z2}
  As_twisted:
    - for: bars
      formula: As_at_face
      <<: &area {unit: mm2, symbol: "A_s,1", title: {en: area of the bars at the face, ru: площадь продольной арматуры у грани}}
    - {for: member, formula: As_side_face, <<: *area}
  Rs_twisted:
    - {for: bars, formula: Rs, <<: &strength {unit: MPa, symbol: R_s, title: {en: strength of the bars at the face, ru: сопротивление арматуры у грани}}}
    - {for: member, formula: min(Rs for bars if placed), <<: *strength}
  Ns_face:
    title: {en: force in the bars at the face, ru: усилие в продольной арматуре у грани}
    symbol: N_s
    unit: kN
    number: "8.74"
    formula: Rs_twisted * As_twisted
  qsw1:
    title: {en: force per length in one leg, ru: усилие на единицу длины в одной ветви хомутов}
    symbol: q_sw,1
    unit: kN/m
    for: member
    number: "8.71"
    formula: qsw / legs
  Ns_twisted:
    title: {en: force counted in the bars, ru: учитываемое усилие в продольной арматуре}
    symbol: N_s,ef
    unit: kN
    formula: min(Ns_face, qsw1 * Z1 / 0.5)
  qsw1_counted:
    title: {en: force per length counted in the leg, ru: учитываемое усилие в ветви на единицу длины}
    symbol: q_sw,1,ef
    unit: kN/m
    formula: min(qsw1, 1.5 * Ns_face / Z1)
  delta_torsion:
    title: {en: factor for the section's proportions, ru: коэффициент соотношения сторон}
    symbol: δ
    number: "8.73"
    formula: Z1 / (2 * Z2 + Z1)
  C_torsion:
    title: {en: worst projection of the spatial section, ru: невыгодная длина проекции пространственного сечения}
    symbol: C
    unit: mm
    formula: min(sqrt(Ns_twisted * Z1 / (qsw1_counted * delta_torsion)), 2 * Z2 + Z1)
  Tsw:
    title: {en: torque carried by the stirrups, ru: "крутящий момент, воспринимаемый хомутами"}
    symbol: T_sw
    unit: kN·m
    number: "8.68"
    formula: 0.9 * qsw1_counted * delta_torsion * C_torsion * Z2
  Ts:
    title: {en: torque carried by the bars, ru: "крутящий момент, воспринимаемый продольной арматурой"}
    symbol: T_s
    unit: kN·m
    number: "8.69"
    formula: 0.9 * Ns_twisted * Z1 / C_torsion * Z2
  T_ult:
    title: {en: ultimate torque of the spatial section, ru: предельный крутящий момент пространственного сечения}
    symbol: T_0
    unit: kN·m
    number: "8.67"
    formula: if has_stirrups and legs >= 2 and As_twisted > 0 then Tsw + Ts else 0
  T_ult_alone:
    title: {en: torque allowed by the spatial section, ru: допустимый крутящий момент пространственного сечения}
    symbol: T_0
    unit: kN·m
    quiet: true
    formula: T_ult

rules:
  face:
    title: {en: "Torque, with the bottom or top stretched", ru: Кручение при растянутой нижней или верхней грани}
    for: [bars, load]
    when: twisted and face != side
    require: abs(T) <= T_ult_alone
    within: torsion_reached
    method: limit_forces
  side:
    title: {en: "Torque, with a side stretched", ru: Кручение при растянутой боковой грани}
    for: load
    when: twisted
    require: abs(T) <= T_ult_alone
    within: torsion_reached
    covers: [T]
    method: limit_forces

example_member: {type: beam, b: 300, h: 600, cover: 30, steel: A400, bottom: 2d14, top: 2d14, stirrups: 2d10@100 A400}
examples:
  - given: {loads: [{T: 20}]}
    expect: {face: pass 0.491117, side: pass 0.439268}
    values: {C_torsion bottom: 857.321}
    working: q_sw,1 = 219.9; N_s = 107.8; T_0 = 40.7235; 45.5303
  - {given: {loads: [{T: 40.7234}]}, expect: {face: pass 1, side: pass 0.8944}, working: 40.72/45.53}
  - {given: {loads: [{T: 45.5302}]}, expect: {side: pass 1}, working: 45.5303/45.5303}
  - given: {bottom: 4d25, loads: [{T: -50}]}
    expect: {face bottom: fail 1.10955, face top: fail 1.22779}
    working: N_s = 219.9·300/0.5 = 131.9 < 687
  - given: {bottom: 2d10, top: 2d10, loads: [{T: 10}]}
    expect: {side: pass 0.388945}
    working: q_sw,1 = 1.5·54.98/600 = 137.4 < 219.9
  - given: {b: 1500, h: 300, bottom: 8d25, top: 8d25, loads: [{T: 10}]}
    expect: {face: pass 0.0462324}
    working: C = 2·300 + 1500 < 2510
  - given: {b: 400, h: 400, bottom: , top: , bars: 8d12, loads: [{T: 10}]}
    expect: {face: pass 0.235371, side: pass 0.235371}
    working: A_s,1 = 3·113.1
  - {given: {loads: [{T: 60}]}, expect: {side: fail 1.3178}, working: 60/45.53}
  - {given: {top: none, loads: [{T: 1}]}, expect: {face top: fail}, working: "A_s,1 = 0"}
  - {given: {stirrups: none, loads: [{T: 1}]}, expect: {face: fail, side: fail}, working: "q_sw,1 = 0"}
  - {given: {stirrups: 1d10@100, loads: [{T: 1}]}, expect: {side: fail}, working: 1 < 2}
  - {given: {concrete: B25, loads: [{T: 20, N: -150}]}, expect: {face: out_of_scope, side: out_of_scope}, working: 20/40.72 + 150/215.5 > 1}
  - {given: {bf: 900, hf: 100, loads: [{T: 20}]}, expect: {face: pass 0.491117, side: pass 0.439268}, working: T_0 = 40.7235; 45.5303}
