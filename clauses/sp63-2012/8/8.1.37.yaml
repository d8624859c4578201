clause: "8.1.37"
title: {en: The concrete between spatial sections, ru: Прочность между пространственными сечениями}
summary:
  en: >-
    The torque may not crush the concrete between spiral cracks. The model is for solid rectangles, and the code has no rule
    for a torque with an axial force.
  ru: >-
    Крутящий момент не должен разрушать бетон между спиральными трещинами. Модель относится к сплошным прямоугольным сечениям;
    для кручения с продольной силой правила в нормах нет.
topics: [strength, shear]

reasons:
  torsion_with_axial_force:
    en: the code has no rule for a torque together with an axial force
    ru: для кручения вместе с продольной силой правила в нормах нет

quantities:
  twisted:
    title: {en: a reinforced rectangle under a torque, ru: прямоугольное железобетонное сечение с кручением}
    type: condition
    quiet: true
    for: load
    formula: T != 0 and shear_checked and is_linear and not is_tee
  torsion_reached:
    title: {en: no axial force acts with the torque, ru: продольной силы при кручении нет}
    type: condition
    quiet: true
    for: load
    formula: N == 0 or out_of_scope(torsion_with_axial_force)
  T_strut:
    title: {en: torque that crushes the concrete, ru: предельный крутящий момент по бетону}
    symbol: T_0
    unit: kN·m
    number: "8.66"
    formula: 0.1 * Rb * min(b, h)^2 * max(b, h)

rules:
  strut:
    title: {en: Torque on the concrete, ru: Крутящий момент по бетону}
    for: load
    when: twisted
    require: abs(T) <= T_strut
    within: torsion_reached

example_member: {type: beam, b: 300, h: 600, Rb: 10}
examples:
  - {given: {loads: [{T: 27}]}, expect: {strut: pass 0.5}, working: 0.1·10·300²·600 = 54}
  - {given: {b: 600, h: 300, loads: [{T: 54}]}, expect: {strut: pass 1}, working: 54/54}
  - {given: {loads: [{T: -60}]}, expect: {strut: fail 1.1111}, working: 60/54}
  - {given: {loads: [{T: 27, N: 1}]}, expect: {strut: out_of_scope}, working: N ≠ 0}
  - {given: {bf: 600, hf: 100, loads: [{T: 27}]}, expect: {strut: not_applicable}, working: —}
  - {given: {loads: [{Q: 27}]}, expect: {strut: not_applicable}, working: T = 0}
