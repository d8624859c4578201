clause: "5.31"
title: {en: Thermal expansion of steel, ru: Температурное расширение арматуры}
summary:
  en: Table 5.13 gives the coefficient, which grows with temperature.
  ru: Коэффициент берут из таблицы 5.13; с температурой он растёт.
topics: [materials, heat]

tables:
  alpha_st_table:
    number: "5.13"
    title:
      en: expansion of steel per degree, in millionths
      ru: коэффициент расширения арматуры, в миллионных долях
    keys: [steel, t_s]
    between: {t_s: linear}
    columns: [100, 200, 300, 400, 450, 500, 550, 600]
    rows:
      A240 B500 Vr1200 Vr1300 Vr1400 Vr1500 K1400 K1500: [11.5, 12.5, 13.0, 13.5, 13.6, 13.7, 13.8, 13.9]
      A300 A400 A500 A600 A800 A1000: [12.0, 13.0, 13.5, 14.0, 14.2, 14.4, 14.6, 14.8]
      30KhM: [9.5, 10.2, 10.7, 11.2, 11.5, 11.8, 12.1, 12.4]
      12Kh13 20Kh13: [12.0, 12.6, 13.3, 14.0, 14.3, 14.7, 15.0, 15.3]
      20Kh23N18: [10.3, 11.3, 12.4, 13.6, 14.1, 14.7, 15.2, 15.7]
      12Kh18N9T 08Kh17T 45Kh14N14V2M: [10.5, 11.1, 11.4, 11.6, 11.8, 12.0, 12.2, 12.4]

quantities:
  alpha_st:
    title: {en: thermal expansion of the steel, ru: коэффициент температурного расширения арматуры}
    symbol: α_st
    unit: 1/°C
    formula: alpha_st_table[steel, max(t_steel, 100 °C)] * 1e-6 / 1 °C

examples:
  - {given: {type: beam, t_s: 150, steel: A400}, values: {alpha_st: 12.5e-6}, working: (12 + 13)/2}
  - {given: {type: beam, t_s: 60, steel: A240}, values: {alpha_st: 11.5e-6}, working: t_s < 100}
