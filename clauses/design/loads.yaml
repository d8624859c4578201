clause: loads
title: {en: Loads, ru: Усилия}
summary:
  en: >-
    Each load row is checked twice: whole, as a short-term load, and by its long-term part. An absent force is zero,
    and an absent long-term part is the whole force. The forces of a plate are per metre.
  ru: >-
    Каждое сочетание проверяется дважды: целиком как кратковременное и по своей длительной части. Незаданное усилие
    равно нулю, незаданная длительная часть равна полному усилию. Усилия в плитах и стенах задаются на метр ширины.
topics: [strength]

options:
  diagram:
    two_line: {en: two lines, ru: двухлинейная}
    three_line: {en: three lines, ru: трёхлинейная}
    curved: {ru: криволинейная}
  normal_method:
    unloaded: {en: nothing to check, ru: проверять нечего}
    bending: {en: bending by limit forces, ru: изгиб по предельным усилиям}
    short_column: {en: compression with accidental eccentricity, ru: сжатие со случайным эксцентриситетом}
    compression: {en: eccentric compression by limit forces, ru: внецентренное сжатие по предельным усилиям}
    ring_column: {en: formulas for a ring, ru: формулы для кольца}
    round_column: {en: formulas for a circle, ru: формулы для круга}
    central_tension: {en: central tension, ru: центральное растяжение}
    eccentric_tension: {en: eccentric tension by limit forces, ru: внецентренное растяжение по предельным усилиям}
    model: {en: deformation model, ru: деформационная модель}
    unstable: {en: the member buckles, ru: потеря устойчивости}
    unreached: {en: none applies, ru: неприменимы}

fields:
  tension:
    title: {en: faces that are ever in tension, ru: "грани, которые бывают растянуты"}
    type: faces
  stirrups_by_design:
    title: {en: shear needs the stirrups, ru: поперечная арматура нужна по расчёту}
    type: condition
  compression_by_design:
    title: {en: bending needs the compressed bars, ru: сжатая арматура нужна по расчёту}
    type: condition
  method:
    title: {en: method for normal sections, ru: метод расчёта нормальных сечений}
    type: method
  diagram:
    title: {en: diagram of concrete in the deformation model, ru: диаграмма бетона в деформационной модели}
    type: diagram
    default: two_line
  state:
    title: {en: limit state, ru: группа предельных состояний}
    type: state
    for: load
    default: uls
  direction:
    title: {en: layers of a plate that M and Q act on, ru: "направление арматуры плиты, на которую действуют M и Q"}
    type: axis
    for: load
    derived: x
  duration:
    title: {en: duration of the load, ru: действие нагрузки}
    type: duration
    for: load
    part_of: loads
  N_full:
    key: N
    title: {en: "axial force, positive in compression", ru: "продольная сила, сжатие положительно"}
    symbol: N
    unit: kN
    <<: &force {for: load, min: -1e9, derived: 0}
    axial: true
  N_long:
    title: {en: long-term part of N, ru: длительная часть N}
    symbol: N_l
    unit: kN
    <<: &long {for: load, min: -1e9}
    axial: true
    derived: if given(N_full) then assume(N_long, N_full) else 0
  M_full:
    key: M
    title: {en: "moment; positive stretches the bottom", ru: "момент; положительный растягивает низ"}
    symbol: M
    unit: kN·m
    <<: *force
  M_long:
    title: {en: long-term part of M, ru: длительная часть M}
    symbol: M_l
    unit: kN·m
    <<: *long
    derived: if given(M_full) then assume(M_long, M_full) else 0
  Mz_full:
    key: Mz
    title: {en: "moment across b", ru: "момент из плоскости"}
    symbol: M_z
    unit: kN·m
    <<: *force
  Mz_long:
    title: {en: long-term part of Mz, ru: длительная часть Mz}
    symbol: M_z,l
    unit: kN·m
    <<: *long
    derived: if given(Mz_full) then assume(Mz_long, Mz_full) else 0
  Q_full:
    key: Q
    title: {en: "shear force", ru: "поперечная сила"}
    symbol: Q
    unit: kN
    <<: *force
  Q_long:
    title: {en: long-term part of Q, ru: длительная часть Q}
    symbol: Q_l
    unit: kN
    <<: *long
    derived: if given(Q_full) then assume(Q_long, Q_full) else 0
  Qy_full:
    key: Qy
    title: {en: "shear force across b", ru: "поперечная сила из плоскости"}
    symbol: Q_y
    unit: kN
    <<: *force
  Qy_long:
    title: {en: long-term part of Qy, ru: длительная часть Qy}
    symbol: Q_y,l
    unit: kN
    <<: *long
    derived: if given(Qy_full) then assume(Qy_long, Qy_full) else 0
  T_full:
    key: T
    title: {en: "torque", ru: "крутящий момент"}
    symbol: T
    unit: kN·m
    <<: *force
  T_long:
    title: {en: long-term part of T, ru: длительная часть T}
    symbol: T_l
    unit: kN·m
    <<: *long
    derived: if given(T_full) then assume(T_long, T_full) else 0
  q_full:
    key: q
    title: {en: "distributed load near the support", ru: "распределённая нагрузка у опоры"}
    symbol: q
    unit: kN/m
    <<: *force
    min: 0
  q_long:
    title: {en: long-term part of q, ru: длительная часть q}
    symbol: q_l
    unit: kN/m
    <<: *long
    min: 0
    # q relieves the section, so its whole value would be unsafe beside a smaller Q_long.
    derived: >-
      if given(q_full) then assume(q_long, if abs(Q_long) < abs(Q_full) then q_full * abs(Q_long / Q_full) else q_full) else 0

quantities:
  balance_tolerance:
    title: {en: imbalance that a numerical solution may have, ru: допустимая невязка численного решения}
    symbol: Δ_max
    formula: 0.0001
  duration:
    title: {en: duration of the load, ru: действие нагрузки}
    type: duration
    for: member
    formula: long
  N:
    title: {en: "axial force", ru: "продольная сила"}
    symbol: N
    unit: kN
    for: load
    quiet: true
    formula: if duration == long then N_long else N_full
  M:
    title: {en: "moment", ru: "момент"}
    symbol: M
    unit: kN·m
    for: load
    quiet: true
    formula: if duration == long then M_long else M_full
  Mz:
    title: {en: "moment across b", ru: "момент из плоскости"}
    symbol: M_z
    unit: kN·m
    for: load
    quiet: true
    formula: if duration == long then Mz_long else Mz_full
  Q:
    title: {en: "shear force", ru: "поперечная сила"}
    symbol: Q
    unit: kN
    for: load
    quiet: true
    formula: if duration == long then Q_long else Q_full
  Qy:
    title: {en: "shear force across b", ru: "поперечная сила из плоскости"}
    symbol: Q_y
    unit: kN
    for: load
    quiet: true
    formula: if duration == long then Qy_long else Qy_full
  T:
    title: {en: "torque", ru: "крутящий момент"}
    symbol: T
    unit: kN·m
    for: load
    quiet: true
    formula: if duration == long then T_long else T_full
  q:
    title: {en: "distributed load near the support", ru: "распределённая нагрузка у опоры"}
    symbol: q
    unit: kN/m
    for: load
    quiet: true
    formula: if duration == long then q_long else q_full
  is_loaded:
    title: {en: there are ultimate load rows, ru: заданы сочетания первой группы}
    type: condition
    quiet: true
    for: member
    formula: any(state == uls for load)

refusals:
  direction_of_linear_member:
    for: load
    when: is_linear and direction == y
    fields: [direction]
    message: {en: only a plate has two directions, ru: два направления есть только у плит и стен}
    hint: {en: "Across b, use Mz and Qy.", ru: Из плоскости задавайте Mz и Qy.}

demands:
  N:
    for: load
    when: state == uls and N != 0
    topics: [strength, bending]
    message: {en: no selected rule checks the axial force N, ru: ни одно из выбранных правил не проверяет продольную силу N}
  M:
    for: load
    when: state == uls and M != 0
    topics: [strength, bending]
    message: {en: no selected rule checks the moment M in this section and load row, ru: ни одно из выбранных правил не проверяет момент M в этом сечении и сочетании}
  Mz:
    for: load
    when: state == uls and Mz != 0
    topics: [strength, bending]
    message: {en: no selected rule checks the moment Mz, ru: ни одно из выбранных правил не проверяет момент Mz}
  Q:
    for: load
    when: state == uls and Q != 0
    topics: [strength, shear]
    message: {en: no selected rule checks the shear force Q in this section and load row, ru: ни одно из выбранных правил не проверяет поперечную силу Q в этом сечении и сочетании}
  Qy:
    for: load
    when: state == uls and Qy != 0
    topics: [strength, shear]
    message: {en: no selected rule checks the shear force Qy, ru: ни одно из выбранных правил не проверяет поперечную силу Qy}
  T:
    for: load
    when: state == uls and T != 0
    topics: [strength, shear]
    message: {en: no selected rule checks the torque T, ru: ни одно из выбранных правил не проверяет крутящий момент T}
  service:
    for: load
    when: state == sls
    topics: [serviceability]
    message:
      en: no selected rule checks cracks or deflection under these service loads (for a row with a torque T, the code has none)
      ru: трещины и прогибы от этих усилий не проверяются ни одним из выбранных правил (для сочетания с крутящим моментом T расчёта в нормах нет)
  distributed_load:
    for: load
    when: q != 0 and N == 0 and M == 0 and Q == 0
    message:
      en: forces are not worked out from q; give M and Q
      ru: усилия по нагрузке q не вычисляются; задайте M и Q

examples:
  - given: {type: beam, loads: [{N: 10, M: 100, M_long: -20, Mz: 5, Q: 80, Qy: 3, Qy_long: 1, T: 2, q: 30, q_long: 20}]}
    values: {M short: 100, M long: -20, Q long: 80, N long: 10, Mz long: 5, Qy long: 1, T short: 2, q long: 20}
    working: M_l = −20; Q_l = Q
  - given: {type: beam, loads: [{N: 1, M: 1, Mz: 1, Q: 1, Qy: 1, T: 1}]}
    expect: {N: raised, M: raised, Mz: raised, Q: raised, Qy: raised, T: raised, service: quiet}
    values: {q short: 0}
    working: —
  - {given: {type: beam, loads: [{state: sls, M: 1}]}, expect: {service: raised, M: quiet}, working: —}
  - {given: {type: beam, loads: [{q: 1}]}, expect: {distributed_load: raised}, working: —}
  - {given: {type: beam, loads: [{Mz: 5, Mz_long: 2, T: 4, T_long: 1}]}, values: {Mz long: 2, T long: 1}, working: —}
  - {given: {type: beam, loads: [{M: 1, direction: y}]}, expect: {direction_of_linear_member: raised}, working: —}
  - given: {type: beam, loads: [{M: 100}]}
    expect: {M: raised, N: quiet, Mz: quiet, Q: quiet, Qy: quiet, T: quiet, service: quiet, distributed_load: quiet}
    values: {Q short: 0, Q long: 0, q short: 0, q long: 0}
    working: an absent force is zero, and needs no rule
  - given: {type: beam, loads: [{N: 10, Mz: 5, Mz_long: 2, Q: 80, Qy: 3, T: 2, T_long: 1}]}
    expect: {M: quiet, N: raised, Mz: raised, Q: raised, Qy: raised, T: raised}
    values: {Mz short: 5, Mz long: 2, T short: 2, T long: 1}
    working: each force that is told needs a rule
  - {given: {type: beam, loads: [{state: sls, M: 100}]}, expect: {service: raised, M: quiet}, working: no strength check is due}
  - {given: {type: beam, loads: [{q: 30}]}, expect: {distributed_load: raised}, working: q comes with no force}
  - {given: {type: beam, loads: [{T: 1}]}, expect: {distributed_load: quiet}, working: there is no q}
  - {given: {type: beam, loads: [{M: 1, direction: y}]}, expect: {direction_of_linear_member: raised}, working: a beam has no y layers}
  - {given: {type: beam, loads: [{q: 5}]}, expect: {N: quiet, M: quiet, Mz: quiet, Q: quiet, Qy: quiet, T: quiet}, working: —}
  - {given: {type: beam, loads: [{Q: -100, Q_long: 80, q: 30}, {Q: 100, Q_long: -120, q: 30}, {M: 1, q: 30}, {Q: 100, Q_long: -80, q: 30}]}, values: {q long 1: 24, q long 2: 30, q long 3: 30, q long 4: 24}, working: 30·80/100}
