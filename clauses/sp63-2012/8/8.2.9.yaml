clause: "8.2.9"
title: {en: Cracking of an elastic section, ru: Образование трещин в упругом сечении}
summary:
  en: >-
    Cracking may be judged on an elastic section, without its bars. This proves a round, plain or biaxially bent section
    free of cracks while its edge stress stays within the tensile strength. Above that, a reinforced one goes to 5.4.3.
  ru: >-
    Образование трещин допускается оценивать по упругому сечению без арматуры. Так подтверждается отсутствие трещин в
    круглом, бетонном или косо изгибаемом сечении, пока краевое напряжение не выше сопротивления растяжению. При большем
    напряжении армированное сечение проверяется по 5.4.3.
topics: [serviceability, cracks]

reasons:
  cracked_other_section:
    en: the elastic stress exceeds the tensile strength, and no finer check of cracks reaches this section
    ru: упругое напряжение выше сопротивления растяжению, а более точный расчёт трещин для такого сечения не выполняется

quantities:
  sigma_edge:
    title: {en: greatest elastic tension in the concrete, ru: наибольшее упругое растяжение в бетоне}
    symbol: σ_bt
    unit: MPa
    for: load
    formula: (if is_round then sqrt(M^2 + Mz^2) / W_gross else abs(M) / W_gross + abs(Mz) / W_gross_z) - N / A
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
    formula: if whole_load(elastically_whole) and long_term(elastically_whole) then 0 else out_of_scope(cracked_other_section)

rules:
  whole_section:
    title: {en: The elastic section does not crack, ru: Отсутствие трещин в упругом сечении}
    for: load
    when: not in_one_plane and (if state == sls then untwisted and not cracks_by_model else must_stay_uncracked and not plain)
    require: elastically_whole
    covers: [service]

example_member: {type: column, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bars: 8d20}
examples:
  - {given: {loads: [{state: sls, N: 180, M: -27.9, Mz: -9}]}, expect: {whole_section: pass}, values: {sigma_edge: 1.55}, working: 1.55 + 1 − 1}
  - {given: {plain: true, loads: [{state: sls, N: 180, M: 28, Mz: 9}]}, expect: {whole_section: out_of_scope}, values: {acrc_other_section: out_of_scope}, working: 1.556 > 1.55}
  - {given: {b: , h: , D: 400, loads: [{state: sls, N: 500, M: 24, Mz: 18}]}, expect: {whole_section: pass}, values: {sigma_edge: 0.795775}, working: 30/6.2832 − 3.9789}
  - {given: {loads: [{state: sls, M: 10}, {M: 10, Mz: 50}, {state: sls, Mz: 1, T: 1}, {state: sls, Mz: 20}]}, expect: {whole_section: not_applicable}, working: —}
  - {given: {crack_control: no_cracks, loads: [{M: 10, Mz: 50}]}, expect: {whole_section: out_of_scope}, working: 6.1 > 1.55}
  - {given: {concrete: , loads: [{state: sls, Mz: 5}]}, expect: {whole_section: no_data}, working: —}
