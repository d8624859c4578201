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
      then Rb * b * x_concrete * (h0 - 0.5 * x_concrete) + Rb * (bf_effective - b) * hf * (h0 - 0.5 * hf)
      else Rb * b_zone * x_concrete * (h0 - 0.5 * x_concrete)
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
