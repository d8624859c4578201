clause: "8.1.13"
title: {en: Symmetric reinforcement, ru: Симметричное армирование}
summary:
  en: >-
    When the compressed bars can balance the stretched ones alone, the lever arm is the distance between the two. If
    the concrete by itself would need a zone shallower than 2a', the arm reaches the middle of that zone.
  ru: >-
    Когда сжатая арматура сама уравновешивает растянутую, плечо пары равно расстоянию между ними. Если без сжатой арматуры
    высота сжатой зоны меньше 2a', плечо отсчитывают до середины этой зоны.
topics: [strength, bending]

quantities:
  x_concrete:
    title: {en: depth of the compressed zone without compressed bars, ru: высота сжатой зоны без учёта сжатой арматуры}
    symbol: x_0
    unit: mm
    for: load
    formula: >-
      min(xi_R * h0,
          if flange_compressed and Rs_t * As_t > Rb * bf_effective * hf
          then (Rs_t * As_t - Rb * (bf_effective - b) * hf) / (Rb * b)
          else Rs_t * As_t / (Rb * b_zone))
  M_without_compressed:
    title: {en: ultimate moment without the compressed bars, ru: предельный момент без учёта сжатой арматуры}
    symbol: M_ult,0
    unit: kN·m
    for: load
    formula: >-
      if flange_compressed and x_concrete > hf
      then block_moment(Rb, b, x_concrete, h0) + block_moment(Rb, bf_effective - b, hf, h0)
      else block_moment(Rb, b_zone, x_concrete, h0)
  N_in_zone:
    title: {en: part of the axial force that this zone can still take, ru: "часть продольной силы, которую ещё может принять эта зона"}
    symbol: N_b
    unit: kN
    for: load
    formula: min(N, Rb * b * (xi_R * h0 - x_concrete))
  M_on_zone:
    title: {en: moment of the forces about the stretched bars, ru: момент усилий относительно растянутой арматуры}
    symbol: M_s
    unit: kN·m
    for: load
    formula: abs(M_design_main) + N * (h0 - (h - y_stretched))
  relies_on_compressed_bars:
    title: {en: the section is too weak without its compressed bars, ru: без сжатой арматуры прочности не хватает}
    type: condition
    for: load
    formula: >-
      state == uls and M != 0 and not (plain or round_contour or has_placed_bars)
      and (if N == 0 then abs(M) > M_without_compressed
      else M_on_zone > max(0, M_without_compressed + N_in_zone * (h0 - x_concrete - N_in_zone / (2 * Rb * b))))
  M_symmetric:
    title: {en: ultimate moment of symmetric steel, ru: предельный момент при симметричном армировании}
    symbol: M_ult
    unit: kN·m
    for: load
    number: "8.9"
    formula: Rs_t * As_t * (h0 - (if x_concrete < 2 * a_c and x_concrete < xi_R * h0 then x_concrete / 2 else a_c))

example_member: {type: beam, b: 300, h: 600, a: 40, concrete: B25, steel: A400, loads: [{M: 100}]}
examples:
  - {given: {bottom: 4d20, top: 4d20}, values: {Mult short: 228.708}, working: x_0 = 101.1 > 80; 439.82·520}
  - {given: {bottom: 2d20, top: 2d20}, values: {Mult short: 117.592}, working: x_0 = 50.55 < 80; 219.91·(560 − 25.28)}
  - {given: {bottom: 3d20, top: 3d20}, values: {Mult short: 172.218}, working: x_0 = 75.83 < 80; 329.87·(560 − 37.92)}
  - given: {b: 200, bf: 400, hf: 100, span: 6000, a: 70, Rb: 7.65, bottom: 3d25, top: 2d10}
    values: {x_concrete: 236.874, M_without_compressed: 222.598}
    working: (515.42 − 153)/1.53; 362.42·411.56 + 153·480
  - given: {b: 200, bf: 400, hf: 100, span: 6000, a: 70, Rb: 7.65, bottom: 2d20, top: 2d10}
    values: {x_concrete: 71.8665, M_without_compressed: 108.651}
    working: 219.91/3.06; 219.91·(530 − 35.93)
  - {given: {bottom: 2d25, top: 2d25}, values: {Mult short: 178.851}, working: x_0 = 78.99 < 80; 343.61·(560 − 39.50)}
  - given: {Rb: 14.5, l0: 1000, bottom: 4d32, top: 2d12, loads: [{N: 80, M: 487}, {N: 80, M: 488}, {N: 300, M: 455}, {N: 300, M: 456}]}
    values:
      {relies_on_compressed_bars short 1: false, relies_on_compressed_bars short 2: true,
       relies_on_compressed_bars short 3: false, relies_on_compressed_bars short 4: true}
    working: 1205.95·(560 − 138.61) − 80·260 = 487.37; 1299.2·(560 − 149.33) − 300·260 = 455.54
  - given: {Rb: 14.5, bottom: 4d32, top: 2d12, loads: [{N: -100, M: 479}, {N: -100, M: 480}, {N: -2000, M: 10}, {M: 500, state: sls}]}
    values:
      {relies_on_compressed_bars short 1: false, relies_on_compressed_bars short 2: true,
       relies_on_compressed_bars short 3: false, relies_on_compressed_bars short 4: false}
    working: 1025.95·(560 − 117.93) + 100·260 = 479.55; M_s < 0
  - given: {Rb: 14.5, bottom: 4d32, top: 2d12, method: deformation_model, loads: [{M: 484}, {M: 485}]}
    values: {relies_on_compressed_bars short 1: false, relies_on_compressed_bars short 2: true, needed_in_compression top: true}
    working: 1125.95·(560 − 129.42) = 484.81
  - given: {Rb: 14.5, bottom: 4d32, top: 2d12, loads: [{N: -800, M: 378}, {N: -800, M: 379}]}
    values: {relies_on_compressed_bars short 1: false, relies_on_compressed_bars short 2: true}
    working: 325.95·(560 − 37.47) + 800·260 = 378.32
