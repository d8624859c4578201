clause: "8.1.3"
title: {en: Members weaker than their cracking force, ru: Элементы с прочностью ниже усилия трещинообразования}
summary:
  en: >-
    A section that would fail as soon as it cracks needs 15 % more steel in tension than its strength calls for. This is
    checked for rectangles and tees in the plane of M: in bending, in tension, and in compression while the stretched
    bars yield.
  ru: >-
    Если сечение разрушается сразу с появлением трещин, растянутой арматуры нужно на 15 % больше, чем требует прочность.
    Прямоугольные и тавровые сечения проверяются в плоскости M: при изгибе, растяжении, а также при сжатии, пока
    растянутая арматура достигает текучести.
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
      else (M_face - N * (y_force - a_opposite)) / (Rs * (h0_layer - a_opposite))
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

rules:
  steel_reserve:
    title: {en: Reserve of steel where cracking means failure, ru: Запас арматуры при разрушении от образования трещин}
    for: [bars, load]
    when: >-
      state == uls and has_two_layers and axis == direction and face != side
      and (M_face > 0 or (N < 0 and M_face > N * (y_force - a_opposite))) and fails_on_cracking
      and not buckles and As_for_strength > 0
    require: As_stretched >= reserve_factor * As_for_strength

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
