clause: "5.26"
title: {en: Design strengths of steel before heating, ru: Расчётные сопротивления арматуры до нагрева}
summary:
  en: >-
    Table 5.12 differs from SP 63, and a heated member uses it. The strength in compression is taken no higher than in
    tension.
  ru: >-
    Таблица 5.12 отличается от СП 63, и для нагретого элемента принимается она. Сопротивление сжатию берётся не выше
    сопротивления растяжению.
topics: [materials, heat]

tables:
  Rs_heat_table:
    number: "5.12"
    title: {en: design strength in tension, ru: расчётное сопротивление растяжению}
    unit: MPa
    keys: [steel]
    rows:
      {A240: 215, A300: 270, A400: 355, A500: 435, A600: 510, A800: 680, A1000: 815, B500: 415, Vr1200: 1000,
       Vr1300: 1070, Vr1400 K1400: 1170, Vr1500 K1500: 1250, 30KhM: 450, 12Kh13: 325, 20Kh13: 345,
       20Kh23N18 12Kh18N9T 08Kh17T: 150, 45Kh14N14V2M: 245}
  Rsw_heat_table:
    number: "5.12"
    title: {en: design strength of transverse bars, ru: расчётное сопротивление поперечной арматуры}
    unit: MPa
    keys: [steel]
    rows:
      {A240: 170, A300: 215, A400: 285, A500 A600 A800 A1000 B500 Vr1200 Vr1300 Vr1400 Vr1500: 300,
       12Kh13: 260, 20Kh13: 275, 20Kh23N18 12Kh18N9T 08Kh17T: 120, 45Kh14N14V2M: 195}
  Rsc_heat_table:
    number: "5.12"
    title: {en: design strength in compression, ru: расчётное сопротивление сжатию}
    unit: MPa
    keys: [steel, duration]
    columns: [short, long]
    rows:
      A240: [215, 215]
      A300: [270, 270]
      A400: [355, 355]
      A500: [400, 435]
      A600: [360, 450]
      B500: [360, 400]
      A800 A1000 Vr1200 Vr1300 Vr1400 Vr1500 K1400 K1500 30KhM: [400, 500]
      12Kh13: [325, 325]
      20Kh13: [345, 345]
      20Kh23N18 12Kh18N9T 08Kh17T: [150, 150]
      45Kh14N14V2M: [245, 245]

quantities:
  Rs_0:
    title: {en: design strength in tension before heating, ru: расчётное сопротивление растяжению до нагрева}
    symbol: R_s
    unit: MPa
    replaces: true
    formula: Rs_heat_table[steel]
  Rsc_0:
    title: {en: design strength in compression before heating, ru: расчётное сопротивление сжатию до нагрева}
    symbol: R_sc
    unit: MPa
    replaces: true
    formula: Rsc_heat_table[steel, duration]
  Rsw_0:
    title: {en: design strength of the stirrups before heating, ru: расчётное сопротивление хомутов до нагрева}
    symbol: R_sw
    unit: MPa
    replaces: true
    formula: Rsw_heat_table[stirrup_steel]

rules:
  greatest_strength: {adopts: sp63/6.2.9/greatest_strength}

examples:
  - given: {type: beam, t_b: 100, steel: A600, stirrups: 2d8@200 A400, loads: [{M: 1}]}
    values: {Rs_0: 510, Rsc_0 short: 360, Rsc_0 long: 450, Rsw_0: 285}
    working: —
  - given: {type: beam, t_b: 100, steel: A400, stirrups: 2d8@200 A400, steel_by_profile: true}
    values: {Rs: 284, Rsc: 284, Rsw: 228}
    working: 0.8·355; 0.8·285
