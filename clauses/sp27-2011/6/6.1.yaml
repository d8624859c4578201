clause: "6.1"
title: {en: Temperatures in the section, ru: Температуры в сечении}
summary:
  en: >-
    The temperature runs straight from face to face, and a bar is as hot as the concrete round it. Bars that one group
    places at several faces all take the temperature of the hottest.
  ru: >-
    Температура меняется по высоте сечения линейно, а арматура нагрета так же, как бетон вокруг неё. Если одна группа
    стержней стоит у нескольких граней, для всех принимается температура наиболее нагретых.
topics: [heat]

quantities:
  graded:
    title: {en: the faces differ in temperature, ru: нагрев неравномерный}
    type: condition
    for: member
    quiet: true
    formula: faces_told or by_heat_flow
  tb_bottom:
    title: {en: temperature of the bottom face, ru: температура нижней грани}
    symbol: t_b,inf
    unit: °C
    for: member
    quiet: true
    formula: >-
      if faces_told then t_bottom
      else if not by_heat_flow then t_b
      else if hot_face == bottom then t_hot else t_cold
  tb_top:
    title: {en: temperature of the top face, ru: температура верхней грани}
    symbol: t_b,sup
    unit: °C
    for: member
    quiet: true
    formula: if faces_told then t_top else if not by_heat_flow then t_b else if hot_face == top then t_hot else t_cold
  t_hottest:
    title: {en: temperature of the hottest concrete, ru: температура наиболее нагретого бетона}
    symbol: t_b,max
    unit: °C
    for: member
    quiet: true
    formula: if graded then max(tb_bottom, tb_top) else t_b
  t_coolest:
    title: {en: temperature of the coolest concrete, ru: температура наименее нагретого бетона}
    symbol: t_b,min
    unit: °C
    for: member
    quiet: true
    formula: if graded then min(tb_bottom, tb_top) else t_b
  t_gradient:
    title: {en: rise of temperature towards the top, ru: градиент температуры снизу вверх}
    symbol: ∇t
    unit: °C/m
    for: member
    formula: (tb_top - tb_bottom) / depth
  y_gross:
    title: {en: height of the centroid above the bottom face, ru: расстояние от нижней грани до центра тяжести}
    symbol: y_0
    unit: mm
    for: member
    quiet: true
    formula: >-
      if has_bottom_flange then (A * y_centroid_gross + A_bottom_flange * hf_bottom_service / 2) / (A + A_bottom_flange)
      else y_centroid_gross
  t_centroid:
    title: {en: temperature at the centroid, ru: температура в центре тяжести сечения}
    symbol: t_bw
    unit: °C
    for: member
    quiet: true
    formula: if graded then tb_bottom + t_gradient * y_gross else t_b
  t_level:
    title: {en: temperature of the section at the level of the bars, ru: температура сечения на уровне арматуры}
    symbol: t_b,y
    unit: °C
    for: bars
    quiet: true
    formula: >-
      if not graded then t_b
      else if face == bottom then tb_bottom + t_gradient * a
      else if face == top then tb_top - t_gradient * a else t_hottest - abs(t_gradient) * (if face == each then a
      else min(c_bottom, c_top) + d / 2)
  t_bars_plain:
    title: {en: temperature of bars that have none of their own, ru: "температура арматуры, для которой своя не задана"}
    symbol: t_s
    unit: °C
    for: bars
    quiet: true
    formula: if given(t_s) then t_s else t_level
  t_around:
    title: {en: temperature of the concrete at the bars, ru: температура бетона у стержней}
    symbol: t_b,s
    unit: °C
    for: bars
    quiet: true
    formula: max(t_level, t_steel)
  t_steel:
    - title: {en: temperature of the bars, ru: температура арматуры}
      symbol: t_s
      unit: °C
      for: bars
      quiet: true
      formula: >-
        if face == bottom and given(t_s_bottom) then t_s_bottom
        else if face == top and given(t_s_top) then t_s_top
        else if face in (bottom, top) or not (given(t_s_bottom) or given(t_s_top)) then t_bars_plain
        else max(if given(t_s_bottom) then t_s_bottom else t_bars_plain, if given(t_s_top) then t_s_top
        else t_bars_plain)
    - title: {en: temperature of the bars, ru: температура арматуры}
      symbol: t_s
      unit: °C
      for: member
      quiet: true
      formula: t_bars_hottest
    - title: {en: temperature of the bars, ru: температура арматуры}
      symbol: t_s
      unit: °C
      for: anchorage
      quiet: true
      formula: if given(t_detail) then t_detail else t_bars_anchored
    - title: {en: temperature of the bars, ru: температура арматуры}
      symbol: t_s
      unit: °C
      for: lap
      quiet: true
      formula: if given(t_detail) then t_detail else t_bars_anchored
  bars_differ:
    title: {en: the bar groups differ in temperature, ru: группы стержней нагреты по-разному}
    type: condition
    for: member
    quiet: true
    formula: given(t_s_bottom) or given(t_s_top) or (graded and not given(t_s))
  t_bars_hottest:
    title: {en: temperature of the hottest bars, ru: температура наиболее нагретой арматуры}
    symbol: t_s
    unit: °C
    for: member
    quiet: true
    formula: if bars_differ then max(t_steel for bars if placed) else if given(t_s) then t_s else t_b
  t_concrete_max:
    title:
      en: highest temperature of the concrete, at the bars too
      ru: наибольшая температура бетона, в том числе у арматуры
    symbol: t_max
    unit: °C
    for: member
    formula: >-
      max(t_hottest, if given(t_s) then t_s else t_hottest, if given(t_sw) then t_sw else t_hottest,
      if given(t_s_bottom) then t_s_bottom else t_hottest, if given(t_s_top) then t_s_top else t_hottest,
      if any(given(t_detail) for anchorage) then max(t_detail for anchorage if given(t_detail)) else t_hottest,
      if any(given(t_detail) for lap) then max(t_detail for lap if given(t_detail)) else t_hottest)
  t_steel_max:
    title: {en: temperature of the group's hottest row, ru: температура наиболее нагретого ряда стержней}
    symbol: t_s,max
    unit: °C
    for: bars
    quiet: true
    formula: >-
      if graded and not given(t_s) and rows > 1 then t_steel + abs(t_gradient) * (a - c - d_outer / 2) else t_steel
  t_under_cover:
    title: {en: temperature under the cover of the hot face, ru: температура под защитным слоем горячей грани}
    symbol: t_sw
    unit: °C
    for: member
    quiet: true
    formula: t_hottest - abs(t_gradient) * (if is_plate then min(c_bottom, c_top) else min(c_bottom, c_top) - dsw / 2)
  t_stirrups:
    title: {en: temperature of the stirrups at their hottest, ru: наибольшая температура поперечной арматуры}
    symbol: t_sw
    unit: °C
    for: member
    quiet: true
    formula: >-
      if given(t_sw) then t_sw
      else if not graded or given(t_s) then t_bars_hottest
      else if given(t_s_bottom) or given(t_s_top) then max(t_bars_hottest, t_under_cover) else t_under_cover

example_member: {type: beam, b: 300, h: 600, cover: 50, bottom: 3d20, top: 2d20, stirrups: 2d8@200, t_bottom: 200, t_top: 80}
examples:
  - given: {}
    values: {t_centroid: 140, t_steel bottom: 188, t_steel top: 92, t_steel: 188, t_stirrups: 190.8, t_coolest: 80}
    working: 200 − 0.2·60; 80 + 0.2·60; 200 − 0.2·46
  - given: {bf: 900, hf: 100}
    values: {y_gross: 362.5, t_centroid: 127.5}
    working: 300 + 60000/240000·250; 200 − 0.2·362.5
  - given: {bottom: 2d20/2d20, row_gap: 40}
    values: {t_steel bottom: 182, t_steel_max bottom: 188}
    working: 200 − 0.2·90; 200 − 0.2·60
  - given: {t_s_bottom: 150, side: 1d20}
    values: {t_steel bottom: 150, t_steel top: 92, t_steel side: 188}
    working: max(150, 188)
  - given: {t_s_top: 195, side: 1d20}
    values: {t_steel top: 195, t_steel side: 195, t_steel: 195}
    working: max(188, 195)
  - given: {t_bottom: 600, t_top: 0, bottom: 2d40/2d40, row_gap: 40, side: 1d40, stirrups: 2d16@200}
    values: {t_steel side: 530, t_steel_max bottom: 530, t_stirrups: 558}
    working: 600 − 70; 600 − 42
  - given: {t_s: 120, laps: [{d: 20}], anchorages: [{d: 20, t: 70}]}
    values: {t_steel top: 120, t_stirrups: 120, t_steel lap: 120, t_steel anchorage: 70}
    working: —
  - {given: {t_bottom: , t_top: , t_b: 130}, values: {t_steel top: 130, t_stirrups: 130, t_hottest: 130}, working: —}
  - given: {type: wall, b: , h: 300, cover: 30, bottom: , top: , stirrups: , vertical: d20@200, horizontal: d10@200, t_bottom: 80, t_top: 200}
    values: {t_steel vertical: 180, t_steel horizontal: 186, t_stirrups: 188}
    working: 200 − 0.4·50; 200 − 0.4·35; 200 − 0.4·30
  - given: {t_bottom: , t_top: , t_b: 100, t_s: 180}
    values: {t_level bottom: 100, t_around bottom: 180, t_concrete_max: 180}
    working: max(100, 180)
  - {given: {t_s: 150}, values: {t_around bottom: 188, t_around top: 150, t_concrete_max: 200}, working: "max(188, 150); max(92, 150)"}
  - {given: {t_sw: 210}, values: {t_concrete_max: 210}, working: 210 > 200}
  - {given: {t_s_bottom: 220}, values: {t_concrete_max: 220}, working: 220 > 200}
  - {given: {t_s_top: 230}, values: {t_concrete_max: 230}, working: 230 > 200}
  - {given: {anchorages: [{d: 20, t: 240}, {d: 20}]}, values: {t_concrete_max: 240}, working: 240 > 200}
  - {given: {laps: [{d: 20}, {d: 20, t: 250}]}, values: {t_concrete_max: 250}, working: 250 > 200}
  - {given: {h: 200, t_bottom: 1000, t_top: 0, stirrups: 2d16@200}, values: {t_stirrups: 790}, working: 1000 − 5·42}
  - {given: {t_s_bottom: 195}, values: {t_stirrups: 195}, working: "max(195, 190.8)"}
  - given: {bf: 900, hf: 100, bf_bottom: 500, hf_bottom: 100}
    values: {y_gross: 338.46}
    working: (240000·362.5 + 20000·50)/260000
