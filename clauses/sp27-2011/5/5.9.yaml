clause: "5.9"
title: {en: Characteristic strengths of concrete, ru: Нормативные сопротивления бетона}
summary:
  en: Table 5.2 gives the strengths before heating, from B12.5 to B60. They serve the second group of limit states.
  ru: >-
    В таблице 5.2 даны сопротивления до нагрева для классов от B12,5 до B60. Они же — расчётные для второй группы
    предельных состояний.
topics: [materials, heat]

tables:
  Rbn_heat_table:
    number: "5.2"
    title: {en: characteristic strength in compression, ru: нормативное сопротивление сжатию}
    unit: MPa
    keys: [concrete]
    columns: [B12.5, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60]
    rows: [9.5, 11.0, 15.0, 18.5, 22.0, 25.5, 29.0, 32.0, 36.0, 39.5, 43.0]
  Rbtn_heat_table:
    number: "5.2"
    title: {en: characteristic strength in tension, ru: нормативное сопротивление растяжению}
    unit: MPa
    keys: [concrete]
    columns: [B12.5, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60]
    rows: [1.0, 1.15, 1.35, 1.55, 1.75, 1.95, 2.1, 2.25, 2.45, 2.6, 2.75]

quantities:
  Rbn:
    title: {en: characteristic strength in compression before heating, ru: нормативное сопротивление сжатию до нагрева}
    symbol: R_b,n
    unit: MPa
    replaces: true
    formula: Rbn_heat_table[concrete]
  Rbtn:
    title: {en: characteristic strength in tension before heating, ru: нормативное сопротивление растяжению до нагрева}
    symbol: R_bt,n
    unit: MPa
    replaces: true
    formula: Rbtn_heat_table[concrete]

examples:
  - {given: {type: beam, t_b: 100, concrete: B15}, values: {Rbn: 11, Rbtn: 1.15}, working: —}
  - {given: {type: beam, t_b: 100, concrete: B10}, values: {Rbn: out_of_scope}, working: 10 < 12.5}
