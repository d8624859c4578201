clause: "8.14"
title: {en: Stress in the bars at a crack, ru: Напряжение в арматуре в сечении с трещиной}
summary:
  en: The stress is that of SP 63, with the reduced modulus of the heated concrete.
  ru: Напряжение вычисляется как в СП 63, по приведённому модулю нагретого бетона.
topics: [serviceability, cracks, heat]

quantities:
  Eb_red_crack:
    title: {en: reduced modulus of heated concrete, ru: приведённый модуль деформации нагретого бетона}
    symbol: E_b,red,t
    unit: MPa
    number: "8.15"
    replaces: true
    formula: Eb_red_ser_short

examples:
  - given: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400, t_b: 100, loads: [{state: sls, M: 100}]}
    values: {sigma_s_crack bottom short: 245.894}
    working: α = 22.82; x = 205.5; 100/(942.5·431.5)
