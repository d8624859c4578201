clause: "6.1.16"
title: {en: Creep coefficient, ru: Коэффициент ползучести}
summary:
  en: Table 6.12 gives the creep coefficient by class and humidity. Lightweight concrete scales it by the square of its relative density.
  ru: Коэффициент ползучести берётся из таблицы 6.12 по классу и влажности воздуха. Для лёгкого бетона он умножается на квадрат относительной плотности.
topics: [materials]

tables:
  creep_table:
    number: "6.12"
    title: {en: creep coefficient, ru: коэффициент ползучести}
    keys: [humidity_band, concrete]
    columns: [B10, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60 B70 B80 B90 B100]
    rows:
      high: [2.8, 2.4, 2.0, 1.8, 1.6, 1.5, 1.4, 1.3, 1.2, 1.1, 1.0]
      normal: [3.9, 3.4, 2.8, 2.5, 2.3, 2.1, 1.9, 1.8, 1.6, 1.5, 1.4]
      low: [5.6, 4.8, 4.0, 3.6, 3.2, 3.0, 2.8, 2.6, 2.4, 2.2, 2.0]

quantities:
  phi_b_cr:
    title: {en: creep coefficient, ru: коэффициент ползучести}
    symbol: φ_b,cr
    givable: true
    max: 20
    formula: >-
      if is_dense then creep_table[humidity_band, concrete]
      else if concrete_kind == light then creep_table[humidity_band, concrete] * (density / 2200 kg/m3)^2
      else out_of_scope(special_concrete)

example_member: {type: beam}
examples:
  - {given: {concrete: B25, humidity: 60}, values: {phi_b_cr: 2.5}, working: —}
  - {given: {concrete: B80, humidity: 30}, values: {phi_b_cr: 2}, working: —}
  - {given: {concrete: B20 D1800, concrete_kind: light, humidity: 80}, values: {phi_b_cr: 1.33884}, working: 2.0·(1800/2200)²}
  - {given: {concrete: B12.5, humidity: 60}, values: {phi_b_cr: out_of_scope}, working: —}
