clause: "8.2.14"
title: {en: Cracking moment by the deformation model, ru: Момент трещинообразования по деформационной модели}
summary:
  en: >-
    The section cracks when its stretched face reaches the limit strain. Stretched concrete follows the two-line diagram
    and compressed concrete is elastic, as 6.1.24 allows; light concrete is elastic throughout. Any section that the
    formulas do not reach is solved so: its moments grow under a constant compressive force, or together with a pull. A
    second moment never delays the cracks that 8.2.11 finds. Other rectangles and tees are solved so when service_method
    asks for it.
  ru: >-
    Трещина образуется, когда деформация растянутой грани достигает предельной. Растянутый бетон работает по двухлинейной
    диаграмме, сжатый упруго, как допускает 6.1.24; лёгкий бетон считается упругим целиком. Так рассчитывается любое
    сечение, не охваченное формулами: моменты растут при постоянной сжимающей силе или вместе с растягивающей. При косом изгибе момент трещинообразования
    принимается не больше найденного по 8.2.11. Остальные прямоугольники и тавры рассчитываются так,
    если это задано полем service_method.
topics: [serviceability, cracks]

quantities:
  Mcrc_by_model:
    title: {en: cracking moment by the deformation model, ru: момент трещинообразования по деформационной модели}
    symbol: M_crc
    unit: kN·m
    formula: >-
      Rbt_ser * plastic_modulus(b_service, h, overhangs_compressed, overhangs_stretched, hf_compressed, alpha_elastic * As_told,
      h - a_told, alpha_elastic * As_opposite, a_opposite, 0, Eb * eps_bt2_short / Rbt_ser, eps_bt1_red_short / eps_bt2_short,
      N_section / Rbt_ser, y_force, hf_stretched)
  # The elastic stress counts the whole flange, and 8.2.11 only its effective width.
  may_crack:
    title: {en: the closed formulas do not rule out cracks, ru: по формулам трещины не исключены}
    type: condition
    quiet: true
    for: load
    formula: sigma_edge > Rbt_ser or (is_tee and has_two_layers and M != 0 and cracking_use_in_plane > 1)
  cracking_by_model:
    title: {en: the deformation model decides whether cracks form, ru: образование трещин определяется по деформационной модели}
    type: condition
    quiet: true
    for: load
    formula: >-
      other_section_cracks and untwisted and not heated and not prestressed_or_flanged
      and (is_linear or (Mz_full == 0 and Mz_long == 0)) and (whole_load(may_crack) or long_term(may_crack))
  uncracked_concrete:
    title: {en: concrete that is elastic in compression, ru: "бетон, упругий при сжатии"}
    type: concrete_body
    for: load
    formula: >-
      concrete_in(working_outline, concrete_diagram(eps_crack, Eb * eps_crack, eps_crack, Eb * eps_crack, eps_crack, eps_crack))
  stretched_concrete:
    title: {en: concrete with its diagram in tension, ru: бетон с диаграммой растяжения}
    type: concrete_body
    for: load
    formula: concrete_in(working_outline, if is_dense then two_line_tension else elastic_tension)
  N_held:
    title: {en: "compressive force, which stays as the moments grow", ru: "сжимающая сила, постоянная при росте моментов"}
    symbol: N_c
    unit: kN
    for: load
    formula: max(N, 0)
  first_crack:
    title: {en: state as the first crack forms, ru: состояние при образовании первой трещины}
    type: solution
    for: load
    formula: >-
      cracking_state(cracking_by_model and sigma_edge > 0, N - N_held, M_resultant, Mz_resultant, section_centre_x, section_centre_y,
      uncracked_concrete, if plain then no_bars else elastic_bars, stretched_concrete, N_held)
  factor_first_crack:
    title: {en: factor on the forces at the first crack, ru: множитель к усилиям при образовании первой трещины}
    symbol: λ_crc
    for: load
    formula: load_factor(first_crack)
  eps_bt_max:
    title: {en: elongation of the most stretched fibre, ru: удлинение наиболее растянутого волокна}
    symbol: "ε_bt,max"
    for: load
    formula: least_compressed_strain(first_crack)
  curvature_crack:
    title: {en: curvature as the section cracks, ru: кривизна при образовании трещины}
    symbol: (1/r)_crc
    unit: 1/m
    for: load
    formula: sqrt(curvature_in_plane(first_crack)^2 + curvature_across(first_crack)^2)
  crack_ux:
    title: {en: direction of the stretched side along x, ru: направление растянутой стороны по оси x}
    symbol: u_x
    for: load
    formula: stretched_side_x(first_crack)
  crack_uy:
    title: {en: direction of the stretched side along y, ru: направление растянутой стороны по оси y}
    symbol: u_y
    for: load
    formula: stretched_side_y(first_crack)
  h_crack_plane:
    title: {en: depth of the section in that direction, ru: высота сечения в этом направлении}
    symbol: h
    unit: mm
    for: load
    formula: outline_extent(working_outline, crack_ux, crack_uy)
  cracking_use_in_plane:
    title: {en: share of the cracking moment in the plane of M alone, ru: доля момента трещинообразования только в плоскости M}
    symbol: u_crc,M
    for: load
    formula: max(if N < 0 then 1 / cracking_factor else M_face / Mcrc for bars if face != side and M_face > 0)
  cracking_use:
    title: {en: forces over those that crack the section, ru: отношение усилий к усилиям трещинообразования}
    symbol: u_crc
    for: load
    formula: >-
      if sigma_edge <= 0 then 0
      else if has_two_layers and M != 0 then max(1 / factor_first_crack, cracking_use_in_plane)
      else 1 / factor_first_crack
  section_cracked:
    title: {en: cracks form, ru: трещины образуются}
    type: condition
    for: load
    formula: whole_load(cracking_use) > 1 or long_term(cracking_use) > 1
  crack_found:
    title: {en: the stretched fibre is within its limit strain, ru: деформация растянутого волокна не превышает предельной}
    type: condition
    for: load
    formula: not known(eps_bt_max) or eps_bt_max <= eps_bt_ult or out_of_scope(no_solution)

rules:
  no_cracks:
    title: {en: No cracks by the deformation model, ru: Отсутствие трещин по деформационной модели}
    for: load
    when: cracking_by_model and (must_stay_uncracked or plain)
    require: >-
      cracking_use <= (if known(cracking_use) and cracking_use > 1 and not must_stay_uncracked
      then out_of_scope(cracked_other_section) else 1)
    within: crack_found and diagrams_hold
    covers: [service]
    method: deformation_model

example_member:
  {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12, service_method: deformation_model}
examples:
  - given: {loads: [{M: 1}, {N: 200}, {N: -100}]}
    values: {Mcrc bottom short 1: 55.9727, Mcrc bottom short 2: 83.5873, Mcrc bottom short 3: 29.8061}
    working: Σσ·y·ΔA; n = 60000
  - {given: {service_method: limit_forces, loads: [{M: 1}]}, values: {Mcrc bottom short: 40.5124}, working: 1.55·1.3·20.1054}
  - given: &round {type: column, b: , h: , D: 400, cover: 40, bottom: , top: , bars: 8d20, service_method: , crack_control: no_cracks, loads: [{N: 200, M: 24, Mz: 18}]}
    expect: {no_cracks: pass 0.8584}
    working: M_crc = 34.95
  - {given: {<<: *round, loads: [{M: 21.718}]}, expect: {no_cracks: pass 1}, values: {section_cracked: false}, working: M_crc = 21.72}
  - {given: {<<: *round, loads: [{state: sls, M: 22, M_long: 0}]}, expect: {no_cracks: fail 1.013}, values: {section_cracked: true}, working: 22/21.72}
  - {given: {<<: *round, loads: [{M_long: 22}]}, expect: {no_cracks short: pass 0}, values: {section_cracked: true}, working: 22/21.72}
  - {given: {<<: *round, loads: [{N: -200}]}, expect: {no_cracks: pass 0.816}, values: {eps_bt_ult: 0.0001}, working: 1.55·125664 + 20·2513.3}
  - {given: {<<: *round, loads: [{N: -200, M: 1.33333}]}, values: {cracking_use: 0.843, eps_bt_ult: 0.0001255}, working: ε_1/ε_2 = 0.4896}
  - {given: {<<: *round, crack_control: , loads: [{M: 30}, {state: sls, M: 30}]}, expect: {no_cracks: not_applicable}, working: —}
  - {given: {<<: *round, concrete: B25 D1800, concrete_kind: light, Eb: 17000, loads: [{M: 9}]}, expect: {no_cracks: pass 0.9128}, working: "R_bt,ser = 1.24; M_crc = 9.860"}
  - {given: {<<: *round, winter_temperature: -45}, expect: {no_cracks: out_of_scope}, working: −45 < −40}
  - given: {<<: *round, plain: true, crack_control: , loads: [{state: sls, M: 17}, {state: sls, M: 17.5}]}
    expect: {no_cracks 1: pass 0.980, no_cracks 2: out_of_scope}
    working: M_crc = 17.34
  - given: {<<: *round, D: , b: 400, h: 400, loads: [{N: 300, M: 60, Mz: 1}, {N: -100, M: 30, Mz: 1}, {Mz: 30}, {N: 300, M: 60, Mz: 30}]}
    values: {cracking_use 1: 1.3232, cracking_use 2: 1.52, cracking_use 3: 0.8937, cracking_use 4: 1.385}
    working: 60/45.343 > 1.020; (30 + 7.0)/24.342 > 1.191; 30/33.568; 1.385 > 1.323
  - {given: {type: wall, b: , h: 200, bottom: , top: , plain: true, loads: [{state: sls, M: 50, Mz_long: 1}, {state: sls, M: 50, Mz: 1, Mz_long: 0}]}, expect: {no_cracks: not_applicable}, working: M_z ≠ 0}
  - {given: {type: wall, b: , h: 200, bottom: , top: , plain: true, loads: [{state: sls, M: 11}]}, expect: {no_cracks: pass}, working: σ = 1.65}
  - given: {bf: 2500, hf: 50, span: 6000, top: 3d16, service_method: , crack_control: no_cracks, loads: [{M: -64, Mz: 0.01}, {M: -63.5, Mz: 0.01}]}
    expect: {no_cracks 1: fail, no_cracks 2: not_applicable}
    working: σ < 1.55; b'_f = 600; 63.5 < M_crc < 64
  - {given: {prestress: 600, bottom: 3d20 A800, loads: [{state: sls, M: 100, Mz: 10}]}, values: {cracking_by_model: false}, working: σ_sp > 0}
