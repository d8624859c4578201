clause: "5.1"
title: {en: Mixes, ru: Составы бетона}
summary:
  en: >-
    Table 5.1 lists ordinary concrete as mixes 1 and 1а, and 36 refractory mixes. Its highest classes are below those of
    5.3, so they are only recommended here. Concrete of 1100 kg/m³ or less is mainly for insulation.
  ru: >-
    В таблице 5.1 обычный бетон — составы № 1 и 1а, остальные 36 составов жаростойкие. Её наибольшие классы ниже
    указанных в 5.3, поэтому здесь они только рекомендуются. Бетон плотностью до 1100 кг/м³ предназначен в основном для
    теплоизоляции.
topics: [materials, heat]

tables:
  temperature_class_table:
    number: "5.1"
    title: {en: class by limit temperature, ru: класс по предельно допустимой температуре применения}
    keys: [composition]
    between: {composition: exact}
    rows:
      2 3: 3
      13 22: 6
      6 7: 7
      5 8 12 27 28 29 30 31 32: 8
      4 9: 9
      14 24 25 26: 10
      10 15 23 33 34 35 36 37: 11
      11 17 20: 12
      16 18 19: 13
      21: 14
  top_class_table:
    number: "5.1"
    title: {en: highest strength class, ru: наибольший класс по прочности на сжатие}
    keys: [composition]
    between: {composition: exact}
    rows:
      1: 50
      2 3 6 7: 40
      10 11 21: 35
      19 20: 30
      12 13 14 15: 20
      4 5 8 9 16 17 18 23 29: 15
      24 27 30: 10
      22 32 35 36 37: 5
      25 28 31 34: 3.5
      26 33: 2.5

rules:
  highest_class:
    title: {en: The mix can reach the class, ru: Класс достижим для этого состава}
    level: recommended
    require: B <= (if microfilled then 60 else top_class_table[composition])
  bearing_density:
    title: {en: A bearing member is dense enough, ru: Плотность бетона несущего элемента}
    level: recommended
    when: refractory and is_loaded
    require: moist_density > 1100 kg/m3

example_member: {type: beam, t_b: 100}
examples:
  - {given: {concrete: B50}, expect: {highest_class: pass 1}, working: 50/50}
  - {given: {concrete: B60}, expect: {highest_class: fail 1.2}, working: 60/50}
  - {given: {concrete: B60, composition: 1а}, expect: {highest_class: pass 1}, working: 60/60}
  - given: {concrete: B5, composition: 22, loads: [{M: 1}]}
    expect: {highest_class: pass 1, bearing_density: fail 1}
    working: 1100/1100
  - {given: {concrete: B20, composition: 11, loads: [{M: 1}]}, expect: {bearing_density: pass 0.55}, working: 1100/2000}
