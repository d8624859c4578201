clause: "8.1.1"
title: {en: The method for a normal section, ru: Метод расчёта нормального сечения}
summary:
  en: >-
    Limit forces check rectangles and tees bent in their plane of symmetry, rectangles with an axial force and bars at
    two faces, and round columns. The deformation model checks everything else, and a bent section that fails without
    its side bars. It also passes a section with an axial force that limit forces fail and it does not. The field
    method pins one of the two.
  ru: >-
    По предельным усилиям проверяются прямоугольные и тавровые сечения при изгибе в плоскости симметрии, прямоугольные
    сечения с продольной силой и арматурой у двух граней, а также круглые колонны. Всё остальное, как и изгибаемое
    сечение, не прошедшее без учёта боковых стержней, проверяется по деформационной модели. По ней же проходит
    сечение с продольной силой, которому не хватило прочности только по предельным усилиям. Поле method закрепляет один
    из двух методов.
topics: [strength, bending]

reasons:
  beyond_limit_forces:
    en: limit forces do not reach this section or these forces; remove the field method
    ru: расчёт по предельным усилиям не охватывает это сечение или эти усилия; уберите поле method
  moment_in_plate:
    en: a strip of a plate or wall takes no moment in its own plane; describe the whole wall as a pylon
    ru: полоса плиты или стены не воспринимает момент в своей плоскости; задайте стену целиком как пилон

quantities:
  limit_forces_pinned:
    title: {en: limit forces are asked for, ru: задан расчёт по предельным усилиям}
    type: condition
    quiet: true
    for: member
    formula: given(method) and method == limit_forces
  model_pinned:
    title: {en: the deformation model is asked for, ru: задан расчёт по деформационной модели}
    type: condition
    quiet: true
    for: member
    formula: given(method) and method == deformation_model
  faces_alike:
    title: {en: the top and bottom have the same bars, ru: арматура сверху и снизу одинакова}
    type: condition
    quiet: true
    for: load
    formula: >-
      sum(As for bars if is_far) == sum(As for bars if is_near) and sum(Rs for bars if is_far) == sum(Rs for bars if is_near)
      and (not known(a_upper - a_lower) or a_upper == a_lower)
  mirrored:
    title: {en: the section is the same upside down, ru: сечение симметрично по высоте}
    type: condition
    quiet: true
    for: load
    formula: evenly_round or (is_plain_rectangle and known(faces_alike) and faces_alike)
  plane_loaded:
    title: {en: a force must be checked in this plane, ru: в этой плоскости есть что проверять}
    type: condition
    quiet: true
    formula: >-
      state == uls and not plain and plane_exists
      and (if across_b then (if biaxial then eccentricity_reversible or closed_method == short_column else N > 0 or Mz != 0)
      else N > 0 or M != 0 or (if Mz == 0 then N < 0 else is_plate or evenly_round))
  two_faces_work:
    title: {en: limit forces reach a rectangle with an axial force, ru: прямоугольник с продольной силой проверяется по предельным усилиям}
    type: condition
    quiet: true
    formula: >-
      is_plain_rectangle
      and (limit_forces_pinned or (known(bars_between_faces) and not bars_between_faces and (mirrored or not across_b)))
  closed_method:
    title: {en: closed formulas that reach this case, ru: замкнутые формулы для этого случая}
    type: normal_method
    quiet: true
    formula: >-
      if model_pinned then unreached
      else if biaxial then (if known(central_in_both_planes) and central_in_both_planes then short_column else unreached)
      else if N == 0 then (if bending_decides and not across_b then bending else unreached)
      else if N < 0 then (if M == 0 and Mz == 0 and mirrored then central_tension
      else if two_faces_work then eccentric_tension else unreached)
      else if ring_formulas_reach then ring_column
      else if circle_formulas_reach then round_column
      else if known(short_column_holds) and short_column_holds then short_column
      else if two_faces_work and far_face_is_safe and lever_is_safe then compression
      else unreached
  closed_method_fails:
    title: {en: limit forces fail the section under an axial force, ru: сечение с продольной силой не проходит по предельным усилиям}
    type: condition
    quiet: true
    formula: >-
      if closed_method == compression then N * e_to_far_bars > M_about_far_bars
      else if closed_method == eccentric_tension then M_tension > M_tension_ult
      else if closed_method == ring_column then M_round_column > M_ring
      else closed_method == round_column and M_round_column > M_circle
  model_is_tried:
    title: {en: the deformation model is solved, ru: выполняется расчёт по деформационной модели}
    type: condition
    quiet: true
    formula: >-
      plane_loaded and not (limit_forces_pinned or (is_plate and Mz != 0) or buckles)
      and (closed_method == unreached or (known(closed_method_fails) and closed_method_fails))
  model_holds:
    title: {en: the deformation model passes the section, ru: сечение проходит по деформационной модели}
    type: condition
    quiet: true
    formula: load_factor_ult >= 1 and in_equilibrium and strains_within_limits and diagrams_hold
  normal_method:
    title: {en: how the section is checked, ru: способ проверки сечения}
    type: normal_method
    quiet: true
    formula: >-
      if not plane_loaded then unloaded
      else if is_plate and Mz != 0 then unreached
      else if buckles then unstable
      else if model_is_tried and (closed_method == unreached or (known(model_holds) and model_holds)) then model
      else closed_method

rules:
  method_reaches:
    title: {en: The method reaches the section and its forces, ru: Метод применим к сечению и усилиям}
    for: load
    when: >-
      (limit_forces_pinned or (is_plate and Mz != 0)) and any(normal_method != unloaded and normal_method != bending
      for bending_plane)
    require: >-
      all(normal_method != unreached for bending_plane)
      or (if is_plate and Mz != 0 then out_of_scope(moment_in_plate) else out_of_scope(beyond_limit_forces))
    covers: [N, M, Mz]

example_member: {type: column, b: 400, h: 500, l0: 1000, a: 50, concrete: B25, steel: A400, Rb: 14.5}
examples:
  - {given: {bottom: 2d25, top: 2d25, loads: [{M: 50}]}, values: {normal_method: bending}, working: —}
  - {given: {bottom: 2d25, top: 2d25, loads: [{M: 50, Mz: 1}]}, values: {normal_method: model}, working: —}
  - {given: {bottom: 2d25, top: 2d25, loads: [{Q: 50}]}, values: {normal_method: unloaded}, working: —}
  - {given: {bottom: 2d25, top: 2d25, loads: [{Mz: 5, N: -1}]}, values: {normal_method: unloaded}, working: —}
  - {given: {bottom: 2d25, top: 2d25, loads: [{M: 5, state: sls}]}, values: {normal_method: unloaded}, working: —}
  - {given: {plain: true, loads: [{N: 5}]}, values: {normal_method: unloaded}, working: —}
  - {given: {bottom: 2d25, top: 2d25, side: 1d12, loads: [{M: 50}]}, values: {normal_method: bending}, working: —}
  - {given: {bottom: 2d25, top: 2d25, side: 1d12, loads: [{M: 150}]}, values: {normal_method: model}, working: —}
  - {given: {bottom: 2d25, top: 2d25, loads: [{M: 150}]}, values: {normal_method: bending}, working: —}
  - given: {bottom: 2d25, top: 2d25, side: 1d12, method: limit_forces, loads: [{M: 150}]}
    values: {normal_method: bending}
    working: —
  - {given: {bars: 4d25, loads: [{M: 50}]}, values: {normal_method: model}, working: —}
  - {given: {bottom: 2d25, top: 2d25, method: deformation_model, loads: [{N: 50}]}, values: {normal_method: model}, working: —}
  - {given: {bars: 8d20, loads: [{N: 500}]}, values: {normal_method: short_column}, working: —}
  - {given: {bars: 4d25, loads: [{N: 500, M: 50}]}, values: {normal_method: compression}, working: —}
  - {given: {bars: 8d20, loads: [{N: 500, M: 50}]}, values: {normal_method: model}, working: —}
  - {given: {bottom: 2d25, top: 2d25, bf: 600, hf: 100, loads: [{N: 500, M: 50}]}, values: {normal_method: model}, working: —}
  - {given: {bottom: 2d25, top: 2d20, loads: [{N: 500}]}, values: {normal_method: model}, working: —}
  - {given: {bottom: 2d25, top: 2d25 A500, loads: [{N: 500}]}, values: {normal_method: model}, working: —}
  - {given: {bottom: 2d25, top: 2d25, a_top: 45, loads: [{N: 500}]}, values: {normal_method: model}, working: —}
  - {given: {bottom: 2d25, top: 2d20, loads: [{N: 500, M: 50}]}, values: {normal_method: compression}, working: —}
  - {given: {bars: 8d20, loads: [{N: -50}]}, values: {normal_method: central_tension}, working: —}
  - {given: {bottom: 2d25, top: 2d20, loads: [{N: -50}]}, values: {normal_method: eccentric_tension}, working: —}
  - {given: {bars: 8d20, loads: [{N: -50, M: 5}]}, values: {normal_method: model}, working: —}
  - {given: {b: , h: , D: 400, bars: 8d20, loads: [{Mz: 5}]}, values: {normal_method: model}, working: —}
  - {given: {bars: 4d25, l0: 30000, loads: [{N: 2000}]}, values: {normal_method: unstable}, working: —}
  - given: {bars: 8d20, method: limit_forces, loads: [{N: 500, M: 50}]}
    expect: {method_reaches: pass}
    values: {normal_method: compression}
    working: —
  - {given: {bars: 8d20, method: limit_forces, loads: [{N: 500, M: 50, Mz: 5}]}, expect: {method_reaches: out_of_scope}, working: —}
  - {given: {bottom: 2d25, top: 2d25, method: limit_forces, loads: [{M: 50}]}, expect: {method_reaches: not_applicable}, working: —}
  - {given: {bottom: 2d25, top: 2d25, loads: [{N: 5, M: 50, Mz: 5}]}, expect: {method_reaches: not_applicable}, working: —}
  - given: {type: wall, b: , vertical: d12@200, horizontal: d8@200, loads: [{Mz: 5}]}
    expect: {method_reaches: out_of_scope}
    working: —
  - given: {type: wall, b: , vertical: d12@200, horizontal: d8@200, loads: [{N: 5}]}
    expect: {method_reaches: not_applicable}
    working: —
  - {given: {bars: 8d20, loads: [{N: 0.5}]}, values: {normal_method: short_column}, working: —}
  - given: {type: wall, b: , vertical: d12@200, horizontal: d8@200, loads: [{Mz: 1}]}
    expect: {method_reaches: out_of_scope}
    working: —
  - {given: {bars: 8d20, loads: [{N: 0.0005}]}, values: {normal_method: short_column}, working: N > 0}
  - given: {bottom: 2d25, top: 2d25, loads: [{N: 20, M: 143}]}
    values: {closed_method: compression, normal_method: model, model_utilisation: 0.962}
    working: "(8.10): 1.004; 1/λ_u = 0.962"
  - {given: {bottom: 2d25, top: 2d25, loads: [{N: 20, M: 150}]}, values: {normal_method: compression}, working: 1/λ_u = 1.010}
  - {given: {bottom: 2d25, top: 2d25, method: limit_forces, loads: [{N: 20, M: 143}]}, values: {normal_method: compression}, working: —}
  - {given: {bottom: 2d25, top: 2d25, winter_temperature: -45, loads: [{N: 20, M: 143}]}, values: {normal_method: compression}, working: −45 < −40}
  - given: {bottom: 2d25, top: 2d25, loads: [{N: -100, M: 120}]}
    values: {normal_method: model, model_utilisation: 0.9708}
    working: 140/137.44 > 1; 1/λ_u = 0.9708
  - {given: {bottom: 2d25, top: 2d25, loads: [{N: -100, M: 130}]}, values: {normal_method: eccentric_tension}, working: 1/λ_u = 1.040}
  - given: {b: , h: , D: 400, bars: 8d20, loads: [{N: 800, M: 145}]}
    values: {normal_method: model}
    working: 145/144.06 > 1; 1/λ_u = 0.985
  - {given: {b: , h: , D: 400, bars: 8d20, loads: [{N: 800, M: 150}]}, values: {normal_method: round_column}, working: 1/λ_u = 1.021}
  - given: {b: , h: , D: 600, D_inner: 400, steel: A500, bars: 8d20, loads: [{N: 1000, M: 313}]}
    values: {normal_method: model}
    working: 313/311.58 > 1; 1/λ_u = 0.966
