clause: "5.28"
title: {en: Modulus and yield strain of steel, ru: Модуль упругости и деформация текучести арматуры}
summary:
  en: Table 5.14 gives the modulus before heating. Every steel is elastic up to its design strength.
  ru: Модуль упругости до нагрева дан в таблице 5.14. Любая сталь считается упругой вплоть до расчётного сопротивления.
topics: [materials, heat]

tables:
  Es_heat_table:
    number: "5.14"
    title: {en: modulus of steel, ru: модуль упругости арматуры}
    unit: GPa
    keys: [steel]
    rows:
      12Kh13 20Kh13: 220
      A240 A300 30KhM: 210
      A400 A500 Vr1200 Vr1300 Vr1400 Vr1500 20Kh23N18 08Kh17T 12Kh18N9T 45Kh14N14V2M: 200
      A600 A800 A1000: 190
      B500 K1400 K1500: 180

quantities:
  Es_0:
    title: {en: modulus of steel before heating, ru: модуль упругости арматуры до нагрева}
    symbol: E_s
    unit: MPa
    formula: Es_heat_table[steel]
  eps_s0:
    title: {en: strain at the design strength, ru: деформация при расчётном сопротивлении}
    symbol: ε_s0
    number: "5.22"
    replaces: true
    formula: Rs / Es

examples:
  - given: {type: beam, t_s: 200, steel: A600}
    values: {Es_0: 190000, eps_s0: 0.00238596}
    working: 510·0.8/(190000·0.9)
