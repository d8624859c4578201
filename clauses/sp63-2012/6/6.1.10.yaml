clause: "6.1.10"
title: {en: Characteristic strengths of concrete, ru: Нормативные сопротивления бетона}
summary:
  en: >-
    Table 6.7 gives the characteristic strengths, which also serve for the service limit states. Its notes scale the
    tensile strength for fine or porous sand, aerated and self-stressing concrete. A tensile class gives it directly.
  ru: >-
    Нормативные сопротивления сжатию (призменная прочность) и растяжению, они же расчётные для второй группы,
    берутся из таблицы 6.7. По примечаниям к ней
    сопротивление растяжению меняется для мелкого и пористого песка, поризованного и напрягающего бетонов. Если назначен
    класс по растяжению, сопротивление равно его числу.
topics: [materials]

tables:
  Rbn_table:
    number: "6.7"
    title: {en: characteristic compressive strength, ru: нормативное сопротивление сжатию}
    unit: MPa
    keys: [concrete_kind, concrete]
    columns: &classes
      [B1.5, B2, B2.5, B3.5, B5, B7.5, B10, B12.5, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60, B70, B80, B90, B100]
    rows:
      heavy fine_a fine_b self_stressing:
        [-, -, -, 2.7, 3.5, 5.5, 7.5, 9.5, 11, 15, 18.5, 22, 25.5, 29, 32, 36, 39.5, 43, 50, 57, 64, 71]
      light porous:
        [-, -, 1.9, 2.7, 3.5, 5.5, 7.5, 9.5, 11, 15, 18.5, 22, 25.5, 29, -, -, -, -, -, -, -, -]
      cellular cellular_non_autoclaved:
        [1.4, 1.9, 2.4, 3.3, 4.6, 6.9, 9.0, 10.5, 11.5, -, -, -, -, -, -, -, -, -, -, -, -, -]
  Rbtn_table:
    number: "6.7"
    title: {en: characteristic tensile strength, ru: нормативное сопротивление растяжению}
    unit: MPa
    keys: [concrete_kind, concrete]
    columns: *classes
    rows:
      heavy fine_a fine_b self_stressing:
        [-, -, -, 0.39, 0.55, 0.70, 0.85, 1.00, 1.10, 1.35, 1.55, 1.75, 1.95, 2.10, 2.25, 2.45, 2.60, 2.75, 3.00, 3.30, 3.60, 3.80]
      light porous:
        [-, -, 0.29, 0.39, 0.55, 0.70, 0.85, 1.00, 1.10, 1.35, 1.55, 1.75, 1.95, 2.10, -, -, -, -, -, -, -, -]
      cellular cellular_non_autoclaved:
        [0.22, 0.26, 0.31, 0.41, 0.55, 0.63, 0.89, 1.00, 1.05, -, -, -, -, -, -, -, -, -, -, -, -, -]

quantities:
  k_bt:
    title: {en: factor on tensile strength in the notes to tables 6.7 and 6.8, ru: коэффициент к сопротивлению растяжению по примечаниям к таблицам 6.7 и 6.8}
    formula: >-
      if concrete_kind == self_stressing then 1.2
      else if concrete_kind == porous or (concrete_kind == light and sand == perlite) then 0.7
      else if (is_fine_grained and sand == fine) or (concrete_kind == light and sand == porous) then 0.8
      else 1
  Rbn:
    title: {en: compressive strength for the service states, ru: сопротивление сжатию для второй группы}
    symbol: R_b,ser
    unit: MPa
    formula: Rbn_table[concrete_kind, concrete]
  Rb_ser:
    title: {en: compressive strength for the service states, ru: сопротивление сжатию для второй группы}
    symbol: R_b,ser
    unit: MPa
    givable: true
    max: 150
    formula: Rbn
  Rbtn:
    title: {en: tensile strength for the service states, ru: сопротивление растяжению для второй группы}
    symbol: R_bt,ser
    unit: MPa
    formula: if given(Bt) then Bt * 1 MPa else k_bt * Rbtn_table[concrete_kind, concrete]
  Rbt_ser:
    title: {en: tensile strength for the service states, ru: сопротивление растяжению для второй группы}
    symbol: R_bt,ser
    unit: MPa
    givable: true
    max: 6
    formula: Rbtn

example_member: {type: beam}
examples:
  - {given: {concrete: B25}, values: {Rb_ser: 18.5, Rbt_ser: 1.55}, working: —}
  - {given: {concrete: B25 Bt2.4}, values: {Rbt_ser: 2.4}, working: —}
  - {given: {concrete: B30, concrete_kind: fine_a}, values: {Rbt_ser: 1.4}, working: 0.8·1.75}
  - {given: {concrete: B30, concrete_kind: fine_a, sand: ordinary}, values: {Rbt_ser: 1.75}, working: —}
  - {given: {concrete: B15, concrete_kind: light}, values: {Rbt_ser: 0.88}, working: 0.8·1.10}
  - {given: {concrete: B15, concrete_kind: light, sand: perlite}, values: {Rbt_ser: 0.77}, working: 0.7·1.10}
  - {given: {concrete: B5, concrete_kind: porous}, values: {Rbt_ser: 0.385}, working: 0.7·0.55}
  - {given: {concrete: B40 Sp1}, values: {Rbt_ser: 2.52}, working: 1.2·2.10}
  - {given: {concrete: B45, concrete_kind: light}, values: {Rb_ser: out_of_scope}, working: —}
