clause: "8.1.41"
title: {en: Torsion with shear on the concrete, ru: Кручение с поперечной силой по бетону}
summary:
  en: The shares of the concrete's strength that the torque and the shear forces use may not add up to more than one.
  ru: Доли прочности бетона между трещинами, которые используют крутящий момент и поперечные силы, в сумме не должны превышать единицу.
topics: [strength, shear]

quantities:
  T_strut_with_Q:
    title: {en: torque that the concrete allows together with shear, ru: допустимый крутящий момент по бетону при совместном действии с поперечной силой}
    symbol: T_Q
    unit: kN·m
    number: "8.79"
    formula: T_strut * max(1 - strut_share, 0)

rules:
  interaction:
    title: {en: Torque with shear on the concrete, ru: Крутящий момент вместе с поперечной силой по бетону}
    for: load
    when: twisted and (Q != 0 or Qy != 0)
    require: abs(T) <= T_strut_with_Q
    within: torsion_reached

example_member: {type: beam, b: 300, h: 600, a: 50, bottom: 2d20, top: 2d20, Rb: 10}
examples:
  - {given: {loads: [{T: 27, Q: 99}]}, expect: {interaction: pass 0.625}, working: 27/(54·(1 − 99/495))}
  - {given: {loads: [{T: 27, Qy: 225}]}, expect: {interaction: pass 1}, working: 27/(54·(1 − 225/450))}
  - {given: {loads: [{T: -27, Q: -99, Qy: 225}]}, expect: {interaction: fail 1.6667}, working: 27/(54·(1 − 0.2 − 0.5))}
  - {given: {loads: [{T: 27}]}, expect: {interaction: not_applicable}, working: Q = 0}
