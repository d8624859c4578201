clause: "8.1.42"
title: {en: Torsion with shear on spatial sections, ru: Кручение с поперечной силой в пространственных сечениях}
summary:
  en: >-
    At the faces parallel to a shear force, the stirrups serve both it and the torque. The shares of the two strengths may
    not add up to more than one. The load q is not deducted. Here and in 8.1.37-8.1.41 a tee is checked by its web alone, and is
    left undecided if that is not enough.
  ru: >-
    У граней, параллельных поперечной силе, хомуты работают и на неё, и на кручение. Сумма долей двух несущих способностей
    не должна превышать единицу. Нагрузка q из поперечной силы не вычитается. Здесь и в 8.1.37–8.1.41 в тавровом сечении
    учитывается только ребро; если его недостаточно, вывод не делается.
topics: [strength, shear]

reasons:
  web_not_enough:
    en: >-
      the code has no rule for torsion in a tee, and its web alone is not enough; widen the web, add stirrups or bars,
      or justify the section by a separate calculation
    ru: >-
      для кручения таврового сечения правила в нормах нет, а одного ребра недостаточно; увеличьте ширину ребра или армирование
      либо обоснуйте сечение отдельным расчётом

quantities:
  Q_ult_twisted:
    title: {en: least shear strength of an inclined section, ru: наименьшая несущая способность наклонного сечения}
    symbol: Q_0
    unit: kN
    for: load
    formula: >-
      shear_at_support(0, k_concrete * Mb, k_concrete * Qb_min, k_concrete * Qb_max, phi_sw * qsw_counted, C_min, C_max)
  # A tee's web bounds each limit of 8.1.37-8.1.42 from below. A replacement must follow what it replaces, so all stand here.
  T_strut_alone: &web
    title: {en: torque that the web is known to carry, ru: "крутящий момент, заведомо воспринимаемый ребром"}
    symbol: T_web
    unit: kN·m
    quiet: true
    replaces: true
    where: is_tee
    formula: if known(abs(T) > previous) and abs(T) > previous then out_of_scope(web_not_enough) else previous
  T_ult_alone: *web
  T_with_M: *web
  T_with_Mz: *web
  T_strut_with_Q: *web
  T_with_Q:
    - title: {en: torque allowed together with Q, ru: допустимый крутящий момент при совместном действии с Q}
      symbol: T_Q
      unit: kN·m
      number: "8.79"
      formula: T_ult * max(1 - Q_shear / Q_ult_twisted, 0)
    - *web
  T_with_Qy:
    - title: {en: torque allowed together with Qy, ru: допустимый крутящий момент при совместном действии с Qy}
      symbol: T_Qy
      unit: kN·m
      number: "8.79"
      formula: T_ult * max(1 - sum(shear_share for plane if second_plane), 0)
    - *web

rules:
  interaction:
    title: {en: Torque with the shear force Q, ru: Крутящий момент вместе с поперечной силой Q}
    for: load
    when: twisted and Q != 0
    require: abs(T) <= T_with_Q
    within: torsion_reached
    method: limit_forces
  interaction_across:
    title: {en: Torque with the shear force Qy, ru: Крутящий момент вместе с поперечной силой Qy}
    for: [bars, load]
    when: twisted and Qy != 0 and face != side
    require: abs(T) <= T_with_Qy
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
  - given: {<<: &tee {bf: 900, hf: 100, concrete: B25, Rb: 10}, loads: [{T: -54}, {T: -54.1}]}
    values: {T_strut_alone long 1: 54, T_strut_alone long 2: out_of_scope}
    working: 0.1·10·300²·600
  - given: {<<: *tee, loads: [{T: -45.53028196937}, {T: -45.6}]}
    values: {T_ult_alone long 1: 45.5303, T_ult_alone long 2: out_of_scope}
    working: 1.8·300·√(107.76·219.9·600·0.5)
  - given: {<<: *tee, loads: [{T: -35.01006448512, M: -30}, {T: -35.1, M: -30}]}
    values: {T_with_M top long 1: 35.0101, T_with_M top long 2: out_of_scope}
    working: 40.7235·√(1 − (30/58.7317)²)
  - given: {<<: *tee, loads: [{T: -25.97787534822, Mz: 20}, {T: -26, Mz: 20}]}
    values: {T_with_Mz long 1: 25.9779, T_with_Mz long 2: out_of_scope}
    working: 45.5303·√(1 − (20/24.353)²)
  - given: {<<: *tee, loads: [{T: -43.34280639432, Q: 100}, {T: -43.4, Q: 100}]}
    values: {T_strut_with_Q long 1: 43.3428, T_strut_with_Q long 2: out_of_scope}
    working: 54·(1 − 100/506.7)
  - given: {<<: *tee, loads: [{T: -35.03519343333, Q: 100}, {T: -35.1, Q: 100}]}
    values: {T_with_Q long 1: 35.0352, T_with_Q long 2: out_of_scope}
    working: 45.5303·(1 − 100/433.825)
  - given: {<<: *tee, loads: [{T: -24.58965428256, Qy: 100}, {T: -24.6, Qy: 100}]}
    values: {T_with_Qy top long 1: 24.5897, T_with_Qy top long 2: out_of_scope}
    working: 40.7235·(1 − 100/252.41)
  - {given: {<<: *tee, loads: [{T: 41, M: 1}]}, values: {T_with_M bottom long: out_of_scope}, working: "41 > 40.72; b'_f = ?"}
