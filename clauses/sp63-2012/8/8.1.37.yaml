clause: "8.1.37"
title: {en: The concrete between spatial sections, ru: Прочность между пространственными сечениями}
summary:
  en: >-
    The torque may not crush the concrete between spiral cracks. The model is for solid rectangles. A tee is checked by its web
    alone, over the whole depth, and is left undecided if that is not enough. For other sections the code has no rule.
  ru: >-
    Крутящий момент не должен разрушать бетон между спиральными трещинами. Модель относится к сплошным прямоугольным сечениям.
    В тавровом сечении учитывается только ребро на всю высоту; если его недостаточно, вывод не делается.
    Для других сечений правила в нормах нет.
topics: [strength, shear]

reasons:
  torque_on_plate:
    en: a strip of a plate or wall takes no torque; give the twisting moment as Mxy in shell_loads
    ru: полоса плиты или стены на кручение не проверяется; задайте крутящий момент Mxy среди усилий в оболочке (shell_loads)
  torque_on_other_section:
    en: >-
      the code checks torsion only in a rectangle with bars at its faces; if equilibrium does not need this torque, release it
      in the model, and otherwise justify it by a separate calculation
    ru: >-
      нормы дают расчёт на кручение только для прямоугольника с арматурой у граней; если этот момент не нужен для равновесия,
      исключите его в расчётной схеме, иначе обоснуйте отдельным расчётом

functions:
  strut_torque(R): 0.1 * R * min(b, h)^2 * max(b, h)

quantities:
  twisted:
    title: {en: a reinforced rectangle or web under a torque, ru: прямоугольное железобетонное сечение или ребро с кручением}
    type: condition
    quiet: true
    for: load
    formula: T != 0 and shear_checked and is_linear
  T_strut:
    title: {en: torque that crushes the concrete, ru: предельный крутящий момент по бетону}
    symbol: T_0
    unit: kN·m
    number: "8.66"
    formula: >-
      if is_plate then out_of_scope(torque_on_plate)
      else if is_round or has_placed_bars then out_of_scope(torque_on_other_section)
      else strut_torque(Rb)
  T_strut_alone:
    title: {en: torque allowed by the concrete, ru: допустимый крутящий момент по бетону}
    symbol: T_0
    unit: kN·m
    quiet: true
    formula: T_strut

rules:
  strut:
    title: {en: Torque on the concrete, ru: Крутящий момент по бетону}
    for: load
    when: T != 0 and state == uls and not plain
    require: abs(T) <= T_strut_alone
    within: not twisted or torsion_reached
    covers: [T]

example_member: {type: beam, b: 300, h: 600, Rb: 10}
examples:
  - {given: {loads: [{T: 27}]}, expect: {strut: pass 0.5}, working: 0.1·10·300²·600 = 54}
  - {given: {b: 600, h: 300, loads: [{T: 54}]}, expect: {strut: pass 1}, working: 54/54}
  - {given: {loads: [{T: -60}]}, expect: {strut: fail 1.1111}, working: 60/54}
  - {given: {type: slab, b: , loads: [{T: 1}]}, expect: {strut: out_of_scope}, working: —}
  - {given: {b: , h: , D: 400, bars: 8d20, loads: [{T: 1}]}, expect: {strut: out_of_scope}, working: —}
  - {given: {placed_bars: [{x: 0, y: -150, d: 20}], loads: [{T: 1}]}, expect: {strut: out_of_scope}, working: —}
  - {given: {bf: 600, hf: 100, loads: [{T: 27}]}, expect: {strut: pass 0.5}, working: 0.1·10·300²·600 = 54}
  - {given: {loads: [{Q: 27}, {T: 1, state: sls}]}, expect: {strut: not_applicable}, working: T = 0}
  - {given: {bf: 600, hf: 100, loads: [{T: 60}]}, expect: {strut: out_of_scope}, working: 60 > 54}
