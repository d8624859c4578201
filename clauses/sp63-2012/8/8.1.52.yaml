clause: "8.1.52"
title: {en: Section moduli of punching steel, ru: Моменты сопротивления поперечной арматуры}
summary:
  en: Shear bars spread evenly along the contour have the contour's own moduli. Bars laid out as a cross cannot be described.
  ru: У стержней, равномерно расставленных вдоль контура, моменты сопротивления те же, что у контура. Крестообразную расстановку задать нельзя.
topics: [strength, punching]

quantities:
  Wsw_x:
    title: {en: modulus of the shear bars along x, ru: момент сопротивления поперечной арматуры вдоль x}
    symbol: W_sw,x
    unit: mm2
    formula: Wb_x
  Wsw_y:
    title: {en: modulus of the shear bars along y, ru: момент сопротивления поперечной арматуры вдоль y}
    symbol: W_sw,y
    unit: mm2
    formula: Wb_y

example_member: {type: slab, h: 240, cover: 28, top_x: d12@200, top_y: d12@200}
examples:
  - {given: {punching: [{cx: 400, cy: 600}]}, values: {Wsw_x: 600000, Wsw_y: 693333}, working: 600·(600/3 + 800); 800·(800/3 + 600)}
