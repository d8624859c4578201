clause: outline
title: {en: "Rings, outlines and placed bars", ru: "Кольцо, произвольный контур и стержни по координатам"}
summary:
  en: >-
    D_inner makes a round section a ring. Any other shape is a list of vertices, with x across b and y upwards;
    vertices that share a hole number go round that hole. Placed bars use the same axes, which in a rectangle, tee or
    circle start at the middle of its depth. Forces act at the centroid of the concrete, and a positive Mz stretches
    the side of lesser x.
  ru: >-
    Поле D_inner превращает круглое сечение в кольцевое. Любая другая форма задаётся списком вершин: ось x идёт вдоль
    b, ось y — вверх; вершины с одним номером hole обходят это отверстие. Стержни задаются в тех же осях; у
    прямоугольника, тавра и круга начало осей лежит посередине высоты. Усилия приложены в центре тяжести бетона,
    положительный Mz растягивает сторону с меньшими x.

entities:
  vertex:
    title: {en: vertex, ru: вершина}
    key: outline
    types: &linear [beam, column, pylon, pile]
    role: detail
  placed_bar:
    title: {en: bar, ru: стержень}
    key: placed_bars
    types: *linear
    role: detail

fields:
  D_inner:
    title: {en: inner diameter of a ring, ru: внутренний диаметр кольца}
    symbol: D_in
    unit: mm
    max: 20000
    least: {default: 30}
    types: *linear
  vertex_x: &x {key: x, symbol: x, title: {en: coordinate across b, ru: координата вдоль b}, for: vertex, unit: mm, min: -20000, max: 20000, required: true}
  vertex_y: &y {<<: *x, key: y, symbol: y, title: {en: coordinate along h, ru: координата вдоль h}}
  vertex_hole:
    key: hole
    title: {en: number of the hole that the vertex goes round, ru: "номер отверстия, которое обходит вершина"}
    for: vertex
    whole: true
    derived: 0
  placed_x: {<<: *x, for: placed_bar}
  placed_y: {<<: *y, for: placed_bar}
  placed_d: {key: d, symbol: d_s, title: {en: diameter, ru: диаметр}, for: placed_bar, unit: mm, min: 3, max: 80, required: true}

reasons:
  placed_by_coordinates:
    en: the rows, gaps and cover of bars given by coordinates are not worked out
    ru: ряды, зазоры и защитный слой стержней, заданных координатами, не вычисляются
  free_outline:
    en: the formula needs b and h, which a section given by its outline does not have
    ru: формуле нужны размеры b и h, а у сечения, заданного контуром, их нет

quantities:
  is_ring:
    title: {en: a ring section, ru: кольцевое сечение}
    type: condition
    quiet: true
    for: member
    formula: given(D_inner)
  has_outline:
    title: {en: the section is given by its outline, ru: сечение задано контуром}
    type: condition
    quiet: true
    for: member
    formula: any(true for vertex)
  has_placed_bars:
    title: {en: the bars are given by coordinates, ru: стержни заданы координатами}
    type: condition
    quiet: true
    for: member
    formula: any(true for placed_bar)
  section_outline:
    title: {en: outline of the section, ru: контур сечения}
    type: outline
    for: member
    formula: >-
      if has_outline then polygon(each(vertex(vertex_x, vertex_y, vertex_hole) for vertex))
      else if is_ring then ring(D, D_inner)
      else if is_round then circle(D)
      else if is_tee then tee(b, h, bf, hf)
      else rectangle(b, h)
  section_centre_x:
    title: {en: centroid of the concrete across b, ru: центр тяжести бетона по оси x}
    symbol: x_c
    unit: mm
    for: member
    formula: if has_outline then outline_centroid(section_outline, 1, 0) else 0
  section_centre_y:
    title: {en: height of the centroid of the concrete, ru: центр тяжести бетона по оси y}
    symbol: y_c
    unit: mm
    for: member
    formula: if has_outline or is_tee then outline_centroid(section_outline, 0, 1) else 0
  I_outline:
    title: {en: second moment of the outline in the plane of M, ru: момент инерции контура в плоскости M}
    symbol: I
    unit: mm4
    for: member
    formula: outline_inertia(section_outline, 0, 1)
  I_outline_z:
    title: {en: second moment of the outline across b, ru: момент инерции контура из плоскости M}
    symbol: I_z
    unit: mm4
    for: member
    formula: outline_inertia(section_outline, 1, 0)
  I_outline_product:
    title: {en: product of inertia of the outline, ru: центробежный момент инерции контура}
    symbol: I_xy
    unit: mm4
    for: member
    formula: (outline_inertia(section_outline, 1, 1) - I_outline - I_outline_z) / 2
  k_skew:
    title: {en: share of stiffness that is certain when x and y are not principal axes, ru: "доля жёсткости, гарантированная при неглавных осях x и y"}
    symbol: k_xy
    for: member
    formula: if has_outline then 1 - abs(I_outline_product) / sqrt(I_outline * I_outline_z) else 1
  ring_inner_cover:
    title: {en: clear cover at the inner face of a ring, ru: защитный слой у внутренней поверхности кольца}
    symbol: c_in
    unit: mm
    for: member
    formula: (D - D_inner) / 2 - c_bottom - d_largest

refusals:
  ring_without_wall:
    when: is_ring and (not is_round or D_inner >= D)
    fields: [D_inner]
    message: {en: a ring needs an outer diameter D greater than this, ru: у кольца должен быть наружный диаметр D больше внутреннего}
    hint: {en: "Give D, or remove D_inner.", ru: Задайте D или уберите D_inner.}
  bars_inside_ring:
    when: is_ring and D_inner < D and ring_inner_cover < 0
    fields: [D_inner]
    message: {en: the cover and the bars do not fit in the wall of the ring, ru: защитный слой и стержни не помещаются в стенке кольца}
    hint: {en: Check the diameters and the cover., ru: Проверьте диаметры и защитный слой.}
  outline_and_sizes:
    when: has_outline and (given(b) or given(h) or is_round or is_tee)
    fields: [b, h, D, bf, hf]
    message: {en: a section has either an outline or sizes, ru: "сечение задаётся либо контуром, либо размерами"}
    hint: {en: "Keep one of the two, in defaults too.", ru: "Оставьте что-то одно, в том числе в defaults."}
  outline_crosses_itself:
    when: has_outline and outline_faults(section_outline) > 0
    fields: [outline]
    message: {en: "the outline has no area or crosses itself, or a hole is not inside it", ru: "контур не имеет площади или пересекает сам себя, либо отверстие лежит вне его"}
    hint: {en: "List three or more vertices in order round it, and likewise round each hole.", ru: Перечислите не меньше трёх вершин в порядке обхода; так же для каждого отверстия.}
  outline_without_placed_bars:
    when: has_outline and not has_placed_bars and not plain
    fields: [outline]
    message: {en: an outline has no faces to put bars at, ru: у произвольного контура нет граней для расстановки арматуры}
    hint: {en: "List the bars in placed_bars, each with x, y and d.", ru: "Перечислите стержни в placed_bars: x, y и d каждого."}
  placed_and_written_bars:
    when: has_placed_bars and (given(bars) or given(bottom) or given(top) or given(side))
    fields: [bars, bottom, top, side]
    message: {en: contradicts placed_bars, ru: противоречит полю placed_bars}
    hint: {en: Describe all the bars in one way., ru: Опишите всю арматуру одним способом.}
  bar_outside_concrete:
    for: placed_bar
    when: depth_inside(section_outline, placed_x, placed_y) < placed_d / 2
    fields: [x, y]
    message: {en: the bar is not inside the concrete, ru: стержень выходит за пределы бетона}
    hint: {en: "Without an outline, x and y run from the middle of the section, in mm.", ru: "Если контур не задан, x и y отсчитываются от середины сечения, в мм."}
  bars_overlap:
    when: has_placed_bars and sum(bar_overlaps(group_layout) for bars) > 0
    fields: [placed_bars]
    message: {en: two bars stand in the same place, ru: два стержня накладываются друг на друга}
    hint: {en: Look for a repeated line., ru: "Проверьте, нет ли повторяющейся строки."}

demands:
  placed_bars:
    when: has_placed_bars
    topics: [detailing]
    message:
      en: no rule checks the detailing of bars given by coordinates; check their cover, gaps and ties on the drawing
      ru: конструктивные требования к стержням, заданным координатами, не проверяются; проверьте по чертежу защитный слой, зазоры и хомуты

example_member: {type: column}
examples:
  - {given: {b: 400, h: 400, cover: 40, stirrups: 2d8@200, placed_bars: [{x: 0, y: 0, d: 20}]}, values: {c_stirrups: out_of_scope}, working: —}
  - given: {outline: [{x: 0, y: 0}, {x: 600, y: 0}, {x: 600, y: 200}, {x: 200, y: 200}, {x: 200, y: 400}, {x: 0, y: 400}], placed_bars: [{x: 40, y: 40, d: 20}, {x: 560, y: 40, d: 20}, {x: 560, y: 160, d: 20}, {x: 40, y: 360, d: 20}]}
    expect: {placed_bars: raised}
    values: {A: 160000, section_centre_x: 250, section_centre_y: 150, k_skew: 0.58964, i: 79.92, i_z: 134.83, b: out_of_scope, h: out_of_scope}
    working: I = 1.7333e+09; I_z = 4.9333e+09; I_xy = -1.2e+09
  - given: {outline: [{x: 0, y: 0}, {x: 0, y: 400}, {x: 400, y: 400}, {x: 400, y: 0}, {x: 100, y: 100, hole: 1}, {x: 300, y: 100, hole: 1}, {x: 300, y: 300, hole: 1}], placed_bars: [{x: 40, y: 40, d: 20}]}
    values: {A: 140000}
    working: 400² − 200²/2
  - given: {D: 600, D_inner: 440, cover: 35, bars: 8d20}
    expect: {placed_bars: quiet}
    values: {A: 130690, i: 186.01, i_z: 186.01, ring_inner_cover: 25, c_least: 25}
    working: π·(600² − 440²)/4; 80 − 35 − 20
  - {given: {b: 200, h: 500, bf: 600, hf: 100}, values: {section_centre_x: 0, section_centre_y: 57.143}, working: 307.14 − 250}
  - {given: {D: 400, D_inner: 400}, expect: {ring_without_wall: raised}, working: 400 ≥ 400}
  - {given: {b: 400, h: 400, D_inner: 200}, expect: {ring_without_wall: raised}, working: —}
  - {given: {D: 600, D_inner: 492, cover: 35, bars: 8d20}, expect: {bars_inside_ring: raised}, working: 54 < 35 + 20}
  - {given: {D: 600, D_inner: 490, cover: 35, bars: 8d20}, expect: {bars_inside_ring: quiet}, working: 55 = 35 + 20}
  - given: {outline: [{x: 0, y: 0}, {x: 0, y: 400}, {x: 400, y: 400}, {x: 400, y: 0}], placed_bars: [{x: 40, y: 40, d: 20}], b: 400}
    expect: {outline_and_sizes: raised}
    working: —
  - given: {outline: [{x: 0, y: 0}, {x: 0, y: 400}, {x: 400, y: 400}, {x: 400, y: 0}], placed_bars: [{x: 40, y: 40, d: 20}], h: 400}
    expect: {outline_and_sizes: raised}
    working: —
  - given: {outline: [{x: 0, y: 0}, {x: 0, y: 400}, {x: 400, y: 400}, {x: 400, y: 0}], placed_bars: [{x: 40, y: 40, d: 20}], D: 400}
    expect: {outline_and_sizes: raised}
    working: —
  - given: {outline: [{x: 0, y: 0}, {x: 0, y: 400}, {x: 400, y: 400}, {x: 400, y: 0}], placed_bars: [{x: 40, y: 40, d: 20}], bf: 400}
    expect: {outline_and_sizes: raised}
    working: —
  - given: {outline: [{x: 0, y: 0}, {x: 400, y: 0}, {x: 0, y: 400}, {x: 300, y: 300}], plain: true}
    expect: {outline_crosses_itself: raised}
    working: —
  - given: {outline: [{x: 0, y: 0}, {x: 0, y: 400}, {x: 400, y: 400}, {x: 400, y: 0}, {x: 500, y: 0, hole: 1}, {x: 600, y: 0, hole: 1}, {x: 600, y: 90, hole: 1}], placed_bars: [{x: 40, y: 40, d: 20}]}
    expect: {outline_crosses_itself: raised}
    working: —
  - {given: {outline: [{x: 0, y: 0}, {x: 400, y: 0}], plain: true}, expect: {outline_crosses_itself: raised}, working: —}
  - given: {outline: [{x: 0, y: 0}, {x: 0, y: 400}, {x: 400, y: 400}, {x: 400, y: 0}], bars: 4d20}
    expect: {outline_without_placed_bars: raised}
    working: —
  - given: {b: 400, h: 400, placed_bars: [{x: 40, y: 40, d: 20}], bars: 4d20}
    expect: {placed_and_written_bars: raised}
    working: —
  - given: {b: 400, h: 400, placed_bars: [{x: 40, y: 40, d: 20}], bottom: 4d20}
    expect: {placed_and_written_bars: raised}
    working: —
  - {given: {b: 400, h: 400, placed_bars: [{x: 40, y: 40, d: 20}], top: 4d20}, expect: {placed_and_written_bars: raised}, working: —}
  - given: {b: 400, h: 400, placed_bars: [{x: 40, y: 40, d: 20}], side: 4d20}
    expect: {placed_and_written_bars: raised}
    working: —
  - given: {b: 400, h: 400, placed_bars: [{x: 190.1, y: 0, d: 20}]}
    expect: {bar_outside_concrete: raised}
    working: 200 − 190.1 < 10
  - {given: {b: 400, h: 400, placed_bars: [{x: 190, y: 0, d: 20}]}, expect: {bar_outside_concrete: quiet}, working: 200 − 190 = 10}
  - given: {b: 400, h: 400, placed_bars: [{x: 0, y: 0, d: 20}, {x: 5, y: 0, d: 20}]}
    expect: {bars_overlap: raised}
    working: 5 < 20
  - given: {outline: [{x: 0, y: 0}, {x: 0, y: 400}, {x: 400, y: 400}, {x: 400, y: 0}], placed_bars: [{x: 40, y: 40, d: 20}, {x: 60, y: 40, d: 20}]}
    expect: {outline_crosses_itself: quiet, bars_overlap: quiet}
    working: 60 − 40 = 20
  - {given: {b: 400, h: 400}, values: {k_skew: 1}, working: —}
  - given: {b: 400, h: 400, cover: 40, placed_bars: [{x: 150, y: 150, d: 20}]}
    values: {As bars: out_of_scope, d bars: out_of_scope, c_bottom: out_of_scope}
    working: —
