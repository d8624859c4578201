clause: "5.22"
title: {en: Conductivity of concrete, ru: Теплопроводность бетона}
summary:
  en: >-
    Table 5.9 gives the conductivity of dry concrete by its mean temperature; for the expanded-clay mixes, also by its
    dry density. Moist concrete at up to 100 °C conducts 30 % more.
  ru: >-
    В таблице 5.9 дана теплопроводность сухого бетона по его средней температуре, а для керамзитобетонов — ещё и по
    плотности в сухом состоянии. У бетона естественной влажности при температуре до 100 °C она на 30 % выше.
topics: [materials, heat]

tables:
  conductivity_table:
    number: "5.9"
    title: {en: conductivity of dry concrete, ru: теплопроводность сухого бетона}
    unit: W/m·°C
    keys: [composition, t_b]
    between: {composition: exact, t_b: linear}
    columns: [50, 100, 300, 500, 700, 900]
    rows:
      1: [1.51, 1.37, 1.09, -, -, -]
      20: [2.68, 2.43, 1.94, 1.39, 1.22, 1.19]
      21: [1.49, 1.35, 1.37, 1.47, 1.57, 1.63]
      2 3 6 7 13: [1.51, 1.37, 1.39, 1.51, 1.62, -]
      10 11: [0.93, 0.89, 0.84, 0.87, 0.93, 1.05]
      14 15 16 17 18: [0.99, 0.95, 0.93, 1.01, 1.04, 1.28]
      19: [0.87, 0.83, 0.78, 0.81, 0.87, 0.99]
      4 5 8 9: [0.81, 0.75, 0.63, 0.67, 0.70, -]
      12: [0.93, 0.88, 0.81, 0.90, -, -]
      26 28: [0.21, 0.23, 0.28, 0.33, 0.37, 0.42]
      22 25 27 31 32 36: [0.29, 0.31, 0.36, 0.42, 0.48, 0.53]
      33: [0.21, 0.22, 0.25, 0.29, 0.33, 0.37]
      34 35 37: [0.24, 0.27, 0.31, 0.37, 0.43, 0.49]
  heavier_clay_table:
    number: "5.9"
    title: {en: conductivity of mixes 23 and 29, ru: теплопроводность составов № 23 и 29}
    unit: W/m·°C
    keys: [composition, density, t_b]
    between: {composition: exact, density: linear, t_b: linear}
    columns: [50, 100, 300, 500, 700, 900]
    rows:
      23:
        1350: [0.37, 0.39, 0.46, 0.52, 0.58, -]
        1550: [0.43, 0.45, 0.52, 0.58, 0.64, -]
      29:
        1350: [0.44, 0.46, 0.52, 0.58, 0.64, 0.70]
        1550: [0.50, 0.52, 0.58, 0.64, 0.70, 0.76]
  lighter_clay_table:
    number: "5.9"
    title: {en: conductivity of mixes 24 and 30, ru: теплопроводность составов № 24 и 30}
    unit: W/m·°C
    keys: [composition, density, t_b]
    between: {composition: exact, density: linear, t_b: linear}
    columns: [50, 100, 300, 500, 700, 900]
    rows:
      24:
        950: [0.27, 0.29, 0.34, 0.40, 0.45, 0.51]
        1250: [0.38, 0.41, 0.45, 0.50, 0.55, 0.59]
      30:
        950: [0.31, 0.34, 0.37, 0.43, 0.49, -]
        1250: [0.44, 0.46, 0.51, 0.56, 0.60, -]

quantities:
  layer_mix:
    - title: {en: mix of the layer, ru: состав бетона слоя}
      symbol: №
      for: member
      quiet: true
      formula: composition
    - title: {en: mix of the layer, ru: состав бетона слоя}
      symbol: №
      for: lining
      quiet: true
      formula: lining_mix
  dry_density:
    - title: {en: dry density of the layer, ru: плотность слоя в сухом состоянии}
      symbol: ρ_d
      unit: kg/m3
      for: member
      formula: density - drying_loss
    - title: {en: dry density of the layer, ru: плотность слоя в сухом состоянии}
      symbol: ρ_d
      unit: kg/m3
      for: lining
      formula: lining_density - drying_loss
  t_conducting:
    title: {en: temperature at which conductivity is read, ru: температура для выбора теплопроводности}
    symbol: t_λ
    unit: °C
    formula: max(t_layer, 50 °C)
  lambda_concrete:
    title: {en: conductivity of the concrete, ru: теплопроводность бетона}
    symbol: λ
    unit: W/m·°C
    formula: >-
      (if layer_mix in (23, 29) then heavier_clay_table[layer_mix, dry_density, t_conducting]
      else if layer_mix in (24, 30) then lighter_clay_table[layer_mix, dry_density, t_conducting]
      else conductivity_table[layer_mix, t_conducting]) * (if still_moist then 1.3 else 1)
  still_moist:
    title: {en: the layer keeps its moisture, ru: слой сохраняет естественную влажность}
    type: condition
    formula: moist and t_layer <= 100 °C

example_member: {type: slab, h: 200, t_inside: 100, t_outside: 100, wind: 1}
examples:
  - {given: {}, values: {lambda_concrete: 1.37}, working: t = 100}
  - {given: {moist: true}, values: {lambda_concrete: 1.781}, working: 1.3·1.37}
  - {given: {moist: true, t_inside: 100.5, t_outside: 100.5}, values: {lambda_concrete: 1.3693}, working: 100.5 > 100}
  - given: {composition: 23, concrete: B15 D1600}
    values: {lambda_concrete: 0.42}
    working: "ρ = 1450: (0.39 + 0.45)/2"
  - {given: {composition: 29, concrete: B15 D1500}, values: {lambda_concrete: 0.46}, working: ρ = 1350}
  - {given: {composition: 24, concrete: B10 D1400}, values: {lambda_concrete: 0.41}, working: ρ = 1250}
  - given: {composition: 30, concrete: B10 D1100, t_inside: 60, t_outside: 0}
    values: {lambda_concrete: 0.31}
    working: ρ = 950; t < 50
