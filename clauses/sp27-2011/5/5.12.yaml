clause: "5.12"
title: {en: Heated concrete in tension, ru: Сопротивление нагретого бетона растяжению}
summary:
  en: >-
    The strength is multiplied by the factor of table 5.3, read at the centroid of the section, or for a bar's bond at
    the bar. Cyclic heating lowers it by 20 %.
  ru: >-
    Сопротивление умножают на коэффициент из таблицы 5.3 при температуре центра тяжести сечения, а для сцепления — при
    температуре в зоне анкеровки. При циклическом нагреве коэффициент снижают на 20 %.
topics: [materials, heat]

tables:
  gamma_tt_table:
    number: "5.3"
    title: {en: factor for heated concrete in tension, ru: коэффициент условий работы бетона при растяжении}
    keys: [composition, regime, t_b]
    between: {composition: exact, t_b: linear}
    columns: [50, 70, 100, 200, 300, 500, 700, 900]
    rows:
      1 2:
        short: [1.00, 0.70, 0.70, 0.60, 0.40, -, -, -]
        long: [1.00, 0.70, 0.70, 0.50, 0.20, -, -, -]
        wetted: [1.00, 0.50, 0.30, 0.40, -, -, -, -]
        in_water: [0.95, 0.75, 0.60, -, -, -, -, -]
      3:
        short: [1.00, 0.80, 0.75, 0.65, 0.50, -, -, -]
        long: [1.00, 0.80, 0.75, 0.60, 0.35, -, -, -]
      4 5 6 7 8 9 10 11 23 24:
        short: [1.00, 0.85, 0.80, 0.65, 0.60, 0.50, 0.40, 0.20]
        long: [1.00, 0.85, 0.80, 0.65, 0.40, 0.20, 0.06, -]
      12 13 14 15 17 29 30:
        short: [1.00, 0.95, 0.95, 0.80, 0.70, 0.55, 0.45, 0.15]
        long: [1.00, 0.70, 0.70, 0.45, 0.25, 0.06, -, -]
      16 18:
        short: [1.00, 0.95, 0.95, 0.80, 0.70, 0.55, 0.45, 0.35]
        long: [1.00, 0.80, 0.80, 0.70, 0.40, 0.12, 0.02, -]
      19 20 21:
        short: [1.00, 0.65, 0.55, 0.50, 0.45, 0.35, 0.25, 0.10]
        long: [1.00, 0.65, 0.55, 0.50, 0.30, 0.12, 0.02, -]

quantities:
  t_bond:
    title: {en: temperature of the concrete that holds the bar, ru: температура бетона в зоне анкеровки}
    symbol: t_b,an
    unit: °C
    quiet: true
    formula: if given(t_detail) then t_detail else t_concrete_anchoring
  t_tensile:
    - title: {en: temperature of the concrete in tension, ru: температура растянутого бетона}
      symbol: t_bt
      unit: °C
      for: member
      formula: t_centroid
    - title: {en: temperature of the concrete in tension, ru: температура растянутого бетона}
      symbol: t_bt
      unit: °C
      for: anchorage
      formula: t_bond
    - title: {en: temperature of the concrete in tension, ru: температура растянутого бетона}
      symbol: t_bt
      unit: °C
      for: lap
      formula: t_bond
    - title: {en: temperature of the concrete in tension, ru: температура растянутого бетона}
      symbol: t_bt
      unit: °C
      for: bars
      formula: if service_by_model then max(t_around, t_face) else t_around
  gamma_tt:
    title: {en: factor for heated concrete in tension, ru: коэффициент условий работы нагретого бетона при растяжении}
    symbol: γ_tt
    givable: true
    max: 1
    formula: gamma_tt_table[composition, regime, max(t_tensile, 50 °C)] * (if cyclic then 0.8 else 1)
  Rbt:
    title: {en: design strength of heated concrete in tension, ru: расчётное сопротивление нагретого бетона растяжению}
    symbol: R_btt
    unit: MPa
    number: "5.7"
    replaces: true
    formula: previous * gamma_tt
  Rbt_ser:
    title:
      en: service strength of heated concrete in tension
      ru: сопротивление нагретого бетона растяжению для второй группы
    symbol: R_bt,ser,t
    unit: MPa
    number: "5.8"
    replaces: true
    formula: previous * gamma_tt

example_member: {type: beam, concrete: B25, b: 300, h: 600}
examples:
  - given: {t_b: 150}
    values: {Rbt: 0.567, Rbt_ser: 0.93}
    working: 0.9·1.05·0.6; 1.55·0.6
  - {given: {t_b: 20, t_s: 100}, values: {gamma_tt: 1}, working: t_b < 50}
  - {given: {t_b: 100, t_swing: 50}, values: {gamma_tt: 0.56}, working: 0.8·0.7}
  - given: {t_bottom: 200, t_top: 100, steel: A400, cover: 50, bottom: 2d20, top: none, laps: [{d: 20}], anchorages: [{d: 20, t: 100}]}
    values: {gamma_tt: 0.6, gamma_tt lap: 0.52, gamma_tt anchorage: 0.7}
    working: t = 150; t = 200 − 100·60/600 = 190; t = 100
