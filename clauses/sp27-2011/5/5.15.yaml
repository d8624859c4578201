clause: "5.15"
title: {en: Creep of heated concrete, ru: Ползучесть нагретого бетона}
summary:
  en: >-
    Table 5.5 gives the creep coefficient at the centroid of the section. Formula (5.10) is illegible: the divisor is
    either that coefficient or one more than it. The softer reading is used, unless the modulus is given.
  ru: >-
    Коэффициент ползучести берут из таблицы 5.5 при температуре центра тяжести сечения. Формула (5.10) не читается: в
    знаменателе либо этот коэффициент, либо он же плюс единица. Принят меньший модуль, если он не задан.
topics: [materials, heat]

tables:
  creep_heat_table:
    number: "5.5"
    title: {en: creep coefficient under long heating, ru: коэффициент ползучести при длительном нагреве}
    keys: [composition, t_b]
    between: {composition: exact, t_b: linear}
    columns: [50, 70, 100, 200, 300, 500, 700, 900]
    rows:
      1 2 3: [3.35, 8.0, 8.0, 10.0, 12.0, -, -, -]
      4 5 6 7 8 9 10 11 23 24: [3.57, 4.17, 4.17, 5.1, 6.3, 28.5, 62.5, 227.0]
      12 13 14 15 16 17 18 29 30: [4.17, 3.70, 4.37, 5.7, 7.94, -, 150.0, 333.0]
      19 20 21: [2.86, 4.35, 4.55, 4.55, 16.6, 57.0, -, -]

quantities:
  phi_b_cr:
    title: {en: creep coefficient of heated concrete, ru: коэффициент ползучести нагретого бетона}
    symbol: φ_b,cr
    replaces: true
    formula: creep_heat_table[composition, max(t_centroid, 50 °C)]
  Eb_tau:
    title: {en: modulus under long load and heating, ru: модуль деформаций при длительных нагрузке и нагреве}
    symbol: E_b,τ
    unit: MPa
    number: "5.10"
    givable: true
    max: 60000
    formula: Eb_0 / (1 + phi_b_cr)
  Eb_long:
    title: {en: modulus under long load and heating, ru: модуль деформаций при длительных нагрузке и нагреве}
    symbol: E_b,τ
    unit: MPa
    replaces: true
    formula: Eb_tau

example_member: {type: beam, concrete: B25}
examples:
  - {given: {t_b: 150}, values: {phi_b_cr: 9, Eb_long: 3000}, working: 30000/(1 + 9)}
  - {given: {t_b: 20, t_s: 60}, values: {phi_b_cr: 3.35}, working: t_b < 50}
  - {given: {t_b: 400, composition: 15}, values: {phi_b_cr: out_of_scope}, working: —}
