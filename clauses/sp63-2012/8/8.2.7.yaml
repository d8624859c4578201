clause: "8.2.7"
title: {en: Long-term and short-term crack width, ru: Продолжительное и непродолжительное раскрытие трещин}
summary:
  en: >-
    The long-term width comes from the long-term part of the load. The short-term width adds what the rest of the load
    opens at once. Only normal cracks are worked out: the code gives no formula for inclined ones.
  ru: >-
    Продолжительное раскрытие находят от длительной части нагрузки. Непродолжительное больше на прирост от остальной
    нагрузки. Вычисляются только нормальные трещины: для наклонных формул в своде правил нет.
topics: [serviceability, cracks]

quantities:
  acrc_face_long:
    title: {en: long-term crack width at this face, ru: продолжительное раскрытие у этой грани}
    symbol: a_crc,l
    unit: mm
    number: "8.119"
    formula: if face_cracked then acrc1 else 0
  acrc_face_short:
    title: {en: short-term crack width at this face, ru: непродолжительное раскрытие у этой грани}
    symbol: a_crc,sh
    unit: mm
    number: "8.120"
    formula: if face_cracked then acrc1 + whole_load(acrc_instant) - long_term(acrc_instant) else 0
  acrc_long:
    title: {en: long-term crack width, ru: продолжительное раскрытие трещин}
    symbol: a_crc,l
    unit: mm
    for: load
    formula: >-
      if in_one_plane and untwisted then max(acrc_face_long for bars if face_in_service)
      else if cracks_by_model then acrc_bound_long else acrc_other_section
  acrc_short:
    title: {en: short-term crack width, ru: непродолжительное раскрытие трещин}
    symbol: a_crc,sh
    unit: mm
    for: load
    formula: >-
      if in_one_plane and untwisted then max(acrc_face_short for bars if face_in_service)
      else if cracks_by_model then acrc_bound_short else acrc_other_section

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12}
examples:
  - given: {loads: [{state: sls, M: 150, M_long: 118}]}
    values: {acrc_long short: 0.256697, acrc_long long: 0.256697, acrc_short short: 0.325248, acrc_short long: 0.325248}
    working: 0.25670 + 0.25191 − 0.18336
  - {given: {loads: [{state: sls, M: 150, M_long: 118, N: 200, N_long: 100}]}, values: {acrc_long: 0.21536, acrc_short: 0.250911}, working: 0.21536 + 0.18938 − 0.15383}
  - {given: {top: none, loads: [{state: sls, M: 150, M_long: 30}]}, values: {acrc_long: 0.0181552, acrc_short: 0.260102}, working: "30 < 40.07: ψ_s = 0.2"}
  - {given: {top: none, loads: [{state: sls, M: 150, M_long: -10}]}, values: {acrc_long: 0, acrc_short: 0.254915}, working: 0.5·0.78629·324.20·400/200000}
  - given: {bf: 900, hf: 100, loads: [{state: sls, M: 150, M_long: 118}]}
    values: {acrc_long: 0.222941, acrc_short: 0.28872}
    working: σ_s = 242.56; ψ_s = 0.6565
  - given: {bf: 900, hf: 100, bottom: 2d12, top: 3d20, loads: [{state: sls, M: -150, M_long: -118}]}
    values: {acrc_long: 0.133674, acrc_short: 0.202226}
    working: σ_s = 252.79; ψ_s = 0.3777
  - given: {type: slab, b: , h: 200, cover: 25, bottom: , top: , bottom_x: d12@200, bottom_y: d12@200, top_x: d10@200, top_y: d10@200, loads: [{state: sls, direction: y, M: 25, M_long: 20}]}
    values: {acrc_long: 0.155396, acrc_short: 0.217944}
    working: h_0 = 157; σ_s = 250.19; ψ_s = 0.4437
  - given: {type: wall, b: , h: 200, cover: 25, bottom: , top: , vertical: d12@200, horizontal: d10@200, loads: [{state: sls, M: -30, N: 100}]}
    values: {acrc_long: 0.251562}
    working: h_0 = 159; σ_s = 278.97; ψ_s = 0.6441
  - given: {type: column, h: 300, bottom: , top: , bars: 8d20, loads: [{state: sls, M: 60, N: 200}]}
    values: {acrc_long: 0.169345}
    working: σ_s = 188.65; ψ_s = 0.8953; l_s = 286.5
  - {given: {loads: [{state: sls, M: 10, Mz: 5}]}, values: {acrc_long: 0, acrc_short: 0}, working: 0.56 + 0.56 < 1.55}
  - {given: {loads: [{state: sls, M: 10, T: 5}]}, values: {acrc_long: out_of_scope, acrc_short: out_of_scope}, working: T ≠ 0}
  - given: {b: 200, h: 450, bf: 400, hf: 250, cover: , a_top: 50, concrete: B30, bottom: none, top: 2d20+2d22, loads: [{state: sls, M: -154.23, M_long: -141.55}]}
    values: {acrc_long: 0.328424, acrc_short: 0.355719}
    working: M_crc = 40.717; σ_s = 304.71; ψ_s = 0.7699
