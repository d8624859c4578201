clause: "7.8"
title: {en: Strength in bending, ru: Прочность при изгибе}
summary:
  en: >-
    The formulas are those of SP 63 with heated strengths. Under uneven heating the compressed zone and its temperature
    depend on each other, and are improved until they repeat. A tee whose zone enters the web takes the hotter of its
    flange and web.
  ru: >-
    Формулы те же, что в СП 63, но с сопротивлениями нагретых материалов. При неравномерном нагреве высота сжатой зоны и
    её температура зависят друг от друга и уточняются до совпадения. Если сжатая зона тавра заходит в ребро, берётся
    большая из температур полки и ребра.
topics: [strength, bending, heat]
includes: ["7.9", "7.10", "7.12"]

quantities:
  zone_followed:
    title: {en: the temperature of the compressed zone is worked out, ru: температура сжатой зоны вычисляется}
    type: condition
    for: load
    quiet: true
    formula: >-
      graded and pure_bending and Mz == 0 and T == 0 and type != wall and not any(placed for bars if face == side)
  x_heated:
    title:
      en: depth of the compressed zone, by successive approximation
      ru: высота сжатой зоны, найденная последовательными приближениями
    symbol: x
    unit: mm
    for: load
    converges_to: x_heated_found
    formula: 0
  x_heated_found:
    title: {en: depth of the compressed zone, ru: высота сжатой зоны}
    symbol: x
    unit: mm
    for: load
    formula: if not zone_followed then 0 else if known(x_limited) then max(x_limited, 0) else x_concrete
  t_compressed_face:
    title: {en: temperature of the compressed face, ru: температура сжатой грани}
    symbol: t_b,c
    unit: °C
    for: load
    formula: if M > 0 then tb_top else tb_bottom
  t_inwards:
    title: {en: rise of temperature from the compressed face, ru: градиент температуры от сжатой грани}
    symbol: ∇t_c
    unit: °C/m
    for: load
    formula: if M > 0 then -t_gradient else t_gradient
  t_zone:
    title: {en: temperature at the middle of the compressed zone, ru: температура середины сжатой зоны}
    symbol: t_bc
    unit: °C
    for: load
    formula: >-
      t_compressed_face + (if flange_compressed and x_heated > hf then max(t_inwards * hf / 2, t_inwards * (hf
      + x_heated) / 2) else t_inwards * x_heated / 2)
  t_zone_least:
    title: {en: lowest temperature in the compressed zone, ru: наименьшая температура сжатой зоны}
    symbol: t_bc,min
    unit: °C
    for: load
    formula: t_compressed_face + min(t_inwards * x_heated, 0)

rules:
  bending: {adopts: sp63/8.1.8/bending}

example_member: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400, loads: [{M: 140}]}
examples:
  - {given: {t_b: 150}, expect: {bending: pass 0.97394}, working: x = 317.85/(11.0925·0.3) = 95.5; 140/143.75}
  - given: {t_bottom: 200, t_top: 100}
    expect: {bending: fail 1.0084}
    values: {t_compressed long: 107.917, t_strained long: 100}
    working: R_st = 322.7; γ_bt = 0.8921; x = 87.09; 140/138.84
  - given: {t_bottom: 100, t_top: 200, bottom: none, top: 3d20, a: , a_top: 50, loads: [{M: -140}]}
    expect: {bending: fail 1.0084}
    working: 140/138.84
  - {given: {t_bottom: 200, top: , t_top: 100}, values: {t_compressed long: 107.917}, working: "A'_s = ?"}
  - {given: {t_bottom: 200, t_top: 100, side: 1d12}, values: {t_compressed long: 200, t_strained long: 100}, working: —}
  - given: {t_bottom: 200, t_top: 100, loads: [{M: 0.5}, {Q: 1}]}
    values: {t_compressed long 1: 107.917, x_heated long 2: 0, t_compressed_face long 2: 200, t_inwards long 2: -181.818}
    working: M > 0; M = 0
  - {given: {t_b: 150, top: 3d20, a_top: 50}, values: {Mult long: 143.746}, working: "x < 2a': 317.85·(0.5 − 0.0478)"}
  - given: {t_b: 150, bf: 600, hf: 100, span: 6000}
    values: {Mult long: 151.336}
    working: x = 47.76; 317.85·(0.5 − 0.0239)
  - given: {b: 200, h: 500, bf: 600, hf: 100, span: 6000, bottom: 4d25, Rb: 10, Rs: 400, t_bottom: 200, t_top: 100}
    values: {t_compressed long: 129.27}
    working: x = 192.7; 100 + 0.2·146.35
  - given: {b: 200, h: 500, bf: 600, hf: 100, span: 6000, bottom: 4d25, Rb: 10, Rs: 400, t_bottom: 100, t_top: 200}
    values: {t_compressed long: 190, t_strained long: 161.46}
    working: 200 − 0.2·50; 200 − 0.2·192.7
  - {given: {t_bottom: 200, t_top: 100, top: 3d20, a_top: 50}, values: {x_heated long: 0}, working: 322.7 < 355}
