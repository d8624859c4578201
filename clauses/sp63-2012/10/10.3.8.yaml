clause: "10.3.8"
title: {en: Greatest spacing of longitudinal bars, ru: Наибольший шаг продольной арматуры}
summary:
  en: >-
    In beams and slabs up to 150 mm deep the bars are at most 200 mm apart; in deeper ones, at most 1.5 depths and 400 mm.
    In columns the limit is 400 mm across the plane of bending and 500 mm along it. In walls it is 400 mm, and for
    vertical bars also twice the thickness. Pylons and piles are taken as columns.
  ru: >-
    В балках и плитах высотой до 150 мм шаг стержней не больше 200 мм, в более высоких — не больше полутора высот и 400 мм.
    В колоннах предел равен 400 мм поперёк плоскости изгиба и 500 мм вдоль неё. В стенах он равен 400 мм, а для
    вертикальных стержней ещё и двум толщинам. Пилоны и сваи считаются колоннами.
topics: [detailing, spacing]

quantities:
  spacing:
    title: {en: spacing of the bars, ru: шаг стержней}
    symbol: s
    unit: mm
    for: bars
    formula: if is_plate then layer_spacing else if is_round then spacing_round else spacing_b
  spacing_max:
    title: {en: greatest spacing, ru: наибольший допустимый шаг}
    symbol: s_max
    unit: mm
    for: bars
    formula: >-
      if type == wall then (if axis == x then min(2 * h, 400 mm) else 400 mm)
      else if type in (column, pylon, pile) then 400 mm
      else if depth <= 150 mm then 200 mm
      else min(1.5 * depth, 400 mm)
  depth:
    title: {en: depth of the section, ru: высота сечения}
    symbol: h
    unit: mm
    for: member
    formula: if is_round then D else h

rules:
  along_face:
    title: {en: Spacing of the bars at a face, ru: Шаг стержней у грани}
    for: bars
    when: not plain and face != side and placed and (is_plate or n_outer > 1)
    require: spacing <= spacing_max
  column_depth:
    title: {en: Spacing of a column's bars along h, ru: Шаг стержней колонны вдоль h}
    when: not plain and type in (column, pylon, pile) and not is_round
    require: spacing_h <= (if any(Mz != 0 for load) then 400 mm else 500 mm)

example_member: {type: slab, h: 200, cover: 25}
examples:
  - {given: {bottom_x: d12@200}, expect: {along_face bottom_x: pass 0.6667, along_face top_x: no_data}, working: 200/300}
  - {given: {bottom_x: d12@300}, expect: {along_face bottom_x: pass 1}, working: 300/300}
  - {given: {bottom_x: d12@350}, expect: {along_face bottom_x: fail 1.1667}, working: 350/300}
  - {given: {bottom_x: d12@400+d16@400, bottom_y: d12@250+d16@500}, expect: {along_face bottom_x: pass 0.6667, along_face bottom_y: pass 0.8333}, working: 200/300; 250/300}
  - {given: {h: 150, bottom_x: d12@220}, expect: {along_face bottom_x: fail 1.1}, working: 220/200}
  - {given: {h: 151, bottom_x: d12@220}, expect: {along_face bottom_x: pass 0.9713}, working: 220/226.5}
  - {given: {type: beam, b: 500, h: 600, bottom: 2d20, top: 1d12}, expect: {along_face bottom: fail 1.075, along_face top: not_applicable}, working: 430/400}
  - {given: {type: wall, h: 160, vertical: d12@350, horizontal: d10@350}, expect: {along_face vertical: fail 1.09375, along_face horizontal: pass 0.875}, working: 350/320; 350/400}
  - {given: {type: wall, h: 300, vertical: d12@450}, expect: {along_face vertical: fail 1.125}, working: 450/400}
  - {given: {type: column, b: 500, h: 500, bars: 4d20}, expect: {along_face: fail 1.075, column_depth: pass 0.86}, working: 430/400; 430/500}
  - {given: {type: column, b: 400, h: 570, bottom: 2d20, top: 2d20}, expect: {column_depth: pass 1}, working: 500/500}
  - {given: {type: column, b: 400, h: 570, bottom: 2d20, top: 2d20, loads: [{Mz: 1}]}, expect: {column_depth: fail 1.25}, working: 500/400}
  - {given: {type: pile, h: , D: 1000, bars: 6d20}, expect: {along_face: fail 1.2174, column_depth: not_applicable}, working: π·930/6/400}
  - {given: {type: column, b: 400, h: 570, bottom: 2d20, top: 2d20, loads: [{M: 1}]}, expect: {column_depth: pass 1}, working: 500/500}
  - given: {type: column, b: 400, h: 600, cover: 40, bottom: 2d20, top: 2d20, loads: [{N: 100, M: 20}]}
    expect: {column_depth: pass 1}
    working: 600 − 2·50 = 500, in the plane of bending
