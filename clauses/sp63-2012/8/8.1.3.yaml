clause: "8.1.3"
title: {en: Members weaker than their cracking force, ru: Элементы с прочностью ниже усилия трещинообразования}
summary:
  en: >-
    A section that would fail as soon as it cracks needs 15 % more steel in tension than its strength calls for. This is
    checked in bending, in tension, and in compression while the stretched bars yield. Rectangles and tees in the plane of
    M have formulas, which leave side bars out. Any other case, and one that needs those bars, is solved by the
    deformation model, and must carry its forces with the area of every bar divided by 1.15.
  ru: >-
    Если сечение разрушается сразу с появлением трещин, растянутой арматуры нужно на 15 % больше, чем требует прочность.
    Это проверяется при изгибе, растяжении, а также при сжатии, пока растянутая арматура достигает текучести. Для
    прямоугольников и тавров в плоскости M есть формулы, без учёта боковых стержней. Остальные случаи, а также сечения,
    которым эти стержни нужны, решаются по деформационной модели: сечение
    должно выдержать усилия при площади каждого стержня, уменьшенной в 1,15 раза.
topics: [strength, bending]

quantities:
  M_about_bars:
    title: {en: moment about the stretched bars, ru: момент относительно растянутой арматуры}
    symbol: M_s
    unit: kN·m
    formula: >-
      if N == 0 then M_face else (if N > 0 then abs(M_design_main) else M_face) + N * (y_red - a_layer)
  b_compressed:
    title: {en: width of the compressed face, ru: ширина сжатой грани}
    symbol: b
    unit: mm
    formula: if is_tee then b + overhangs_compressed else b
  x_for_strength:
    title: {en: depth of the compressed zone that the moment needs, ru: требуемая высота сжатой зоны}
    symbol: x
    unit: mm
    formula: h0_layer - sqrt(max(0, h0_layer^2 - 2 * M_about_bars / (Rb * b_compressed)))
  As_for_strength:
    title: {en: area that strength calls for, ru: "площадь арматуры, требуемая по прочности"}
    symbol: A_s,cal
    unit: mm2
    formula: >-
      if M_about_bars > 0 then (Rb * b_compressed * x_for_strength - N) / Rs
      else steel_force_over(Rs, M_face, N, a_opposite)
  As_stretched:
    title: {en: area of the bars that the crack stretches, ru: площадь растянутой арматуры}
    symbol: A_s
    unit: mm2
    formula: if face == contour then As / 2 else As
  cracking_factor:
    title: {en: factor on the forces at which cracks form, ru: "множитель к усилиям, при котором образуются трещины"}
    symbol: λ_crc
    formula: min(Ncrc / -N, Rbt_ser * W_pl / (abs(M) - N * e_core))
  x_at_yield:
    title: {en: depth of the compressed zone as the stretched bars yield, ru: высота сжатой зоны при текучести растянутой арматуры}
    symbol: x_y
    unit: mm
    formula: (N + Rs * As_stretched) / (Rb * b_compressed)
  M_at_yield:
    title: {en: ultimate moment under this axial force, ru: предельный момент при данной продольной силе}
    symbol: M_ult
    unit: kN·m
    formula: (N + Rs * As_stretched) * (h0_layer - x_at_yield / 2) - N * (y_red - a_layer)
  fails_on_cracking:
    title: {en: the section is weaker than its cracking force, ru: прочность ниже усилия трещинообразования}
    type: condition
    formula: >-
      if pure_bending then Mult < Mcrc
      else if N >= 0 then x_at_yield <= xi_R * h0_layer and M_at_yield < Mcrc
      else As_stretched < cracking_factor * As_for_strength
  reserve_factor:
    title: {en: reserve of steel where cracking means failure, ru: коэффициент запаса арматуры}
    symbol: k_res
    formula: 1.15
  face_needs_reserve:
    title: {en: the bars of this face need the reserve, ru: арматуре этой грани нужен запас}
    type: condition
    quiet: true
    formula: >-
      state == uls and has_two_layers and axis == direction and face != side
      and (M_face > 0 or (N < 0 and M_face > N * (y_force - a_opposite))) and fails_on_cracking
      and not buckles and As_for_strength > 0
  reserve_needs_side_bars:
    title: {en: the faces lack the reserve without the side bars, ru: без боковых стержней запаса арматуры недостаточно}
    type: condition
    quiet: true
    for: load
    formula: >-
      is_linear and n_side > 0 and not heated and not prestressed and sigma_edge > 0
      and any(face_needs_reserve and As_stretched < reserve_factor * As_for_strength for bars)
  reserve_by_model:
    title: {en: the reserve is found by the deformation model, ru: запас определяется по деформационной модели}
    type: condition
    quiet: true
    formula: >-
      plane_loaded and is_linear and (not has_two_layers or (Mz != 0 and (across_b or biaxial)) or reserve_needs_side_bars)
      and not buckles and sigma_edge > 0
  state_for_reserve:
    title: {en: ultimate state, ru: предельное состояние}
    type: solution
    formula: >-
      if model_is_tried then first_state
      else limit_state(reserve_by_model and not model_is_tried, N, M_model, Mz_model, section_centre_x, section_centre_y,
      section_concrete, section_steel)
  factor_for_reserve:
    title: {en: factor on the forces at failure, ru: множитель к усилиям при разрушении}
    symbol: λ_u
    formula: load_factor(state_for_reserve)
  eps_s_for_reserve:
    title: {en: strain of the most stretched bar at failure, ru: деформация наиболее растянутого стержня при разрушении}
    symbol: ε_s,max
    formula: critical_bar_strain(state_for_reserve)
  bars_yield_first:
    title: {en: the stretched bars yield before the section fails, ru: растянутая арматура достигает текучести до разрушения сечения}
    type: condition
    formula: eps_s_for_reserve >= min(eps_s_el for bars if in_section)
  state_at_cracking:
    title: {en: state as the same forces crack the section, ru: состояние при образовании трещин от тех же усилий}
    type: solution
    formula: >-
      cracking_state(reserve_by_model and bars_yield_first, N, M_model, Mz_model, section_centre_x, section_centre_y,
      uncracked_concrete, elastic_bars, stretched_concrete)
  factor_at_cracking:
    title: {en: factor on the forces at which cracks form, ru: множитель к усилиям при образовании трещин}
    symbol: λ_crc
    formula: load_factor(state_at_cracking)
  weaker_than_cracking:
    title: {en: the section is weaker than its cracking forces, ru: прочность ниже усилий трещинообразования}
    type: condition
    formula: reserve_by_model and bars_yield_first and factor_for_reserve < factor_at_cracking
  steel_without_reserve:
    title: {en: bars without their reserve, ru: арматура за вычетом запаса}
    type: bar_set
    for: load
    formula: thinned_bars(section_steel, reserve_factor)
  state_without_reserve:
    title: {en: ultimate state without the reserve, ru: предельное состояние без запаса арматуры}
    type: solution
    formula: >-
      limit_state(weaker_than_cracking, N, M_model, Mz_model, section_centre_x, section_centre_y, section_concrete,
      steel_without_reserve)
  second_without_reserve:
    title: {en: the same in the second position, ru: то же во втором положении}
    type: solution
    formula: >-
      limit_state(weaker_than_cracking and has_second_position, N, M_second, Mz_second, section_centre_x, section_centre_y,
      section_concrete, steel_without_reserve)
  factor_without_reserve:
    title: {en: factor on the forces at failure without the reserve, ru: множитель к усилиям при разрушении без запаса арматуры}
    symbol: "λ_u,0"
    formula: >-
      if has_second_position then min(load_factor(state_without_reserve), load_factor(second_without_reserve))
      else load_factor(state_without_reserve)

rules:
  steel_reserve:
    title: {en: Reserve of steel where cracking means failure, ru: Запас арматуры при разрушении от образования трещин}
    for: [bars, load]
    when: face_needs_reserve and not reserve_needs_side_bars
    require: As_stretched >= reserve_factor * As_for_strength
  reserve_by_model:
    title: {en: Strength without the reserve of steel where cracking means failure, ru: Прочность без запаса арматуры при разрушении от образования трещин}
    for: [load, bending_plane]
    when: weaker_than_cracking
    require: factor_without_reserve >= 1
    within: diagrams_hold
    method: deformation_model

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A240, bottom: 2d12, top: none}
examples:
  - {given: {loads: [{M: 20}]}, expect: {steel_reserve: pass 0.8734, steel_reserve top: not_applicable}, working: M_ult = 26.3 < 37.2; 1.15·171.79/226.19}
  - {given: {loads: [{M: 22.8716}]}, expect: {steel_reserve: pass 1}, working: 210·196.69·(559 − 5.28)}
  - {given: {loads: [{M: 25}]}, expect: {steel_reserve: fail 1.094}, working: 1.15·215.19/226.19}
  - {given: {method: deformation_model, loads: [{M: 25}]}, expect: {steel_reserve: fail 1.094}, working: M_ult = 26.3 < 37.2}
  - {given: {steel: A500, loads: [{M: 53}]}, expect: {steel_reserve: not_applicable}, working: M_ult = 53.8 > 37.2}
  - {given: {loads: [{M: 25, state: sls}, {Q: 1}]}, expect: {steel_reserve: not_applicable}, working: —}
  - {given: {top: 2d12, loads: [{N: -90}]}, expect: {steel_reserve top: fail 1.0895, steel_reserve bottom: fail 1.0895}, working: 95 < 283.7; 1.15·45000/210/226.19}
  - given: {top: 2d12, loads: [{N: -20, M: 15}]}
    expect: {steel_reserve: pass 0.9112, steel_reserve top: not_applicable}
    values: {cracking_factor bottom short: 2.20817}
    working: x = 4.505; 1.15·37638/210/226.19; 37.629/(15 + 20·0.10204)
  - {given: {bottom: 3d20, top: 3d20, loads: [{N: -390}]}, expect: {steel_reserve: not_applicable}, working: 395.8 > 298.5}
  - {given: {bottom: , top: , bars: 4d12, loads: [{N: -80}]}, expect: {steel_reserve: pass 0.9684}, working: 1.15·80000/210/452.39}
  - {given: {bf: 900, hf: 100, loads: [{M: 25}]}, values: {As_for_strength bottom long: 213.695}, working: x = 3.821; 13.05·900·3.821/210}
  - {given: {loads: [{M: 900}]}, values: {x_for_strength bottom long: 559}, working: x = h_0}
  - {given: {loads: [{M: 25, Mz: 0.1}]}, expect: {steel_reserve: fail 1.094}, working: 1.15·215.19/226.19}
  - given: {l0: 1000, loads: [{N: 20, M: 28}]}
    expect: {steel_reserve: pass 0.9709}
    values: {M_at_yield bottom long: 32.014}
    working: 32.01 < 39.25; x = 15.35; 1.15·190.97/226.19
  - {given: {l0: 1000, loads: [{N: 20, M: 30}]}, expect: {steel_reserve: fail 1.0601}, working: x = 16.29; 1.15·208.51/226.19}
  - {given: {l0: 1000, loads: [{N: 70, M: 40}]}, expect: {steel_reserve: not_applicable}, working: 45.94 > 44.33}
  - {given: {l0: 1000, loads: [{N: 20, M: 2}]}, expect: {steel_reserve: not_applicable}, working: "A_s,cal < 0"}
  - {given: {l0: 1000, loads: [{N: 1500, M: 300}]}, expect: {steel_reserve: not_applicable}, working: x_y = 395 > ξ_R·h_0 = 344}
  - {given: {l0: 90000, loads: [{N: 20, M: 30}]}, expect: {steel_reserve: not_applicable}, working: N > N_cr}
  - {given: {l0: 1000, determinate: true, loads: [{N: 20, M: 27.6}]}, expect: {steel_reserve: pass 0.9709}, working: 27.6 + 20·0.02 = 28}
  - given: &round {type: column, b: , h: , D: 400, l0: 1000, cover: 40, Rb: 14.5, bottom: , top: , bars: 4d10, loads: [{M: 10}]}
    expect: {reserve_by_model: pass 0.964}
    working: 11.80 < 17.92; 10/10.369
  - {given: {<<: *round, loads: [{M: 10.366}]}, expect: {reserve_by_model: pass 1}, working: 10.366/10.369}
  - {given: {<<: *round, bars: 8d8, loads: [{N: 10, M: 15}]}, expect: {reserve_by_model: fail 1.02}, working: 1.113 < 1.268; 1/0.9803}
  - {given: {<<: *round, bars: 4d16, loads: [{M: 26}]}, expect: {reserve_by_model: not_applicable}, working: 27.96 > 18.78}
  - {given: {<<: *round, loads: [{N: 1500, M: 90}, {N: 1500}]}, expect: {reserve_by_model: not_applicable}, working: "ε_s < ε_s,el"}
  - given: {Rb: 14.5, top: 2d12, loads: [{Mz: 13}, {M: 20, Mz: 10}, {N: -20, Mz: 8}, {M: 20}]}
    expect: {reserve_by_model 1: fail 1.0904, reserve_by_model 2: pass 0.967, reserve_by_model 3: pass 0.909, reserve_by_model 4: not_applicable}
    working: 13/11.923; 2/2.0675; 1/1.0999
  - given: {top: 2d12, side: 2d12, loads: [{N: -120}, {N: -170}, {N: -40}]}
    expect: {steel_reserve 1: not_applicable, reserve_by_model 1: pass 0.7263, reserve_by_model 2: fail 1.0289, steel_reserve 3: pass 0.4842, reserve_by_model 3: not_applicable}
    working: 210·904.78 = 190 kN; 1.15·120/190; 1.15·170/190; 1.15·20000/210/226.19
  - given: {method: limit_forces, top: 2d12, side: 2d12, loads: [{N: -170}]}
    expect: {reserve_by_model: fail 1.0289}
    working: 1.15·170/190
