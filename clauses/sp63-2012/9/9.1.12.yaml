clause: "9.1.12"
title: {en: Transfer length, ru: Длина зоны передачи напряжений}
summary:
  en: >-
    Bond at the strength of transfer passes the prestress after first losses to the concrete. The length is at least 10
    diameters and 200 mm, or 300 mm for strand.
  ru: >-
    Преднапряжение с учётом первых потерь передаётся бетону сцеплением, отвечающим передаточной прочности. Длина зоны —
    не меньше 10 диаметров и 200 мм, для канатов — 300 мм.
topics: [anchorage]

quantities:
  Rbt_transfer:
    title: {en: design tensile strength at transfer, ru: расчётное сопротивление растяжению при обжатии}
    symbol: R_bt(p)
    unit: MPa
    for: member
    formula: >-
      k_bt * interpolate(Rbp, 5 MPa -> Rbt_table[heavy, B5], 10 MPa -> Rbt_table[heavy, B10], 15 MPa -> Rbt_table[heavy,
      B15], 20 MPa -> Rbt_table[heavy, B20], 25 MPa -> Rbt_table[heavy, B25], 30 MPa -> Rbt_table[heavy, B30], 35 MPa ->
      Rbt_table[heavy, B35], 40 MPa -> Rbt_table[heavy, B40], 45 MPa -> Rbt_table[heavy, B45], 50 MPa ->
      Rbt_table[heavy, B50], 55 MPa -> Rbt_table[heavy, B55], 60 MPa -> Rbt_table[heavy, B60])
  l_p:
    title: {en: transfer length, ru: длина зоны передачи напряжений}
    symbol: l_p
    unit: mm
    for: bars
    number: "9.15"
    formula: >-
      max(sigma_sp_transfer * steel_share * As_bar / (eta1 * Rbt_transfer * pi * d), 10 * d, if is_strand then 300 mm else
      200 mm)

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, tendon_length: 12000, Rbp: 24}
examples:
  - {given: {}, values: {Rbt_transfer: 1.02, l_p bottom: 814.542}, working: 415.4·20/(4·2.5·1.02)}
  - {given: {bottom: 4d15 K1500, strand_area: 141.6, prestress: 1100}, values: {l_p bottom: 1190.13}, working: 888.8·141.6/(2.2·1.02·47.12)}
  - {given: {prestress: 200, bottom: 2d25 A800}, values: {l_p bottom: 250}, working: 10·25}
  - {given: {prestress: 200, bottom: 2d12 A800}, values: {l_p bottom: 200}, working: —}
  - {given: {prestress: 200, bottom: 4d15 K1500, strand_area: 141.6}, values: {l_p bottom: 300}, working: —}
  - {given: {concrete: B70, Rbp: 7.5}, values: {Rbt_transfer: 0.465}, working: —}
  - {given: {concrete: B70, Rbp: 17.5}, values: {Rbt_transfer: 0.825}, working: —}
  - {given: {concrete: B70, Rbp: 32.5}, values: {Rbt_transfer: 1.225}, working: —}
  - {given: {concrete: B70, Rbp: 42.5}, values: {Rbt_transfer: 1.45}, working: —}
  - {given: {concrete: B70, Rbp: 52.5}, values: {Rbt_transfer: 1.65}, working: —}
  - {given: {concrete: B70, Rbp: 57.5}, values: {Rbt_transfer: 1.75}, working: —}
  - {given: {tendon_length: }, values: {l_p bottom: 879.902}, working: 448.75·20/(4·2.5·1.02)}
