clause: "8.15"
title: {en: Limit of the stress in service, ru: Ограничение напряжения в арматуре}
summary:
  en: The stress at a crack may not exceed the service strength of the heated steel.
  ru: Напряжение в сечении с трещиной не должно превышать сопротивления нагретой арматуры для второй группы.
topics: [serviceability, cracks, heat]

rules:
  steel_stress: {adopts: sp63/8.2.16/steel_stress}

examples:
  - given: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400, t_b: 100, t_s: 200, loads: [{state: sls, M: 100}]}
    expect: {steel_stress: pass 0.67888}
    working: 244.4/(400·0.9)
