clause: "8.2.4"
title: {en: Whether cracks form, ru: Образование трещин}
summary:
  en: >-
    A face cracks when its moment exceeds the cracking moment, or the axial pull exceeds the cracking force, under the
    whole load or its long-term part. That fails a member only where cracks are not allowed, which is checked under the
    design loads too, or where the face has no bars to hold the crack.
  ru: >-
    Трещины у грани образуются, когда от полной нагрузки или её длительной части момент превышает момент
    трещинообразования либо растягивающая сила — усилие трещинообразования. Нарушением это считается, только если
    трещины не допускаются (тогда проверяются и расчётные нагрузки) или у грани нет арматуры.
topics: [serviceability, cracks]

quantities:
  in_one_plane:
    - &plane
      title: {en: the load row bends a two-layer section in its plane, ru: сечение с арматурой у двух граней изгибается в своей плоскости}
      type: condition
      quiet: true
      for: load
      formula: has_two_layers and Mz_full == 0 and Mz_long == 0
    - {<<: *plane, for: shell_load, formula: has_two_layers}
  untwisted:
    - &untwisted
      title: {en: there is no torque, ru: крутящего момента нет}
      type: condition
      quiet: true
      for: load
      formula: T_full == 0 and T_long == 0
    - {<<: *untwisted, for: shell_load, title: {en: twisting is left out (8.1.59), ru: крутящий момент не учитывается (8.1.59)}, formula: true}
  face_in_plane:
    title: {en: these bars work in the plane of the moment, ru: арматура работает в плоскости момента}
    type: condition
    quiet: true
    formula: in_one_plane and axis == direction and face != side
  bent_open:
    title: {en: the moment cracks this face, ru: момент вызывает трещины у этой грани}
    type: condition
    number: "8.116"
    formula: M_face > Mcrc
  section_bent_open:
    title: {en: the moment cracks a face in this direction, ru: момент вызывает трещины в этом направлении}
    type: condition
    quiet: true
    formula: >-
      if axis == x then any(bent_open for bars if face_in_plane and axis == x)
      else any(bent_open for bars if face_in_plane and axis == y)
  pulled_open:
    title: {en: a crack runs through to this face, ru: сквозная трещина доходит до этой грани}
    type: condition
    number: "8.117"
    formula: >-
      N < 0 and M_face > N * (y_force - a_opposite) and (-N > Ncrc or section_bent_open)
  face_cracked:
    title: {en: cracks form, ru: трещины образуются}
    type: condition
    formula: whole_load(bent_open or pulled_open) or long_term(bent_open or pulled_open)
  face_in_service:
    title: {en: a service load row bears on this face, ru: грань проверяется в сочетании второй группы}
    type: condition
    quiet: true
    formula: >-
      state == sls and untwisted and face_in_plane
      and (whole_load(M_face) > 0 or long_term(M_face) > 0 or (whole_load(M) == 0 and long_term(M) == 0 and face != top)
      or face_cracked)
  bare_crack:
    title: {en: cracks form where there are no bars, ru: трещины образуются у грани без арматуры}
    type: condition
    quiet: true
    formula: given(As) and As == 0 and face_cracked

rules:
  no_cracks:
    title: {en: No cracks under the moment, ru: Отсутствие трещин от момента}
    for: [bars, load]
    when: must_stay_uncracked and face_in_plane and (M_face >= 0 or bent_open)
    require: M_face <= Mcrc
    within: untwisted or out_of_scope(twisted_in_service)
  no_cracks_in_tension:
    title: {en: No cracks under the axial pull, ru: Отсутствие трещин от растягивающей силы}
    for: [bars, load]
    when: must_stay_uncracked and face_in_plane and N < 0
    require: -N <= Ncrc
  bars_at_cracks:
    title: {en: A face that cracks has bars, ru: У грани с трещинами есть арматура}
    for: [bars, load]
    when: face_in_service and face_cracked
    require: placed
    covers: [service]

reasons:
  twisted_in_service:
    en: the code gives no formula for cracks under torsion
    ru: формул для трещин при кручении в своде правил нет

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: none}
examples:
  - {given: {crack_control: no_cracks, loads: [{M: 30}]}, expect: {no_cracks: pass 0.7487, no_cracks top: not_applicable, no_cracks_in_tension: not_applicable}, working: 30/40.070}
  - {given: {crack_control: no_cracks, loads: [{M: 40.07}]}, expect: {no_cracks: pass 1}, working: 1.3·1.55·19.886}
  - {given: {crack_control: no_cracks, loads: [{M: 41, state: sls}]}, expect: {no_cracks: fail 1.0232, bars_at_cracks: pass}, working: 41/40.070}
  - {given: {crack_control: no_cracks, loads: [{M: 30, T: 1}]}, expect: {no_cracks: out_of_scope}, working: T ≠ 0}
  - {given: {crack_control: no_cracks, loads: [{N: -288.738}]}, expect: {no_cracks_in_tension: pass 1, no_cracks bottom: pass}, working: 186283·1.55}
  - {given: {crack_control: no_cracks, loads: [{N: -300}]}, expect: {no_cracks_in_tension: fail 1.039}, working: 300/288.74}
  - {given: {loads: [{M: 41}]}, expect: {no_cracks: not_applicable, bars_at_cracks: not_applicable}, working: —}
  - {given: {loads: [{M: 40, state: sls}]}, expect: {bars_at_cracks: not_applicable}, working: 40 < 40.07}
  - {given: {loads: [{M: 10, M_long: -50, state: sls}]}, expect: {bars_at_cracks top: fail}, working: 50 > 37.8}
  - {given: {loads: [{N: -300, state: sls}]}, expect: {bars_at_cracks top: fail, bars_at_cracks bottom: pass}, working: 300 > 288.7}
  - {given: {loads: [{N: -200, M: 49, state: sls}]}, expect: {bars_at_cracks top: fail}, working: e = 245 < 291.4 − 45}
  - {given: {loads: [{N: -200, M: 49.5, state: sls}]}, expect: {bars_at_cracks top: not_applicable}, working: e = 247.5 > 246.4}
  - {given: {loads: [{N: -200, M: 10, state: sls}]}, expect: {bars_at_cracks: not_applicable}, working: 10 < 40.07 − 21.35}
  - {given: {loads: [{M: 100, Mz: 1, Mz_long: 0, state: sls}, {M: 100, Mz_long: 1, state: sls}]}, expect: {bars_at_cracks: not_applicable}, working: M_z ≠ 0}
  - {given: {loads: [{M: 100, T: 1, T_long: 0, state: sls}, {M: 100, T_long: 1, state: sls}]}, expect: {bars_at_cracks: not_applicable}, working: T ≠ 0}
