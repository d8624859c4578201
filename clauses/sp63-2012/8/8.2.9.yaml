clause: "8.2.9"
title: {en: Cracking of an elastic section, ru: Образование трещин в упругом сечении}
summary:
  en: >-
    Cracking may be judged on an elastic section, without its bars. This proves a round, plain, biaxially bent or freely
    shaped section free of cracks while its edge stress stays within the tensile strength. Above that, the deformation
    model decides (8.2.14).
  ru: >-
    Образование трещин допускается оценивать по упругому сечению без арматуры. Так подтверждается отсутствие трещин в
    круглом, бетонном, косо изгибаемом или произвольном сечении, пока краевое напряжение не выше сопротивления растяжению.
    При большем напряжении решает деформационная модель (8.2.14).
topics: [serviceability, cracks]

reasons:
  cracked_other_section:
    en: >-
      the section cracks, and no width is found for plain concrete, for a heated round or biaxially bent section, or for a plate
      under Mz; describe a whole wall as a pylon
    ru: >-
      в сечении есть трещины, а их ширина не вычисляется для бетонного элемента, для нагретого круглого или косо изгибаемого
      сечения и для плиты с моментом Mz; стену целиком задавайте как пилон

quantities:
  other_section_cracks:
    title: {en: cracks are checked in the section as a whole, ru: образование трещин проверяется по сечению в целом}
    type: condition
    quiet: true
    for: load
    formula: not in_one_plane and (if state == sls then untwisted else must_stay_uncracked and not plain)
  sigma_vertex:
    title: {en: elastic tension that the moments cause at this vertex, ru: упругое растяжение от моментов в этой вершине}
    symbol: σ_M
    unit: MPa
    formula: >-
      ((Mz * I_outline_product - M * I_outline_z) * (vertex_y - section_centre_y)
      + (M * I_outline_product - Mz * I_outline) * (vertex_x - section_centre_x)) / (I_outline * I_outline_z - I_outline_product^2)
  sigma_edge:
    title: {en: greatest elastic tension in the concrete, ru: наибольшее упругое растяжение в бетоне}
    symbol: σ_bt
    unit: MPa
    for: load
    formula: >-
      (if has_outline then max(sigma_vertex for vertex) else if is_round then sqrt(M^2 + Mz^2) / W_gross
      else abs(M) / W_gross + abs(Mz) / W_gross_z) - N / A
  eps_bt_elastic:
    title: {en: strain at which elastic concrete cracks, ru: предельная деформация упругого бетона при растяжении}
    symbol: "ε_bt,el"
    for: load
    formula: Rbt_ser / Eb
  elastic_tension:
    title: {en: diagram of elastic concrete in tension, ru: диаграмма упругого растянутого бетона}
    type: concrete_law
    for: load
    formula: concrete_diagram(eps_bt_elastic, Rbt_ser, eps_bt_elastic, Rbt_ser, eps_bt_elastic, eps_bt_elastic)
  elastically_whole:
    title: {en: the elastic section does not crack, ru: в упругом сечении трещин нет}
    type: condition
    for: load
    formula: >-
      if not untwisted then out_of_scope(twisted_in_service)
      else if not known(sigma_edge - Rbt_ser) or sigma_edge <= Rbt_ser then sigma_edge <= Rbt_ser
      else out_of_scope(cracked_other_section)
  acrc_other_section:
    title: {en: crack width of a section that is proved whole, ru: ширина раскрытия в сечении без трещин}
    symbol: a_crc
    unit: mm
    for: load
    formula: >-
      if (if cracking_by_model then not section_cracked else whole_load(elastically_whole) and long_term(elastically_whole)) then 0
      else out_of_scope(cracked_other_section)

rules:
  whole_section:
    title: {en: The elastic section does not crack, ru: Отсутствие трещин в упругом сечении}
    for: load
    when: other_section_cracks and not cracking_by_model
    require: elastically_whole
    covers: [service]

example_member: {type: column, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bars: 8d20}
examples:
  - {given: {loads: [{state: sls, N: 180, M: -27.9, Mz: -9}]}, expect: {whole_section: pass}, values: {sigma_edge: 1.55}, working: 1.55 + 1 − 1}
  - given: {type: wall, b: , bars: , loads: [{state: sls, M: 93.1, Mz: 0.1}]}
    expect: {whole_section: out_of_scope}
    values: {acrc_other_section: out_of_scope}
    working: 1.553 > 1.55
  - {given: {b: , h: , D: 400, loads: [{state: sls, N: 500, M: 24, Mz: 18}]}, expect: {whole_section: pass}, values: {sigma_edge: 0.795775}, working: 30/6.2832 − 3.9789}
  - {given: {loads: [{state: sls, M: 10}, {M: 10, Mz: 50}, {state: sls, Mz: 1, T: 1}, {state: sls, Mz: 20}]}, expect: {whole_section: not_applicable}, working: —}
  - {given: {crack_control: no_cracks, loads: [{M: 10, Mz: 5}]}, expect: {whole_section: pass}, working: 1.11 < 1.55}
  - {given: {crack_control: no_cracks, loads: [{M: 10, Mz: 50, T: 1}]}, expect: {whole_section: out_of_scope}, working: T ≠ 0}
  - {given: {concrete: , loads: [{state: sls, Mz: 5}]}, expect: {whole_section: no_data}, working: —}
  - given: {b: , h: , bars: , plain: true, outline: [{x: 0, y: 0}, {x: 600, y: 0}, {x: 600, y: 200}, {x: 200, y: 200}, {x: 200, y: 400}, {x: 0, y: 400}], loads: [{state: sls, M: 10}, {state: sls, N: 80, M: -5, Mz: 8}]}
    expect: {whole_section: pass}
    values: {sigma_edge 1: 1.4625, sigma_edge 2: 0.30625}
    working: I = 1.7333e9; I_z = 4.9333e9; I_xy = −1.2e9; 0.80625 − 0.5
  - {given: {plain: true, loads: [{state: sls, N: 180, M: 69}, {state: sls, N: 180, M: 71}]}, values: {acrc_other_section 1: 0, acrc_other_section 2: out_of_scope}, working: M_crc = 69.80}
