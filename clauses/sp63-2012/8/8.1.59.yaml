clause: "8.1.59"
title: {en: Cracks in plates, ru: Трещиностойкость плит}
summary:
  en: >-
    Each direction of a plate element is checked for cracks by 8.2, under its own bending moment and axial force. The
    twisting moment is left out, and the code has no formula for cracks from shear. Where cracks are not allowed, the
    ultimate rows are checked too.
  ru: >-
    Каждое направление плоского элемента проверяется на трещины по 8.2 на свои изгибающий момент и продольную силу.
    Крутящий момент не учитывается, а формул для трещин от сдвигающих и поперечных сил в своде правил нет. Если трещины не
    допускаются, проверяются и сочетания первой группы.
topics: [serviceability, cracks]

rules:
  long_term_width:
    title: {en: Long-term crack width in a plate element, ru: Продолжительное раскрытие трещин в плоском элементе}
    when: duration == long and face_in_service and not bare_crack
    require: acrc_face_long <= acrc_ult
    <<: &service {for: [bars, shell_load], covers: [shell_service]}
  short_term_width:
    title: {en: Short-term crack width in a plate element, ru: Непродолжительное раскрытие трещин в плоском элементе}
    when: duration == short and face_in_service and not bare_crack
    require: acrc_face_short <= acrc_ult
    <<: *service
  bars_at_cracks:
    title: {en: A face of a plate element that cracks has bars, ru: У грани плоского элемента с трещинами есть арматура}
    when: face_in_service and face_cracked
    require: placed
    <<: *service
  steel_stress:
    title: {en: Stress in the bars of a plate element under service loads, ru: Напряжение в арматуре плоского элемента при нормативных нагрузках}
    for: [bars, shell_load]
    when: face_in_service and face_cracked and placed
    require: sigma_s_crack <= Rs_ser
  no_cracks:
    title: {en: No cracks in a plate element under the moment, ru: Отсутствие трещин в плоском элементе от момента}
    for: [bars, shell_load]
    when: must_stay_uncracked and face_in_plane and (M_face >= 0 or bent_open)
    require: M_face <= Mcrc
  no_cracks_in_tension:
    title: {en: No cracks in a plate element under the axial pull, ru: Отсутствие трещин в плоском элементе от растягивающей силы}
    for: [bars, shell_load]
    when: must_stay_uncracked and face_in_plane and N < 0
    require: -N <= Ncrc

unchecked:
  shell_shear_cracks:
    when: >-
      any((state == sls or must_stay_uncracked) and (Mxy != 0 or Nxy != 0 or Qx != 0 or Qy != 0) for shell_load)
    topics: [serviceability]
    message:
      en: Cracks from Mxy, Nxy, Qx and Qy (8.1.59), for which the code gives no formula
      ru: Трещины от Mxy, Nxy, Qx и Qy (8.1.59) — формул для них в своде правил нет

example_member:
  {type: slab, h: 200, cover: 25, concrete: B25, steel: A500, bottom_x: d12@200, bottom_y: d12@200, top_x: d10@200, top_y: d10@200}
examples:
  - given: {shell_loads: [{state: sls, My: 25, My_long: 20, Mxy: 30}]}
    expect:
      {long_term_width bottom_y: pass 0.51799, short_term_width: pass 0.54486, steel_stress: pass 0.62547, bars_at_cracks: pass,
       long_term_width bottom_x: pass 0, long_term_width top_y: not_applicable, no_cracks: not_applicable, shell_shear_cracks: raised}
    working: 1.4·0.11100/0.3; (0.17354 + 0.4·0.11100)/0.4; 312.74/500
  - given: {shell_loads: [{state: sls, Mx: 20, Nx: -30, My: -20, Ny: 100}]}
    expect:
      {long_term_width bottom_x: pass 0.64869, long_term_width top_y: pass 0.38081, long_term_width bottom_y: not_applicable,
       no_cracks_in_tension: not_applicable, shell_shear_cracks: quiet}
    working: 1.4·0.13900/0.3; 1.4·0.08160/0.3
  - {given: {shell_loads: [{state: sls, Mx: 29.7696}]}, expect: {long_term_width: pass 1, short_term_width: pass 0.75}, working: a_crc = 0.3}
  - {given: {shell_loads: [{state: sls, Mx: 42.3039, Mx_long: 20}]}, expect: {short_term_width: pass 1}, working: a_crc = 0.4}
  - {given: {shell_loads: [{state: sls, Mx: 43.1322}]}, expect: {steel_stress: pass 1}, working: σ_s = 500}
  - given: {shell_loads: [{state: sls, Mx: 50}]}
    expect: {long_term_width: fail 2.0944, short_term_width: fail 1.5708, steel_stress: fail 1.1592}
    working: 1.4·0.44880/0.3; 1.4·0.44880/0.4; 579.61/500
  - given: {top_x: none, shell_loads: [{state: sls, Mx: -20}]}
    expect: {bars_at_cracks: fail, long_term_width top_x: not_applicable, steel_stress: not_applicable}
    working: A_s = 0
  - {given: {shell_loads: [{state: sls, Nx: -100, My: 20}]}, expect: {bars_at_cracks bottom_x: not_applicable}, working: 100 < 319.9}
  - {given: {shell_loads: [{state: sls, Ny: -100, Mx: 20}]}, expect: {bars_at_cracks bottom_y: not_applicable}, working: 100 < 319.9}
  - {given: {shell_loads: [{state: sls, Ny: -300, My: 10}]}, expect: {bars_at_cracks top_y: pass}, working: 10 > 13.91 − 300·0.03344}
  - {given: {shell_loads: [{Mx: 50, Mxy: 1}]}, expect: {long_term_width: not_applicable, shell_shear_cracks: quiet}, working: —}
  - {given: {shell_loads: [{state: sls, Nxy: 1}]}, expect: {shell_shear_cracks: raised}, working: N_xy ≠ 0}
  - {given: {shell_loads: [{state: sls, Qx: 1}]}, expect: {shell_shear_cracks: raised}, working: Q_x ≠ 0}
  - {given: {crack_control: no_cracks, shell_loads: [{Qy: 1}]}, expect: {shell_shear_cracks: raised, no_cracks top_x: pass 0}, working: Q_y ≠ 0}
  - given: {crack_control: no_cracks, shell_loads: [{Mx: 14.1054}]}
    expect: {no_cracks: pass 1, no_cracks top_x: not_applicable, no_cracks_in_tension: not_applicable}
    working: M_crc = 14.105
  - {given: {crack_control: no_cracks, shell_loads: [{My: 15}]}, expect: {no_cracks: fail 1.0785}, working: 15/13.909}
  - {given: {crack_control: no_cracks, shell_loads: [{Nx: -319.901}]}, expect: {no_cracks_in_tension: pass 1}, working: 206388·1.55}
  - {given: {crack_control: no_cracks, shell_loads: [{Ny: -350}]}, expect: {no_cracks_in_tension: fail 1.0941}, working: 350/319.9}
