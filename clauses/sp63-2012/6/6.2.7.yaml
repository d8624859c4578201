clause: "6.2.7"
title: {en: Characteristic strength of steel, ru: Нормативное сопротивление арматуры}
summary:
  en: >-
    Table 6.13 gives each class's characteristic strength for a range of diameters. For a bar outside that range this
    edition gives no strength, so it is out of scope unless the strength is given.
  ru: >-
    В таблице 6.13 нормативное сопротивление каждого класса дано для своего диапазона диаметров. Для стержня вне
    диапазона сопротивления в этой редакции нет, и он вне области применения, пока сопротивление не задано.
topics: [detailing, materials]

reasons:
  diameter_not_tabulated:
    en: table 6.13 does not list this diameter for this class; give its strength (Rs, or Rsw for stirrups)
    ru: в таблице 6.13 нет такого диаметра для этого класса; задайте сопротивление (Rs, для хомутов — Rsw)

tables:
  Rsn_table:
    number: "6.13"
    title: {en: characteristic strength, ru: нормативное сопротивление}
    unit: MPa
    keys: [steel]
    columns: &classes
      [A240, A400, A500, A600, A800, A1000, B500, Vr500, Vr1200, Vr1300, Vr1400, Vr1500, Vr1600, K1400, K1500, K1600, K1700]
    rows: [240, 400, 500, 600, 800, 1000, 500, 500, 1200, 1300, 1400, 1500, 1600, 1400, 1500, 1600, 1700]
  d_from:
    number: "6.13"
    title: {en: smallest tabulated diameter, ru: наименьший диаметр по таблице}
    unit: mm
    keys: [steel]
    columns: *classes
    rows: [6, 6, 10, 10, 10, 10, 3, 3, 8, 7, 4, 3, 3, 15, 6, 6, 6]
  d_to:
    number: "6.13"
    title: {en: largest tabulated diameter, ru: наибольший диаметр по таблице}
    unit: mm
    keys: [steel]
    columns: *classes
    rows: [40, 40, 40, 40, 32, 32, 16, 5, 8, 7, 6, 3, 5, 15, 18, 15, 9]

quantities:
  Rsn:
    title: {en: strength of steel for the service states, ru: сопротивление арматуры для второй группы}
    symbol: R_s,ser
    unit: MPa
    formula: Rsn_table[steel]
  Rs_ser:
    title: {en: strength of steel for the service states, ru: сопротивление арматуры для второй группы}
    symbol: R_s,ser
    unit: MPa
    givable: true
    max: 2000
    formula: Rsn
  bars_tabulated:
    title: {en: table 6.13 lists these bars, ru: стержни есть в таблице 6.13}
    type: condition
    for: bars
    formula: d_min >= d_from[steel] and d <= d_to[steel]
  stirrups_tabulated:
    title: {en: table 6.13 lists these stirrups, ru: хомуты есть в таблице 6.13}
    type: condition
    for: member
    formula: dsw >= d_from[stirrup_steel] and dsw <= d_to[stirrup_steel]

rules:
  bar_diameter:
    title: {en: The table covers the bars' diameter, ru: Диаметр стержней есть в таблице}
    for: bars
    when: placed and not given(Rs)
    require: if known(bars_tabulated) and not bars_tabulated then out_of_scope(diameter_not_tabulated) else bars_tabulated
  stirrup_diameter:
    title: {en: The table covers the stirrups' diameter, ru: Диаметр хомутов есть в таблице}
    when: stirrups_placed and not given(Rsw)
    require: >-
      if known(stirrups_tabulated) and not stirrups_tabulated then out_of_scope(diameter_not_tabulated)
      else stirrups_tabulated

example_member: {type: beam, steel: A500, top: none}
examples:
  - given: {bottom: 2d40+1d10, stirrups: 2d10@200 A500}
    expect: {bar_diameter: pass, stirrup_diameter: pass}
    values: {Rs_ser: 500}
    working: 10 ≤ d ≤ 40
  - {given: {bottom: 2d8, stirrups: 2d8@200 A500}, expect: {bar_diameter: out_of_scope, stirrup_diameter: out_of_scope}, working: 8 < 10}
  - {given: {bottom: 2d45, stirrups: 2d6@200 Vr500}, expect: {bar_diameter: out_of_scope, stirrup_diameter: out_of_scope}, working: 45 > 40; 6 > 5}
  - {given: {bottom: 2d8, Rs: 435, stirrups: 2d5@200 Vr500}, expect: {bar_diameter: not_applicable, stirrup_diameter: pass}, working: 5 ≤ 5}
  - {given: {}, expect: {bar_diameter: no_data, stirrup_diameter: no_data}, working: —}
