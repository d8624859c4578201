clause: "5.27"
title: {en: Heated steel, ru: Сопротивление нагретой арматуры}
summary:
  en: >-
    Each strength is multiplied by the factor of table 5.13: for a group of bars at its centroid, for a lap or anchorage
    at that detail, and for stirrups at their hottest point.
  ru: >-
    Каждое сопротивление умножают на коэффициент из таблицы 5.13: для группы стержней — при температуре её центра
    тяжести, для анкеровки и нахлёстки — в их зоне, для хомутов — в наиболее нагретой точке.
topics: [materials, heat]

tables:
  gamma_st_table:
    number: "5.13"
    title: {en: factor for heated steel, ru: коэффициент условий работы арматуры}
    keys: [steel, heating, t_s]
    between: {t_s: linear}
    columns: [100, 200, 300, 400, 450, 500, 550, 600]
    rows:
      A240:
        short: [1.00, 0.95, 0.90, 0.85, 0.75, 0.60, 0.45, 0.30]
        long: [1.00, 0.85, 0.65, 0.35, 0.15, -, -, -]
      B500:
        short: [1.00, 0.90, 0.85, 0.60, 0.45, 0.25, 0.12, 0.05]
        long: [1.00, 0.80, 0.60, 0.30, 0.10, -, -, -]
      Vr1200 Vr1300 Vr1400 Vr1500 K1400 K1500:
        short: [1.00, 0.85, 0.70, 0.50, 0.35, 0.25, 0.15, 0.10]
        long: [1.00, 0.75, 0.55, 0.25, 0.05, -, -, -]
      A300 A400 A500:
        short: [1.00, 1.00, 0.95, 0.85, 0.75, 0.60, 0.40, 0.30]
        long: [1.00, 0.90, 0.75, 0.40, 0.20, -, -, -]
      A600 A800 A1000:
        short: [1.00, 0.85, 0.75, 0.65, 0.55, 0.45, 0.30, 0.20]
        long: [1.00, 0.80, 0.65, 0.30, 0.10, -, -, -]
      30KhM:
        short: [1.00, 0.90, 0.85, 0.78, 0.76, 0.74, 0.72, 0.70]
        long: [1.00, 0.85, 0.80, 0.25, 0.15, 0.08, -, -]
      12Kh13 20Kh13:
        short: [1.00, 0.95, 0.86, 0.80, 0.73, 0.65, 0.53, 0.40]
        long: [1.00, 0.93, 0.83, 0.70, 0.45, 0.13, -, -]
      20Kh23N18:
        short: [1.00, 0.97, 0.95, 0.92, 0.88, 0.85, 0.81, 0.75]
        long: [1.00, 0.97, 0.93, 0.77, 0.50, 0.30, 0.18, 0.08]
      12Kh18N9T 08Kh17T:
        short: [1.00, 0.72, 0.65, 0.62, 0.58, 0.60, 0.57, 0.56]
        long: [1.00, 0.72, 0.65, 0.62, 0.58, 0.55, 0.50, 0.40]
      45Kh14N14V2M:
        short: [1.00, 0.86, 0.78, 0.72, 0.68, 0.64, 0.60, 0.56]
        long: [1.00, 0.86, 0.78, 0.70, 0.63, 0.55, 0.43, 0.30]

quantities:
  gamma_st:
    title: {en: factor for heated steel, ru: коэффициент условий работы нагретой арматуры}
    symbol: γ_st
    formula: gamma_st_table[steel, stage, max(t_steel, 100 °C)]
  gamma_swt:
    title: {en: factor for heated stirrups, ru: коэффициент условий работы нагретых хомутов}
    symbol: γ_st,w
    formula: gamma_st_table[stirrup_steel, stage, max(t_stirrups, 100 °C)]
  Rs:
    title: {en: design strength of heated steel in tension, ru: расчётное сопротивление нагретой арматуры растяжению}
    symbol: R_st
    unit: MPa
    number: "5.20"
    replaces: true
    formula: previous * gamma_st
  Rsc:
    title: {en: design strength of heated steel in compression, ru: расчётное сопротивление нагретой арматуры сжатию}
    symbol: R_sct
    unit: MPa
    number: "5.20"
    replaces: true
    formula: min(previous * gamma_st, Rs)
  Rsw:
    title: {en: design strength of heated stirrups, ru: расчётное сопротивление нагретой поперечной арматуры}
    symbol: R_swt
    unit: MPa
    number: "5.21"
    replaces: true
    formula: previous * gamma_swt
  Rs_ser:
    title: {en: service strength of heated steel, ru: сопротивление нагретой арматуры для второй группы}
    symbol: R_s,ser,t
    unit: MPa
    replaces: true
    formula: previous * gamma_st

example_member: {type: beam, steel: A400, stirrups: 2d8@200 A400, loads: [{M: 1}]}
examples:
  - {given: {t_s: 250}, values: {Rsc: 292.875, Rs_ser: 330}, working: (0.9 + 0.75)/2 = 0.825}
  - {given: {t_s: 250, heating: short, steel: A500}, values: {Rsc short: 390}, working: 400·0.975}
  - {given: {t_s: 60}, values: {Rs: 355, Rsw: 285}, working: t_s < 100}
  - {given: {t_s: 451}, values: {Rs: out_of_scope}, working: 451 > 450}
  - {given: {t_s: 100, steel: 30KhM}, values: {Rsc long: 450}, working: "min(500, 450)"}
  - given: {t_s_bottom: 300, t_s_top: 100, t_sw: 200, t_b: 100}
    values: {Rs bottom: 266.25, Rs top: 355, Rsw: 256.5}
    working: 355·0.75; 285·0.9
