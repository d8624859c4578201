clause: "9.40"
title: {en: Panels on a steel sheet, ru: Панели на стальном листе}
summary:
  en: >-
    Anchors of 6 to 10 mm, at most 250 mm apart, reach half way through the concrete from a sheet at least 3 mm thick.
    An enclosure of a space above 800 °C has several layers.
  ru: >-
    Анкеры диаметром 6–10 мм с шагом до 250 мм приваривают к листу толщиной не менее 3 мм и заводят на половину толщины
    бетона. При температуре рабочего пространства выше 800 °C ограждение делают многослойным.
topics: [detailing, heat]

rules:
  diameter:
    title: {en: Diameter of a sheet's anchors, ru: Диаметр анкеров на листе}
    for: lining_anchor
    when: anchor_kind == sheet
    require: anchor_d >= 6 mm and anchor_d <= 10 mm
  length:
    title: {en: Length of a sheet's anchors, ru: Длина анкеров на листе}
    for: lining_anchor
    covers: [lining_anchor]
    when: anchor_kind == sheet
    require: anchor_length >= (depth + sum(lining_thickness for lining)) / 2
  spacing:
    title: {en: Spacing of a sheet's anchors, ru: Шаг анкеров на листе}
    for: lining_anchor
    when: anchor_kind == sheet
    require: anchor_step <= 250 mm
  sheet:
    title: {en: Thickness of the sheet, ru: Толщина листа}
    for: lining_anchor
    when: anchor_kind == sheet
    require: sheet_thickness >= 3 mm
  layers:
    title: {en: An enclosure above 800 °C has several layers, ru: Ограждение при температуре выше 800 °C многослойное}
    when: by_heat_flow and is_plate and t_inside > 800 °C
    require: any(true for lining)

example_member: {type: wall, h: 200, t_inside: 800}
examples:
  - given: {lining_anchors: [{kind: sheet, d: 6, length: 100, spacing: 250, sheet: 3}]}
    expect: {diameter: pass, length: pass 1, spacing: pass 1, sheet: pass 1, layers: not_applicable}
    working: 100/100; 250/250; 3/3
  - given: {t_inside: 801, linings: [{material: 2, thickness: 50}], lining_anchors: [{kind: sheet, d: 10, length: 100, spacing: 300, sheet: 2}]}
    expect: {diameter: pass, length: fail 1.25, spacing: fail 1.2, sheet: fail 1.5, layers: pass}
    working: 125/100; 300/250; 3/2
  - given: {t_inside: 801, lining_anchors: [{kind: sheet, d: 5.99}, {kind: sheet, d: 10.01}]}
    expect: {diameter 1: fail, diameter 2: fail, layers: fail}
    working: 5.99 < 6; 10.01 > 10
