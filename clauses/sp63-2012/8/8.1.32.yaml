clause: "8.1.32"
title: {en: The strut between inclined cracks, ru: Прочность полосы между наклонными сечениями}
summary:
  en: >-
    The shear force may not crush the concrete between inclined cracks, however many stirrups there are. The code has no
    rule for two shear forces at once, so they pass together only if their utilisations add up to one at most.
  ru: >-
    Поперечная сила не должна разрушать бетон между наклонными трещинами при любом количестве хомутов. Для двух поперечных
    сил сразу правила в нормах нет, поэтому вместе они проходят, только если сумма коэффициентов использования не больше единицы.
topics: [strength, shear]

reasons:
  two_shears:
    en: the code has no rule for Q and Qy together, and their utilisations add up to more than one; enlarge the section or add stirrups
    ru: для совместного действия Q и Qy правила в нормах нет, а сумма коэффициентов использования больше единицы; увеличьте сечение или поперечную арматуру
  shear_with_other_forces:
    en: the same load row has a torque, or a force in the plate's plane, that cannot be checked together with the shear
    ru: в том же сочетании есть кручение или сила в плоскости плиты, которые нельзя проверить вместе с поперечной силой

functions:
  strut_strength(R): 0.3 * phi_n * R * b_shear * h0_shear

quantities:
  shear_checked:
    title: {en: the model of inclined sections applies, ru: модель наклонных сечений применима}
    type: condition
    quiet: true
    for: load
    formula: state == uls and not plain and not is_round and not has_placed_bars
  pure_shear:
    title: {en: shear without axial force, ru: поперечная сила без продольной}
    type: condition
    quiet: true
    for: load
    formula: shear_checked and Q != 0 and N_full == 0 and N_long == 0
  shear_alone:
    title: {en: no force that acts with the shear goes unchecked, ru: сопутствующие усилия проверяются}
    type: condition
    quiet: true
    for: load
    formula: ((Qy == 0 or is_linear) and (T == 0 or twisted)) or out_of_scope(shear_with_other_forces)
  Q_strut:
    title: {en: strength of the strut, ru: прочность наклонной полосы}
    symbol: Q_ult
    unit: kN
    number: "8.55"
    formula: strut_strength(Rb)
  strut_share:
    title: {en: share of the strut that the shear forces use, ru: использование наклонной полосы поперечными силами}
    symbol: ΣQ/Q_0
    for: load
    formula: >-
      (if Q != 0 then Q_shear / Q_strut else 0) + sum(Q_shear / Q_strut for plane if second_plane and Qy != 0)

rules:
  strut:
    title: {en: Shear force on the strut, ru: Поперечная сила по наклонной полосе}
    for: load
    when: shear_checked and Q != 0
    require: Q_shear <= Q_strut
    within: shear_alone
  strut_across:
    title: {en: Shear force Qy on the strut, ru: Поперечная сила Qy по наклонной полосе}
    for: [load, plane]
    when: second_plane and shear_checked and is_linear and Qy != 0
    require: Q_shear <= Q_strut
    within: shear_alone and (Q == 0 or not known(strut_share) or strut_share <= 1 or out_of_scope(two_shears))

example_member: {type: beam, b: 200, h: 400, a: 40, a_top: 40, bottom: 2d20, top: 2d14, concrete: B20}
examples:
  - {given: {loads: [{Q: 200}]}, expect: {strut: pass 0.8946, strut_across: not_applicable}, values: {pure_shear: true}, working: 200/(0.3·0.9·11.5·200·360)}
  - {given: {loads: [{Q: 223.56}]}, expect: {strut: pass 1}, working: 223.56/223.56}
  - {given: {loads: [{Q: -240}]}, expect: {strut: fail 1.0735}, working: 240/223.56}
  - {given: {loads: [{Q: 240, Q_long: 100}]}, expect: {strut: pass 0.9662}, working: 240/248.4}
  - {given: {loads: [{Q: 240, N: 400}]}, expect: {strut: pass 0.85883}, values: {pure_shear: false}, working: 240/(1.25·223.56)}
  - {given: {loads: [{Q: 100, N: 1, N_long: 0}, {Q: 100, N_long: 1}, {M: 1}]}, values: {pure_shear long 1: false, pure_shear short 2: false, pure_shear short 3: false}, working: —}
  - {given: {loads: [{Q: 100, T: 1}]}, expect: {strut: pass 0.4473}, working: 100/223.56}
  - {given: {type: slab, b: , a_top: , bottom: , top: , bottom_x: d12@200, loads: [{Q: 10, T: 1}]}, expect: {strut: out_of_scope}, working: T ≠ 0}
  - {given: {loads: [{Qy: -99.36}]}, expect: {strut_across: pass 0.5, strut: not_applicable}, working: 0.3·10.35·400·160 = 198.72}
  - {given: {loads: [{Qy: 198.72}]}, expect: {strut_across: pass 1}, working: 198.72/198.72}
  - {given: {loads: [{Qy: 200}]}, expect: {strut_across: fail 1.0064}, working: 200/198.72}
  - {given: {loads: [{Q: 111.78, Qy: 99.36}]}, expect: {strut: pass 0.5, strut_across: pass 0.5}, values: {strut_share long: 1}, working: 0.5 + 0.5}
  - {given: {loads: [{Q: 112, Qy: 99.36}]}, expect: {strut_across: out_of_scope}, working: 0.501 + 0.5 > 1}
  - {given: {a: , a_top: , bottom: , top: , placed_bars: [{x: 0, y: -150, d: 20}], loads: [{Q: 100}]}, expect: {strut: not_applicable}, working: —}
  - {given: {loads: [{Q: 100, state: sls}]}, expect: {strut: not_applicable}, working: —}
  - given: {type: slab, b: , a_top: , bottom: , top: , bottom_x: d12@200, loads: [{Q: 10, Qy: 1}]}
    expect: {strut: out_of_scope, strut_across: not_applicable}
    working: Q_y ≠ 0
  - given: &rib {b: 140, h: 600, a: , a_top: , cover: 30, bottom: 1d16, top: 1d10, Rb: 10, loads: [{Qy: 63}]}
    expect: {strut_across: pass 0.5}
    working: 63/(0.3·10·600·70), with single bars at 140/2
  - {given: {<<: *rib, bottom: 2d16}, expect: {strut_across: pass 0.3431}, working: 63/(0.3·10·600·(140 − 30 − 8))}
