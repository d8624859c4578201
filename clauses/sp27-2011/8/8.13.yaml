clause: "8.13"
title: {en: Width of cracks, ru: Ширина раскрытия трещин}
summary:
  en: The width is that of SP 63 with heated moduli, plus the thermal strains of 8.18 over the distance between cracks.
  ru: >-
    Ширина вычисляется как в СП 63 по модулям нагретых материалов; к ней добавляются температурные деформации по 8.18 на
    длине между трещинами.
topics: [serviceability, cracks, heat]
includes: ["8.16"]

quantities:
  acrc_instant:
    title: {en: short-term crack width when heated, ru: ширина трещин от непродолжительного действия при нагреве}
    symbol: a_crc
    unit: mm
    number: "8.10"
    replaces: true
    formula: if bars_hot_in_service then previous + phi2_crack * phi3_crack * eps_crack * l_s else previous

examples:
  - given: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400, t_b: 100, t_s: 200, eps_crack: 0.0005, loads: [{state: sls, M: 50}]}
    values: {l_s bottom long: 400, acrc_instant bottom long: 0.235776}
    working: α = 20.54; z = 434.1; 0.5·400·(122.2/180000 + 0.0005)
