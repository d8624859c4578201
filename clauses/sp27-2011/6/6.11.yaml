clause: "6.11"
title: {en: Ribs, ru: Рёбра}
summary:
  en: >-
    Heat flows straight through a beam or rib only when insulation is flush with it. One that stands proud needs a
    temperature field, so its temperatures must be told.
  ru: >-
    Через балку или ребро тепло идёт одномерно, только если теплоизоляция доходит до их наружной грани. Для выступающего
    ребра нужен расчёт температурного поля, поэтому его температуры следует задать.
topics: [heat]

reasons:
  needs_field:
    en: a rib that stands proud of its insulation needs a temperature field; give t_bottom and t_top
    ru: для ребра, выступающего из теплоизоляции, нужен расчёт температурного поля; задайте t_bottom и t_top

quantities:
  t_hot:
    title: {en: temperature of the hot face, ru: температура нагреваемой грани}
    symbol: t_b1
    unit: °C
    for: member
    formula: if buried then t_inside else if is_plate or sides_insulated then t_flow_hot else out_of_scope(needs_field)
  t_cold:
    title: {en: temperature of the cool face, ru: температура наружной грани}
    symbol: t_b2
    unit: °C
    for: member
    formula: if buried then t_inside else if is_plate or sides_insulated then t_flow_cold else out_of_scope(needs_field)

example_member: {type: beam, h: 300, composition: 11, t_inside: 700, t_outside: 20, wind: 1}
examples:
  - {given: {sides_insulated: true}, values: {t_hot: 660.85, t_cold: 110.0}, working: 700 − 1565.9/40; 20 + 1565.9/17.4}
  - {given: {sides_insulated: false}, values: {t_hot: out_of_scope, t_cold: out_of_scope}, working: —}
