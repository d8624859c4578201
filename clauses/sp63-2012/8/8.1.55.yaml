clause: "8.1.55"
title: {en: Plate elements under shear, ru: Плоские элементы при действии поперечных сил}
summary:
  en: >-
    The shares of the shear strength that the two forces use may not add up to more than one. Each strength is that of (8.60),
    with the smaller effective depth of its direction and the factor for the axial force.
  ru: >-
    Доли несущей способности, которые используют две поперечные силы, в сумме не должны превышать единицу. Несущая способность
    по каждому направлению считается как в (8.60), при меньшей рабочей высоте и с коэффициентом влияния продольной силы.
topics: [strength, shear]

quantities:
  shell_shear_share:
    title: {en: sum of the shares of the shear strength, ru: сумма долей несущей способности по поперечной силе}
    symbol: ΣQ/Q_ult
    for: shell_load
    number: "8.106"
    formula: sum(Q_shear / min(Q_closed, Q_strut) for plane if Q_shear > 0)

rules:
  shear:
    title: {en: Shear forces in a plate element, ru: Поперечные силы в плоском элементе}
    for: shell_load
    when: shell_checked and (Qx != 0 or Qy != 0)
    require: shell_shear_share <= 1
    covers: [shell_forces]
    method: limit_forces

example_member: {type: slab, h: 200, cover: 20, concrete: B25, Rb: 10, Rbt: 1, steel: A400, bottom_x: d12@200, bottom_y: d12@200, top_x: d10@200, top_y: d10@200}
examples:
  - {given: {shell_loads: [{Qx: 43.5}]}, expect: {shear: pass 0.5}, working: 0.5·1·1000·174 = 87}
  - {given: {shell_loads: [{Qx: 43.5, Qy: -40.5}]}, expect: {shear: pass 1}, working: 43.5/87 + 40.5/81}
  - {given: {shell_loads: [{Qy: 90}]}, expect: {shear: fail 1.1111}, working: 90/81}
  - {given: {stirrups: d8@80x200 A400, shell_loads: [{Qx: 100, Qy: 40.5}]}, expect: {shear: pass 0.916565}, working: 100/(87 + 879.6·174) + 40.5/81; 200 > 162/2}
  - {given: {stirrups: d14@50x50 A400, shell_loads: [{Qx: 261}]}, expect: {shear: pass 0.5}, working: 0.3·10·1000·174 = 522}
  - {given: {shell_loads: [{Mx: 1}]}, expect: {shear: not_applicable}, working: Q = 0}
