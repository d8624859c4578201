clause: "8.1.30"
title: {en: Limit strains, ru: Предельные деформации}
summary:
  en: >-
    Concrete crushes at εb2 while part of the section is stretched, and sooner, down to εb0, the more evenly it is
    compressed. It tears at εbt2, or down to εbt0, in the same way by (8.54). A bar may stretch by 0.025, or by 0.015 if
    it has no yield plateau.
  ru: >-
    Бетон разрушается при деформации εb2, если часть сечения растянута, и тем раньше, вплоть до εb0, чем равномернее
    сжатие. Так же, по (8.54), предел при растяжении снижается от εbt2 до εbt0. Предельное удлинение стержня — 0,025, а
    без площадки текучести — 0,015.
topics: [strength, bending]

quantities:
  eps_b_ult:
    title: {en: limit strain of the concrete, ru: предельная деформация бетона}
    symbol: "ε_b,ult"
    number: "8.53"
    formula: if eps_b_opposite < 0 then eps_b2 - (eps_b2 - eps_b0_short) * eps_b_opposite / eps_b_max else eps_b2
  eps_bt_ratio:
    title: {en: "least elongation of the concrete over the greatest, as it cracks", ru: отношение наименьшего удлинения бетона к наибольшему при образовании трещины}
    symbol: ε_1/ε_2
    for: load
    formula: max(0, 1 - h_crack_plane * curvature_crack / eps_bt_max)
  eps_bt_ult:
    title: {en: limit strain of stretched concrete, ru: предельная деформация растянутого бетона}
    symbol: "ε_bt,ult"
    for: load
    number: "8.54"
    formula: if is_dense then eps_bt2_short - (eps_bt2_short - eps_bt0_short) * eps_bt_ratio else eps_bt_elastic
  eps_s_ult:
    title: {en: limit elongation of the steel, ru: предельное удлинение арматуры}
    symbol: "ε_s,ult"
    formula: if has_yield_plateau then 0.025 else 0.015
  eps_s_limit:
    title: {en: limit elongation of that bar, ru: предельное удлинение этого стержня}
    symbol: "ε_s,ult"
    formula: critical_bar_limit(ultimate_state)

example_member: {type: column, b: 400, h: 500, l0: 1000, a: 50, concrete: B25, steel: A400, Rb: 14.5, bars: 8d20}
examples:
  - given: {loads: [{N: 3000, M: 60}]}
    values: {eps_b_ult: 0.003118, load_factor_ult: 1.1451}
    working: 0.0035 − 0.0015·0.000793/0.003118
  - {given: {loads: [{M: 60}]}, values: {eps_b_ult: 0.0035, eps_s_ult: 0.025, eps_s_limit: 0.025}, working: —}
  - {given: {steel: A600}, values: {eps_s_ult: 0.015}, working: —}
