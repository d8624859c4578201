clause: "8.1.9"
title: {en: Bending of a rectangle, ru: Изгиб прямоугольного сечения}
summary:
  en: The compressed zone balances the steel forces, and the ultimate moment is taken about the stretched bars.
  ru: Высота сжатой зоны находится из равновесия усилий, предельный момент берётся относительно растянутой арматуры.
topics: [strength, bending]

functions:
  block_moment(R, width, x, depth): R * width * x * (depth - 0.5 * x)

quantities:
  x_rectangle:
    title: {en: depth of the compressed zone, ru: высота сжатой зоны}
    symbol: x
    unit: mm
    for: load
    number: "8.5"
    formula: (Rs_t * As_t - Rsc_c * As_c) / (Rb * b_zone)
  M_rectangle:
    title: {en: ultimate moment of a rectangle, ru: предельный момент прямоугольного сечения}
    symbol: M_ult
    unit: kN·m
    for: load
    number: "8.4"
    formula: block_moment(Rb, b_zone, x_limited, h0) + Rsc_c * As_c * (h0 - a_c)

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12}
examples:
  - given: {loads: [{M: 180}]}
    values: {x_rectangle short: 73.448, M_rectangle short: 212.095, x_rectangle long: 79.587, M_rectangle long: 211.105}
    working: 319.50·(555 − 36.72) + 90.48·514; 311.58·(555 − 39.79) + 98.39·514
