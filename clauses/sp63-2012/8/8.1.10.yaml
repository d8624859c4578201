clause: "8.1.10"
title: {en: Bending of a tee, ru: Изгиб таврового сечения}
summary:
  en: >-
    While the compressed zone stays in the flange, a tee works as a rectangle of the flange's width. Once it enters the
    web, the overhangs add their own force. A stretched flange is ignored.
  ru: >-
    Пока сжатая зона не выходит из полки, тавр работает как прямоугольник шириной с полку. Когда она заходит в ребро,
    свесы дают отдельное слагаемое. Растянутая полка не учитывается.
topics: [strength, bending]

quantities:
  flange_compressed:
    title: {en: the flange is compressed, ru: полка сжата}
    type: condition
    for: load
    formula: is_tee and M > 0
  zone_in_web:
    title: {en: the compressed zone enters the web, ru: граница сжатой зоны проходит в ребре}
    type: condition
    for: load
    number: "8.6"
    formula: flange_compressed and Rs_t * As_t > Rb * bf_effective * hf + Rsc_c * As_c and xi_R * h0 > hf
  b_zone:
    title: {en: width of the compressed zone, ru: ширина сжатой зоны}
    symbol: b
    unit: mm
    for: load
    formula: if flange_compressed then bf_effective else b
  x_tee:
    title: {en: depth of the compressed zone in the web, ru: высота сжатой зоны в ребре}
    symbol: x
    unit: mm
    for: load
    number: "8.8"
    formula: (Rs_t * As_t - Rsc_c * As_c - Rb * (bf_effective - b) * hf) / (Rb * b)
  M_tee:
    title: {en: ultimate moment of a tee, ru: предельный момент таврового сечения}
    symbol: M_ult
    unit: kN·m
    for: load
    number: "8.7"
    formula: >-
      block_moment(Rb, b, x_limited, h0) + block_moment(Rb, bf_effective - b, hf, h0)
      + Rsc_c * As_c * (h0 - a_c)

example_member: {type: beam, b: 200, h: 600, bf: 400, hf: 100, span: 6000, a: 70, Rb: 7.65, concrete: B15, steel: A400, top: none}
examples:
  - given: {bottom: 4d25, loads: [{M: 1}]}
    values: {zone_in_web: true, x_tee: 349.166, Mult: 241.536}
    working: x = (687.22 − 153)/1.53 > 282.67; 1.53·282.67·388.67 + 153·480
  - given: {bottom: 2d25, top: 2d10, a_top: 30, loads: [{M: 1}]}
    values: {zone_in_web: false, Mult: 166.851}
    working: x = (343.61 − 54.98)/3.06 = 94.33; 288.63·482.84 + 54.98·500
  - given: {bottom: 3d25, top: 2d10, a_top: 30, loads: [{M: 1}]}
    values: {x_tee: 200.941, Mult: 232.984}
    working: x = (515.42 − 54.98 − 153)/1.53; 307.44·429.53 + 153·480 + 54.98·500
  - given: {bottom: none, top: 2d20, a_top: 40, loads: [{M: -1}]}
    values: {b_zone: 200, Mult: 107.346}
    working: x = 219.91/1.53 = 143.73; 219.91·(560 − 71.87)
  - given: {hf: 300, bottom: 4d32, loads: [{M: 1}]}
    values: {zone_in_web: false, Mult: 336.181}
    working: ξ_R·h_0 = 282.67 < 300; 3.06·282.67·388.67
  - {given: {bottom: 2d25, loads: [{Q: 1}]}, values: {flange_compressed: false}, working: —}
  - {given: {bottom: 2d25, loads: [{M: 0.5}]}, values: {flange_compressed: true}, working: —}
