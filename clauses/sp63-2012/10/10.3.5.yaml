clause: "10.3.5"
title: {en: Least clear gap between bars, ru: Наименьшее расстояние в свету между стержнями}
summary:
  en: >-
    The gap is at least the largest diameter, or that of one bar equal in area to a bundle. It is also at least 25 mm
    for the two lowest rows, 30 mm for top bars, and 50 mm for further bottom rows and for members cast upright.
    A column cast lying down may have any face on top, so all its faces need 30 mm.
  ru: >-
    Просвет должен быть не меньше наибольшего диаметра, а для пучка — диаметра равновеликого стержня. Кроме того, он не
    меньше 25 мм для двух нижних рядов, 30 мм для верхней арматуры и 50 мм для следующих нижних рядов и при вертикальном
    бетонировании. У колонны, бетонируемой лёжа, верхней может оказаться любая грань, поэтому везде нужно 30 мм.
topics: [detailing, spacing]

quantities:
  ds_red:
    title: {en: diameter of a bar or of its bundle, ru: диаметр стержня или приведённый диаметр пучка}
    symbol: d_s,red
    unit: mm
    formula: if bundle > 1 then sqrt(bundle * d^2) else d
  row_in_question:
    - {for: row, formula: row_number, <<: &row {title: {en: row from the face, ru: номер ряда от грани}}}
    - {for: bars, formula: rows, <<: *row}
  gap_for_casting:
    title: {en: gap needed to place the concrete, ru: просвет по условиям бетонирования}
    symbol: s_0
    unit: mm
    formula: >-
      if casting == vertical then 50 mm
      else if face != bottom then 30 mm
      else if row_in_question > (if is_plate then 1 else 2) then 50 mm
      else if type in (column, pylon, pile) then 30 mm
      else 25 mm
  gap_required:
    title: {en: clear gap needed, ru: требуемый просвет}
    symbol: s_cl,min
    unit: mm
    formula: max(ds_red, gap_for_casting)

rules:
  in_row:
    title: {en: Clear gap between the bars of a row, ru: Просвет между стержнями в ряду}
    for: row
    when: face != side and placed and (is_plate or n > 1)
    require: gap_in_row >= gap_required
  between_rows:
    title: {en: Clear gap between rows, ru: Просвет между рядами}
    for: bars
    when: face in (bottom, top, each) and placed and rows > 1
    require: gap_of_rows >= gap_required
  along_depth:
    title: {en: Clear gap between bars over the depth, ru: Просвет между стержнями по высоте сечения}
    when: is_linear and not round_contour and sum(1 for bars if placed) > 1
    require: gap_side >= max(max(ds_red for bars), if casting == vertical then 50 mm else 30 mm)
  between_meshes:
    title: {en: Clear gap between a wall's two meshes, ru: Просвет между сетками стены}
    for: bars
    when: face == each and axis == x and placed
    require: h - depth_taken >= gap_required

example_member: {type: beam, b: 300, h: 600, cover: 35, bottom: 3d20, top: none}
examples:
  - {given: {}, expect: {in_row: pass 0.2941, between_rows: not_applicable, along_depth: not_applicable}, working: 25/85}
  - {given: {b: 180}, expect: {in_row: pass 1}, working: (180 − 70 − 60)/2 = 25}
  - {given: {b: 250, bottom: 4d28}, expect: {in_row: fail 1.2353}, working: 28/22.67}
  - {given: {b: 180, top: 3d20}, expect: {in_row top: fail 1.2, along_depth: pass 0.06122}, working: 30/25; 30/490}
  - {given: {b: 100, bottom: 2d20}, expect: {in_row: fail}, working: 100 − 70 − 40 < 0}
  - {given: {bottom: 3(2d25)}, expect: {in_row: pass 0.8839}, working: 25·√2/40}
  - {given: {bottom: 3d20/3d20, row_gap: 40}, expect: {between_rows: pass 0.625}, working: 25/40}
  - {given: {bottom: 3d20/3d20, row_gap: 25}, expect: {between_rows: pass 1}, working: 25/25}
  - {given: {bottom: 3d20/3d20}, expect: {between_rows: no_data}, working: "s_r = ?"}
  - {given: {b: 200, bottom: 3d20/3d20/3d20, row_gap: 40}, expect: {between_rows: fail 1.25, in_row 3: fail 1.4286, in_row 2: pass 0.7143}, working: 50/40; 50/35; 25/35}
  - {given: {h: 140, top: 2d20}, expect: {along_depth: pass 1}, working: 140 − 110 = 30}
  - {given: {type: column, h: 300, top: 3d20, side: 3d20}, expect: {along_depth: fail 1.5385}, working: 50/((190 − 60)/4)}
  - {given: {type: column, b: 180, construction: precast}, expect: {in_row: fail 1.2}, working: 30/25}
  - {given: {type: column, h: 300, bottom: , top: , bars: 16d20}, expect: {in_row: fail 1.5385}, working: 50/(210/4 − 20)}
  - {given: {type: pile, b: , h: , D: 400, bottom: , top: , bars: 12d20}, expect: {in_row: pass 0.8301}, working: 50/(310·sin 15° − 20)}
  - given: {type: raft, b: , bottom: , top: , bottom_x: d25@100+d25@100, bottom_y: d20@200/d20@200, row_gap: 45}
    expect: {in_row bottom_x: pass 1, between_rows bottom_y: fail 1.1111}
    working: 50 − 25 = 25; 50/45
  - {given: {type: wall, b: , h: 200, bottom: , top: , vertical: d16@200, horizontal: d10@200}, expect: {between_meshes: pass 0.641}, working: 50/(200 − 122)}
  - {given: {type: wall, b: , h: 172, bottom: , top: , vertical: d16@200, horizontal: d10@200}, expect: {between_meshes: pass 1}, working: 172 − 2·(35 + 10 + 16) = 50}
  - {given: {type: wall, b: , h: 160, bottom: , top: , vertical: d16@200, horizontal: d10@200}, expect: {between_meshes: fail 1.3158}, working: 50/(160 − 122)}
  - {given: {bottom: 1d20}, expect: {in_row: not_applicable}, working: —}
  - {given: {type: wall, b: , h: 200, bottom: , top: , vertical: d16@200, horizontal: none}, expect: {between_meshes: pass 0.5102}, working: 50/(200 − 102)}
  - {given: {bottom: 1d20}, expect: {in_row bottom: not_applicable}, working: one bar has no neighbour}
  - given: {type: wall, b: null, bottom: null, top: null, h: 200, cover: 25, vertical: d12@200, horizontal: d10@200}
    expect: {between_meshes vertical: pass 0.4717, between_meshes horizontal: not_applicable}
    working: 50/(200 − 2·(25 + 10 + 12))
