clause: "7.13"
title: {en: Eccentric compression, ru: Внецентренное сжатие}
summary:
  en: >-
    The formulas are those of SP 63 with heated strengths; so are those for round and ring sections. Under uneven
    heating the concrete takes its least strength over the depth.
  ru: >-
    Формулы те же, что в СП 63, но с сопротивлениями нагретых материалов; то же относится к круглым и кольцевым
    сечениям. При неравномерном нагреве берётся наименьшее по высоте сечения сопротивление бетона.
topics: [strength, bending, heat]
includes: ["7.17"]

rules:
  compression: {adopts: sp63/8.1.14/compression}
  ring_column: {adopts: sp63/Д.1/ring_column}
  round_column: {adopts: sp63/Д.2/round_column}

examples:
  - given: {type: column, b: 400, h: 400, a: 50, bottom: 3d20, top: 3d20, concrete: B25, steel: A400, length: 3000, supports: fixed_fixed, t_b: 150, loads: [{N: 500, M: 100}]}
    expect: {compression: pass 0.73774}
    working: l_0 = 1500; R_b = 9.4286; x = 132.6; 500·0.35/237.21
