clause: bending_planes
title: {en: The section in a plane of bending, ru: Сечение в плоскости изгиба}
summary:
  en: >-
    A normal section is worked out alike in the plane of M and in that of Mz, where b and h change places. A plate has
    only the first; so has a round section with its bars spread evenly, which takes the resultant moment. The far bars
    are those that the moment stretches, or the bottom ones if there is no moment.
  ru: >-
    Нормальное сечение одинаково рассчитывается в плоскости M и в плоскости Mz, где b и h меняются местами. У плиты
    есть только первая плоскость, как и у круглого сечения с равномерной арматурой: для него берётся равнодействующий
    момент. Растянутой считается арматура, которую растягивает момент, а без момента — нижняя.
topics: [strength, bending]

options:
  bending_plane:
    main: {en: of M, ru: момента M}
    across: {en: of Mz, ru: момента Mz}

entities:
  bending_plane:
    title: {en: plane, ru: плоскость}
    role: detail
    cases: bent_in

fields:
  bent_in: {title: {en: plane, ru: плоскость}, type: bending_plane, quiet: true, for: bending_plane, part_of: loads}

quantities:
  across_b:
    title: {en: this is the plane of Mz, ru: рассматривается плоскость Mz}
    type: condition
    quiet: true
    for: bending_plane
    formula: bent_in == across
  evenly_round:
    title: {en: a circle or ring with its bars spread evenly, ru: круг или кольцо с равномерной арматурой}
    type: condition
    quiet: true
    for: member
    formula: is_round and not has_placed_bars
  is_plain_rectangle:
    title: {en: a rectangle with its bars at the faces, ru: прямоугольник с арматурой у граней}
    type: condition
    quiet: true
    for: member
    formula: not (is_round or is_tee or has_outline or has_placed_bars)
  plane_exists:
    title: {en: the member can bend in this plane, ru: элемент может изгибаться в этой плоскости}
    type: condition
    quiet: true
    for: bending_plane
    formula: not across_b or (is_linear and not evenly_round)
  biaxial:
    title: {en: moments act in both planes, ru: моменты действуют в двух плоскостях}
    type: condition
    for: load
    formula: M != 0 and Mz != 0 and not evenly_round
  plane_ux:
    title: {en: direction of the plane along x, ru: направление плоскости по оси x}
    symbol: u_x
    quiet: true
    for: bending_plane
    formula: if across_b then 1 else 0
  plane_uy:
    title: {en: direction of the plane along y, ru: направление плоскости по оси y}
    symbol: u_y
    quiet: true
    for: bending_plane
    formula: if across_b then 0 else 1
  plane_centre:
    title: {en: centroid in this plane, ru: центр тяжести в этой плоскости}
    symbol: z_c
    unit: mm
    quiet: true
    for: bending_plane
    formula: if across_b then section_centre_x else section_centre_y
  M_plane:
    title: {en: moment in this plane, ru: момент в этой плоскости}
    symbol: M
    unit: kN·m
    quiet: true
    formula: >-
      if evenly_round and Mz != 0 then sqrt(M^2 + Mz^2) else if evenly_round then abs(M) else if across_b then Mz else
      M
  M_sign:
    title: {en: sign of the moment, ru: знак момента}
    symbol: s
    quiet: true
    formula: if M_plane < 0 then -1 else 1
  h_plane:
    title: {en: depth in this plane, ru: высота сечения в этой плоскости}
    symbol: h
    unit: mm
    quiet: true
    for: bending_plane
    formula: >-
      if has_outline then outline_extent(section_outline, plane_ux, plane_uy)
      else if is_round then D else if not across_b then h else if is_tee then bf else b
  b_plane:
    title: {en: width across this plane, ru: ширина сечения поперёк этой плоскости}
    symbol: b
    unit: mm
    quiet: true
    for: bending_plane
    formula: if across_b then h else b
  i_plane:
    title: {en: radius of gyration in this plane, ru: радиус инерции в этой плоскости}
    symbol: i
    unit: mm
    quiet: true
    for: bending_plane
    formula: if across_b then i_z else i
  is_far:
    title: {en: "these bars are stretched, or less compressed", ru: арматура растянута или менее сжата}
    type: condition
    quiet: true
    formula: axis == direction and face != side and face != (if M < 0 then bottom else top)
  is_near:
    title: {en: "these bars are compressed, or less stretched", ru: арматура сжата или менее растянута}
    type: condition
    quiet: true
    formula: axis == direction and face != side and face != (if M < 0 then top else bottom)
  As_at_face:
    title: {en: area of the group at its face, ru: площадь стержней группы у грани}
    symbol: A_s
    unit: mm2
    quiet: true
    for: bars
    formula: if face == contour then As_contour_face else As
  As_far:
    title: {en: area of the stretched or less compressed bars, ru: площадь растянутой или менее сжатой арматуры}
    symbol: A_s
    unit: mm2
    quiet: true
    formula: if across_b then As_side_face else sum(As_at_face for bars if is_far)
  As_near:
    title: {en: area of the compressed or less stretched bars, ru: площадь сжатой или менее растянутой арматуры}
    symbol: A'_s
    unit: mm2
    quiet: true
    formula: if across_b then As_side_face else sum(As_at_face for bars if is_near)
  a_upper:
    title: {en: top face to its bars, ru: от верхней грани до её арматуры}
    symbol: a_top
    unit: mm
    quiet: true
    for: load
    formula: >-
      if round_contour then c_top + d_largest / 2 else sum(a for bars if axis == direction and face in (top, each))
  a_lower:
    title: {en: bottom face to its bars, ru: от нижней грани до её арматуры}
    symbol: a_bot
    unit: mm
    quiet: true
    for: load
    formula: >-
      if round_contour then c_bottom + d_largest / 2 else sum(a for bars if axis == direction and face in (bottom,
      each))
  a_far:
    title: {en: face to the stretched or less compressed bars, ru: от грани до растянутой или менее сжатой арматуры}
    symbol: a
    unit: mm
    quiet: true
    formula: if across_b then b - b0 else if M < 0 then a_upper else a_lower
  a_near:
    title: {en: face to the compressed or less stretched bars, ru: от грани до сжатой или менее растянутой арматуры}
    symbol: a'
    unit: mm
    quiet: true
    formula: if across_b then b - b0 else if M < 0 then a_lower else a_upper
  h0_plane:
    title: {en: effective depth in this plane, ru: рабочая высота в этой плоскости}
    symbol: h_0
    unit: mm
    formula: h_plane - a_far
  As_counted:
    title: {en: area of the group at all its faces, ru: площадь стержней группы у всех её граней}
    symbol: A_s
    unit: mm2
    quiet: true
    for: bars
    formula: if face in (side, each) then 2 * As else As
  in_section:
    title: {en: these bars cross the section, ru: стержни пересекают сечение}
    type: condition
    quiet: true
    formula: axis == direction and (has_placed_bars or placed)
  As_section:
    title: {en: area of all the bars in the section, ru: площадь всей арматуры сечения}
    symbol: "A_s,tot"
    unit: mm2
    for: load
    formula: sum(As_counted for bars if in_section)
  bars_between_faces:
    title: {en: some bars stand between the two faces, ru: есть стержни между двумя гранями}
    type: condition
    formula: As_section > As_far + As_near

example_member: {type: column, b: 400, h: 500, l0: 1000, a: 50, concrete: B25, steel: A400, Rb: 14.5}
examples:
  - given: {bottom: 3d25, top: 2d20, a_top: 40, loads: [{N: 1, M: -1}]}
    values: {As_far: 628.32, As_near: 1472.62, a_far: 40, a_near: 50, h0_plane: 460, bars_between_faces: false}
    working: 2·314.16; 3·490.87; 500 − 40
  - given: {bars: 8d20, cover_top: 30, loads: [{N: 1, M: 1}]}
    values: {As_far: 942.48, a_far: 50, a_near: 40, bars_between_faces: true}
    working: 3·314.16; 30 + 10
  - given: {b: , h: , D: 400, bars: 8d20, loads: [{M: -30, Mz: 40}]}
    values: {M_plane: 50, h_plane: 400, biaxial: false}
    working: √(30² + 40²)
  - {given: {b: , h: , D: 400, bars: 8d20, loads: [{M: -30}]}, values: {M_plane: 30, M_sign: 1}, working: —}
  - given: {b: , h: , outline: [{x: 0, y: 0}, {x: 600, y: 0}, {x: 600, y: 200}, {x: 200, y: 200}, {x: 200, y: 400}, {x: 0, y: 400}], placed_bars: [{x: 40, y: 40, d: 20}, {x: 560, y: 40, d: 20}, {x: 560, y: 160, d: 20}, {x: 40, y: 360, d: 20}], loads: [{M: -1, Mz: 1}]}
    values: {h_plane: 400, biaxial: true, M_sign: -1}
    working: —
  - {given: {bottom: 3d25, top: 2d20, a_top: 40, loads: [{N: 1}]}, values: {a_far: 50, a_near: 40}, working: —}
  - {given: {bottom: 3d25, top: 2d20, a_top: 40, loads: [{N: 1, M: 0.5}]}, values: {a_far: 50, a_near: 40}, working: —}
  - {given: {b: , h: , D: 400, bars: 8d20, loads: [{Mz: 1}]}, values: {M_plane: 1}, working: —}
