clause: bar_places
title: {en: The place of each bar, ru: Положение каждого стержня}
summary:
  en: >-
    The notation, the cover and the gaps between rows put every bar at a point. A row has its largest bars at its
    ends, and the others share its area evenly. A layer of a plate acts at its centroid.
  ru: >-
    По записи арматуры, защитному слою и зазорам между рядами каждый стержень получает координаты. Самые толстые
    стержни ряда стоят по краям, остальные делят его площадь поровну. Слой плиты сосредоточен в своём центре тяжести.

fields:
  As_row: {title: {en: area of the row, ru: площадь стержней ряда}, symbol: A_s, unit: mm2, <<: &of_row {for: row, part_of: bars}}
  As_row_end: {title: {en: area at each end of the row, ru: площадь крайнего стержня ряда}, symbol: "A_s,1", unit: mm2, <<: *of_row}
  centroid_of_row:
    title: {en: "surface of the outer row to this row's centroid, without the gaps", ru: от поверхности наружного ряда до центра тяжести этого без зазоров}
    symbol: y_s
    unit: mm
    <<: *of_row

functions:
  level_from(side, depth): if side == top then h / 2 - depth else depth - h / 2

quantities:
  group_face:
    title: {en: face of the group, ru: грань группы}
    type: face
    quiet: true
    for: bars
    formula: face
  row_depth:
    title: {en: face to the centroid of the row, ru: от грани до центра тяжести ряда}
    symbol: a
    unit: mm
    formula: c + centroid_of_row + (if row_number > 1 then (row_number - 1) * gap_of_rows else 0)
  row_layout:
    title: {en: bars of the row, ru: стержни ряда}
    type: bar_layout
    formula: >-
      bars_across(n, As_row, As_row_end, level_from(face, row_depth), b - 2 * c_side - d)
  y_lower_corners:
    title: {en: level of the bottom corner bars, ru: уровень нижних угловых стержней}
    symbol: y_1
    unit: mm
    for: member
    formula: sum(c + d_outer / 2 for bars if face in (bottom, contour)) - h / 2
  y_upper_corners:
    title: {en: level of the top corner bars, ru: уровень верхних угловых стержней}
    symbol: y_2
    unit: mm
    for: member
    formula: y_lower_corners + depth_between_corners
  As_contour_face:
    title: {en: area of contour bars at the top or bottom, ru: площадь контурных стержней у верхней или нижней грани}
    symbol: "A_s,face"
    unit: mm2
    for: bars
    formula: area_along(spans_b)
  group_layout:
    title: {en: bars of the group, ru: стержни группы}
    type: bar_layout
    for: bars
    formula: >-
      if has_placed_bars
      then each(bar_at(placed_x, placed_y, pi * placed_d^2 / 4) for placed_bar if face in (bottom, contour))
      else if given(n) and n == 0 then each(row_layout for row if false)
      else if is_round then bars_on_circle(n, As, circle_of_bars)
      else if face == contour
      then join(bars_across(spans_b + 1, As_contour_face, As_corner, y_lower_corners, width_between_corners),
      bars_across(spans_b + 1, As_contour_face, As_corner, y_upper_corners, width_between_corners),
      bars_at_sides(spans_h - 1, As_between, width_between_corners, y_lower_corners, y_upper_corners))
      else if face == side then bars_at_sides(n, As / n, width_between_corners, y_lower_corners, y_upper_corners)
      else if face == each then join(bar_at(0, a - h / 2, As), bar_at(0, h / 2 - a, As))
      else if is_plate then bar_at(0, level_from(face, a), As)
      else each(row_layout for row if face == group_face)

example_member: {type: beam, b: 300, h: 600, cover: 30}
examples:
  - given: {bottom: 2d25+1d18/2d20, row_gap: 30, top: 2d16}
    values: {y_lower_corners: -257.5, y_upper_corners: 262, As_row_end bottom: 490.87}
    working: 30 + 12.5 − 300; 300 − 30 − 8
  - {given: {bottom: 2d20+1d25}, values: {As_row_end bottom: 314.16}, working: π·20²/4}
  - {given: {b: 400, h: 800, cover: 40, bars: 4d28+6d16}, values: {As_contour_face: 1432.57}, working: 2·615.75 + 201.06}
