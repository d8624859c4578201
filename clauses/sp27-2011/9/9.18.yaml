clause: "9.18"
title: {en: Punching steel and confining meshes, ru: Арматура при продавливании и сетки при смятии}
summary:
  en: The layout is that of SP 63, but the rows are never further apart than a third of the effective depth.
  ru: Расстановка та же, что в СП 63, но шаг рядов всегда не больше трети рабочей высоты.
topics: [detailing, heat]

rules:
  row_spacing:
    adopts: sp63/10.3.17/row_spacing
    require: sw <= min(h0 / 3, 300 mm)
  first_row_near: {adopts: sp63/10.3.17/first_row_near}
  first_row_far: {adopts: sp63/10.3.17/first_row_far}
  zone: {adopts: sp63/10.3.17/zone}
  spacing_along: {adopts: sp63/10.3.17/spacing_along}
  mesh_depth: {adopts: sp63/10.3.18/depth}
  mesh_at_edge: {adopts: sp63/10.3.18/size_at_edge}

example_member: {type: slab, h: 220, cover: 30, top_x: d10@200, top_y: d10@200, t_b: 100}
examples:
  - {given: {punching: [{cx: 400, cy: 400, shear_steel: d8@60x60}]}, expect: {row_spacing: pass 1}, working: 60/(180/3)}
  - {given: {punching: [{cx: 400, cy: 400, shear_steel: d8@90x60}]}, expect: {row_spacing: fail 1.5}, working: 90/60}
  - given: {h: 1240, punching: [{cx: 400, cy: 400, shear_steel: d8@330x60}]}
    expect: {row_spacing: fail 1.1}
    working: 330/300
