clause: "5.20"
title: {en: Thermal shrinkage of concrete, ru: Температурная усадка бетона}
summary:
  en: >-
    Table 5.8 gives the shortening that remains after cooling. Its row for mixes 31 and 32 repeats another table's
    digits, and is left out.
  ru: >-
    В таблице 5.8 дано укорочение, остающееся после остывания. Её строка для составов № 31 и 32 повторяет цифры другой
    таблицы и не используется.
topics: [materials, heat]

tables:
  alpha_cs_table:
    number: "5.8"
    title:
      en: thermal shrinkage per degree, in millionths
      ru: коэффициент температурной усадки, в миллионных долях
    keys: [composition, heating, t_b]
    between: {composition: exact, t_b: linear}
    columns: [50, 100, 200, 300, 500, 700, 900, 1100]
    rows:
      1 2 3 4:
        short: [0.0, 0.0, 0.7, 1.0, -, -, -, -]
        long: [6.0, 5.5, 3.0, 2.5, -, -, -, -]
      5 6 7 8 9 10 11 23 24 25:
        short: [0.0, 0.5, 0.9, 1.1, 1.5, 1.4, 2.3, 3.2]
        long: [7.0, 6.5, 3.5, 2.8, 2.5, 2.4, 3.2, 4.2]
      12 13 14 15 16 17 18 27 29 30:
        short: [2.0, 3.0, 2.5, 2.0, 1.3, 1.0, 0.8, 0.7]
        long: [11.0, 8.0, 5.0, 3.7, 2.3, 1.7, 1.4, 1.2]
      19 20 21:
        short: [0.5, 2.0, 1.5, 1.3, 1.4, 1.6, 2.1, 2.3]
        long: [5.5, 5.5, 3.2, 2.6, 2.2, 2.5, 3.0, 3.2]
      22:
        short: [4.0, 5.0, 4.7, 4.2, 3.7, 3.6, -, -]
        long: [11.0, 9.0, 6.7, 5.7, 4.7, 4.6, -, -]
      26:
        short: [6.6, 7.6, 7.1, 7.1, 5.5, 4.3, 5.0, 6.0]
        long: [11.6, 11.6, 9.1, 8.4, 6.5, 5.3, 6.0, 7.0]
      28:
        short: [4.0, 5.0, 4.6, 4.1, 1.3, 1.2, 1.0, -]
        long: [13.0, 10.0, 7.0, 5.8, 2.3, 1.9, 1.7, -]
      33:
        short: [10.5, 12.0, 11.5, 11.3, 10.7, 9.9, 10.4, 10.7]
        long: [15.5, 15.5, 13.3, 12.6, 12.2, 10.8, 11.4, 11.7]
      34 35:
        short: [6.3, 7.8, 7.3, 7.1, 5.5, 4.3, 5.0, 5.2]
        long: [11.3, 10.8, 10.3, 8.4, 6.1, 5.2, 6.0, 6.2]
      36 37:
        short: [1.7, 3.2, 3.0, 4.8, 5.0, 5.1, 9.3, 14.3]
        long: [6.7, 6.7, 5.3, 5.1, 6.8, 6.0, 10.2, 15.2]

quantities:
  shrinkage_bottom:
    title: {en: shrinkage of the concrete at the bottom face, ru: коэффициент температурной усадки у нижней грани}
    symbol: α_cs,inf
    unit: 1/°C
    formula: "-alpha_cs_table[composition, stage, max(tb_bottom, 50 °C)] * 1e-6 / 1 °C"
  shrinkage_top:
    title: {en: shrinkage of the concrete at the top face, ru: коэффициент температурной усадки у верхней грани}
    symbol: α_cs,sup
    unit: 1/°C
    formula: "-alpha_cs_table[composition, stage, max(tb_top, 50 °C)] * 1e-6 / 1 °C"

example_member: {type: beam}
examples:
  - {given: {t_bottom: 200, t_top: 20}, values: {shrinkage_bottom: -3.0e-6, shrinkage_top: -6.0e-6}, working: —}
  - {given: {t_bottom: 20, t_top: 200}, values: {shrinkage_bottom: -6.0e-6}, working: —}
  - {given: {t_b: 200, composition: 31}, values: {shrinkage_top: out_of_scope}, working: —}
