clause: "6.1.4"
title: {en: Classes and marks of concrete, ru: Классы и марки бетона}
summary:
  en: >-
    Each kind of concrete comes in a range of classes, which for the light kinds depends on density. Marks for tension,
    frost, watertightness, density and self-stress, where given, must be among those of tables 6.2 to 6.6.
  ru: >-
    Для каждого вида бетона установлен свой ряд классов; у лёгких бетонов он зависит от плотности. Класс по растяжению
    и марки F, W, D и Sp, если они заданы, должны входить в ряды таблиц 6.2–6.6.
includes: [table 6.2, table 6.3, table 6.4, table 6.5, table 6.6]
topics: [detailing, materials]

tables:
  B_lowest_dense:
    number: "6.1"
    title: {en: lowest class of dense concrete, ru: низший класс плотного бетона}
    keys: [concrete_kind]
    rows: {heavy: 3.5, self_stressing: 20, fine_a: 3.5, fine_b: 15}
  B_highest_dense:
    number: "6.1"
    title: {en: highest class of dense concrete, ru: высший класс плотного бетона}
    keys: [concrete_kind]
    rows: {heavy: 100, self_stressing: 70, fine_a: 40, fine_b: 60}
  B_lowest_light:
    number: "6.1"
    title: {en: lowest class by density, ru: низший класс по плотности}
    keys: [concrete_kind, density]
    between: {density: exact}
    columns: &densities       [500, 600, 700, 800, 900, 1000, 1100, 1200, 1300, 1400, 1500, 1600, 1700, 1800, 1900, 2000]
    rows:
      light:                   [-,   -,   -,   2.5, 2.5, 2.5,  2.5,  2.5,  2.5,  3.5,  3.5,  7.5,  7.5,  15,   15,   25]
      cellular:                [1.5, 1.5, 2,   2.5, 3.5, 7.5,  10,   12.5, -,    -,    -,    -,    -,    -,    -,    -]
      cellular_non_autoclaved: [-,   1.5, 1.5, 2,   2.5, 5,    7.5,  10,   -,    -,    -,    -,    -,    -,    -,    -]
      porous:                  [-,   -,   -,   2.5, 2.5, 2.5,  7.5,  7.5,  7.5,  3.5,  -,    -,    -,    -,    -,    -]
  B_highest_light:
    number: "6.1"
    title: {en: highest class by density, ru: высший класс по плотности}
    keys: [concrete_kind, density]
    between: {density: exact}
    columns: *densities
    rows:
      light:                   [-,   -,   -,   7.5, 7.5, 12.5, 12.5, 20,   20,   30,   30,   40,   40,   40,   40,   40]
      cellular:                [2.5, 3.5, 5,   7.5, 10,  12.5, 17.5, 20,   -,    -,    -,    -,    -,    -,    -,    -]
      cellular_non_autoclaved: [-,   2,   2.5, 3.5, 5,   7.5,  10,   12.5, -,    -,    -,    -,    -,    -,    -,    -]
      porous:                  [-,   -,   -,   5,   5,   5,    7.5,  7.5,  7.5,  7.5,  -,    -,    -,    -,    -,    -]

quantities:
  in_low_frost_range:
    title: {en: the mark is one of F15 to F100, ru: марка из ряда F15–F100}
    type: condition
    formula: frost in (15, 25, 35, 50, 75, 100)
  B_lowest:
    title: {en: lowest class of this concrete, ru: низший класс этого бетона}
    symbol: B_min
    formula: if is_dense then B_lowest_dense[concrete_kind] else B_lowest_light[concrete_kind, density]
  B_highest:
    title: {en: highest class of this concrete, ru: высший класс этого бетона}
    symbol: B_max
    formula: if is_dense then B_highest_dense[concrete_kind] else B_highest_light[concrete_kind, density]
  Bt_listed:
    title: {en: table 6.2 lists the class, ru: класс есть в таблице 6.2}
    type: condition
    formula: >-
      (Bt in (0.8, 1.2, 1.6, 2, 2.4, 2.8, 3.2) and (is_dense or concrete_kind == light)) or (Bt in (3.6, 4) and is_dense)
  W_lowest:
    title: {en: lowest watertightness mark, ru: низшая марка по водонепроницаемости}
    symbol: W_min
    formula: if concrete_kind == self_stressing then 12 else 2

rules:
  strength_class:
    title: {en: The class exists for this kind of concrete, ru: Класс предусмотрен для этого вида бетона}
    require: B >= B_lowest and B <= B_highest and (B != 17.5 or concrete_kind == cellular)
  tensile_class:
    title: {en: The tensile class is in table 6.2, ru: Класс по растяжению есть в таблице 6.2}
    when: given(Bt)
    require: Bt_listed
  frost_mark:
    title: {en: The frost mark is in table 6.3, ru: Марка по морозостойкости есть в таблице 6.3}
    when: given(frost)
    require: >-
      if is_dense then frost in (50, 75, 100, 150, 200, 300, 400, 500, 600, 700, 800, 1000)
      else if concrete_kind == light then frost in (25, 35, 50, 75, 100, 150, 200, 300, 400, 500)
      else in_low_frost_range
  watertightness_mark:
    title: {en: The watertightness mark is in table 6.4, ru: Марка по водонепроницаемости есть в таблице 6.4}
    when: given(watertightness)
    require: >-
      watertightness == 2 * floor(watertightness / 2) and watertightness >= W_lowest
      and (if is_dense then watertightness <= 20 else concrete_kind == light and watertightness <= 12)
  density_mark:
    title: {en: The density mark is in table 6.5, ru: Марка по плотности есть в таблице 6.5}
    when: given(density) and not is_dense
    require: >-
      density == 100 kg/m3 * floor(density / 100 kg/m3)
      and (if is_cellular then density >= 500 kg/m3 and density <= 1200 kg/m3
           else density >= 800 kg/m3 and density <= (if concrete_kind == light then 2000 kg/m3 else 1400 kg/m3))
  self_stress_mark:
    title: {en: The self-stress mark is in table 6.6, ru: Марка по самонапряжению есть в таблице 6.6}
    when: given(self_stress)
    require: concrete_kind == self_stressing and self_stress in (0.6, 0.8, 1, 1.2, 1.5, 2, 3, 4)

example_member: {type: beam}
examples:
  - given: {concrete: B25 Bt2.4 W6 F150}
    expect: {strength_class: pass, tensile_class: pass, frost_mark: pass, watertightness_mark: pass}
    working: 3.5 ≤ 25 ≤ 100
  - given: {concrete: B2.5 Bt2.5 W5 F35}
    expect: {strength_class: fail, tensile_class: fail, frost_mark: fail, watertightness_mark: fail}
    working: 2.5 < 3.5
  - {given: {concrete: B17.5 W22}, expect: {strength_class: fail, watertightness_mark: fail}, working: 22 > 20}
  - {given: {concrete: B3.5 Bt4 W20}, expect: {strength_class: pass, tensile_class: pass, watertightness_mark: pass}, working: 3.5 ≥ 3.5}
  - {given: {concrete: B45 W2, concrete_kind: fine_a}, expect: {strength_class: fail, watertightness_mark: pass}, working: 45 > 40}
  - given: {concrete: B40 D2000 W12 F35, concrete_kind: light}
    expect: {strength_class: pass, density_mark: pass, watertightness_mark: pass, frost_mark: pass}
    working: 25 ≤ 40 ≤ 40
  - given: {concrete: B25 Bt3.6 D1300 W14 F600, concrete_kind: light}
    expect: {strength_class: fail, tensile_class: fail, watertightness_mark: fail, frost_mark: fail}
    working: 25 > 20
  - {given: {concrete: B17.5 D1200 F15, concrete_kind: cellular}, expect: {strength_class: pass, density_mark: pass, frost_mark: pass}, working: 12.5 ≤ 17.5 ≤ 20}
  - {given: {concrete: B2 D500, concrete_kind: cellular}, expect: {strength_class: pass, density_mark: pass}, working: 1.5 ≤ 2 ≤ 2.5}
  - {given: {concrete: B15 D1300 F150, concrete_kind: cellular}, expect: {density_mark: fail, frost_mark: fail}, working: 1300 > 1200}
  - {given: {concrete: B5 D800, concrete_kind: porous}, expect: {strength_class: pass, density_mark: pass}, working: 2.5 ≤ 5 ≤ 5}
  - {given: {concrete: B5 D1400, concrete_kind: porous}, expect: {density_mark: pass}, working: 1400 ≤ 1400}
  - {given: {concrete: B5 D1500, concrete_kind: porous}, expect: {density_mark: fail}, working: 1500 > 1400}
  - {given: {concrete: B15 D1250, concrete_kind: light}, expect: {density_mark: fail, strength_class: out_of_scope}, working: 1200 < 1250 < 1300}
  - {given: {concrete: B30 Sp1.2 W12}, expect: {self_stress_mark: pass, watertightness_mark: pass}, working: 12 ≥ 12}
  - {given: {concrete: B30 Sp2.5 W10}, expect: {self_stress_mark: fail, watertightness_mark: fail}, working: 10 < 12}
  - {given: {concrete: B100}, expect: {strength_class: pass}, working: 100 ≤ 100}
  - {given: {concrete: B40, concrete_kind: fine_a}, values: {B_highest: 40}, working: table 6.1}
  - {given: {concrete: B25 D2000, concrete_kind: light}, values: {B_lowest: 25}, working: table 6.1}
  - {given: {concrete: B25 Bt3.2 D1800, concrete_kind: light}, expect: {tensile_class: pass}, working: 3.2 ≤ 3.2}
  - {given: {concrete: B25}, values: {B_lowest: 3.5, B_highest: 100}, working: "table 6.1, heavy concrete"}
  - given: {concrete: B15 D1600 Bt1.2, concrete_kind: light}
    expect: {tensile_class: pass}
    values: {B_lowest: 7.5, B_highest: 40}
    working: table 6.1, D1600; table 6.2, lightweight concrete
