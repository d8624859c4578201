clause: "8.1.42"
title: {en: Torsion with shear on spatial sections, ru: Кручение с поперечной силой в пространственных сечениях}
summary:
  en: >-
    At the faces parallel to a shear force, the stirrups serve both it and the torque. The shares of the two strengths may
    not add up to more than one. The load q is not deducted.
  ru: >-
    У граней, параллельных поперечной силе, хомуты работают и на неё, и на кручение. Сумма долей двух несущих способностей
    не должна превышать единицу. Нагрузка q из поперечной силы не вычитается.
topics: [strength, shear]

quantities:
  Q_ult_twisted:
    title: {en: least shear strength of an inclined section, ru: наименьшая несущая способность наклонного сечения}
    symbol: Q_0
    unit: kN
    for: load
    formula: >-
      shear_at_support(0, k_concrete * Mb, k_concrete * Qb_min, k_concrete * Qb_max, phi_sw * qsw_counted, C_min, C_max)

rules:
  interaction:
    title: {en: Torque with the shear force Q, ru: Крутящий момент вместе с поперечной силой Q}
    for: load
    when: twisted and Q != 0
    require: abs(T) <= T_ult * max(1 - Q_shear / Q_ult_twisted, 0)
    within: torsion_reached
    method: limit_forces
  interaction_across:
    title: {en: Torque with the shear force Qy, ru: Крутящий момент вместе с поперечной силой Qy}
    for: [bars, load]
    when: twisted and Qy != 0 and face != side
    require: abs(T) <= T_ult * max(1 - sum(shear_share for plane if second_plane), 0)
    within: torsion_reached
    method: limit_forces

example_member: {type: beam, b: 300, h: 600, cover: 30, Rbt: 1, steel: A400, bottom: 2d14, top: 2d14, stirrups: 2d10@100 A400}
examples:
  - {given: {loads: [{T: 20, Q: 100}]}, expect: {interaction: pass 0.570855, interaction_across: not_applicable}, working: 20/(45.5303·(1 − 100/433.825))}
  - {given: {loads: [{T: 35.0351, Q: 100}]}, expect: {interaction: pass 1}, working: 45.5303·(1 − 100/433.825)}
  - {given: {loads: [{T: -40, Q: -100, q: 50}]}, expect: {interaction: fail 1.14171}, working: 40/(45.5303·(1 − 100/433.825))}
  - {given: {loads: [{T: 20, Qy: 100}]}, expect: {interaction_across: pass 0.81335, interaction: not_applicable}, working: 20/(40.7235·(1 − 100/252.41))}
  - {given: {loads: [{T: 24.5896, Qy: 100}]}, expect: {interaction_across: pass 1}, working: 40.7235·(1 − 100/252.41)}
  - {given: {loads: [{T: -30, Qy: 100}]}, expect: {interaction_across: fail 1.22003}, working: 30/(40.7235·(1 − 100/252.41))}
