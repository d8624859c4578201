clause: "7.1.3"
title: {en: Plain members and how they work, ru: Бетонные элементы и схемы их работы}
summary:
  en: >-
    A member is plain when the design says so, or when its stretched face has less than the minimum steel. Compression
    near enough to the centroid is carried without the stretched concrete; bending and compression farther out rely on
    it. An axial pull on plain concrete is out of scope.
  ru: >-
    Элемент считается бетонным, если так задано или если арматуры у растянутой грани меньше минимума. Сжатие с небольшим
    эксцентриситетом воспринимается без растянутого бетона, изгиб и сжатие с большим — с его учётом. Осевое растяжение
    бетонного элемента вне области применения.
topics: [strength, bending]

quantities:
  under_minimum:
    title: {en: there is less than the minimum steel, ru: арматуры меньше минимума}
    type: condition
    for: bars
    formula: if face == contour then As < 2 * mu_min * A else in_tension and As < mu_min * b * h0
  works_as_plain:
    title: {en: the concrete carries the load alone, ru: нагрузку несёт один бетон}
    type: condition
    for: load
    formula: >-
      state == uls and T == 0 and (is_linear or Mz == 0)
      and (plain or (is_plain_rectangle and not biaxial and any((known(under_minimum) or not given(As)) and under_minimum for bars if is_far)))
  plain_compressed:
    title: {en: plain concrete is compressed in this plane, ru: бетонный элемент сжат в этой плоскости}
    type: condition
    quiet: true
    formula: works_as_plain and N > 0 and plane_exists
  Rb_plain:
    title: {en: compressive strength of a plain member, ru: сопротивление сжатию в бетонном элементе}
    symbol: R_b
    unit: MPa
    for: load
    formula: if plain or given(Rb) or given(gamma_b2) then Rb else 0.9 * Rb
  z_vertex:
    title: {en: centroid to this vertex in the plane, ru: от центра тяжести до этой вершины в плоскости изгиба}
    symbol: z
    unit: mm
    formula: (if across_b then vertex_x else vertex_y) - plane_centre
  y_plain_stretched:
    title: {en: centroid to the stretched face, ru: от центра тяжести до растянутой грани}
    symbol: y_t
    unit: mm
    formula: >-
      if has_outline then max(if e_static < e_accidental then abs(z_vertex) else -M_sign * z_vertex for vertex)
      else if across_b or not is_tee then h_plane / 2
      else if e_static < e_accidental then max(y_stretched, h - y_stretched) else y_stretched
  y_plain_compressed:
    title: {en: centroid to the compressed face, ru: от центра тяжести до сжатой грани}
    symbol: y_c
    unit: mm
    formula: h_plane - y_plain_stretched
  force_inside:
    title: {en: the force is near enough to do without stretched concrete (5.2.4), ru: эксцентриситет позволяет не учитывать растянутый бетон (5.2.4)}
    type: condition
    formula: e_plain <= 0.9 * y_plain_compressed
  no_tension_needed:
    title: {en: the stretched concrete is not relied on, ru: растянутый бетон не учитывается}
    type: condition
    quiet: true
    formula: if biaxial then all(force_inside for bending_plane) else force_inside

unchecked:
  plain_strength:
    when: plain and type != blinding and not is_loaded
    fields: [loads]
    message: {en: Strength of plain concrete (section 7), ru: Прочность бетонных элементов (раздел 7)}
  plain_in_tension:
    for: load
    when: plain and works_as_plain and (if N > 0 then not all(no_tension_needed for bending_plane if plane_exists) else M != 0 or Mz != 0)
    message:
      en: That the failure of plain concrete working in tension would endanger neither people nor equipment (section 7)
      ru: Безопасность для людей и оборудования при разрушении бетонного элемента, работающего на растяжение (раздел 7)

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, top: none, loads: [{M: 10}]}
examples:
  - {given: {bottom: 2d10}, values: {works_as_plain: true, Rb_plain short: 13.05}, working: 157 < 168; 0.9·14.5}
  - {given: {bottom: 2d10, Rb: 12}, values: {Rb_plain short: 12}, working: —}
  - {given: {bottom: 2d12}, values: {works_as_plain: false}, working: 226 > 168}
  - {given: {}, values: {works_as_plain: unknown}, working: "A_s = ?"}
  - {given: {top: , bars: 4d10}, values: {works_as_plain: true}, working: 314 < 360}
  - {given: {top: , bars: 4d10, b: 261}, values: {works_as_plain: false}, working: 314.2 > 313.2}
  - {given: {plain: true, loads: [{M: 1, T: 1}, {M: 1, state: sls}]}, values: {works_as_plain short 1: false, works_as_plain short 2: false}, working: T ≠ 0}
  - {given: {type: wall, b: , top: , plain: true, loads: [{Mz: 1}]}, values: {works_as_plain: false}, working: M_z ≠ 0}
  - {given: {plain: true, loads: }, expect: {plain_strength: raised}, working: —}
  - given: {plain: true, b: 200, h: 500, bf: 600, hf: 100, l0: 1000, loads: [{N: 100, M: -5}, {N: 100, M: -1}]}
    values: {y_plain_stretched bending_plane long 1: 192.857, y_plain_stretched bending_plane long 2: 307.143}
    working: 50 > 16.7; 10 < 16.7
  - given: {plain: true, b: , h: , top: , l0: 700, outline: [{x: 0, y: 0}, {x: 600, y: 0}, {x: 600, y: 200}, {x: 200, y: 200}, {x: 200, y: 400}, {x: 0, y: 400}], loads: [{N: 100, M: 5}, {N: 100, M: -5}, {N: 100, M: 1}]}
    values: {y_plain_stretched bending_plane long 1: 150, y_plain_stretched bending_plane long 2: 250, y_plain_stretched bending_plane long 3: 250}
    working: y_c = 150; 400 − 150; 10 < 13.3
  - {given: {plain: true}, expect: {plain_in_tension: raised}, working: M ≠ 0}
  - {given: {plain: true, loads: [{Mz: 1}]}, expect: {plain_in_tension: raised}, working: M_z ≠ 0}
  - {given: {plain: true, l0: 1000, loads: [{N: 10, M: 3}]}, expect: {plain_in_tension: raised}, working: 300 > 0.9·300}
  - {given: {plain: true, l0: 1000, loads: [{N: 0.001, M: 0.0002}, {Q: 1}]}, expect: {plain_in_tension: quiet}, working: 200 < 0.9·300}
