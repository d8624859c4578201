clause: "6.1.15"
title: {en: Modulus of elasticity of concrete, ru: Модуль упругости бетона}
summary:
  en: >-
    Table 6.11 gives the initial modulus by class, and for the light kinds by density too, interpolated. Its notes scale
    it for heat curing, non-autoclaved and self-stressing concrete. Creep lowers it under long-term load.
  ru: >-
    Начальный модуль берётся из таблицы 6.11 по классу, а для лёгких видов бетона — ещё и по плотности, с интерполяцией.
    Примечания учитывают тепловую обработку, неавтоклавное твердение и напрягающий бетон. При длительной нагрузке модуль
    снижается из-за ползучести.
topics: [materials]

tables:
  Eb_dense:
    number: "6.11"
    title: {en: initial modulus of dense concrete, ru: начальный модуль упругости плотного бетона}
    unit: GPa
    keys: [concrete_kind, concrete]
    columns: [B3.5, B5, B7.5, B10, B12.5, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60, B70, B80, B90, B100]
    rows:
      heavy self_stressing:
        [9.5, 13.0, 16.0, 19.0, 21.5, 24.0, 27.5, 30.0, 32.5, 34.5, 36.0, 37.0, 38.0, 39.0, 39.5, 41.0, 42.0, 42.5, 43]
      fine_a: [7.0, 10, 13.5, 15.5, 17.5, 19.5, 22.0, 24.0, 26.0, 27.5, 28.5, -, -, -, -, -, -, -, -]
      fine_b: [-, -, -, -, -, 16.5, 18.0, 19.5, 21.0, 22.0, 23.0, 23.5, 24.0, 24.5, 25.0, -, -, -, -]
  Eb_light:
    number: "6.11"
    title: {en: initial modulus of lightweight concrete, ru: начальный модуль упругости лёгкого и поризованного бетонов}
    unit: GPa
    keys: [density, concrete]
    between: {density: linear}
    columns: [B2.5, B3.5, B5, B7.5, B10, B12.5, B15, B20, B25, B30, B35, B40]
    rows:
      800: [4.0, 4.5, 5.0, 5.5, -, -, -, -, -, -, -, -]
      1000: [5.0, 5.5, 6.3, 7.2, 8.0, 8.4, -, -, -, -, -, -]
      1200: [6.0, 6.7, 7.6, 8.7, 9.5, 10.0, 10.5, -, -, -, -, -]
      1400: [7.0, 7.8, 8.8, 10.0, 11.0, 11.7, 12.5, 13.5, 14.5, 15.5, -, -]
      1600: [-, 9.0, 10.0, 11.5, 12.5, 13.2, 14.0, 15.5, 16.5, 17.5, 18.0, -]
      1800: [-, -, 11.2, 13.0, 14.0, 14.7, 15.5, 17.0, 18.5, 19.5, 20.5, 21.0]
      2000: [-, -, -, 14.5, 16.0, 17.0, 18.0, 19.5, 21.0, 22.0, 23.0, 23.5]
  Eb_cellular:
    number: "6.11"
    title: {en: initial modulus of autoclaved cellular concrete, ru: начальный модуль упругости автоклавного ячеистого бетона}
    unit: GPa
    keys: [density, concrete]
    between: {density: linear}
    columns: [B1.5, B2, B2.5, B3.5, B5, B7.5, B10, B12.5, B15]
    rows:
      500: [1.4, -, -, -, -, -, -, -, -]
      600: [1.7, 1.8, 2.1, -, -, -, -, -, -]
      700: [1.9, 2.2, 2.5, 2.9, -, -, -, -, -]
      800: [-, -, 2.9, 3.4, 4.0, -, -, -, -]
      900: [-, -, -, 3.8, 4.5, 5.5, -, -, -]
      1000: [-, -, -, -, 5.0, 6.0, 7.0, -, -]
      1100: [-, -, -, -, -, 6.8, 7.9, 8.3, 8.6]
      1200: [-, -, -, -, -, -, 8.4, 8.8, 9.3]

quantities:
  k_Eb:
    title: {en: factor in the notes to table 6.11, ru: коэффициент по примечаниям к таблице 6.11}
    symbol: k_E
    formula: >-
      if concrete_kind == fine_a and heat_cured then 0.89
      else if concrete_kind == cellular_non_autoclaved then 0.8
      else if concrete_kind == self_stressing then 0.56 + 0.006 * B
      else 1
  Eb:
    title: {en: initial modulus of concrete, ru: начальный модуль упругости бетона}
    symbol: E_b
    unit: MPa
    givable: true
    min: 1000
    max: 60000
    formula: >-
      k_Eb * (if is_dense then Eb_dense[concrete_kind, concrete]
      else if is_cellular then Eb_cellular[density, concrete] else Eb_light[density, concrete])
  Gb:
    title: {en: shear modulus of concrete, ru: модуль сдвига бетона}
    symbol: G
    unit: MPa
    formula: 0.4 * Eb
  Eb_long:
    title: {en: long-term modulus of concrete, ru: модуль деформаций бетона при длительной нагрузке}
    symbol: E_b,τ
    unit: MPa
    number: "6.3"
    formula: Eb / (1 + phi_b_cr)

example_member: {type: beam}
examples:
  - {given: {concrete: B25, humidity: 60}, values: {Eb: 30000, Gb: 12000, Eb_long: 8571.43}, working: 30000/(1 + 2.5)}
  - {given: {concrete: B25, concrete_kind: fine_a, heat_cured: true}, values: {Eb: 21360}, working: 0.89·24000}
  - {given: {concrete: B40 Sp2}, values: {Eb: 28800}, working: (0.56 + 0.006·40)·36000}
  - {given: {concrete: B15 D1500, concrete_kind: light}, values: {Eb: 13250}, working: (12500 + 14000)/2}
  - {given: {concrete: B20 D1300, concrete_kind: light}, values: {Eb: out_of_scope}, working: —}
  - {given: {concrete: B5 D900, concrete_kind: cellular_non_autoclaved}, values: {Eb: 3600}, working: 0.8·4500}
