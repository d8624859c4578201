clause: "10.3.17"
title: {en: Layout of punching steel, ru: Поперечная арматура в зоне продавливания}
summary:
  en: >-
    Rows of shear bars are at most a third of the effective depth and 300 mm apart, or half the depth if the strength is
    checked for the worst position of the cone. The first row is a third to a half of the depth from the column, and the
    zone at least 1.5 depths wide. Along a row, bars are at most a quarter of the contour's side apart.
  ru: >-
    Шаг рядов поперечных стержней не больше трети рабочей высоты и 300 мм; до половины высоты его можно увеличить, если
    прочность проверена при самом невыгодном положении пирамиды. Первый ряд ставят в пределах от трети до половины высоты
    от колонны, зону делают не уже полутора высот. Шаг вдоль ряда — не больше четверти стороны расчётного контура.
topics: [detailing, punching]

reasons:
  worst_cone:
    en: rows over h0/3 apart need a punching check for the worst position of the cone; give the force F
    ru: при шаге рядов больше h0/3 нужен расчёт на продавливание при самом невыгодном положении пирамиды; задайте силу F

quantities:
  has_punching_steel:
    title: {en: the joint has shear bars, ru: в узле есть поперечная арматура}
    type: condition
    for: punching
    formula: if given(shear_steel) then has_stirrups else given(first_row) or given(zone) or is_cross

rules:
  row_spacing:
    title: {en: Spacing of the rows, ru: Шаг рядов}
    <<: &joint {for: punching, when: has_punching_steel}
    require: sw <= min(if sw <= h0 / 3 then h0 / 3 else h0 / 2, 300 mm)
    within: not known(sw / h0) or sw <= h0 / 3 or joint_loaded or out_of_scope(worst_cone)
  first_row_near:
    title: {en: The first row is not too near, ru: Первый ряд не слишком близко}
    <<: *joint
    require: first_row >= h0 / 3
  first_row_far:
    title: {en: The first row is not too far, ru: Первый ряд не слишком далеко}
    <<: *joint
    require: first_row <= h0 / 2
  zone:
    title: {en: Width of the reinforced zone, ru: Ширина зоны поперечного армирования}
    <<: *joint
    require: zone >= 1.5 * h0
  spacing_along:
    title: {en: Spacing along a row, ru: Шаг вдоль ряда}
    <<: *joint
    require: sw_across <= (min(cx, cy) + h0) / 4

unchecked:
  punching:
    when: type in (slab, roof_slab, podium_slab, raft, footing) and not any(true for punching)
    fields: [punching]
    topics: [detailing, strength, punching]
    message: {en: "Punching, where there are columns", ru: "Продавливание, если есть колонны"}

example_member: {type: slab, h: 220, cover: 28, top_x: d12@200, top_y: d12@200}
examples:
  - given: {punching: [{cx: 400, cy: 600, shear_steel: d6@50x100, first_row: 75, zone: 300}]}
    expect: {row_spacing: pass 0.8333, first_row_near: pass 0.8, first_row_far: pass 0.8333, zone: pass 0.9, spacing_along: pass 0.6897}
    working: h_0 = 180; 50/60; 60/75; 75/90; 270/300; 100/145
  - given: {punching: [{cx: 600, cy: 400, shear_steel: d6@60x145, first_row: 60, zone: 270}]}
    expect: {row_spacing: pass 1, first_row_near: pass 1, zone: pass 1, spacing_along: pass 1}
    working: 60/60; 60/60; 270/270; 145/145
  - {given: {punching: [{shear_steel: d6@61, first_row: 90}]}, expect: {row_spacing: out_of_scope, first_row_far: pass 1}, working: 60 < 61 ≤ 90}
  - given: {punching: [{cx: 400, cy: 400, shear_steel: d6@100x150, first_row: 50, zone: 250}]}
    expect: {row_spacing: fail 1.1111, first_row_near: fail 1.2, zone: fail 1.08, spacing_along: fail 1.0345}
    working: 100/90; 60/50; 270/250; 150/145
  - {given: {punching: [{first_row: 100}]}, expect: {first_row_far: fail 1.1111, row_spacing: no_data}, working: 100/90}
  - {given: {h: 1240, punching: [{shear_steel: d12@330}]}, expect: {row_spacing: fail 1.1}, working: 330/300}
  - {given: {punching: [{cx: 400, cy: 400, F: 100}]}, expect: {row_spacing: not_applicable}, working: —}
  - {given: {}, expect: {punching: raised}, working: a slab with no joint listed}
  - {given: {punching: [{cx: 400, cy: 400}]}, expect: {punching: quiet}, working: a joint is listed}
  - {given: {punching: [{shear_steel: d6@90, F: 100}]}, expect: {row_spacing: pass 1}, working: 90/90}
