clause: "6.2.8"
title: {en: Design strengths of steel, ru: Расчётные сопротивления арматуры}
summary:
  en: >-
    The first printing keeps the strengths of 2012, and adds K1800 and K1900. Public programs report that amendment 1 lowers
    A400 to 340 MPa; one of them also lowers B500 to 415 MPa. These values apply only with second_hand_values: true.
  ru: >-
    В первоначальной редакции сопротивления те же, что в 2012 году; добавлены К1800 и К1900. По данным открытых программ,
    изменение № 1 снижает сопротивление А400 до 340 МПа; в одной из них снижено и сопротивление В500, до 415 МПа. Эти значения действуют только
    при second_hand_values: true.
topics: [materials]

fields:
  second_hand_values:
    title:
      en: "second-hand values of amendment 1 (Rs = 340 MPa for A400, 415 MPa for B500)"
      ru: известные из вторых рук значения изменения № 1 (Rs = 340 МПа для А400, 415 МПа для В500)
    type: condition
    default: false

tables:
  Rs_table:
    replaces: true
    number: "6.14"
    title: {en: design strength in tension, ru: расчётное сопротивление растяжению}
    unit: MPa
    keys: [steel]
    rows:
      {A240: 210, A400: 350, A500 B500: 435, A600: 520, A800: 695, A1000: 870, Vr500: 415, Vr1200: 1050, Vr1300: 1130,
       Vr1400 K1400: 1215, Vr1500 K1500: 1300, Vr1600 K1600: 1390, K1700: 1475, K1800: 1565, K1900: 1650}
  Rsc_table:
    replaces: true
    number: "6.14"
    title: {en: design strength in compression, ru: расчётное сопротивление сжатию}
    unit: MPa
    keys: [duration, steel]
    columns:
      [A240, A400, A500, A600, B500, Vr500, A800 A1000 Vr1200 Vr1300 Vr1400 Vr1500 Vr1600 K1400 K1500 K1600 K1700 K1800 K1900]
    rows:
      long: [210, 350, 435, 470, 415, 390, 500]
      short: [210, 350, 400, 400, 380, 360, 400]
  Rs_amended:
    title: {en: "design strength by amendment 1, at second hand", ru: "расчётное сопротивление по изменению № 1, из вторых рук"}
    unit: MPa
    keys: [steel]
    rows: {A400: 340, B500: 415}

quantities:
  Rs_0:
    replaces: true
    where: steel in (A400, B500) and second_hand_values
    title: {en: design strength of steel in tension, ru: расчётное сопротивление арматуры растяжению}
    symbol: R_s
    unit: MPa
    formula: Rs_amended[steel]
  Rsc_0:
    replaces: true
    where: steel == A400 and second_hand_values
    title: {en: design strength of steel in compression, ru: расчётное сопротивление арматуры сжатию}
    symbol: R_sc
    unit: MPa
    formula: min(previous, Rs_0)
  Rs_core_mesh:
    replaces: true
    where: has_core_meshes and core_mesh_steel in (A400, B500) and second_hand_values
    title: {en: design strength of the confining meshes, ru: расчётное сопротивление сеток косвенного армирования}
    symbol: R_s,xy
    unit: MPa
    for: member
    formula: previous * Rs_amended[core_mesh_steel] / Rs_table[core_mesh_steel]

example_member: {type: beam, loads: [{M: 1}]}
examples:
  - {given: {steel: A400}, values: {Rs: 350, Rsc long: 350}, working: table 6.14}
  - {given: {steel: A400, second_hand_values: true}, values: {Rs: 340, Rsc long: 340}, working: R_sc ≤ R_s}
  - {given: {steel: B500, second_hand_values: true}, values: {Rs: 415, Rsc short: 380}, working: —}
  - {given: {steel: A500, second_hand_values: true}, values: {Rs: 435}, working: table 6.14}
  - {given: {steel: K1800}, values: {Rs: 1565, Rsc long: 500, Rsc short: 400, Es: 195000}, working: table 6.14}
  - {given: {type: column, core_mesh_steel: A400, second_hand_values: true}, values: {Rs_core_mesh: 340}, working: —}
