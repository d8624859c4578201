clause: "5.17"
title: {en: Strains of heated concrete, ru: Деформации нагретого бетона}
summary:
  en: >-
    Table 5.6 gives the strains that shape the diagrams, for short and for long heating and load. In compression it is
    read at the coolest compressed concrete; where the zone is not worked out, at the coolest in the section. In
    tension it is read where the strength in tension is.
  ru: >-
    В таблице 5.6 даны деформации для построения диаграмм при кратковременном и длительном действии нагрева и нагрузки. Для
    сжатия их берут по наименьшей температуре сжатого бетона, а если сжатая зона не вычисляется — по наименьшей в
    сечении. Для растяжения — при той же температуре, что и сопротивление растяжению.
topics: [materials, heat]

options:
  strain_point:
    b0: {en: peak in compression, ru: вершина диаграммы сжатия}
    b2: {en: ultimate in compression, ru: предельная при сжатии}
    b1_red: {en: knee of the bilinear diagram in compression, ru: излом двухлинейной диаграммы сжатия}
    bt0: {en: peak in tension, ru: вершина диаграммы растяжения}
    bt2: {en: ultimate in tension, ru: предельная при растяжении}
    bt1_red: {en: knee of the bilinear diagram in tension, ru: излом двухлинейной диаграммы растяжения}

tables:
  strain_table:
    number: "5.6"
    title: {en: "strains of mixes 1 to 3, in thousandths", ru: "деформации бетона составов № 1–3, в тысячных долях"}
    keys: [composition, t_b, heating, strain_point]
    between: {composition: exact, t_b: linear}
    columns: [b0, b2, b1_red, bt0, bt2, bt1_red]
    rows:
      1 2 3:
        20: {short: [2.0, 3.5, 1.5, 0.10, 0.15, 0.08], long: [3.4, 4.8, 2.8, 0.24, 0.31, 0.22]}
        100: {short: [2.5, 4.4, 1.9, 0.17, 0.29, 0.15], long: [4.3, 6.0, 3.5, 0.30, 0.39, 0.27]}
        200: {short: [3.5, 6.1, 2.6, 0.25, 0.39, 0.20], long: [6.0, 8.4, 4.9, 0.42, 0.54, 0.38]}
  refractory_strain_table:
    number: "5.6"
    title:
      en: strains of the other mixes, in thousandths
      ru: деформации бетона остальных составов, в тысячных долях
    keys: [composition, t_b, heating, strain_point]
    between: {composition: exact, t_b: linear}
    columns: [b0, b2, b1_red, bt0, bt2, bt1_red]
    rows:
      4 5 6 7 8 9 10 11 23 24:
        20: {short: [2.0, 3.5, 1.5, 0.10, 0.15, 0.08], long: [3.4, 4.8, 2.8, 0.24, 0.31, 0.22]}
        200: {short: [3.0, 4.2, 3.0, 0.20, 0.24, 0.16], long: [4.5, 6.3, 3.8, 0.30, 0.36, 0.20]}
        400: {short: [4.3, 6.0, 3.6, 0.38, 0.52, 0.36], long: [6.4, 9.0, 5.4, 0.57, 0.78, 0.54]}
        600: {short: [6.4, 9.0, 5.8, 0.44, 0.57, 0.40], long: [9.6, 13.5, 8.2, 0.67, 0.87, 0.63]}
      12 13 14 15 16 17 18 29 30:
        20: {short: [2.2, 3.7, 1.7, 0.15, 0.22, 0.10], long: [3.6, 5.0, 3.0, 0.25, 0.32, 0.23]}
        200: {short: [2.4, 3.4, 2.0, 0.19, 0.26, 0.15], long: [3.6, 5.1, 3.0, 0.25, 0.33, 0.23]}
        400: {short: [4.1, 5.8, 3.5, 0.28, 0.38, 0.26], long: [6.2, 8.7, 5.2, 0.43, 0.56, 0.40]}
        600: {short: [5.4, 7.5, 4.5, 0.38, 0.49, 0.33], long: [8.1, 11.4, 6.8, 0.57, 0.74, 0.53]}
      19 20 21:
        20: {short: [2.0, 3.5, 1.5, 0.10, 0.15, 0.08], long: [3.4, 4.8, 2.8, 0.24, 0.31, 0.22]}
        200: {short: [2.9, 4.0, 2.4, 0.20, 0.26, 0.18], long: [4.0, 5.6, 3.4, 0.28, 0.36, 0.26]}
        400: {short: [4.7, 6.6, 4.0, 0.33, 0.42, 0.30], long: [6.6, 9.2, 5.5, 0.46, 0.59, 0.42]}
        600: {short: [5.7, 8.0, 4.8, 0.42, 0.54, 0.31], long: [8.0, 11.2, 6.7, 0.59, 0.72, 0.52]}
        800: {short: [12.1, 17.0, 10.2, 0.84, 1.10, 0.48], long: [19.3, 27.0, 16.2, 1.35, 1.74, 1.25]}

quantities:
  strain_point:
    title: {en: point of the diagram that ends it, ru: конечная точка диаграммы}
    type: strain_point
    for: member
    quiet: true
    formula: b2
  t_strained:
    - title: {en: lowest temperature of the compressed concrete, ru: наименьшая температура сжатого бетона}
      symbol: t_b,min
      unit: °C
      for: member
      formula: max(t_coolest, 20 °C)
    - title: {en: lowest temperature of the compressed concrete, ru: наименьшая температура сжатого бетона}
      symbol: t_b,min
      unit: °C
      for: load
      formula: max(if zone_followed then t_zone_least else t_coolest, 20 °C)
  eps_b2:
    title:
      en: ultimate short-term strain of heated concrete
      ru: предельная кратковременная деформация нагретого бетона
    symbol: ε_b2
    replaces: true
    formula: >-
      0.001 * (if composition <= 3 then strain_table[composition, t_strained, short, strain_point]
      else refractory_strain_table[composition, t_strained, short, strain_point])
  eps_b0_short:
    title: {en: short-term strain at the peak stress, ru: кратковременная деформация в вершине диаграммы}
    symbol: ε_b0
    replaces: true
    formula: >-
      0.001 * (if composition <= 3 then strain_table[composition, t_strained, short, b0]
      else refractory_strain_table[composition, t_strained, short, b0])
  eps_b1_red_short:
    title: {en: short-term strain at the knee of the diagram, ru: кратковременная деформация в изломе диаграммы}
    symbol: ε_b1,red
    replaces: true
    formula: >-
      0.001 * (if composition <= 3 then strain_table[composition, t_strained, short, b1_red]
      else refractory_strain_table[composition, t_strained, short, b1_red])
  eps_b1_red_long:
    title: {en: long-term strain at the knee of the diagram, ru: длительная деформация в изломе диаграммы}
    symbol: ε_b1,red,l
    replaces: true
    formula: >-
      0.001 * (if composition <= 3 then strain_table[composition, t_strained, long, b1_red]
      else refractory_strain_table[composition, t_strained, long, b1_red])
  t_stretched:
    title: {en: temperature for the strains in tension, ru: температура для деформаций при растяжении}
    symbol: t_bt
    unit: °C
    formula: max(t_tensile, 20 °C)
  eps_bt2_short:
    title: {en: ultimate short-term strain in tension, ru: предельная кратковременная деформация при растяжении}
    symbol: ε_bt2
    replaces: true
    formula: >-
      0.001 * (if composition <= 3 then strain_table[composition, t_stretched, short, bt2]
      else refractory_strain_table[composition, t_stretched, short, bt2])
  eps_bt1_red_short:
    title: {en: short-term strain at the knee in tension, ru: кратковременная деформация в изломе диаграммы растяжения}
    symbol: ε_bt1,red
    replaces: true
    formula: >-
      0.001 * (if composition <= 3 then strain_table[composition, t_stretched, short, bt1_red]
      else refractory_strain_table[composition, t_stretched, short, bt1_red])

example_member: {type: beam}
examples:
  - given: {t_b: 100}
    values: {eps_b2: 0.0044, eps_b0_short: 0.0025, eps_b1_red_short: 0.0019, eps_b1_red_long: 0.0035}
    working: —
  - given: {t_bottom: 200, t_top: 0, composition: 3}
    values: {eps_b2: 0.0035, eps_b0_short: 0.002, eps_b1_red_short: 0.0015, eps_b1_red_long: 0.0028}
    working: t < 20
  - given: {t_b: 100, composition: 3}
    values: {eps_b2: 0.0044, eps_b0_short: 0.0025, eps_b1_red_short: 0.0019, eps_b1_red_long: 0.0035}
    working: —
  - given: {t_b: 300, composition: 4}
    values: {eps_b2: 0.0051, eps_b0_short: 0.00365, eps_b1_red_short: 0.0033, eps_b1_red_long: 0.0046}
    working: (4.2 + 6)/2; (3 + 4.3)/2; (3 + 3.6)/2; (3.8 + 5.4)/2
  - {given: {t_b: 201}, values: {eps_b2: out_of_scope}, working: 201 > 200}
  - {given: {t_bottom: 200, t_top: 0, loads: [{N: 1}]}, values: {t_strained short: 20}, working: "max(0, 20)"}
  - {given: {t_b: 100, composition: 3}, values: {eps_bt2_short: 0.00029, eps_bt1_red_short: 0.00015}, working: —}
  - {given: {t_b: 400, composition: 4}, values: {eps_bt2_short: 0.00052, eps_bt1_red_short: 0.00036}, working: —}
  - {given: {t_b: 0, composition: 4}, values: {t_stretched: 20}, working: "max(0, 20)"}
