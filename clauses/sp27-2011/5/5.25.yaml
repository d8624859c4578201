clause: "5.25"
title: {en: Characteristic strength of steel, ru: Нормативное сопротивление арматуры}
summary:
  en: Table 5.11 gives the strength before heating, and for the carbon steels the diameters to which it applies.
  ru: В таблице 5.11 дано сопротивление до нагрева, а для углеродистых сталей — диаметры, к которым оно относится.
topics: [materials, heat]

tables:
  Rsn_heat_table:
    number: "5.11"
    title: {en: characteristic strength, ru: нормативное сопротивление растяжению}
    unit: MPa
    keys: [steel]
    rows:
      {A240: 240, A300: 300, A400: 400, A500 B500: 500, A600: 600, A800: 800, A1000: 1000, Vr1200: 1200,
       Vr1300: 1300, Vr1400 K1400: 1400, Vr1500 K1500: 1500, 30KhM: 590, 12Kh13: 410, 20Kh13: 440,
       20Kh23N18 12Kh18N9T 08Kh17T: 195, 45Kh14N14V2M: 315}
  d_from_heat:
    number: "5.11"
    title: {en: least diameter, ru: наименьший диаметр}
    unit: mm
    keys: [steel]
    rows:
      {A240 A300 A400 K1500: 6, A500 A600 A800 A1000: 10, B500 Vr1500: 3, Vr1200: 8, Vr1300: 7, Vr1400: 4, K1400: 15}
  d_to_heat:
    number: "5.11"
    title: {en: greatest diameter, ru: наибольший диаметр}
    unit: mm
    keys: [steel]
    rows:
      {A240 A300 A400 A500 A600: 40, A800 A1000: 32, B500: 12, Vr1200: 8, Vr1300: 7, Vr1400: 6, Vr1500: 3,
       K1400: 15, K1500: 14}

quantities:
  Rsn:
    title: {en: characteristic strength before heating, ru: нормативное сопротивление арматуры до нагрева}
    symbol: R_s,n
    unit: MPa
    replaces: true
    formula: Rsn_heat_table[steel]
  bars_tabulated:
    title: {en: the table covers the bars' diameters, ru: диаметры стержней есть в таблице}
    type: condition
    for: bars
    replaces: true
    formula: is_alloy or (d_min >= d_from_heat[steel] and d <= d_to_heat[steel])
  stirrups_tabulated:
    title: {en: the table covers the stirrups' diameter, ru: диаметр хомутов есть в таблице}
    type: condition
    for: member
    replaces: true
    formula: stirrups_alloy or (dsw >= d_from_heat[stirrup_steel] and dsw <= d_to_heat[stirrup_steel])

rules:
  bar_diameter: {adopts: sp63/6.2.7/bar_diameter}
  stirrup_diameter: {adopts: sp63/6.2.7/stirrup_diameter}

example_member: {type: beam, t_b: 100, top: none}
examples:
  - given: {steel: A300, bottom: 2d6+1d40, stirrups: 2d6@200 A300}
    expect: {bar_diameter: pass, stirrup_diameter: pass}
    values: {Rsn: 300}
    working: 6 ≥ 6; 40 ≤ 40
  - given: {steel: A500, bottom: 2d8, stirrups: 2d14@200 B500}
    expect: {bar_diameter: out_of_scope, stirrup_diameter: out_of_scope}
    working: 8 < 10; 14 > 12
  - given: {steel: 30KhM, bottom: 2d8, stirrups: 2d12@200 B500}
    expect: {bar_diameter: pass, stirrup_diameter: pass}
    values: {Rsn: 590}
    working: 12 ≤ 12
