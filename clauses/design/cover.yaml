clause: cover
title: {en: Cover and effective depth, ru: Защитный слой и рабочая высота}
summary:
  en: >-
    Any one of cover, a and cover_stirrups places the bars; faces not told are assumed to have the same clear cover.
    In a plate, cover is to the outermost layer, and a is to the x layer (in a wall, the vertical one). Values
    given together must agree within 1 mm.
  ru: >-
    Положение стержней задаётся любым из полей cover, a, cover_stirrups; у остальных граней защитный слой
    принимается таким же. В плите cover отсчитывается до наружного слоя, a — до слоя x (в стене — до вертикальных
    стержней). Заданные вместе значения должны совпадать с точностью до 1 мм.

fields:
  cover:
    title: {en: clear cover to the longitudinal bars, ru: защитный слой продольной арматуры}
    symbol: c
    <<: &cover {unit: mm, least: {default: 8}}
    displaces: [a, a_top, cover_stirrups]
  cover_top:
    title: {en: clear cover at the top, ru: защитный слой сверху}
    symbol: c_top
    <<: *cover
    types: &with_top [beam, column, pylon, pile, slab, roof_slab, podium_slab, stair, raft, footing, blinding]
    displaces: [a_top]
  cover_side:
    title: {en: clear cover at the sides, ru: защитный слой сбоку}
    symbol: c_side
    <<: *cover
    types: &linear [beam, column, pylon, pile]
  cover_stirrups:
    title: {en: clear cover to the stirrups, ru: защитный слой хомутов}
    symbol: c_sw
    <<: *cover
    least: {default: 5}
    types: *linear
    displaces: [cover, a, a_top]
  a_bottom:
    key: a
    title: {en: bottom face to the centroid of its bars, ru: от нижней грани до центра тяжести её арматуры}
    symbol: a
    unit: mm
    least: {default: 12}
    displaces: [cover, cover_stirrups]
  a_top:
    title: {en: top face to the centroid of its bars, ru: от верхней грани до центра тяжести её арматуры}
    symbol: a'
    unit: mm
    least: {default: 12}
    types: *with_top
    displaces: [cover_top]
  row_gap:
    title: {en: clear gap between rows, ru: расстояние в свету между рядами}
    symbol: s_r
    unit: mm
    min: 0
    least: {default: 8}

quantities:
  cover_stated:
    title: {en: the clear cover is stated, ru: защитный слой задан}
    type: condition
    for: member
    formula: given(cover) or given(cover_stirrups)
  c_stated:
    title: {en: stated clear cover, ru: заданный защитный слой}
    symbol: c
    unit: mm
    for: member
    formula: if given(cover_stirrups) and not given(cover) then cover_stirrups + dsw else cover
  d_outer_bottom:
    title: {en: thickness of the outermost bottom layer, ru: толщина наружного нижнего слоя}
    symbol: d_out
    unit: mm
    for: member
    formula: sum(d_outer for bars if face in (bottom, each) and axis == (if type == wall then y else x))
  d_outer_top:
    title: {en: thickness of the outermost top layer, ru: толщина наружного верхнего слоя}
    symbol: d'_out
    unit: mm
    for: member
    formula: sum(d_outer for bars if face == top and axis == x)
  is_inner_layer:
    title: {en: the layer lies on another, ru: внутренний слой}
    type: condition
    for: bars
    formula: if face == each then axis == x else axis == y
  under:
    title: {en: thickness of the layer outside this one, ru: толщина наружного слоя}
    symbol: d_out
    unit: mm
    for: bars
    formula: if face == top then d_outer_top else d_outer_bottom
  y_bars:
    title: {en: bar surface to the centroid, ru: от поверхности стержней до их центра тяжести}
    symbol: y_c
    unit: mm
    for: bars
    formula: if given(rows) and rows > 1 then centroid_of_bars + gaps_to_centroid * gap_of_rows else centroid_of_bars
  a_is_stated:
    title: {en: the distance to the centroid is stated, ru: расстояние до центра тяжести задано}
    type: condition
    for: bars
    formula: axis == x and (if face == top then given(a_top) else face != side and given(a_bottom))
  a_stated:
    title: {en: stated distance to the centroid, ru: заданное расстояние до центра тяжести}
    symbol: a
    unit: mm
    for: bars
    formula: if face == top then a_top else a_bottom
  face_cover_stated:
    title: {en: this face's cover is stated, ru: защитный слой у этой грани задан}
    type: condition
    for: bars
    formula: >-
      if face == top then given(cover_top) or (cover_stated and (own(cover)
        or own(cover_stirrups) or not own(a_top)))
      else cover_stated
  c_face_stated:
    title: {en: stated cover of the bars, ru: заданный защитный слой стержней}
    symbol: c
    unit: mm
    for: bars
    formula: >-
      (if face == top and given(cover_top) then cover_top else c_stated) + (if is_inner_layer then under else 0)
  gap_of_rows:
    title: {en: clear gap between the rows, ru: расстояние в свету между рядами}
    symbol: s_r
    unit: mm
    for: bars
    formula: >-
      if has_placed_bars then out_of_scope(placed_by_coordinates)
      else if not given(rows) then unknown(rows)
      else if not given(row_gap) and a_is_stated and face_cover_stated
      then (a_stated - c_face_stated - centroid_of_bars) / max(gaps_to_centroid, 1e-9)
      else max(0, row_gap)
  c_from_a:
    title: {en: cover that the stated centroid leaves, ru: защитный слой по заданному центру тяжести}
    symbol: c_a
    unit: mm
    for: bars
    formula: if is_inner_layer then a_stated - y_bars - under else a_stated - y_bars
  c_bottom:
    title: {en: clear cover at the bottom, ru: защитный слой снизу}
    symbol: c_bot
    unit: mm
    for: member
    formula: >-
      if has_placed_bars then out_of_scope(placed_by_coordinates)
      else if cover_stated then c_stated
      else if given(a_bottom) then sum(c_from_a for bars if a_is_stated and face != top)
      else if given(a_top) then assume(cover, sum(c_from_a for bars if a_is_stated))
      else cover
  c_top:
    title: {en: clear cover at the top, ru: защитный слой сверху}
    unit: mm
    for: member
    formula: >-
      if given(cover_top) then cover_top
      else if any(a_is_stated and not face_cover_stated for bars if face == top)
        then sum(c_from_a for bars if a_is_stated and face == top)
      else if cover_stated then c_stated
      else assume(cover_top, c_bottom)
  c_side:
    title: {en: clear cover at the sides, ru: защитный слой сбоку}
    unit: mm
    for: member
    formula: >-
      if given(cover_side) then cover_side
      else if cover_stated then c_stated
      else if given(a_top) and not given(cover_top) then assume(cover_side, min(c_bottom, c_top))
      else assume(cover_side, c_bottom)
  c:
    title: {en: clear cover of the bars at their own face, ru: защитный слой стержней у своей грани}
    unit: mm
    for: bars
    formula: >-
      if face == side then c_side
      else if face == top then (if is_inner_layer then c_top + under else c_top)
      else if is_inner_layer then c_bottom + under else c_bottom
  c_least:
    title: {en: least clear cover of the bars, ru: наименьший защитный слой стержней}
    symbol: c_min
    unit: mm
    for: bars
    formula: >-
      if is_ring then min(c, ring_inner_cover)
      else if is_plate or is_round or face == side then c
      else if face == contour then min(c, c_top, c_side)
      else min(c, c_side)
  c_stirrups:
    title: {en: least clear cover of the stirrups, ru: наименьший защитный слой хомутов}
    symbol: c_sw
    unit: mm
    for: member
    formula: >-
      if has_placed_bars then out_of_scope(placed_by_coordinates)
      else if is_round then c_bottom - dsw else min(c_bottom, c_top, c_side) - dsw
  a:
    title: {en: face to the centroid of its bars, ru: от грани до центра тяжести арматуры}
    unit: mm
    for: bars
    formula: if a_is_stated then a_stated else c + y_bars
  h0:
    title: {en: effective depth, ru: рабочая высота}
    symbol: h_0
    unit: mm
    for: bars
    formula: if is_round then D - a else if face == side then b - a else h - a

refusals:
  centroid_against_cover:
    for: bars
    when: >-
      a_is_stated and face_cover_stated and n > 0
      and (abs(c_face_stated + y_bars - a_stated) > 1 mm or a_stated < c_face_stated + centroid_of_bars - 1 mm)
      and face != top
    fields: [a]
    message: {en: contradicts the stated cover and bars, ru: противоречит заданным защитному слою и арматуре}
    hint: &keep_one
      en: It is the cover plus the distance from the bars' surface to their centroid. Keep one of the two values.
      ru: Это защитный слой плюс расстояние от поверхности стержней до их центра тяжести. Оставьте одно из двух значений.
  top_centroid_against_cover:
    for: bars
    when: >-
      a_is_stated and face_cover_stated and n > 0
      and (abs(c_face_stated + y_bars - a_stated) > 1 mm or a_stated < c_face_stated + centroid_of_bars - 1 mm)
      and face == top
    fields: [a_top]
    message: {en: contradicts the stated cover and bars, ru: противоречит заданным защитному слою и арматуре}
    hint: *keep_one
  stirrup_cover_against_cover:
    when: given(cover) and abs(cover_stirrups + dsw - cover) > 1 mm
    fields: [cover_stirrups]
    message: {en: contradicts the stated cover and stirrups, ru: противоречит заданным защитному слою и хомутам}
    hint:
      en: cover is to the longitudinal bars, one stirrup diameter deeper. Keep one of the two values.
      ru: cover отсчитывается до продольных стержней, то есть больше на диаметр хомута. Оставьте одно из двух значений.
  stirrup_cover_without_stirrups:
    when: own(cover_stirrups) and not has_stirrups
    fields: [cover_stirrups]
    message: {en: the member has no stirrups, ru: у элемента нет хомутов}
    hint: {en: Give cover instead., ru: Задайте поле cover.}
  round_with_face_cover:
    when: is_round and (own(cover_top) or own(cover_side) or own(a_top))
    fields: [cover_top, cover_side, a_top]
    message: {en: a round section has one cover, ru: у круглого сечения один защитный слой}
    hint: {en: Give cover or a., ru: Задайте cover или a.}
  contour_with_top_centroid:
    when: not is_round and given(bars) and own(a_top) and (not given(a_bottom) or a_top != a_bottom)
    fields: [a_top]
    message: {en: bars round the contour have one distance to their axes, ru: у стержней по контуру одно расстояние до осей}
    hint: {en: "Give a alone, or cover and cover_top.", ru: Задайте только a либо cover и cover_top.}

example_member: {type: beam, b: 300, h: 600, bottom: 3d20, top: 2d12, stirrups: 2d8@200}
examples:
  - given: {cover: 35, cover_side: 25}
    values: {h0 bottom: 555, h0 top: 559, c_least bottom: 25, c_stirrups: 17}
    working: 600 − 35 − 10; 600 − 35 − 6; 25 − 8
  - given: {a: 40}
    values: {c bottom: 30, c top: 30, a top: 36, c_side: 30}
    working: 40 − 10; 30 + 6
  - given: {a: 40, a_top: 30}
    values: {c bottom: 30, c top: 24, c_side: 24}
    working: 30 − 6
  - given: {a_top: 36}
    values: {c bottom: 30, a bottom: 40}
    working: 36 − 6
  - given: {cover_stirrups: 25, cover_top: 40}
    values: {c bottom: 33, c top: 40, c_stirrups: 25}
    working: 25 + 8
  - given: {cover: 30, bottom: 3d25/2d25, row_gap: 30}
    values: {a bottom: 64.5}
    working: (3·42.5 + 2·97.5)/5
  - given: {cover: 30, bottom: 3d25/2d25, a: 64.5}
    values: {gap_of_rows bottom: 30}
    working: (64.5 − 30 − 22.5)/0.4
  - given: {a: 64.5, bottom: 3d25/2d25, row_gap: 30}
    values: {c bottom: 30}
    working: 64.5 − 22.5 − 0.4·30
  - given: {type: slab, b: , h: 200, bottom: , top: , cover: 25, cover_top: 20, bottom_x: d12@200, bottom_y: d10@200, top_x: d16@200, top_y: d8@200}
    values: {h0 bottom_x: 169, h0 bottom_y: 158, h0 top_x: 172, h0 top_y: 160}
    working: 200 − 25 − 6; 200 − 25 − 12 − 5; 200 − 20 − 8; 200 − 20 − 16 − 4
  - given: {type: wall, b: , h: 200, bottom: , top: , a: 45, vertical: d12@200, horizontal: d10@200}
    values: {c vertical: 39, c horizontal: 29, h0 horizontal: 166}
    working: 45 − 6; 39 − 10; 200 − 29 − 5
  - {given: {cover: 35, cover_top: 20, bottom: , top: , bars: 4d20}, values: {c_least: 20}, working: min(35; 20)}
  - {given: {cover: 30, cover_top: 40, top: 2d20/2d20, a_top: 75}, values: {gap_of_rows top: 30}, working: (75 − 40 − 20)/0.5}
  - given: {a: 45, cover_top: 30}
    values: {face_cover_stated top: true, face_cover_stated bottom: false}
    working: only the top's cover is told
  - given: {cover: 35, cover_top: 25}
    values: {c_face_stated top: 25, c_face_stated bottom: 35, c_least bottom: 35}
    working: the top's cover does not bear on the bottom bars
  - given: {cover: 35, a: 46, a_top: 42}
    expect: {centroid_against_cover: quiet, top_centroid_against_cover: quiet}
    working: 35 + 10 and 35 + 6, each 1 mm out
  - {given: {cover: 35, a: 46.04}, expect: {centroid_against_cover: raised}, working: 46.04 − 45 > 1}
  - {given: {cover: 35, a_top: 42.04}, expect: {top_centroid_against_cover: raised}, working: 42.04 − 41 > 1}
  - {given: {cover: 35, bottom: 2d20/2d20, a: 54}, expect: {centroid_against_cover: quiet}, working: touching rows give 35 + 20}
  - {given: {cover: 35, bottom: 2d20/2d20, a: 53.98}, expect: {centroid_against_cover: raised}, working: 55 − 53.98 > 1}
  - {given: {cover: 35, top: 2d12/2d12, a_top: 46}, expect: {top_centroid_against_cover: quiet}, working: touching rows give 35 + 12}
  - {given: {cover: 35, top: 2d12/2d12, a_top: 45.98}, expect: {top_centroid_against_cover: raised}, working: 47 − 45.98 > 1}
  - given: {cover: 35, bottom: none, top: none, a: 60, a_top: 60}
    expect: {centroid_against_cover: quiet, top_centroid_against_cover: quiet}
    working: no bars, so nothing to contradict
  - {given: {cover: 35, cover_stirrups: 28}, expect: {stirrup_cover_against_cover: quiet}, working: 28 + 8 − 35 = 1}
  - {given: {cover: 35, cover_stirrups: 28.04}, expect: {stirrup_cover_against_cover: raised}, working: 28.04 + 8 − 35 > 1}
  - given: {type: column, bottom: null, top: null, bars: 8d20, a: 50, a_top: 60}
    expect: {contour_with_top_centroid: raised}
    working: one contour cannot have two distances
