clause: "8.1.25"
title: {en: The ultimate state of strain, ru: Предельное деформированное состояние}
summary:
  en: >-
    All the forces grow by one factor until the concrete or a bar reaches its limit strain. One solution serves
    bending and axial force, in one plane or two. Elongation is positive; N, as everywhere, is positive in
    compression.
  ru: >-
    Все усилия увеличиваются в одно и то же число раз, пока бетон или стержень не достигнет предельной деформации.
    Одно решение охватывает изгиб и продольную силу, в одной или двух плоскостях. Удлинение положительно; сила N, как
    и везде, положительна при сжатии.
topics: [strength, bending]

quantities:
  first_state:
    title: {en: ultimate state, ru: предельное состояние}
    type: solution
    number: "8.39-8.41"
    formula: >-
      limit_state(model_is_tried, N, M_model, Mz_model, section_centre_x, section_centre_y, section_concrete,
      section_steel)
  second_state:
    title: {en: ultimate state in the second position, ru: предельное состояние во втором положении}
    type: solution
    number: "8.39-8.41"
    formula: >-
      limit_state(model_is_tried and has_second_position,
      N, M_second, Mz_second, section_centre_x, section_centre_y, section_concrete, section_steel)
  second_governs:
    title: {en: the second position is the weaker, ru: второе положение опаснее}
    type: condition
    formula: has_second_position and load_factor(second_state) < load_factor(first_state)
  ultimate_state:
    title: {en: governing ultimate state, ru: расчётное предельное состояние}
    type: solution
    formula: if second_governs then second_state else first_state
  load_factor_ult:
    title: {en: factor on the forces at failure, ru: множитель к усилиям при разрушении}
    symbol: λ_u
    formula: load_factor(ultimate_state)
  eps_centroid:
    title: {en: strain at the centroid, ru: деформация в центре тяжести}
    symbol: ε_0
    formula: axial_strain(ultimate_state)
  curvature_ult:
    title: {en: curvature in the plane of M, ru: кривизна в плоскости M}
    symbol: (1/r_x)
    unit: 1/m
    formula: curvature_in_plane(ultimate_state)
  curvature_ult_z:
    title: {en: curvature across b, ru: кривизна из плоскости}
    symbol: (1/r_y)
    unit: 1/m
    formula: curvature_across(ultimate_state)
  Z_fibre:
    title: {en: "most compressed fibre, along h", ru: координата наиболее сжатого волокна вдоль h}
    symbol: Z_bx
    unit: mm
    formula: crushed_fibre_y(ultimate_state)
  Z_fibre_z:
    title: {en: "most compressed fibre, across b", ru: координата наиболее сжатого волокна вдоль b}
    symbol: Z_by
    unit: mm
    formula: crushed_fibre_x(ultimate_state)
  eps_b_max:
    title: {en: strain of the most compressed fibre, ru: деформация наиболее сжатого волокна}
    symbol: "ε_b,max"
    number: "8.29"
    formula: eps_centroid - curvature_ult * Z_fibre - curvature_ult_z * Z_fibre_z
  eps_b_opposite:
    title: {en: strain of the opposite fibre, ru: деформация противоположного волокна}
    symbol: ε_1
    formula: least_compressed_strain(ultimate_state)
  eps_s_max:
    title: {en: strain of the bar nearest its limit, ru: "деформация стержня, ближайшего к пределу"}
    symbol: "ε_s,max"
    number: "8.30"
    formula: critical_bar_strain(ultimate_state)

example_member: {type: column, b: 400, h: 500, l0: 1000, a: 50, concrete: B25, steel: A400, Rb: 14.5, bars: 8d20}
examples:
  - given: {loads: [{N: 1500, M: 150, Mz: 60}]}
    values: {load_factor_ult: 1.4133, eps_centroid: -0.001031, curvature_ult: 0.00618, curvature_ult_z: 0.004616, eps_b_max: -0.0035, eps_s_max: 0.000897}
    working: λ_u = 1/0.70756
