clause: "7.16"
title: {en: Short columns, ru: Сжатие со случайным эксцентриситетом}
summary:
  en: >-
    A stocky column under a nearly central force may be checked by its reduced area, with one factor for slenderness and
    one for heat. If it fails so, the general formulas decide.
  ru: >-
    Негибкую колонну с почти центральной силой можно проверять по приведённой площади с коэффициентами гибкости и
    нагрева. Если эта проверка не проходит, решает общий расчёт.
topics: [strength, bending, heat]

tables:
  phi_heat_table:
    title: {en: factor for heat in buckling, ru: коэффициент влияния нагрева на продольный изгиб}
    keys: [t_b]
    between: {t_b: linear}
    columns: [100, 200, 300, 500, 700]
    rows: [0.95, 0.90, 0.85, 0.75, 0.65]
  phi_slender_table:
    number: "7.2"
    title: {en: buckling factor, ru: коэффициент продольного изгиба}
    keys: [l0_to_depth]
    between: {l0_to_depth: linear}
    columns: [12, 16, 20]
    rows: [0.90, 0.80, 0.70]

quantities:
  phi_t:
    title: {en: factor for heat in buckling, ru: коэффициент влияния нагрева на продольный изгиб}
    symbol: φ_t
    for: member
    formula: phi_heat_table[max(t_centroid, 100 °C)]
  phi_buckling:
    title: {en: buckling factor, ru: коэффициент продольного изгиба}
    symbol: φ
    replaces: true
    formula: phi_slender_table[max(l0_to_depth, 12)]
  N_short_column:
    title: {en: capacity of a heated short column, ru: несущая способность нагретой негибкой колонны}
    symbol: N_ult
    unit: kN
    number: "7.23"
    replaces: true
    formula: phi_t * phi_buckling * (Rb * A_heated + sum(Rsc * As_counted for bars if in_section))

rules:
  short_column: {adopts: sp63/8.1.16/short_column}

example_member: {type: column, b: 400, h: 400, a: 50, bottom: 3d20, top: 3d20, concrete: B25, steel: A400, t_b: 150, loads: [{N: 1000}]}
examples:
  - {given: {l0: 3000}, expect: {short_column: pass 0.71005}, working: 0.925·0.9·(9.4286·112000 + 337.25·1885) = 1408.3}
  - {given: {l0: 7200}, expect: {short_column: pass 0.85206}, working: "φ = 0.75: 1173.6"}
  - {given: {t_b: 60}, values: {phi_t: 0.95}, working: t_b < 100}
