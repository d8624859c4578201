clause: bars
title: {en: Bars and stirrups, ru: Продольная и поперечная арматура}
summary:
  en: >-
    Bars at a face are evenly spaced across the web, with the largest in the corners. Bars round a contour stand
    in every corner, and as evenly as they can between. Bars added to a plate's layer stand midway between its own.
  ru: >-
    Стержни у грани расставлены равномерно по ширине ребра, самые толстые — в углах. Стержни по контуру стоят
    во всех углах и по возможности равномерно между ними. Дополнительные стержни плиты стоят посередине между
    основными.

fields:
  bottom:
    title: {en: "bars at the bottom face: 3d20, 2d25+1d18, 3d25/2d25, none", ru: "нижняя арматура: 3d20, 2d25+1d18, 3d25/2d25, нет"}
    <<: &at_face {type: condition, notation: bars, types: &linear [beam, column, pylon, pile], displaces: [bars]}
  top:
    title: {en: bars at the top face, ru: верхняя арматура}
    <<: *at_face
  side:
    title: {en: "bars at each side face, between the corner bars", ru: арматура у каждой боковой грани между угловыми стержнями}
    <<: *at_face
  bars:
    title: {en: "bars round the contour: 8d20", ru: "арматура по контуру: 8d20"}
    <<: *at_face
    displaces: [bottom, top, side]
  bottom_x:
    title: {en: "outer bottom layer: d12@200, d12@200+d16@200, none", ru: "нижняя арматура вдоль x, наружный слой: d12@200, d12@200+d16@200, нет"}
    <<: &layer {type: condition, notation: layer, types: &slabs [slab, roof_slab, podium_slab, stair, raft, footing, blinding]}
  bottom_y:
    title: {en: inner bottom layer, ru: нижняя арматура вдоль y}
    <<: *layer
  top_x:
    title: {en: outer top layer, ru: верхняя арматура вдоль x}
    <<: *layer
  top_y:
    title: {en: inner top layer, ru: верхняя арматура вдоль y}
    <<: *layer
  vertical:
    title: {en: vertical bars at each face, ru: вертикальная арматура у каждой грани}
    <<: *layer
    types: [wall]
  horizontal:
    title: {en: "horizontal bars at each face, outermost", ru: "горизонтальная арматура у каждой грани, наружный слой"}
    <<: *layer
    types: [wall]
  to_support:
    title: {en: "bottom bars that reach the support (of a plate, along x)", ru: "нижние стержни, доведённые до опоры (в плите — вдоль x)"}
    type: condition
    notation: carried
    types: [beam, slab, roof_slab, podium_slab, stair]
  to_support_y:
    title: {en: bottom bars along y that reach the support, ru: "нижние стержни вдоль y, доведённые до опоры"}
    type: condition
    notation: carried
    types: [slab, roof_slab, podium_slab, stair]
  As_to_support:
    title: {en: area carried to the support, ru: "площадь стержней, доведённых до опоры"}
    symbol: A_s,sup
    unit: mm2
    part_of: to_support
  n_to_support:
    title: {en: bars carried to the support, ru: "число стержней, доведённых до опоры"}
    symbol: n_sup
    part_of: to_support
  As_to_support_y:
    title: {en: area along y carried to the support, ru: "площадь стержней вдоль y, доведённых до опоры"}
    symbol: A_s,sup,y
    unit: mm2
    part_of: to_support_y

  stirrups:
    title:
      en: "legs, diameter, spacing and class: 2d8@200 A240; in a plate d8@400x400; may end in welded; none"
      ru: "ветви, диаметр, шаг и класс хомутов: 2d8@200 A240; в плите d8@400x400; можно добавить «сварные»; нет"
    type: condition
    notation: stirrups
  has_stirrups:
    - &has_stirrups {title: {en: there are stirrups, ru: поперечная арматура есть}, type: condition, part_of: stirrups}
    - {<<: *has_stirrups, for: punching, part_of: shear_steel}
  legs:
    title: {en: legs along h, ru: число ветвей вдоль h}
    symbol: n_sw
    part_of: stirrups
    default: if is_linear and given(stirrups) then 2 else unknown(stirrups)
  legs_across:
    title: {en: legs of the stirrups along b, ru: число ветвей хомутов вдоль b}
    symbol: n_sw,b
    whole: true
    types: *linear
    default: >-
      if legs <= 2 or (b == h and (round_contour or all(n_outer == n_side + 2 for bars if face in (bottom, top))))
      then legs else max(2, unknown(legs_across))
  dsw:
    - &dsw {title: {en: stirrup diameter, ru: диаметр поперечной арматуры}, symbol: d_sw, unit: mm, part_of: stirrups}
    - {<<: *dsw, for: punching, part_of: shear_steel}
  sw:
    - &sw {title: {en: stirrup spacing, ru: шаг поперечной арматуры}, symbol: s_w, unit: mm, part_of: stirrups}
    - {<<: *sw, for: punching, part_of: shear_steel}
  sw_across:
    - &across
      title: {en: spacing of the legs the other way, ru: шаг поперечных стержней в другом направлении}
      symbol: s_w,2
      unit: mm
      part_of: stirrups
    - {<<: *across, for: punching, part_of: shear_steel}
  welded:
    title: {en: a welded cage, ru: сварной каркас}
    type: condition
    part_of: stirrups
  stirrup_steel:
    - &stirrup_steel
      title: {en: class of the stirrups, ru: класс поперечной арматуры}
      type: steel_class
      part_of: stirrups
      default: if given(stirrups) or is_plate then A240 else unknown(stirrups)
    - {<<: *stirrup_steel, for: punching, part_of: shear_steel, default: A240}

  face:
    - &face {title: {en: face, ru: грань}, type: face, quiet: true, for: bars, part_of: bars}
    - {<<: *face, for: row}
  axis:
    - &axis {title: {en: direction of the bars, ru: направление стержней}, type: axis, quiet: true, for: bars, part_of: bars}
    - {<<: *axis, for: row}
  steel:
    title: {en: class of the bars, ru: класс арматуры}
    type: steel_class
    for: bars
    part_of: bars
    inherits: true
  # Bars given by coordinates have no groups or rows, so a result must not ask for them.
  As:
    title: {en: area of the bars, ru: площадь арматуры}
    symbol: A_s
    unit: mm2
    <<: &of_group {for: bars, part_of: bars}
    derived: if has_placed_bars then out_of_scope(placed_by_coordinates) else unknown(As)
  n:
    - {title: {en: number of bars, ru: число стержней}, <<: *of_group,
       derived: if has_placed_bars then out_of_scope(placed_by_coordinates) else unknown(n)}
    - {title: {en: bars or bundles in the row, ru: число стержней или пучков в ряду}, for: row, part_of: bars,
       derived: if has_placed_bars then out_of_scope(placed_by_coordinates) else unknown(n)}
  d:
    - &d {title: {en: largest diameter, ru: наибольший диаметр}, symbol: d_s, unit: mm, <<: *of_group,
       derived: if has_placed_bars then out_of_scope(placed_by_coordinates) else unknown(d)}
    - {<<: *d, for: row}
  d_min: {title: {en: smallest diameter, ru: наименьший диаметр}, symbol: "d_s,min", unit: mm, <<: *of_group,
    derived: if has_placed_bars then out_of_scope(placed_by_coordinates) else unknown(d_min)}
  rows: {title: {en: number of rows, ru: число рядов}, symbol: n_r, quiet: true, <<: *of_group,
    derived: if has_placed_bars then out_of_scope(placed_by_coordinates) else unknown(rows)}
  n_outer: {title: {en: bars or bundles in the outer row, ru: число стержней или пучков в наружном ряду}, symbol: n_1, <<: *of_group,
    derived: if has_placed_bars then out_of_scope(placed_by_coordinates) else unknown(n_outer)}
  d_outer: {title: {en: largest diameter in the outer row, ru: наибольший диаметр в наружном ряду}, symbol: d_1, unit: mm, <<: *of_group,
    derived: if has_placed_bars then out_of_scope(placed_by_coordinates) else unknown(d_outer)}
  depth_of_bars:
    title: {en: depth of the rows without their gaps, ru: высота рядов без зазоров}
    symbol: Σd
    unit: mm
    <<: *of_group
    derived: if has_placed_bars then out_of_scope(placed_by_coordinates) else unknown(depth_of_bars)
  centroid_of_bars:
    title: {en: "bar surface to the centroid, without the gaps", ru: от поверхности стержней до центра тяжести без зазоров}
    symbol: y_s
    unit: mm
    <<: *of_group
    derived: if has_placed_bars then out_of_scope(placed_by_coordinates) else unknown(centroid_of_bars)
  gaps_to_centroid:
    title: {en: "row gaps outside a bar, averaged by area", ru: среднее по площади число зазоров снаружи стержня}
    symbol: k_gap
    <<: *of_group
  layer_spacing: {title: {en: widest spacing in the layer, ru: наибольший шаг в слое}, symbol: s, unit: mm, <<: *of_group}
  row_number: {title: {en: row from the face, ru: номер ряда от грани}, for: row, part_of: bars,
    derived: if has_placed_bars then out_of_scope(placed_by_coordinates) else unknown(row_number)}
  bundle:
    - &bundle {title: {en: bars in a bundle, ru: число стержней в пучке}, symbol: n_b, quiet: true, <<: *of_group,
       derived: if has_placed_bars then out_of_scope(placed_by_coordinates) else unknown(bundle)}
    - {<<: *bundle, for: row}
  width_of_bars:
    title: {en: width taken by the bars, ru: суммарная ширина стержней}
    symbol: Σd
    unit: mm
    for: row
    part_of: bars
    derived: if has_placed_bars then out_of_scope(placed_by_coordinates) else unknown(width_of_bars)
  layer_gap:
    title: {en: narrowest clear gap in the layer, ru: наименьший просвет в слое}
    symbol: s_cl
    unit: mm
    for: row
    part_of: bars

quantities:
  placed:
    title: {en: there are bars here, ru: арматура установлена}
    type: condition
    quiet: true
    formula: if given(n) or not plain then n > 0 else assume(n, false)
  stirrups_placed:
    title: {en: stirrups are placed, ru: поперечная арматура установлена}
    type: condition
    quiet: true
    for: member
    formula: if given(stirrups) or (is_linear and not plain) then has_stirrups else assume(stirrups, false)
  round_contour:
    title: {en: the bars go round the contour, ru: арматура расположена по контуру}
    type: condition
    for: member
    formula: any(face == contour for bars)
  As_total:
    title: {en: area of all the longitudinal bars, ru: площадь всей продольной арматуры}
    symbol: A_s,tot
    unit: mm2
    for: member
    formula: sum(if face in (side, each) then 2 * As else As for bars if axis == x)
  d_largest:
    title: {en: largest longitudinal diameter, ru: наибольший диаметр продольной арматуры}
    symbol: d_max
    unit: mm
    for: member
    formula: max(d for bars if axis == x)

refusals:
  grid_in_linear_member:
    when: is_linear and given(sw_across)
    fields: [stirrups]
    message: {en: two spacings are for plates and walls, ru: два шага задаются только для плит и стен}
    hint: {en: "Give the legs instead: 2d8@200.", ru: "Укажите число ветвей: 2d8@200."}
  more_at_support_than_in_span:
    when: >-
      As_to_support > sum(As for bars if face in (bottom, contour) and axis == x)
      or (is_plate and As_to_support_y > sum(As for bars if face == bottom and axis == y))
    fields: [to_support, to_support_y]
    message: {en: more steel reaches the support than the span has, ru: "до опоры доведено больше арматуры, чем есть в пролёте"}
    hint: {en: List only those of the bottom bars that run on., ru: "Укажите только те нижние стержни, которые не обрываются."}

examples:
  - given: {type: column, bottom: 3d20, top: 2d20+1d25, side: 1d12}
    values: {As_total: 2287.86, d_largest: 25}
    working: 5·314.16 + 490.87 + 2·113.10
  - given: {type: wall, vertical: d12@200, horizontal: d16@200}
    values: {As_total: 1130.97, d_largest: 12}
    working: 2·5·113.10
  - {given: {type: beam, stirrups: d8@200}, values: {legs: 2, legs_across: 2}, working: —}
  - {given: {type: beam, b: 300, h: 600, bottom: 3d20, stirrups: 3d8@200}, values: {legs_across: unknown}, working: 3 > 2}
  - {given: {type: blinding}, values: {placed bottom_x: false, stirrups_placed: false, plain: true}, working: —}
  - {given: {type: blinding, bottom_x: none}, values: {plain: true}, working: A_s = 0}
  - {given: {type: blinding, bottom_x: d8@200}, values: {plain: false}, working: A_s > 0}
  - {given: {type: beam, stirrups: d8@200}, values: {legs: 2}, working: one hoop is assumed}
  - {given: {type: column, b: 300, h: 600, stirrups: 2d8@200}, values: {legs_across: 2}, working: a hoop has two legs each way}
  - {given: {type: beam, plain: true}, values: {placed bottom: false}, working: plain concrete has no bars unless told}
  - {given: {type: slab}, values: {stirrups_placed: false}, working: a plate has no stirrups unless told}
  - {given: {type: beam, bottom: 3d20, top: none, to_support: 2d20}, expect: {more_at_support_than_in_span: quiet}, working: 2 of 3}
  - {given: {type: beam, bottom: 3d20, to_support: 4d20}, expect: {more_at_support_than_in_span: raised}, working: 4 of 3}
  - given: {type: slab, bottom_x: d12@200, bottom_y: d10@200, top_y: d16@200, to_support: d12@200, to_support_y: d10@200}
    expect: {more_at_support_than_in_span: quiet}
    working: both layers run through whole
  - given: {type: slab, bottom_x: d12@200, bottom_y: d10@200, top_y: d16@200, to_support_y: d12@200}
    expect: {more_at_support_than_in_span: raised}
    working: 565 > 393
