clause: "5.11"
title: {en: Heated concrete in compression, ru: Сопротивление нагретого бетона сжатию}
summary:
  en: >-
    The strength is multiplied by the factor of table 5.3, read at the middle of the compressed zone. Where that zone is
    not worked out, the factor is the least over the depth. A life of up to five years raises the long-heating factor by
    15 %, but not above the short-heating one; cyclic heating lowers it by 15 %.
  ru: >-
    Сопротивление умножают на коэффициент из таблицы 5.3 при температуре середины сжатой зоны. Если её высота не
    вычисляется, берётся наименьший коэффициент по высоте сечения. При сроке службы до пяти лет коэффициент для
    длительного нагрева повышают на 15 %, но не выше, чем для кратковременного; при циклическом нагреве его снижают на
    15 %.
topics: [materials, heat]

options:
  heating_regime:
    short: {en: short heating, ru: кратковременный нагрев}
    long: {en: long heating, ru: длительный нагрев}
    wetted: {en: long heating with wetting, ru: длительный нагрев с увлажнением}
    in_water: {en: short heating in water, ru: кратковременный нагрев в воде}

reasons:
  long_in_water:
    en: table 5.3 has no factors for long heating in water
    ru: в таблице 5.3 нет коэффициентов для длительного нагрева в воде

tables:
  gamma_bt_table:
    number: "5.3"
    title: {en: factor for heated concrete in compression, ru: коэффициент условий работы бетона при сжатии}
    keys: [composition, regime, t_b]
    between: {composition: exact, t_b: linear}
    columns: [50, 70, 100, 200, 300, 500, 700, 900, 1000]
    rows:
      1 2:
        short: [1.00, 0.85, 0.90, 0.80, 0.65, -, -, -, -]
        long: [1.00, 0.85, 0.90, 0.80, 0.50, -, -, -, -]
        wetted: [1.00, 0.65, 0.40, 0.60, -, -, -, -, -]
        in_water: [0.97, 0.85, 0.65, -, -, -, -, -, -]
      3:
        short: [1.00, 1.00, 1.00, 0.90, 0.80, -, -, -, -]
        long: [1.00, 1.00, 1.00, 0.90, 0.65, -, -, -, -]
      4 5 6 7 8 9 10 11 23 24:
        short: [1.00, 1.00, 1.00, 1.10, 1.00, 0.90, 0.60, 0.30, 0.20]
        long: [1.00, 1.00, 1.00, 1.00, 0.70, 0.40, 0.20, 0.06, 0.01]
      12 13 14 15 17 29 30:
        short: [1.00, 1.00, 1.10, 1.20, 1.20, 1.00, 0.75, 0.40, 0.20]
        long: [1.00, 0.80, 0.80, 0.55, 0.35, 0.15, 0.05, 0.01, -]
      16 18:
        short: [1.00, 1.00, 1.00, 1.00, 1.00, 0.95, 0.85, 0.65, 0.50]
        long: [1.00, 0.90, 0.90, 0.80, 0.50, 0.25, 0.07, 0.02, 0.01]
      19 20 21:
        short: [1.00, 0.90, 0.80, 0.70, 0.55, 0.45, 0.35, 0.30, 0.25]
        long: [1.00, 0.90, 0.80, 0.70, 0.50, 0.25, 0.10, 0.05, 0.02]

quantities:
  regime:
    title: {en: row of table 5.3, ru: вид нагрева по таблице 5.3}
    type: heating_regime
    formula: >-
      if wetting == in_water then (if stage == short then in_water else out_of_scope(long_in_water))
      else if wetting == periodic and not given(discarded_layer) then wetted
      else if stage == short then short else long
  t_dip:
    title:
      en: temperature in the section nearest to the dip in strength
      ru: температура в сечении, ближайшая к провалу прочности
    symbol: t_dip
    unit: °C
    formula: min(max(if regime == wetted then 100 °C else 70 °C, t_coolest), t_hottest)
  t_weakest:
    title: {en: temperature of the weakest concrete in the section, ru: температура наименее прочного бетона в сечении}
    symbol: t_w
    unit: °C
    formula: >-
      if not graded then t_b
      else if gamma_bt_table[composition, regime, max(t_dip, 50 °C)] < gamma_bt_table[composition, regime, max(t_hottest, 50 °C)]
      then t_dip else t_hottest
  t_compressed:
    - title: {en: temperature of the compressed concrete, ru: температура сжатого бетона}
      symbol: t_bc
      unit: °C
      for: member
      formula: t_weakest
    - title: {en: temperature of the compressed concrete, ru: температура сжатого бетона}
      symbol: t_bc
      unit: °C
      for: load
      formula: if zone_followed then t_zone else t_weakest
    - title: {en: temperature of the compressed concrete, ru: температура сжатого бетона}
      symbol: t_bc
      unit: °C
      for: layer
      formula: t_weakest
    - title: {en: temperature of the concrete in the strut, ru: температура бетона наклонной полосы}
      symbol: t_bc
      unit: °C
      for: plane
      formula: if graded then (tb_bottom + tb_top) / 2 else t_b
  gamma_bt_read:
    title: {en: factor of table 5.3 in compression, ru: табличный коэффициент при сжатии}
    symbol: γ_bt,0
    formula: gamma_bt_table[composition, regime, max(t_compressed, 50 °C)]
  gamma_bt:
    title: {en: factor for heated concrete in compression, ru: коэффициент условий работы нагретого бетона при сжатии}
    symbol: γ_bt
    givable: true
    max: 1.2
    formula: >-
      (if regime == long and given(service_years) and service_years <= 5
      then min(1.15 * gamma_bt_read, gamma_bt_table[composition, short, max(t_compressed, 50 °C)])
      else gamma_bt_read) * (if cyclic then 0.85 else 1)
  Rb:
    title: {en: design strength of heated concrete in compression, ru: расчётное сопротивление нагретого бетона сжатию}
    symbol: R_b,tem
    unit: MPa
    number: "5.5"
    replaces: true
    formula: previous * gamma_bt
  Rb_ser:
    title:
      en: service strength of heated concrete in compression
      ru: сопротивление нагретого бетона сжатию для второй группы
    symbol: R_b,ser,t
    unit: MPa
    number: "5.6"
    replaces: true
    formula: previous * gamma_bt

example_member: {type: beam, concrete: B25}
examples:
  - given: {t_b: 150}
    values: {Rb: 11.0925, Rb_ser: 15.725}
    working: 0.9·14.5·0.85; 18.5·0.85
  - {given: {t_b: 20, t_s: 100}, values: {gamma_bt: 1}, working: t_b < 50}
  - {given: {t_b: 300, service_years: 5.02}, values: {gamma_bt: 0.5}, working: 5.02 > 5}
  - {given: {t_b: 200, t_swing: 100}, values: {gamma_bt: 0.68}, working: 0.85·0.8}
  - {given: {t_b: 100, wetting_hours: 5}, values: {gamma_bt: 0.4}, working: —}
  - {given: {t_b: 100, wetting_hours: 5, discarded_layer: 20}, values: {gamma_bt: 0.9}, working: —}
  - {given: {t_b: 100, wetting: in_water, heating: short}, values: {gamma_bt: 0.65}, working: —}
  - {given: {t_b: 100, wetting: in_water}, values: {gamma_bt: out_of_scope}, working: —}
  - {given: {t_bottom: 100, t_top: 20}, values: {t_weakest: 70, gamma_bt: 0.85}, working: 0.85 < 0.9}
  - {given: {t_bottom: 200, t_top: 20}, values: {t_weakest: 200, gamma_bt: 0.8}, working: 0.8 < 0.85}
  - {given: {t_bottom: 200, t_top: 20, wetting: periodic}, values: {t_weakest: 100}, working: 0.4 < 0.6}
  - {given: {t_b: 150, Rb: 10}, values: {Rb: 10}, working: —}
  - {given: {t_b: 20, t_s: 100, service_years: 2}, values: {gamma_bt: 1}, working: "min(1.15, 1)"}
  - {given: {t_bottom: 51, t_top: 20, t_s: 100}, values: {gamma_bt: 0.9925}, working: 1 − 0.15/20}
