clause: "6.19"
title: {en: Reduced area of the bars, ru: Приведённая площадь арматуры}
summary:
  en: Each group of bars is reduced to unheated concrete by its own heated modulus.
  ru: Каждую группу стержней приводят к ненагретому бетону по её модулю упругости при нагреве.
topics: [heat]

quantities:
  As_heated:
    title: {en: "area of the bars, reduced to unheated concrete", ru: приведённая площадь арматуры}
    symbol: A_s,red
    unit: mm2
    for: bars
    number: "6.18"
    formula: if placed then As * Es / Eb_0 else 0

examples:
  - given: {type: beam, bottom: 3d20, top: none, steel: A400, concrete: B25, t_b: 200}
    values: {As_heated bottom: 5654.87, As_heated top: 0}
    working: 942.48·180000/30000
