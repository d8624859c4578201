clause: "8.1.32"
title: {en: The strut between inclined cracks, ru: Прочность полосы между наклонными сечениями}
summary:
  en: The shear force may not crush the concrete between inclined cracks, however many stirrups there are.
  ru: Поперечная сила не должна разрушать бетон между наклонными трещинами при любом количестве хомутов.
topics: [strength, shear]

quantities:
  pure_shear:
    title: {en: shear without axial force, ru: поперечная сила без продольной}
    type: condition
    quiet: true
    for: load
    formula: Q != 0 and no_axial_force and not plain and not is_round
  shear_alone:
    title: {en: no shear across b and no torque, ru: нет поперечной силы из плоскости и кручения}
    type: condition
    for: load
    formula: (Qy == 0 and T == 0) or out_of_scope(combined_actions)
  Q_strut:
    title: {en: strength of the strut, ru: прочность наклонной полосы}
    symbol: Q_ult
    unit: kN
    for: load
    number: "8.55"
    formula: 0.3 * Rb * b * h0

rules:
  strut:
    title: {en: Shear force on the strut, ru: Поперечная сила по наклонной полосе}
    for: load
    when: pure_shear
    require: abs(Q) <= Q_strut
    within: shear_alone

example_member: {type: beam, b: 200, h: 400, a: 40, a_top: 40, bottom: 2d20, top: 2d14, concrete: B20}
examples:
  - {given: {loads: [{Q: 200}]}, expect: {strut: pass 0.8946}, working: 200/(0.3·0.9·11.5·200·360)}
  - {given: {loads: [{Q: 223.56}]}, expect: {strut: pass 1}, working: 223.56/223.56}
  - {given: {loads: [{Q: -240}]}, expect: {strut: fail 1.0735}, working: 240/223.56}
  - {given: {loads: [{Q: 240, Q_long: 100}]}, expect: {strut: pass 0.9662}, working: 240/248.4}
  - {given: {loads: [{Q: 100, T: 1}]}, expect: {strut: out_of_scope}, working: T ≠ 0}
  - {given: {loads: [{Q: 100, Qy: 1}]}, expect: {strut: out_of_scope}, working: Q_y ≠ 0}
  - {given: {loads: [{Q: 100, N: 1}]}, expect: {strut: not_applicable}, working: N ≠ 0}
