clause: service
title: {en: Data for cracks and deflection, ru: Данные для расчёта трещин и прогибов}
summary:
  en: >-
    Cracks and deflection are checked under the load rows with state sls, one face at a time. The bars at the opposite
    face are left out when they are not told, and side bars always. Bars round a rectangle's contour count as two faces
    and a layer at mid-depth.
  ru: >-
    Трещины и прогибы проверяются по сочетаниям со state sls, для каждой грани отдельно. Арматура у противоположной
    грани не учитывается, если не задана, боковая — никогда. Арматура по контуру прямоугольника приводится к двум граням
    и слою посередине высоты.
topics: [serviceability]

options:
  crack_control:
    corrosion: {en: protecting the steel, ru: сохранность арматуры}
    permeability: {en: limiting permeability, ru: ограничение проницаемости}
    no_cracks: {en: no cracks allowed, ru: трещины не допускаются}
  load_shape:
    uniform: {en: spread evenly, ru: равномерно распределённая}
    point: {en: "one force, at midspan or at a cantilever's tip", ru: сила в середине пролёта или на конце консоли}
    constant_moment: {en: a constant moment, ru: постоянный момент}
  deflection_for:
    function: {en: technological or structural needs, ru: технологические или конструктивные требования}
    appearance: {ru: эстетические требования}
  handling:
    transport: {ru: транспортирование}
    lifting: {en: lifting and erection, ru: подъём и монтаж, also: [подъём, монтаж]}
  crack_kind:
    widest: {en: at the most stretched bar, ru: у наиболее растянутого стержня}

entities:
  crack:
    title: {en: crack, ru: трещина}
    role: detail
    cases: crack_place

fields:
  crack_place: {title: {en: crack, ru: трещина}, type: crack_kind, quiet: true, for: crack, part_of: loads}
  crack_control:
    title: {en: what limits the cracks, ru: требование к трещинам}
    type: crack_control
    default: corrosion
  service_method:
    title: {en: method for the cracking moment and curvature, ru: метод вычисления момента трещинообразования и кривизны}
    type: method
  load_shape:
    title: {en: how the load lies along the span, ru: вид нагрузки по длине пролёта}
    type: load_shape
    types: &spanning [beam, slab, roof_slab, podium_slab, stair]
    default: uniform
  deflection_limit:
    title: {en: greatest deflection allowed, ru: предельный прогиб}
    symbol: f_lim
    unit: mm
    least: {default: 1}
    max: 500
    types: *spanning
    displaces: [deflection_ratio]
  deflection_ratio:
    title: {en: "span over the greatest deflection allowed: 200", ru: "отношение пролёта к предельному прогибу: 200"}
    symbol: n_f
    min: 50
    max: 5000
    types: *spanning
    displaces: [deflection_limit]
  deflection_for:
    title: {en: what the limit on deflection serves, ru: чем вызвано ограничение прогиба}
    type: deflection_for
    types: *spanning
    default: function
  analysed_deflection: &analysed
    title: {en: deflection under all service loads from your own analysis, ru: прогиб от всех нормативных нагрузок по вашему расчёту}
    symbol: f
    unit: mm
    least: {default: 0.2}
    max: 1000
    types: *spanning
  analysed_deflection_long:
    <<: *analysed
    title: {en: the same under the long-term load, ru: то же от длительной нагрузки}
    symbol: f_l
    derived: assume(analysed_deflection_long, analysed_deflection)
  massive:
    title: {en: a massive plain-concrete structure, ru: массивная бетонная конструкция}
    type: condition
    default: false
  handling:
    title: {en: stage of handling that the load row stands for, ru: "стадия перевозки или монтажа, к которой относится сочетание"}
    type: handling
    for: load
  dynamic_factor:
    title: {en: dynamic factor on the member's weight in these forces, ru: "коэффициент динамичности к весу элемента, учтённый в усилиях"}
    symbol: k_d
    for: load
    min: 1
    max: 5
  dynamic_factor_justified:
    title: {en: a lower dynamic factor is justified, ru: пониженный коэффициент динамичности обоснован}
    type: condition
    for: load
    default: false

quantities:
  must_stay_uncracked:
    title: {en: cracks are not allowed, ru: трещины не допускаются}
    type: condition
    for: member
    formula: crack_control == no_cracks
  cast_with_loads:
    title: {en: a cast member with design loads, ru: монолитный элемент с расчётными нагрузками}
    type: condition
    for: member
    formula: construction == cast and is_loaded
  precast_with_loads:
    title: {en: a precast member with design loads, ru: сборный элемент с расчётными нагрузками}
    type: condition
    for: member
    formula: construction == precast and is_loaded
  service_by_model:
    title: {en: the deformation model is asked for, ru: задан расчёт по деформационной модели}
    type: condition
    for: member
    formula: given(service_method) and service_method == deformation_model
  deflection_limited:
    title: {en: a limit on deflection is given, ru: предельный прогиб задан}
    type: condition
    for: member
    formula: given(deflection_limit) or given(deflection_ratio)
  deflection_analysed:
    title: {en: the design gives the deflection, ru: прогиб задан в проекте}
    type: condition
    for: member
    formula: given(analysed_deflection) or given(analysed_deflection_long)
  has_two_layers:
    title: {en: the bars stand at the two faces of a rectangle or tee, ru: арматура стоит у двух граней прямоугольника или тавра}
    type: condition
    quiet: true
    for: member
    formula: not (plain or is_round or has_outline or has_placed_bars or (is_tee and round_contour))
  As_layer:
    title: {en: area of the bars at this face, ru: площадь арматуры у этой грани}
    symbol: A_s
    unit: mm2
    for: bars
    formula: if face == contour then area_along(spans_b) else As
  a_layer:
    title: {en: this face to its bars, ru: от этой грани до её арматуры}
    symbol: a
    unit: mm
    for: bars
    formula: if face == contour and c_top > c_bottom then a + c_top - c_bottom else a
  h0_layer:
    title: {en: effective depth of these bars, ru: рабочая высота этой арматуры}
    symbol: h_0
    unit: mm
    for: bars
    formula: h - a_layer
  b_service:
    title: {en: width of the web for stresses and stiffness, ru: ширина стенки в расчёте напряжений и жёсткости}
    symbol: b
    unit: mm
    for: member
    quiet: true
    formula: b
  N_section:
    title: {en: axial force on the section, ru: продольная сила в сечении}
    symbol: N
    unit: kN
    for: load
    quiet: true
    formula: N
  As_told:
    title: {en: area of the bars that are told, ru: площадь заданной арматуры}
    symbol: A_s
    unit: mm2
    for: bars
    formula: if given(As) then As_layer else assume(As, 0)
  a_told:
    title: {en: face to the bars that are told, ru: от грани до заданной арматуры}
    symbol: a
    unit: mm
    for: bars
    formula: if given(As) and As > 0 then a_layer else 0
  As_opposite:
    title: {en: area of the bars at the opposite face, ru: площадь арматуры у противоположной грани}
    symbol: A'_s
    unit: mm2
    for: bars
    formula: >-
      if face in (each, contour) then As_told
      else if face == top and axis == x then sum(As_told for bars if face == bottom and axis == x)
      else if face == top then sum(As_told for bars if face == bottom and axis == y)
      else if axis == x then sum(As_told for bars if face == top and axis == x)
      else sum(As_told for bars if face == top and axis == y)
  a_opposite:
    title: {en: opposite face to its bars, ru: от противоположной грани до её арматуры}
    symbol: a'
    unit: mm
    for: bars
    formula: >-
      if face in (each, contour) then a_told
      else if face == top and axis == x then sum(a_told for bars if face == bottom and axis == x)
      else if face == top then sum(a_told for bars if face == bottom and axis == y)
      else if axis == x then sum(a_told for bars if face == top and axis == x)
      else sum(a_told for bars if face == top and axis == y)
  As_middle:
    title: {en: area of the contour bars between the faces, ru: площадь контурной арматуры между гранями}
    symbol: A_s,m
    unit: mm2
    for: bars
    formula: if face == contour then As - 2 * As_layer else 0
  M_face:
    title: {en: "moment, positive when it stretches this face", ru: "момент, положительный при растяжении этой грани"}
    symbol: M
    unit: kN·m
    formula: if face == bottom then M else if face == top then -M else abs(M)
  M_resultant:
    title: {en: "moment in the plane of M, or the resultant in a round section", ru: "момент в плоскости M, а в круглом сечении — равнодействующий"}
    symbol: M_res
    unit: kN·m
    for: load
    quiet: true
    formula: if evenly_round then sqrt(M^2 + Mz^2) else M
  Mz_resultant:
    title: {en: moment across that plane, ru: момент из этой плоскости}
    symbol: M_z
    unit: kN·m
    for: load
    quiet: true
    formula: if evenly_round then 0 else Mz
  y_centroid_gross:
    title: {en: bottom face to the centroid of the concrete, ru: от нижней грани до центра тяжести бетонного сечения}
    symbol: y_0
    unit: mm
    for: member
    formula: if is_round then D / 2 else if is_tee then (b * h^2 / 2 + A_flange * (h - hf / 2)) / A else h / 2
  y_stretched:
    title: {en: centroid to the most stretched fibre, ru: от центра тяжести до наиболее растянутого волокна}
    symbol: y_t
    unit: mm
    for: load
    formula: if is_tee and M < 0 then h - y_centroid_gross else y_centroid_gross
  W_gross:
    title: {en: modulus of the concrete section at its stretched fibre, ru: момент сопротивления бетонного сечения по растянутому волокну}
    symbol: W
    unit: mm3
    for: load
    formula: A * i^2 / y_stretched
  W_gross_z:
    title: {en: modulus of the concrete section across b, ru: момент сопротивления бетонного сечения из плоскости}
    symbol: W_z
    unit: mm3
    for: member
    formula: 2 * A * i_z^2 / (if is_round then D else if is_tee then bf else b)

demands:
  deflection:
    when: own(deflection_limit) or own(deflection_ratio)
    topics: [serviceability, deflection]
    message:
      en: no selected rule checks the limit on deflection; give a service load row with the moment in the span or at the root of a cantilever, or, as for a flat slab, analysed_deflection
      ru: предельный прогиб не проверяется ни одним из выбранных правил; задайте сочетание второй группы с моментом в пролёте или в заделке консоли либо, как для безбалочной плиты, прогиб по своему расчёту (analysed_deflection)
  no_cracks:
    when: must_stay_uncracked and not is_loaded and not any(state == uls for shell_load)
    topics: [serviceability]
    message:
      en: freedom from cracks is checked under the design loads; add ultimate load rows
      ru: отсутствие трещин проверяется на расчётные нагрузки; добавьте сочетания первой группы

example_member: {type: beam, b: 300, h: 600, cover: 30}
examples:
  - given: {bottom: 3d20, top: 2d12, loads: [{M: 5}]}
    values:
      {As_opposite bottom: 226.195, a_opposite bottom: 36, As_opposite top: 942.478, a_opposite top: 40, h0_layer top: 564,
       As_middle bottom: 0, W_gross: 18000000, W_gross_z: 9000000, has_two_layers: true}
    working: 300·600²/6; 600·300²/6
  - {given: {bottom: 3d20}, values: {As_opposite bottom: 0, a_opposite bottom: 0}, working: "A'_s = ?"}
  - {given: {bottom: 3d20, top: none}, values: {a_opposite bottom: 0}, working: A'_s = 0}
  - given: {type: slab, b: , h: 200, bottom_x: d10@200, bottom_y: d12@200, top_x: d14@200, top_y: d16@200}
    values:
      {As_opposite bottom_x: 769.69, As_opposite bottom_y: 1005.31, As_opposite top_x: 392.699, As_opposite top_y: 565.487,
       a_opposite bottom_x: 37, a_opposite bottom_y: 52, a_opposite top_x: 35, a_opposite top_y: 46}
    working: 30 + 14 + 8; 30 + 10 + 6
  - given: {type: column, b: 600, cover_top: 50, bars: 8d20}
    values: {As_layer bars: 942.478, As_middle bars: 628.319, a_opposite bars: 60}
    working: 3·314.16; 2·314.16; 50 + 10
  - {given: {type: column, b: 600, cover_top: 20, bars: 8d20}, values: {a_layer bars: 40}, working: 30 + 10}
  - given: {b: 200, h: 500, bf: 600, hf: 100, bars: 4d20, loads: [{M: 5, M_long: -5}]}
    values: {y_stretched short: 307.143, y_stretched long: 192.857, W_gross_z: 6888889, has_two_layers: false}
    working: (25 + 18)·10⁶/140000; 2.06667e9/300
  - {given: {b: , h: , D: 400, loads: [{M: 5}]}, values: {W_gross: 6283185, W_gross_z: 6283185, has_two_layers: false}, working: π·400³/32}
  - {given: {deflection_limit: 20}, expect: {deflection: raised, no_cracks: quiet}, working: —}
  - {given: {deflection_ratio: 200, crack_control: no_cracks}, expect: {deflection: raised, no_cracks: raised}, working: —}
  - {given: {crack_control: no_cracks, loads: [{M: 5}]}, expect: {deflection: quiet, no_cracks: quiet}, working: —}
  - {given: {type: slab, b: , crack_control: no_cracks, shell_loads: [{Mx: 5}]}, expect: {no_cracks: quiet}, working: —}
  - {given: {loads: [{M: 5}]}, values: {cast_with_loads: true, precast_with_loads: false}, working: —}
  - {given: {b: 200, h: 500, bf: 600, hf: 100, loads: [{N: 5}]}, values: {y_stretched: 307.143}, working: M = 0}
