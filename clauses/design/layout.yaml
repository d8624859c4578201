clause: layout
title: {en: Where the bars stand, ru: Расстановка стержней}
summary:
  en: Spacings and clear gaps of a linear member's bars, from its size, cover and bar notation.
  ru: Шаги стержней и просветы между ними в стержневом элементе по его размерам, защитному слою и записи арматуры.

reasons:
  uneven_contour:
    en: bars go evenly round a rectangle only in an even count of four or more; describe them by faces
    ru: по контуру прямоугольника равномерно встаёт только чётное число стержней, не меньше четырёх; задайте их по граням
  uneven_corners:
    en: the four corners of a rectangle take the largest bars, and there are fewer than four; describe them by faces
    ru: в четырёх углах прямоугольника стоят самые толстые стержни, а их меньше четырёх; задайте арматуру по граням

functions:
  area_along(spans): 2 * As_corner + (spans - 1) * As_between
  area_of_bars(count, diameter): count * pi * diameter^2 / 4

quantities:
  n_contour:
    title: {en: bars round the contour, ru: число стержней по контуру}
    symbol: n
    for: member
    formula: sum(n for bars if face == contour)
  n_side:
    title: {en: bars at a side between the corners, ru: число стержней у боковой грани между углами}
    for: member
    formula: sum(n for bars if face == side)
  width_between_corners:
    title: {en: distance between corner bars along b, ru: расстояние между угловыми стержнями вдоль b}
    symbol: b_s
    unit: mm
    for: bars
    formula: b - 2 * c_side - d_outer
  depth_between_corners:
    title: {en: distance between corner bars along h, ru: расстояние между угловыми стержнями вдоль h}
    symbol: h_s
    unit: mm
    for: member
    formula: >-
      if round_contour then h - c_bottom - c_top - d_largest
      else h - sum(c + d_outer / 2 for bars if face in (bottom, top))
  spans_b:
    title: {en: spans between bars along b, ru: число промежутков между стержнями вдоль b}
    symbol: m_b
    for: bars
    formula: >-
      if face != contour then n_outer - 1
      else if given(n) and (n < 4 or n != 2 * floor(n / 2)) then out_of_scope(uneven_contour)
      else if given(n) and As < 4 * As_corner + area_of_bars(n - 4, d_min) then out_of_scope(uneven_corners)
      else spans_along_side(n, width_between_corners, depth_between_corners)
  spans_h:
    title: {en: spans between bars along h, ru: число промежутков между стержнями вдоль h}
    symbol: m_h
    for: member
    formula: if round_contour then sum(n / 2 - spans_b for bars) else n_side + 1
  spacing_b:
    title: {en: spacing of the bars along b, ru: шаг стержней вдоль b}
    symbol: s_b
    unit: mm
    for: bars
    formula: width_between_corners / spans_b
  spacing_h:
    title: {en: spacing of the bars along h, ru: шаг стержней вдоль h}
    symbol: s_h
    unit: mm
    for: member
    formula: depth_between_corners / spans_h
  circle_of_bars:
    title: {en: diameter of the circle of bars, ru: диаметр окружности по осям стержней}
    symbol: D_s
    unit: mm
    for: member
    formula: D - 2 * c_bottom - d_largest
  spacing_round:
    title: {en: spacing of the bars along their circle, ru: шаг стержней по окружности}
    symbol: s
    unit: mm
    for: member
    formula: pi * circle_of_bars / n_contour
  gap_contour:
    title: {en: narrowest clear gap round the contour, ru: наименьший просвет между стержнями по контуру}
    symbol: s_cl
    unit: mm
    for: member
    formula: >-
      if is_round then circle_of_bars * sin(pi / n_contour) - d_largest
      else min(min(spacing_b for bars), spacing_h) - d_largest
  gap_in_row:
    title: {en: clear gap between the bars of a row, ru: просвет между стержнями ряда}
    symbol: s_cl
    unit: mm
    for: row
    formula: >-
      if is_plate then layer_gap
      else if face == contour then gap_contour
      else (b - 2 * c_side - width_of_bars) / (n - 1)
  reach:
    title: {en: face to the inner surface of its bars, ru: от грани до внутренней поверхности её стержней}
    symbol: t_s
    unit: mm
    for: bars
    formula: >-
      if not placed then 0 else if rows > 1 then c + depth_of_bars + (rows - 1) * gap_of_rows else c + depth_of_bars
  depth_taken:
    title: {en: depth taken by cover and bars at both faces, ru: "высота, занятая защитными слоями и стержнями у обеих граней"}
    symbol: h_req
    unit: mm
    for: member
    formula: >-
      if type == wall then 2 * max(reach for bars)
      else if is_round then 2 * (c_bottom + d_largest)
      else if round_contour then c_bottom + c_top + 2 * d_largest
      else max(reach for bars if face == bottom) + max(reach for bars if face == top)
  gap_side:
    title: {en: clear gap between bars along h, ru: просвет между стержнями вдоль h}
    symbol: s_cl,h
    unit: mm
    for: member
    formula: (h - depth_taken - sum(width_of_bars for row if face == side)) / (n_side + 1)
  As_corner:
    title: {en: area of a corner bar, ru: площадь углового стержня}
    symbol: A_s,c
    unit: mm2
    for: bars
    formula: pi * d_outer^2 / 4
  As_between:
    title: {en: mean area of a contour bar between the corners, ru: средняя площадь промежуточного стержня}
    symbol: A_s,m
    unit: mm2
    for: bars
    formula: if n > 4 then max((As - 4 * As_corner) / (n - 4), pi * d_min^2 / 4) else 0
  As_side_face:
    title: {en: "area at a side face, with the corner bars", ru: площадь арматуры у боковой грани с угловыми стержнями}
    symbol: A_s,side
    unit: mm2
    for: member
    formula: >-
      if round_contour then sum(area_along(spans_h) for bars)
      else sum(if face == side then As else if n_outer > 1 then As_corner else 0 for bars)
  inner_row_at_sides:
    title: {en: an inner row with a bar at each side face, ru: внутренний ряд со стержнями у боковых граней}
    type: condition
    quiet: true
    for: row
    formula: face in (bottom, top) and row_number > 1 and n > 1
  As_side_face_all_rows:
    title: {en: "area at a side face, with the end bars of every row", ru: площадь арматуры у боковой грани с крайними стержнями всех рядов}
    symbol: A_s,side
    unit: mm2
    for: member
    formula: As_side_face + sum(As_row_end for row if inner_row_at_sides)
  b0:
    title: {en: effective depth across b, ru: рабочая высота из плоскости M}
    symbol: b_0
    unit: mm
    for: member
    formula: b - c_side - d_largest / 2

example_member: {type: column, cover: 40}
examples:
  - given: {b: 400, h: 800, bars: 10d20}
    values: {spans_b: 2, spans_h: 3, spacing_b: 150, spacing_h: 233.333, gap_contour: 130, As_side_face: 1256.64, b0: 350, depth_taken: 120}
    working: 300/2; 700/3 < 300/1; 4·314.16
  - given: {b: 400, h: 400, bars: 4d28+4d16}
    values: {As_side_face: 1432.57, spacing_h: 146}
    working: 2·615.75 + 201.06; (400 − 80 − 28)/2
  - {given: {b: 400, h: 400, bars: 5d20}, values: {spans_b: out_of_scope}, working: 5 ≠ 2·2}
  - {given: {b: 400, h: 400, bars: 2d32+6d28}, values: {spans_b: out_of_scope}, working: 2 < 4}
  - given: {D: 500, bars: 6d20}
    values: {spacing_round: 209.44, gap_contour: 180, depth_taken: 120}
    working: π·400/6; 400·sin 30° − 20
  - given: {b: 300, h: 600, bottom: 3d25/2d25, top: 2d20, side: 2d12, row_gap: 50}
    values: {spacing_b bottom: 97.5, spacing_h: 165.833, gap_in_row bottom: 72.5, depth_taken: 200, gap_side: 125.333, As_side_face: 1031.22}
    working: 195/2; (600 − 52.5 − 50)/3; (220 − 75)/2; 140 + 60; (600 − 200 − 24)/3; 490.87 + 314.16 + 226.19
  - given: {type: wall, h: 200, vertical: d12@200, horizontal: d10@200+d14@400}
    values: {depth_taken: 132, gap_in_row horizontal: 88}
    working: 2·(40 + 14 + 12); 100 − (10 + 14)/2
  - {given: {b: 400, h: 400, bottom: 1d20, top: none}, values: {As_side_face: 0, depth_taken: 60}, working: 40 + 20}
  - {given: {b: 400, h: 400, bars: 4d20}, values: {As_between: 0}, working: 4 − 4}
  - {given: {b: 400, h: 400, bottom: 2d20, top: none}, values: {reach bottom: 60, reach top: 0}, working: 40 + 20; no bars}
  - {given: {b: 400, h: 400, bars: 4d20}, values: {As_between bars: 0}, working: corner bars only}
  - given: {b: 400, h: 400, bottom: 1d20, top: 2d20}
    values: {As_side_face: 314.16}
    working: a lone bar stands in the middle, at no side
  - given: {b: 400, h: 600, bottom: 2d25/2d20/1d16, top: 2d25, row_gap: 50}
    values: {As_side_face_all_rows: 1295.91}
    working: 2·490.87 + 314.16; the lone bar of the third row is at no side
