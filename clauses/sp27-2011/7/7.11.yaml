clause: "7.11"
title: {en: Depth of the compressed zone, ru: Ограничение высоты сжатой зоны}
summary:
  en: As in SP 63, the zone should stay within its limit, and is cut to it if it does not.
  ru: Как и по СП 63, высота сжатой зоны не должна превышать граничную; иначе в расчёт вводится граничная.
topics: [strength, bending, heat]

rules:
  compressed_zone: {adopts: sp63/8.1.12/compressed_zone}

examples:
  - given: {type: beam, b: 200, h: 450, a: 50, bottom: 4d28, top: none, concrete: B20, steel: A400, gamma_b1: 1, t_b: 100, loads: [{M: 100}]}
    expect: {compressed_zone: fail 1.8525}
    working: 422.4/400/0.57004
