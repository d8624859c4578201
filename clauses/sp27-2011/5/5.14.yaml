clause: "5.14"
title: {en: Modulus of heated concrete, ru: Модуль упругости нагретого бетона}
summary:
  en: >-
    The initial modulus of table 5.4 is multiplied by the factor of table 5.3, read at the centroid of the section.
    Cyclic heating lowers the factor by 15 %.
  ru: >-
    Начальный модуль из таблицы 5.4 умножают на коэффициент из таблицы 5.3 при температуре центра тяжести сечения. При
    циклическом нагреве коэффициент снижают на 15 %.
topics: [materials, heat]

tables:
  Eb_heat_table:
    number: "5.4"
    title: {en: initial modulus, ru: начальный модуль упругости}
    unit: GPa
    keys: [composition, heat_cured, concrete]
    between: {composition: exact}
    columns: [B12.5, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60]
    rows:
      1 2 3 6 7 20 21:
        false: &natural [21.0, 24.0, 27.5, 30.0, 32.5, 34.5, 36.0, 37.0, 38.0, 39.0, 39.5]
        true: [19.0, 20.5, 24.0, 27.0, 29.0, 31.0, 32.5, 34.0, 35.0, 36.0, 37.0]
      13:
        false: *natural
      23 29:
        false true: [13.2, 14.0, 14.8, -, -, -, -, -, -, -, -]
      4 8 9:
        false true: [14.7, 15.5, 16.3, -, -, -, -, -, -, -, -]
      5 10 11 12 14 15 16 17 18 19:
        false true: [17.0, 18.0, 19.5, 21.0, 22.0, 23.0, 24.0, 25.0, -, -, -]
  beta_b_table:
    number: "5.3"
    title: {en: factor for the modulus of heated concrete, ru: коэффициент снижения модуля упругости бетона}
    keys: [composition, regime, t_b]
    between: {composition: exact, t_b: linear}
    columns: [50, 70, 100, 200, 300, 500, 700, 900, 1000]
    rows:
      1 2:
        short long: [1.00, 0.90, 0.80, 0.60, 0.40, -, -, -, -]
        wetted: [1.00, 0.50, 0.20, 0.40, -, -, -, -, -]
        in_water: [0.95, 0.75, 0.70, -, -, -, -, -, -]
      3:
        short long: [1.00, 1.00, 0.90, 0.80, 0.60, -, -, -, -]
        wetted: [1.00, 0.60, 0.30, 0.50, -, -, -, -, -]
      4 5 6 7 8 9 10 11 23 24:
        short long: [1.00, 1.00, 1.00, 0.90, 0.75, 0.50, 0.32, 0.22, 0.18]
      12 13 14 15 17 29 30:
        short long: [1.00, 1.10, 1.10, 1.10, 1.00, 0.70, 0.30, 0.10, 0.05]
      16 18:
        short long: [1.00, 1.10, 1.10, 1.10, 1.10, 1.00, 0.70, 0.35, 0.27]
      19 20 21:
        short long: [1.00, 0.90, 0.85, 0.70, 0.55, 0.40, 0.33, 0.30, 0.27]

quantities:
  Eb_0:
    title: {en: initial modulus before heating, ru: начальный модуль упругости до нагрева}
    symbol: E_b
    unit: MPa
    for: member
    givable: true
    min: 1000
    max: 60000
    formula: Eb_heat_table[composition, heat_cured, concrete]
  beta_cyclic:
    title: {en: factor on the modulus for cyclic heating, ru: коэффициент снижения модуля при циклическом нагреве}
    symbol: k_β
    for: member
    formula: if cyclic then 0.85 else 1
  beta_b:
    title: {en: factor for the modulus of heated concrete, ru: коэффициент снижения модуля упругости бетона}
    symbol: β_b
    givable: true
    max: 1.1
    formula: beta_b_table[composition, regime, max(t_centroid, 50 °C)] * beta_cyclic
  Eb:
    title: {en: modulus of heated concrete, ru: модуль упругости нагретого бетона}
    symbol: E_bt
    unit: MPa
    number: "5.9"
    replaces: true
    formula: Eb_0 * beta_b

example_member: {type: beam, concrete: B25, t_b: 150}
examples:
  - {given: {construction: precast, t_swing: 100}, values: {Eb: 16065}, working: 27000·0.7·0.85}
  - {given: {composition: 11, t_b: 20}, values: {Eb: 21000}, working: 21000·1}
