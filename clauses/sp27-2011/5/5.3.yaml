clause: "5.3"
title: {en: Classes and marks of concrete, ru: Классы и марки бетона}
summary:
  en: >-
    Each mix has a range of strength classes. Ordinary concrete from B70 to B80 needs trials. The light mixes also have
    a range of density marks.
  ru: >-
    Для каждого состава установлен диапазон классов по прочности. Обычный бетон классов B70 и B80 требует опытной
    проверки. Для лёгких составов установлены и марки по плотности.
topics: [materials, heat]

reasons:
  high_strength:
    en: concrete above B60 is accepted only after trials at temperature
    ru: бетон выше класса B60 допускается только после опытной проверки при нагреве

tables:
  lowest_class_table:
    title: {en: lowest strength class of the mix, ru: наименьший класс бетона этого состава}
    keys: [composition]
    between: {composition: exact}
    rows:
      1: 20
      2 3 6 7 10 11 19 20 21: 15
      4 5 8 9 12 13 14 15 16 17 18 23 29: 12.5
      27: 2
      22 24 25 26 28 30 31 32 33 34 35 36 37: 1
  highest_class_table:
    title: {en: highest strength class of the mix, ru: наибольший класс бетона этого состава}
    keys: [composition]
    between: {composition: exact}
    rows:
      1: 60
      2 3 6 7: 50
      10 11 21: 40
      19 20: 35
      12 13 14 15: 25
      4 5 8 9 16 17 18 23 29: 20
      24 27 30: 10
      22 32 35 36 37: 5
      25 28 31 34: 3.5
      26 33: 2.5
  lightest_table:
    title: {en: lowest density mark of the mix, ru: наименьшая марка по плотности}
    unit: kg/m3
    keys: [composition]
    between: {composition: exact}
    rows:
      4 8: 1800
      23 29: 1500
      22 24 26 28 30 33 36: 1100
      25 27 34 35 37: 1000
      31 32: 900
  heaviest_table:
    title: {en: highest density mark of the mix, ru: наибольшая марка по плотности}
    unit: kg/m3
    keys: [composition]
    between: {composition: exact}
    rows:
      4 8: 1800
      23 29: 1700
      24 30: 1400
      22 26 28 32 33 36: 1100
      25 27 34 35 37: 1000
      31: 900

rules:
  strength_class:
    title: {en: The class is provided for the mix, ru: Класс предусмотрен для этого состава}
    instead_of: [sp63/6.1.4/strength_class]
    require: >-
      B >= lowest_class_table[composition] and (B <= highest_class_table[composition] or (not refractory and B <= 80
      and known(B) and out_of_scope(high_strength)))
  tensile_class:
    title: {en: The tensile class is provided for, ru: Класс по прочности на растяжение предусмотрен}
    instead_of: [sp63/6.1.4/tensile_class]
    when: given(Bt)
    require: not refractory and Bt >= 0.8 and Bt <= 3.2
  density_mark:
    title: {en: The density mark is provided for the mix, ru: Марка по плотности предусмотрена для этого состава}
    when: given(density) and known(lightest_table[composition])
    require: density >= lightest_table[composition] and density <= heaviest_table[composition]

example_member: {type: beam, t_b: 100}
examples:
  - {given: {concrete: B20 Bt0.8}, expect: {strength_class: pass, tensile_class: pass}, working: 20 ≥ 20; 0.8 ≥ 0.8}
  - {given: {concrete: B15 Bt0.7}, expect: {strength_class: fail, tensile_class: fail}, working: 15 < 20; 0.7 < 0.8}
  - {given: {concrete: B60 Bt3.2}, expect: {strength_class: pass, tensile_class: pass}, working: 60 ≤ 60; 3.2 ≤ 3.2}
  - given: {concrete: B80 Bt3.3}
    expect: {strength_class: out_of_scope, tensile_class: fail}
    working: 80 > 60; 3.3 > 3.2
  - {given: {concrete: B90}, expect: {strength_class: fail}, working: 90 > 80}
  - given: {concrete: B25 D1500, composition: 23}
    expect: {strength_class: fail, density_mark: pass}
    working: 25 > 20; 1500 ≥ 1500
  - given: {concrete: B20 D1700, composition: 23}
    expect: {strength_class: pass, density_mark: pass}
    working: 1700 ≤ 1700
  - {given: {concrete: B20 D1800, composition: 23}, expect: {density_mark: fail}, working: 1800 > 1700}
  - {given: {concrete: B20 D2000, composition: 11}, expect: {density_mark: not_applicable}, working: —}
