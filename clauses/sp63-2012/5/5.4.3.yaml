clause: "5.4.3"
title: {en: Cracks in round and biaxially bent sections, ru: Трещины в круглых и косо изгибаемых сечениях}
summary:
  en: >-
    The most stretched bar is found from the elastic cracked section, with every bar in its place. The code gives no
    distance between cracks for such sections, so its greatest value is taken, and ψs is 1 under compression. The width
    is therefore an upper bound: within the limit it passes, and above it the section is out of scope.
  ru: >-
    Напряжение в наиболее растянутом стержне находится из упругого расчёта сечения с трещиной при фактическом положении
    стержней. Расстояние между трещинами для таких сечений не нормировано и берётся наибольшим, при сжатии ψs равен 1.
    Ширина получается с запасом: если она в пределах нормы, проверка выполнена, иначе сечение вне области применения.
topics: [serviceability, cracks]

reasons:
  bound_too_wide:
    en: only an upper bound of the crack width is known for this section, and it exceeds the limit
    ru: для такого сечения известна только оценка ширины трещин сверху, и она больше предельной

quantities:
  cracks_by_model:
    title: {en: the cracks are bounded by the deformation model, ru: трещины оцениваются по деформационной модели}
    type: condition
    quiet: true
    for: load
    formula: >-
      state == sls and not in_one_plane and untwisted and is_linear and not plain and not has_outline
      and (whole_load(sigma_edge) > Rbt_ser or long_term(sigma_edge) > Rbt_ser)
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
    title: {en: "elastic state under the forces, scaled to a set strain", ru: "упругое состояние при усилиях, увеличенных до заданной деформации"}
    type: solution
    for: load
    formula: >-
      limit_state(cracks_by_model and sigma_edge > 0, N, if evenly_round then sqrt(M^2 + Mz^2) else M,
      if evenly_round then 0 else Mz, section_centre_x, section_centre_y, elastic_concrete, elastic_bars)
  eps_s_service:
    title: {en: strain of the most stretched bar at a crack, ru: деформация наиболее растянутого стержня в трещине}
    symbol: ε_s
    for: load
    formula: >-
      if sigma_edge <= 0 then 0
      else max(0, if evenly_round then axial_strain(elastic_state) + abs(curvature_in_plane(elastic_state)) * circle_of_bars / 2
        else critical_bar_strain(elastic_state)) / load_factor(elastic_state)
  psi_s_bound:
    title: {en: upper bound of ψs, ru: оценка ψs сверху}
    symbol: ψ_s
    for: load
    formula: if N > 0 then 1 else 1 - 0.8 * Rbt_ser / max(sigma_edge, Rbt_ser)
  acrc_bound_instant:
    title: {en: upper bound of the width under short-term action, ru: оценка сверху раскрытия от непродолжительного действия}
    symbol: a_crc,i
    unit: mm
    for: load
    formula: max(phi2_crack * l_s_greatest for bars if in_section) * phi3_crack * psi_s_bound * eps_s_service
  acrc_bound_long:
    title: {en: upper bound of the long-term width, ru: оценка сверху продолжительного раскрытия}
    symbol: a_crc,l
    unit: mm
    for: load
    formula: phi1_crack * long_term(acrc_bound_instant)
  acrc_bound_short:
    title: {en: upper bound of the short-term width, ru: оценка сверху непродолжительного раскрытия}
    symbol: a_crc,sh
    unit: mm
    for: load
    formula: acrc_bound_long + whole_load(acrc_bound_instant) - long_term(acrc_bound_instant)
  acrc_bound:
    title: {en: upper bound of the crack width, ru: оценка ширины раскрытия сверху}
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
    title: {en: Crack width by its upper bound, ru: Ширина раскрытия трещин по оценке сверху}
    for: load
    when: cracks_by_model
    require: >-
      acrc_bound <= (if known(acrc_bound - acrc_ult_least) and acrc_bound > acrc_ult_least then out_of_scope(bound_too_wide)
      else acrc_ult_least)
    covers: [service]
    method: deformation_model
  steel_stress:
    title: {en: Stress in the bars under service loads (8.2.16), ru: Напряжение в арматуре при нормативных нагрузках (8.2.16)}
    for: load
    when: cracks_by_model
    require: eps_s_service <= min(Rs_ser / Es for bars if in_section)
    method: deformation_model

example_member: {type: column, b: 400, h: 400, cover: 40, concrete: B25, steel: A500, bars: 8d20}
examples:
  - given: {loads: [{state: sls, N: 300, M: 60, Mz: -30}]}
    expect: {width_bound: pass 0.5764, steel_stress: pass 0.2470}
    values: {acrc_long: 0.17293}
    working: σ_s = 123.52; 1.4·0.5·400·σ_s/200000
  - {given: {loads: [{state: sls, N: 520.426, M: 104.085, Mz: 52.0426}]}, expect: {width_bound: pass 1}, working: σ_s = 214.29}
  - given: {loads: [{state: sls, N: 1214.33, M: 242.866, Mz: 121.433}]}
    expect: {width_bound: out_of_scope, steel_stress: pass 1}
    working: σ_s = 500
  - {given: {loads: [{state: sls, N: 1500, M: 300, Mz: 150}]}, expect: {steel_stress: fail 1.2352}, working: 5·123.52/500}
  - given: {loads: [{state: sls, N: 300, M: 60, Mz: 30, N_long: 0, M_long: 40, Mz_long: 20}]}
    values: {acrc_long: 0.17923, acrc_short: 0.17473}
    working: σ_s,l = 164.22; ψ_s = 0.7796
  - given: {loads: [{state: sls, N: 300, M: 60, Mz: 30, N_long: 0, M_long: 0, Mz_long: 0}]}
    expect: {width_bound: pass 0.3088}
    working: 0.5·400·123.52/200000/0.4
  - {given: {loads: [{state: sls, N: -100, M: 30, Mz: 10}]}, values: {acrc_long: 0.19028}, working: σ_s = 158.06; ψ_s = 0.7166; φ_3 = 1.2}
  - {given: {b: , h: , D: 400, loads: [{state: sls, N: 200, M: 40, Mz: 30}]}, expect: {steel_stress: pass 0.258}, working: σ_s = 128.92}
  - {given: {loads: [{state: sls, N: 300, M: 6, Mz: 3}, {state: sls, M: 60}, {M: 60, Mz: 30}]}, expect: {width_bound: not_applicable}, working: —}
  - {given: {loads: [{state: sls, M: 40, Mz: 20, M_long: 4, Mz_long: 2}]}, values: {acrc_long: 0.004598}, working: 1.4·0.5·400·0.2·16.422/200000}
