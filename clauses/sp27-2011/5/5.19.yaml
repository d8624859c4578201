clause: "5.19"
title: {en: Thermal expansion of concrete, ru: Температурное расширение бетона}
summary:
  en: >-
    Table 5.7 gives the coefficient net of shrinkage, for each heating stage. Carbonate stone in ordinary concrete adds
    10⁻⁶ per degree. A member's own strain is that of its first heating, which is the greater.
  ru: >-
    Коэффициент в таблице 5.7 дан для каждой стадии нагрева с учётом усадки. Карбонатный щебень в обычном бетоне
    добавляет 10⁻⁶ на градус. Для элемента в целом принимается первый нагрев, при котором удлинение больше.
topics: [materials, heat]

tables:
  alpha_bt_table:
    number: "5.7"
    title:
      en: thermal strain per degree, in millionths
      ru: коэффициент температурной деформации, в миллионных долях
    keys: [composition, heating, t_b]
    between: {composition: exact, t_b: linear}
    columns: [50, 100, 200, 300, 500, 700, 900, 1100]
    rows:
      1:
        short: [10.0, 10.0, 9.5, 9.0, -, -, -, -]
        long: [4.0, 4.5, 7.2, 7.5, -, -, -, -]
      2 6:
        short: [9.0, 9.0, 8.0, 7.0, 6.0, 5.0, -, -]
        long: [3.0, 3.5, 5.7, 5.5, -, -, -, -]
      3 7:
        short: [8.5, 8.5, 7.5, 7.0, 5.5, 4.5, 4.0, 3.0]
        long: [2.5, 3.0, 5.2, 5.5, -, -, -, -]
      8:
        short: [9.0, 9.0, 8.0, 7.0, 6.0, 6.0, -, -]
        long: [2.0, 3.0, 5.4, 5.3, 5.0, 5.0, -, -]
      4 5 9 10 11 23 24 25:
        short: [8.5, 8.5, 7.5, 7.0, 5.5, 4.5, 4.0, 3.0]
        long: [1.5, 2.5, 4.9, 5.3, 4.5, 3.5, 3.1, 2.0]
      12 13 14 15 16 17 18 27 29 30:
        short: [5.0, 5.0, 5.5, 6.0, 7.0, 6.5, 6.0, 5.0]
        long: [-4.0, 0, 3.0, 4.3, 6.0, 5.8, 5.4, 4.5]
      19 20 21:
        short: [8.0, 8.0, 7.0, 6.5, 5.5, 4.5, 4.0, 3.5]
        long: [3.0, 4.5, 5.3, 5.2, 4.7, 3.6, 3.1, 2.6]
      22:
        short: [4.0, 4.0, 3.5, 3.0, 2.0, 1.0, -, -]
        long: [-3.0, 0, 1.5, 1.5, 1.0, 0, -, -]
      26:
        short: [4.3, 4.3, 3.8, 3.3, 3.2, 2.4, 1.6, 0.8]
        long: [-0.7, 0.3, 1.8, 2.0, 2.2, 1.4, 0.6, -0.2]
      28:
        short: [5.0, 5.0, 5.5, 5.0, 7.0, 6.8, 6.6, -]
        long: [-4.0, 0, 3.1, 3.3, 6.0, 6.1, 5.9, -]
      31 32:
        short: [1.2, 1.2, 1.3, 1.0, -1.2, 0.7, 0.8, -]
        long: [-7.8, -3.8, -1.1, 0.7, -0.2, 0, 0.1, -]
      33:
        short: [-3.0, -3.0, -3.5, -4.5, -3.0, -2.8, -3.5, -4.7]
        long: [-8.0, -6.5, -5.3, -5.8, -4.5, -3.7, -4.5, -5.7]
      34 35:
        short: [5.5, 5.5, 4.5, 3.3, 3.2, 2.4, 1.6, 0.8]
        long: [0.5, 2.5, 1.5, 2.0, 2.6, 1.5, 0.6, -0.2]
      36 37:
        short: [2.0, 2.0, 1.5, 1.0, 0.6, 0.4, -3.7, -8.6]
        long: [-3.0, -1.5, -0.8, -0.7, -1.2, -0.5, -4.6, -9.5]

functions:
  expansion_at(t): (alpha_bt_table[composition, strain_stage, max(t, 50 °C)] + alpha_stone) * 1e-6 / 1 °C

quantities:
  strain_stage:
    - title: {en: heating stage for strains, ru: стадия нагрева для деформаций}
      type: duration
      for: member
      formula: short
    - title: {en: heating stage for strains, ru: стадия нагрева для деформаций}
      type: duration
      for: load
      formula: &by_run if duration == long then stage else short
    - title: {en: heating stage for strains, ru: стадия нагрева для деформаций}
      type: duration
      for: shell_load
      formula: *by_run
  alpha_stone:
    title: {en: "addition for carbonate stone, in millionths", ru: "добавка на карбонатный щебень, в миллионных долях"}
    symbol: Δα
    for: member
    formula: if not refractory and carbonate then 1 else 0
  alpha_bottom:
    title:
      en: expansion of the concrete at the bottom face
      ru: коэффициент температурной деформации бетона у нижней грани
    symbol: α_bt,inf
    unit: 1/°C
    formula: expansion_at(tb_bottom)
  alpha_top:
    title:
      en: expansion of the concrete at the top face
      ru: коэффициент температурной деформации бетона у верхней грани
    symbol: α_bt,sup
    unit: 1/°C
    formula: expansion_at(tb_top)
  alpha_around:
    title:
      en: expansion of the concrete at the bars
      ru: коэффициент температурной деформации бетона на уровне арматуры
    symbol: α_bt
    unit: 1/°C
    formula: expansion_at(t_around)

example_member: {type: beam, loads: [{M: 1}]}
examples:
  - given: {t_bottom: 200, t_top: 20}
    values: {alpha_bottom: 9.5e-6, alpha_top: 10e-6, alpha_bottom short: 9.5e-6, alpha_bottom long: 7.2e-6, alpha_top long: 4.0e-6}
    working: —
  - given: {t_b: 150, carbonate: true}
    values: {alpha_bottom: 10.75e-6, alpha_top: 10.75e-6, alpha_around bottom: 10.75e-6}
    working: 9.75 + 1
  - given: {t_b: 20, composition: 33, carbonate: true}
    values: {alpha_bottom: -3.0e-6, alpha_around bottom: -3.0e-6}
    working: —
