clause: "8.1.16"
title: {en: Compression with accidental eccentricity alone, ru: Сжатие со случайным эксцентриситетом}
summary:
  en: >-
    A symmetric rectangle whose eccentricity is at most h/30, and whose effective length is at most 20·h, may be
    checked by its squash load times a factor φ. Under two moments the two relative eccentricities
    together must be within 1/30. If that is not enough, 8.1.14 or the deformation model decides.
  ru: >-
    Симметричное прямоугольное сечение при эксцентриситете не более h/30 и расчётной длине не более 20·h можно
    проверить по прочности на осевое сжатие с коэффициентом φ. При двух моментах не более 1/30 должна быть сумма
    относительных эксцентриситетов. Если её не хватает, решает 8.1.14 или деформационная
    модель.
topics: [strength, bending]

tables:
  phi_buckling_table:
    number: "8.1"
    title: {en: buckling factor under long-term load, ru: коэффициент φ при длительной нагрузке}
    keys: [concrete, l0_to_depth]
    between: {l0_to_depth: linear}
    columns: [6, 10, 15, 20]
    rows:
      B20, B25, B30, B35, B40, B45, B50, B55: [0.92, 0.9, 0.83, 0.7]
      B60: [0.91, 0.89, 0.80, 0.65]
      B80: [0.90, 0.88, 0.79, 0.64]

quantities:
  l0_to_depth:
    title: {en: effective length over depth, ru: отношение расчётной длины к высоте сечения}
    symbol: l_0/h
    for: bending_plane
    formula: l0_plane / h_plane
  phi_buckling:
    title: {en: buckling factor, ru: коэффициент продольного изгиба}
    symbol: φ
    formula: >-
      if duration == long then phi_buckling_table[concrete, max(l0_to_depth, 6)] else interpolate(l0_to_depth, 10 ->
      0.9, 20 -> 0.85)
  N_short_column:
    title: {en: ultimate axial force, ru: предельная продольная сила}
    symbol: N_ult
    unit: kN
    number: "8.17"
    formula: phi_buckling * (Rb * A + sum(Rsc * As_counted for bars if in_section))
  short_column_holds:
    title: {en: the simple check applies and is enough, ru: упрощённая проверка применима и достаточна}
    type: condition
    formula: >-
      is_plain_rectangle and mirrored and e_initial <= h_plane / 30 and l0_to_depth <= 20 and N <= N_short_column
  central_in_both_planes:
    title: {en: the simple check covers both moments, ru: упрощённая проверка охватывает оба момента}
    type: condition
    for: load
    formula: >-
      N > 0 and is_plain_rectangle and abs(M) / h + abs(Mz) / b <= N / 30
      and all(known(short_column_holds) and short_column_holds for bending_plane)

rules:
  short_column:
    title: {en: Compression with accidental eccentricity, ru: Сжатие со случайным эксцентриситетом}
    for: [load, bending_plane]
    when: normal_method == short_column
    require: N <= N_short_column
    covers: [N, M, Mz]
    method: limit_forces

example_member: {type: column, b: 400, h: 400, l0: 5000, a: 50, concrete: B25, steel: A400, Rb: 14.5, bars: 4d25}
examples:
  - given: {loads: [{N: 2000}]}
    expect: {short_column: pass 0.7689}
    values: {phi_buckling: 0.865}
    working: φ = 0.865; 2000/(0.865·3007.2)
  - {given: {loads: [{N: 2601.248}]}, expect: {short_column: pass 1}, working: 0.865·3007.2}
  - {given: {loads: [{N: 2602, N_long: 0}]}, expect: {short_column: pass 0.9749}, working: φ = 0.8875}
  - given: {loads: [{N: 2800}]}
    expect: {short_column: not_applicable}
    values: {normal_method: compression}
    working: 2800 > 0.8875·3007.2
  - {given: {l0: 2000, loads: [{N: 2000, N_long: 0}]}, expect: {short_column: pass 0.7390}, working: φ = 0.9}
  - {given: {l0: 8000, loads: [{N: 1000}]}, expect: {short_column: pass 0.4750}, working: φ = 0.7}
  - {given: {l0: 8010, length: 8000, loads: [{N: 1000}]}, expect: {short_column: not_applicable}, working: 8010/400 > 20}
  - {given: {loads: [{N: 1500, M: 20}]}, values: {normal_method: short_column}, working: 20/1500 = 400/30}
  - {given: {loads: [{N: 1500, M: 20.1}]}, values: {normal_method: compression}, working: 20.1/1500 > 400/30}
  - {given: {concrete: B25, l0: 2000, loads: [{N: 100}]}, values: {phi_buckling: 0.92}, working: φ = 0.92}
  - {given: {concrete: B25, l0: 3200, loads: [{N: 100}]}, values: {phi_buckling: 0.91}, working: φ = 0.91}
  - {given: {concrete: B60, l0: 2400, loads: [{N: 100}]}, values: {phi_buckling: 0.91}, working: φ = 0.91}
  - {given: {concrete: B60, l0: 5000, loads: [{N: 100}]}, values: {phi_buckling: 0.845}, working: φ = 0.845}
  - {given: {concrete: B60, l0: 8000, loads: [{N: 100}]}, values: {phi_buckling: 0.65}, working: φ = 0.65}
  - {given: {concrete: B80, l0: 2400, loads: [{N: 100}]}, values: {phi_buckling: 0.9}, working: φ = 0.9}
  - {given: {concrete: B80, l0: 5000, loads: [{N: 100}]}, values: {phi_buckling: 0.835}, working: φ = 0.835}
  - {given: {concrete: B80, l0: 8000, loads: [{N: 100}]}, values: {phi_buckling: 0.64}, working: φ = 0.64}
  - {given: {concrete: B15, loads: [{N: 100}]}, values: {phi_buckling: out_of_scope}, working: B15 < B20}
  - {given: {winter_temperature: -71, loads: [{N: 100}]}, expect: {short_column: out_of_scope}, working: −71 < −70}
  - {given: {b: 500, loads: [{N: 1500, M: -8, Mz: 15}]}, expect: {short_column: pass 0.4834}, working: 8/400 + 15/500 = 1500/30; 1500/(0.865·3587.2)}
  - {given: {b: 500, loads: [{N: 1500, M: -8, Mz: 15.1}]}, values: {normal_method: model}, working: 8/400 + 15.1/500 > 1500/30}
  - {given: {l0: 2000, l0_z: 8000, loads: [{N: 2000, M: 1, Mz: 1}]}, expect: {short_column: pass 0.9501}, working: φ_z = 0.7}
  - {given: {l0: 2000, l0_z: 8010, loads: [{N: 1000, M: 1, Mz: 1}]}, expect: {short_column: not_applicable}, working: 8010/400 > 20}
