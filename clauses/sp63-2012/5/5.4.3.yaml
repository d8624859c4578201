clause: "5.4.3"
title: {en: "Cracks in round, biaxially bent and freely shaped sections", ru: "Трещины в круглых, косо изгибаемых и произвольных сечениях"}
summary:
  en: >-
    Once the deformation model finds that the section cracks, the most stretched bar is found from the elastic cracked
    section, with every bar in its place. The width at that bar follows from 8.2.15-8.2.18 and is held to the limits of
    8.2.6. A crack with no bars in the stretched half of the section fails, as does one that a pull opens through to a half without bars.
  ru: >-
    Если по деформационной модели трещины образуются, напряжение в наиболее растянутом стержне находится из упругого
    расчёта сечения с трещиной при фактическом положении стержней. Ширина у этого стержня вычисляется по 8.2.15–8.2.18 и
    сравнивается с пределами 8.2.6. Трещина без арматуры в растянутой половине сечения не допускается, как и сквозная
    трещина при растяжении, если одна из половин не армирована.
topics: [serviceability, cracks]

reasons:
  # Unused here, but released: a firm's files may name it.
  bound_too_wide:
    en: only an upper bound of the crack width is known for this section, and it exceeds the limit
    ru: для такого сечения известна только оценка ширины трещин сверху, и она больше предельной

quantities:
  cracks_by_model:
    title: {en: the width of cracks is found by the deformation model, ru: ширина трещин определяется по деформационной модели}
    type: condition
    quiet: true
    for: load
    formula: cracking_by_model and state == sls and not plain
  elastic_bars:
    title: {en: elastic bars, ru: упругая арматура}
    type: bar_set
    quiet: true
    for: load
    formula: >-
      each(steel_bars(group_layout, steel_diagram(Es, Es * eps_crack, Es * eps_crack, 1, 1, 0, eps_crack), 0) for bars if in_section)
  elastic_concrete:
    title: {en: concrete with its reduced modulus, ru: бетон с приведённым модулем}
    type: concrete_body
    quiet: true
    for: load
    formula: concrete_in(working_outline, concrete_diagram(eps_crack, Rb_ser, eps_crack, Rb_ser, eps_crack, eps_crack))
  elastic_state:
    title: {en: "elastic cracked state, with the forces scaled to ε_b1,red", ru: "упругое сечение с трещиной, пропорционально нагруженное до ε_b1,red"}
    type: solution
    for: load
    formula: >-
      limit_state(cracks_by_model and section_cracked and sigma_edge > 0, N, M_resultant, Mz_resultant,
      section_centre_x, section_centre_y, elastic_concrete, elastic_bars)
  factor_elastic:
    title: {en: factor on the forces in that state, ru: множитель к усилиям в этом состоянии}
    symbol: λ_el
    for: load
    formula: load_factor(elastic_state)
  eps_s_elastic:
    title: {en: strain of the most stretched bar in that state, ru: деформация наиболее растянутого стержня в этом состоянии}
    symbol: ε_s,λ
    for: load
    formula: critical_bar_strain(elastic_state)
  eps_s_service:
    title: {en: strain of the most stretched bar at a crack, ru: деформация наиболее растянутого стержня в трещине}
    symbol: ε_s
    for: load
    formula: if sigma_edge <= 0 or not section_cracked then 0 else max(0, eps_s_elastic) / factor_elastic
  state_just_cracked:
    title: {en: the same from the forces at cracking, ru: то же от усилий трещинообразования}
    type: solution
    for: load
    formula: >-
      limit_state(cracks_by_model and cracking_use > 1 and N > 0, N, M_resultant / cracking_use, Mz_resultant / cracking_use,
      section_centre_x, section_centre_y, elastic_concrete, elastic_bars)
  factor_just_cracked:
    title: {en: factor on the forces in that state, ru: множитель к усилиям в этом состоянии}
    symbol: λ_el,crc
    for: load
    formula: load_factor(state_just_cracked)
  eps_s_elastic_crc:
    title: {en: strain of the most stretched bar in that state, ru: деформация наиболее растянутого стержня в этом состоянии}
    symbol: ε_s,λ,crc
    for: load
    formula: critical_bar_strain(state_just_cracked)
  eps_s_just_cracked:
    title: {en: strain of that bar just after cracking, ru: деформация этого стержня сразу после образования трещин}
    symbol: "ε_s,crc"
    for: load
    formula: max(0, eps_s_elastic_crc) / factor_just_cracked
  crack_is_bare:
    title: {en: the crack meets no bars, ru: трещину не пересекает арматура}
    type: condition
    quiet: true
    for: load
    formula: cracking_use > 1 and As_holding == 0
  psi_s_bound:
    title: {en: ψs of the most stretched bar, ru: ψs наиболее растянутого стержня}
    symbol: ψ_s
    for: load
    formula: max(max(psi_s for crack) for bars if in_section)
  acrc_bound_instant:
    title: {en: widest crack under short-term action, ru: наибольшее раскрытие от непродолжительного действия нагрузки}
    symbol: a_crc,i
    unit: mm
    for: load
    formula: if eps_s_service > 0 and As_holding > 0 then max(max(acrc_instant for crack) for bars if in_section) else 0
  acrc_bound_long:
    title: {en: greatest long-term width, ru: наибольшее продолжительное раскрытие}
    symbol: a_crc,l
    unit: mm
    for: load
    formula: phi1_crack * long_term(acrc_bound_instant)
  acrc_bound_short:
    title: {en: greatest short-term width, ru: наибольшее непродолжительное раскрытие}
    symbol: a_crc,sh
    unit: mm
    for: load
    formula: acrc_bound_long + whole_load(acrc_bound_instant) - long_term(acrc_bound_instant)
  acrc_bound:
    title: {en: greatest crack width, ru: наибольшая ширина раскрытия}
    symbol: a_crc
    unit: mm
    for: load
    formula: if duration == long then acrc_bound_long else acrc_bound_short
  acrc_ult_least:
    title: {en: least limit of the bars, ru: наименьший предел для арматуры сечения}
    symbol: a_crc,ult
    unit: mm
    for: load
    formula: min(acrc_ult for bars if in_section)

rules:
  width_bound:
    title: {en: Crack width at the most stretched bar, ru: Раскрытие трещин у наиболее растянутого стержня}
    for: load
    when: cracks_by_model and not (whole_load(crack_is_bare) or long_term(crack_is_bare))
    require: acrc_bound <= acrc_ult_least
    within: crack_found and diagrams_hold
    covers: [service]
    method: deformation_model
  steel_stress:
    title: {en: Stress in the bars under service loads (8.2.16), ru: Напряжение в арматуре при нормативных нагрузках (8.2.16)}
    for: load
    when: cracks_by_model and section_cracked and sigma_edge > 0 and As_holding > 0
    require: eps_s_service <= min(Rs_ser / Es for bars if in_section)
    method: deformation_model
  bars_at_cracks:
    title: {en: The side that cracks has bars, ru: На стороне с трещинами есть арматура}
    for: load
    when: cracks_by_model and section_cracked
    require: not crack_is_bare
    covers: [service]
    method: deformation_model

example_member: {type: column, b: 400, h: 400, cover: 40, concrete: B25, steel: A500, bars: 8d20}
examples:
  - given: &round {b: , h: , D: 400, loads: [{state: sls, N: 200, M: 40, Mz: -30}]}
    expect: {width_bound: pass 0.347, steel_stress: pass 0.258, bars_at_cracks: pass}
    values: {psi_s_bound: 0.577}
    working: σ_s = 128.93; σ_s,crc = 68.11; 1.4·0.5·0.5774·400·σ_s/200000/0.3
  - {given: {<<: *round, loads: [{state: sls, N: 200, M: 36}]}, values: {psi_s_bound: 0.2456}, working: 1 − 0.8·68.17/72.30}
  - {given: {<<: *round, loads: [{state: sls, M: 67.617}]}, expect: {width_bound: pass 1}, working: "σ_s = 288.3; σ_s,crc = 92.58"}
  - {given: {<<: *round, loads: [{state: sls, M: -90}]}, expect: {width_bound: fail 1.445}, working: 1.4·0.30971/0.3}
  - {given: {<<: *round, loads: [{state: sls, M: 117.25}]}, expect: {steel_stress: pass 1}, working: σ_s = 500}
  - {given: {<<: *round, loads: [{state: sls, M: 130}]}, expect: {steel_stress: fail 1.109}, working: 130/117.26}
  - given: {<<: *round, loads: [{state: sls, M: 90, M_long: 60}]}
    values: {acrc_long: 0.2545, acrc_short: 0.3824}
    expect: {width_bound short: pass 0.956}
    working: 1.4·0.18179; 0.30971 + 0.4·0.18179
  - {given: {<<: *round, loads: [{state: sls, M: 60, M_long: 10}]}, values: {acrc_long: 0.01194}, working: 1.4·0.5·0.2·400·42.64/200000}
  - {given: {<<: *round, loads: [{state: sls, M: 60, N_long: 100, M_long: 10}]}, values: {acrc_long: 0.00218}, working: 1.4·0.5·0.2·400·7.7845/200000}
  - {given: {<<: *round, loads: [{state: sls, M: 60, M_long: 0}]}, expect: {width_bound: pass 0.4544}, working: 0.18175/0.4}
  - {given: {<<: *round, loads: [{state: sls, N: -400}]}, values: {acrc_long: 0.1363}, working: σ_s = 159.15; ψ_s = 0.5099; φ_3 = 1.2}
  - {given: {<<: *round, loads: [{state: sls, N: -100, M: 30}]}, values: {acrc_long: 0.156}, working: σ_s = 173.88; ψ_s = 0.5343; φ_3 = 1.2}
  - given: {<<: *round, loads: [{state: sls, M: 21}]}
    expect: {width_bound: pass 0, steel_stress: not_applicable, bars_at_cracks: not_applicable}
    working: 21 < 21.71
  - given: {<<: *round, bars: 24d16, loads: [{state: sls, M: 100}, {state: sls, N: 900, M: 100}]}
    values: {acrc_long 1: 0.1361, acrc_long 2: 0.0241, As_in_zone 2: 1290}
    working: l_s = 0.5·62830/2413·16 = 208.3; x_t = 2·48; l_s = 10·16
  - given: {loads: [{state: sls, N: 300, M: 60, Mz: -30}, {state: sls, Mz: 60}]}
    values: {acrc_long 1: 0.1024, As_in_zone 1: 898, acrc_long 2: 0.1443}
    working: σ_s = 123.53; ψ_s = 0.592; x_t = 201.4; σ_s = 186.57; ψ_s = 0.5524
  - given: {b: , h: , bars: , outline: [{x: 0, y: 0}, {x: 600, y: 0}, {x: 600, y: 200}, {x: 200, y: 200}, {x: 200, y: 400}, {x: 0, y: 400}], placed_bars: [{x: 40, y: 40, d: 20}, {x: 560, y: 40, d: 20}, {x: 560, y: 160, d: 20}, {x: 40, y: 360, d: 20}], loads: [{state: sls, N: 100, M: 80, Mz: -60}]}
    expect: {width_bound: pass 0.934}
    working: σ_s = 314.54; ψ_s = 0.6364
  - given: {bars: , bottom: 3d20, top: none, loads: [{state: sls, N: 300, M: -60, Mz: 1}]}
    expect: {bars_at_cracks: fail, width_bound: not_applicable, steel_stress: not_applicable}
    working: A_s = 0
  - {given: {loads: [{state: sls, N: 300, M: 6, Mz: 3}, {state: sls, M: 60}, {M: 60, Mz: 30}]}, expect: {width_bound: not_applicable}, working: —}
  - {given: {bars: , bottom: 3d20, loads: [{state: sls, M: 60, Mz: 1}]}, expect: {width_bound: no_data}, working: "A'_s = ?"}
  - {given: {t_b: 200, loads: [{state: sls, M: 60, Mz: 30}]}, expect: {width_bound: not_applicable}, working: 200 > 50}
  - given: {bars: , bottom: 3d20, top: none, loads: [{state: sls, M: 60, Mz: 1, M_long: -5, Mz_long: 0}]}
    expect: {bars_at_cracks: pass, steel_stress long: not_applicable, width_bound long: pass 0}
    working: 5 < M_crc
  - given: {bars: , bottom: 3d20, top: 3d20, loads: [{state: sls, M: 60, Mz: 1, M_long: 0, Mz_long: 0}]}
    expect: {bars_at_cracks: pass, steel_stress long: not_applicable}
    working: M_l = 0
  - {given: {bars: , bottom: 3d20, top: none, loads: [{state: sls, M: -22.5, Mz: 0.1}]}, expect: {bars_at_cracks: fail}, working: 22.5 > 22.23}
  - given: {bars: , bottom: 4d32, top: none, loads: [{state: sls, N: -250, M: 28, Mz: 0.01}]}
    expect: {bars_at_cracks: fail, width_bound: not_applicable}
    working: e = 112 < 200 − 56
