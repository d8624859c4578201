clause: "5.10"
title: {en: Design strengths of concrete before heating, ru: Расчётные сопротивления бетона до нагрева}
summary:
  en: >-
    Table 5.2 gives the design strengths. Sustained load takes 10 % off them, and upright casting 15 % off the
    compressive one, whatever the height of the lift. A lower factor from another selected code is kept.
  ru: >-
    Расчётные сопротивления берутся из таблицы 5.2. При продолжительной нагрузке они снижаются на 10 %, а при
    бетонировании в вертикальном положении сопротивление сжатию снижается на 15 % независимо от высоты слоя.
    Если другой выбранный документ даёт меньший коэффициент, он сохраняется.
topics: [materials, heat]

tables:
  Rb_heat_table:
    number: "5.2"
    title: {en: design strength in compression, ru: расчётное сопротивление сжатию}
    unit: MPa
    keys: [concrete]
    columns: [B12.5, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60]
    rows: [7.5, 8.5, 11.5, 14.5, 17.0, 19.5, 22.0, 25.0, 27.5, 30.0, 33.0]
  Rbt_heat_table:
    number: "5.2"
    title: {en: design strength in tension, ru: расчётное сопротивление растяжению}
    unit: MPa
    keys: [concrete]
    columns: [B12.5, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60]
    rows: [0.66, 0.75, 0.9, 1.05, 1.15, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8]

quantities:
  Rb_0:
    title: {en: design strength in compression before heating, ru: расчётное сопротивление сжатию до нагрева}
    symbol: R_b,0
    unit: MPa
    replaces: true
    formula: Rb_heat_table[concrete]
  Rbt_0:
    title: {en: design strength in tension before heating, ru: расчётное сопротивление растяжению до нагрева}
    symbol: R_bt,0
    unit: MPa
    replaces: true
    formula: Rbt_heat_table[concrete]
  gamma_b1:
    title: {en: factor for the duration of the load, ru: коэффициент длительности нагрузки}
    symbol: γ_b1
    replaces: true
    formula: if duration == short then 1 else 0.9
  gamma_b3:
    title: {en: factor for upright casting, ru: коэффициент бетонирования в вертикальном положении}
    symbol: γ_b3
    replaces: true
    formula: min(previous, if casting == vertical then 0.85 else 1)

example_member: {t_b: 100, concrete: B25, loads: [{M: 1}]}
examples:
  - given: {type: beam}
    values: {Rb_0: 14.5, Rbt_0: 1.05, gamma_b1 short: 1, gamma_b1 long: 0.9, gamma_b3: 1}
    working: —
  - {given: {type: column, pour_height: 1000}, values: {gamma_b3: 0.85}, working: —}
