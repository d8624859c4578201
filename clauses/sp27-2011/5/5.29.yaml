clause: "5.29"
title: {en: Modulus of heated steel, ru: Модуль упругости нагретой арматуры}
summary:
  en: >-
    The modulus is multiplied by the factor of table 5.13. Its one row is used for every steel, although its label omits
    A240 to A500 and B500.
  ru: >-
    Модуль умножают на коэффициент из таблицы 5.13. Её единственная строка принята для всех сталей, хотя классы от А240
    до А500 и В500 в ней не названы.
topics: [materials, heat]

tables:
  beta_s_table:
    number: "5.13"
    title: {en: factor for the modulus of heated steel, ru: коэффициент снижения модуля упругости арматуры}
    keys: [t_s]
    between: {t_s: linear}
    columns: [100, 200, 300, 400, 450, 500, 550, 600]
    rows: [1.00, 0.90, 0.88, 0.83, 0.80, 0.78, 0.75, 0.73]

quantities:
  beta_s:
    title: {en: factor for the modulus of heated steel, ru: коэффициент снижения модуля упругости арматуры}
    symbol: β_s
    formula: beta_s_table[max(t_steel, 100 °C)]
  Es:
    title: {en: modulus of heated steel, ru: модуль упругости нагретой арматуры}
    symbol: E_st
    unit: MPa
    number: "5.23"
    replaces: true
    formula: Es_0 * beta_s

examples:
  - {given: {type: beam, t_s: 60, steel: A240}, values: {Es: 210000}, working: t_s < 100}
