clause: section
title: {en: The member and its section, ru: Элемент и его сечение}
summary:
  en: >-
    A member is one cross-section: a rectangle, a tee with its flange on top, or a circle. A plate is a strip
    one metre wide.
  ru: >-
    Элемент — это одно поперечное сечение: прямоугольное, тавровое с полкой сверху или круглое. У плит и стен
    рассматривается полоса шириной один метр.

fields:
  type:
    title: {en: member type, ru: тип элемента}
    type: member_type
    required: true
    quiet: true
  b:
    title: {en: "width, or the web of a tee", ru: ширина сечения или ребра}
    unit: mm
    max: 20000
    least: {default: 70, column: 100, pylon: 100, pile: 100}
    inherited_by: &linear [beam, column, pylon, pile]
    displaces: [D, D_inner]
    derived: >-
      if is_plate then 1000 mm else if has_outline then out_of_scope(free_outline)
      else if has_voids then bf - voids * void_d else unknown(b)
  h:
    title: {en: "depth in the plane of M, or thickness", ru: высота сечения в плоскости M или толщина}
    unit: mm
    max: 20000
    least: {default: 40, beam: 100, column: 100, pylon: 100, pile: 100, wall: 60, raft: 150, footing: 150}
    displaces: [D, D_inner]
    derived: if has_outline then out_of_scope(free_outline) else unknown(h)
  D:
    title: {en: diameter of the section, ru: диаметр сечения}
    unit: mm
    max: 20000
    least: {default: 130}
    types: *linear
    displaces: [b, h, bf, hf, bottom, top, side]
  bf:
    title: {en: width of the top flange, ru: ширина верхней полки}
    symbol: b'_f
    unit: mm
    least: {default: 100}
    types: *linear
  hf:
    title: {en: thickness of the top flange, ru: толщина верхней полки}
    symbol: h'_f
    unit: mm
    least: {default: 25}
    types: *linear
    derived: if has_voids then (h - void_d) / 2 else unknown(hf)
  flange:
    title: {en: how the flange is held, ru: тип свесов полки}
    type: flange
    types: *linear
    default: if has_voids then continuous else cantilever
  rib_gap:
    title: {en: clear distance to the next rib, ru: расстояние в свету до соседнего ребра}
    symbol: c_rib
    unit: mm
    least: {default: 100}
    types: *linear
    default: bf - b
  ribbed_slab:
    title: {en: a rib of a closely ribbed slab, ru: ребро часторебристой плиты}
    type: condition
    types: [beam]
    default: has_voids
  flat:
    title: {en: a flat slab of the building's frame, ru: плоская плита несущей системы}
    type: condition
    types: [slab, roof_slab, podium_slab, raft]
    default: type == raft or (type in (slab, roof_slab, podium_slab) and any(true for punching))
  span:
    title: {en: span, ru: пролёт}
    symbol: L
    unit: mm
    least: {default: 700}
  length:
    title: {en: length between restraints, ru: длина между закреплениями}
    symbol: l
    unit: mm
    least: {default: 700}
    displaces: [l0, l0_z]
  supports:
    title: {en: how the ends are held, ru: закрепление концов}
    type: supports
  l0:
    title: {en: effective length, ru: расчётная длина}
    symbol: l_0
    unit: mm
    least: {default: 700}
  l0_z:
    title: {en: effective length across b, ru: расчётная длина из плоскости M}
    symbol: l_0,z
    unit: mm
    least: {default: 700}
    types: *linear
  plain:
    title: {en: designed as plain concrete, ru: бетонный элемент без рабочей арматуры}
    type: condition
    derived: type == blinding and not any(given(As) and As > 0 for bars)
  determinate:
    title: {en: statically determinate, ru: статически определимая конструкция}
    type: condition
    default: false

quantities:
  is_linear:
    title: {en: a linear member, ru: стержневой элемент}
    type: condition
    formula: type in (beam, column, pylon, pile)
  is_plate:
    title: {en: a plate or wall, ru: плита или стена}
    type: condition
    formula: not is_linear
  is_round:
    title: {en: a round section, ru: круглое сечение}
    type: condition
    formula: given(D)
  is_tee:
    title: {en: a tee section, ru: тавровое сечение}
    type: condition
    formula: given(bf) or given(hf)
  A_flange:
    title: {en: area of the flange's overhangs, ru: площадь свесов полки}
    symbol: A_ov
    unit: mm2
    for: member
    formula: (bf - b) * hf
  A:
    title: {en: area of the section, ru: площадь сечения}
    unit: mm2
    for: member
    formula: >-
      if has_outline then outline_area(section_outline)
      else if is_ring then pi * (D^2 - D_inner^2) / 4
      else if is_round then pi * D^2 / 4 else if is_tee then b * h + A_flange else b * h
  i:
    title: {en: radius of gyration in the plane of M, ru: радиус инерции в плоскости M}
    unit: mm
    for: member
    formula: >-
      if has_outline then sqrt(k_skew * I_outline / A)
      else if is_ring then sqrt(D^2 + D_inner^2) / 4
      else if is_round then D / 4
      else if is_tee then sqrt((b * h^3 / 12 + A_flange * hf^2 / 12 + b * h * A_flange / A * (h - hf)^2 / 4) / A)
      else h / sqrt(12)
  i_z:
    title: {en: radius of gyration across b, ru: радиус инерции из плоскости M}
    unit: mm
    for: member
    formula: >-
      if has_outline then sqrt(k_skew * I_outline_z / A)
      else if is_round then i
      else if is_tee then sqrt(((h - hf) * b^3 + hf * bf^3) / (12 * A))
      else b / sqrt(12)

refusals:
  plate_width:
    when: is_plate and b != 1000 mm
    fields: [b]
    message: {en: a plate is checked per metre of width, ru: плиты и стены проверяются на метр ширины}
    hint: {en: "Remove b, and give the forces per metre.", ru: Уберите b и задайте усилия на метр.}
  round_and_rectangular:
    when: is_round and (given(b) or given(h) or is_tee)
    fields: [D]
    message: {en: a section is either round or has b and h, ru: "сечение задаётся либо диаметром, либо размерами b и h"}
    hint: {en: Keep one of the two., ru: Оставьте что-то одно.}
  round_with_faces:
    when: is_round and not round_contour
    fields: [bottom, top, side]
    message: {en: a round section has no faces, ru: у круглого сечения нет граней}
    hint: {en: "Give all of its bars in the field bars: 8d20.", ru: "Задайте всю арматуру полем bars: 8d20."}
  narrow_flange:
    when: bf < b
    fields: [bf]
    message: {en: the flange is narrower than the web, ru: полка уже ребра}
    hint: {en: "bf is the whole width, web included.", ru: bf — полная ширина полки вместе с ребром.}
  thick_flange:
    when: hf >= h
    fields: [hf]
    message: {en: the flange is as thick as the whole section, ru: толщина полки не меньше высоты сечения}
    hint: {en: "h is the whole depth, flange included.", ru: h — полная высота сечения вместе с полкой.}

example_member: {type: column}
examples:
  - given: {b: 300, h: 600}
    values: {A: 180000, i: 173.205, i_z: 86.6025}
    working: 600/√12; 300/√12
  - given: {D: 400}
    values: {A: 125664, i: 100, i_z: 100}
    working: π·400²/4; 400/4
  - given: {b: 200, h: 500, bf: 600, hf: 100}
    values: {A: 140000, i: 152.585, i_z: 121.499}
    working: y = 307.14; I = 3.25952e9; I_z = 2.06667e9
  - given: {type: slab, h: 200}
    values: {A: 200000}
    working: 1000·200
  - {given: {type: blinding, bottom_x: none}, values: {plain: true, determinate: false}, working: no bars are told}
  - {given: {type: slab, b: 1000}, expect: {plate_width: quiet}, working: a plate is per metre}
  - {given: {type: slab, b: 500}, expect: {plate_width: raised}, working: half a metre}
  - {given: {type: beam, b: 300, h: 600, bf: 200, hf: 100}, expect: {narrow_flange: raised, thick_flange: quiet}, working: 200 < 300}
  - {given: {type: beam, b: 300, h: 600, bf: 300, hf: 600}, expect: {narrow_flange: quiet, thick_flange: raised}, working: hf = h}
