clause: "6.18"
title: {en: Reduced section with flanges, ru: Приведённое сечение с полками}
summary:
  en: >-
    Above 400 °C a tee or I-section is parted where its flanges meet the web, and each part is reduced by the modulus at
    its own mean temperature.
  ru: >-
    При нагреве выше 400 °C тавр и двутавр делят по границам полок и ребра и каждую часть приводят по модулю при её
    средней температуре.
topics: [heat]

quantities:
  by_flanges:
    title: {en: the flanges and the web are summed apart, ru: полки и ребро учитываются отдельно}
    type: condition
    for: member
    formula: has_bottom_flange or (is_tee and above_400)
  h_web:
    title: {en: depth of the web between the flanges, ru: высота ребра между полками}
    symbol: h_w
    unit: mm
    for: member
    formula: h - hf_service - hf_bottom_service
  y_web:
    title: {en: height of the middle of the web, ru: расстояние от нижней грани до середины ребра}
    symbol: y_w
    unit: mm
    for: member
    formula: hf_bottom_service + h_web / 2
  A_upper:
    title: {en: reduced area of the top flange, ru: приведённая площадь верхней полки}
    symbol: A_red,f'
    unit: mm2
    number: "6.17"
    formula: >-
      if not is_tee then 0 else bf * hf_service * (if not above_400 then beta_b
      else beta_cyclic * beta_b_table[composition, regime, max(tb_top - t_gradient * hf_service / 2, 50 °C)])
  A_web:
    title: {en: reduced area of the web, ru: приведённая площадь ребра}
    symbol: A_red,w
    unit: mm2
    number: "6.17"
    formula: >-
      b_service * h_web * (if not above_400 then beta_b
      else beta_cyclic * beta_b_table[composition, regime, max(tb_bottom + t_gradient * y_web, 50 °C)])
  A_lower:
    title: {en: reduced area of the bottom flange, ru: приведённая площадь нижней полки}
    symbol: A_red,f
    unit: mm2
    number: "6.17"
    formula: >-
      if not has_bottom_flange then 0 else bf_bottom * hf_bottom_service * (if not above_400 then beta_b
      else beta_cyclic * beta_b_table[composition, regime, max(tb_bottom + t_gradient * hf_bottom_service / 2, 50 °C)])

example_member: {type: beam, b: 300, h: 600, bf: 900, hf: 100, composition: 11, t_bottom: 600, t_top: 0}
examples:
  - {given: {}, values: {A_upper: 90000, A_web: 103125, A_lower: 0, A_heated: 193125}, working: 90000·1; 150000·0.6875}
  - given: {bf_bottom: 500, hf_bottom: 100}
    values: {A_web: 90000, A_lower: 22750, A_heated: 202750}
    working: 120000·0.75; 50000·0.455
  - given: {bf_bottom: 500, hf_bottom: 100, t_bottom: 0, t_top: 600, t_swing: 300}
    values: {A_upper: 34807.5, A_web: 76500, A_lower: 42500}
    working: 0.85·90000·0.455; 0.85·120000·0.75; 0.85·50000
  - {given: {bf_bottom: 500, hf_bottom: 100, t_bottom: 300}, values: {A_heated: 252000}, working: 260000·0.96923}
  - {given: {bf: , hf: , bf_bottom: 500, hf_bottom: 100}, values: {A_upper: 0}, working: —}
  - {given: {composition: 19, t_bottom: 0, t_top: 0.1, t_s: 60}, values: {by_flanges: false}, working: 0.1 < 400}
  - given: {composition: 19, t_bottom: 420, t_top: -273, bf_bottom: 500, hf_bottom: 100}
    values: {A_upper: 90000, A_web: 107300}
    working: "t < 50; t = 73.5: 120000·0.89417"
  - {given: {composition: 19, t_bottom: 0, t_top: 420, bf_bottom: 500, hf_bottom: 100}, values: {A_lower: 50000}, working: 35 < 50}
  - {given: {composition: 19, t_bottom: -273, t_top: 401}, values: {A_web: 150000}, working: 7.8 < 50}
