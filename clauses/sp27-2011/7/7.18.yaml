clause: "7.18"
title: {en: Tension, ru: Растяжение}
summary:
  en: The formulas are those of SP 63, with each group of bars at its own temperature.
  ru: Формулы те же, что в СП 63; каждая группа стержней берётся при своей температуре.
topics: [strength, bending, heat]

rules:
  tie: {adopts: sp63/8.1.18/tie}
  eccentric_tension: {adopts: sp63/8.1.19/eccentric_tension}

examples:
  - given: {type: beam, b: 400, h: 400, a: 50, bottom: 3d20, top: 3d20, concrete: B25, steel: A400, t_b: 150, loads: [{N: -500}]}
    expect: {tie: pass 0.78653}
    working: 500/(337.25·1885)
