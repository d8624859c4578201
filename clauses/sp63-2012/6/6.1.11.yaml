clause: "6.1.11"
title: {en: Design strengths of concrete, ru: Расчётные сопротивления бетона}
summary:
  en: >-
    The design strengths for the ultimate limit states come from table 6.8, or for tension from table 6.9 when a
    tensile class is set. The tabulated values are used, since dividing by the safety factor does not reproduce them;
    they already allow for the brittleness of B70 to B100.
  ru: >-
    Расчётные сопротивления для первой группы берутся из таблицы 6.8, а при назначенном классе по растяжению — из
    таблицы 6.9. Используются табличные значения: деление на коэффициент надёжности их не воспроизводит. Хрупкость
    бетонов B70–B100 в них уже учтена.
topics: [materials]

tables:
  Rb_table:
    number: "6.8"
    title: {en: design compressive strength, ru: расчётное сопротивление сжатию}
    unit: MPa
    keys: [concrete_kind, concrete]
    columns: &classes
      [B1.5, B2, B2.5, B3.5, B5, B7.5, B10, B12.5, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60, B70, B80, B90, B100]
    rows:
      heavy fine_a fine_b self_stressing:
        [-, -, -, 2.1, 2.8, 4.5, 6.0, 7.5, 8.5, 11.5, 14.5, 17.0, 19.5, 22.0, 25.0, 27.5, 30.0, 33.0, 37.0, 41.0, 44.0, 47.5]
      light porous:
        [-, -, 1.5, 2.1, 2.8, 4.5, 6.0, 7.5, 8.5, 11.5, 14.5, 17.0, 19.5, 22.0, -, -, -, -, -, -, -, -]
      cellular cellular_non_autoclaved:
        [0.95, 1.3, 1.6, 2.2, 3.1, 4.6, 6.0, 7.0, 7.7, -, -, -, -, -, -, -, -, -, -, -, -, -]
  Rbt_table:
    number: "6.8"
    title: {en: design tensile strength, ru: расчётное сопротивление растяжению}
    unit: MPa
    keys: [concrete_kind, concrete]
    columns: *classes
    rows:
      heavy fine_a fine_b self_stressing:
        [-, -, -, 0.26, 0.37, 0.48, 0.56, 0.66, 0.75, 0.90, 1.05, 1.15, 1.30, 1.40, 1.50, 1.60, 1.70, 1.80, 1.90, 2.10, 2.15, 2.20]
      light porous:
        [-, -, 0.20, 0.26, 0.37, 0.48, 0.56, 0.66, 0.75, 0.90, 1.05, 1.15, 1.30, 1.40, -, -, -, -, -, -, -, -]
      cellular cellular_non_autoclaved:
        [0.09, 0.12, 0.14, 0.18, 0.24, 0.28, 0.39, 0.44, 0.46, -, -, -, -, -, -, -, -, -, -, -, -, -]
  Rbt_by_tensile_class:
    number: "6.9"
    title: {en: design tensile strength by tensile class, ru: расчётное сопротивление растяжению по классу Bt}
    unit: MPa
    keys: [Bt]
    between: {Bt: exact}
    rows: {0.8: 0.62, 1.2: 0.93, 1.6: 1.25, 2.0: 1.55, 2.4: 1.85, 2.8: 2.15, 3.2: 2.45}

quantities:
  Rb_0:
    title: {en: tabulated compressive strength, ru: табличное сопротивление сжатию}
    symbol: R_b,0
    unit: MPa
    formula: Rb_table[concrete_kind, concrete]
  Rbt_0:
    title: {en: tabulated tensile strength, ru: табличное сопротивление растяжению}
    symbol: R_bt,0
    unit: MPa
    formula: if given(Bt) then Rbt_by_tensile_class[Bt] else k_bt * Rbt_table[concrete_kind, concrete]

example_member: {type: beam}
examples:
  - {given: {concrete: B25}, values: {Rb_0: 14.5, Rbt_0: 1.05}, working: —}
  - {given: {concrete: B100}, values: {Rb_0: 47.5, Rbt_0: 2.2}, working: —}
  - {given: {concrete: B10, concrete_kind: cellular}, values: {Rb_0: 6, Rbt_0: 0.39}, working: —}
  - {given: {concrete: B20, concrete_kind: light}, values: {Rbt_0: 0.72}, working: 0.8·0.90}
  - {given: {concrete: B40 Bt2.4}, values: {Rbt_0: 1.85}, working: —}
  - {given: {concrete: B60 Bt3.6}, values: {Rbt_0: out_of_scope}, working: 3.6 > 3.2}
