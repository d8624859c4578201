clause: "6.7"
title: {en: Air gap, ru: Воздушная прослойка}
summary:
  en: A closed air gap resists the less the hotter it is, whatever its width.
  ru: Сопротивление невентилируемой прослойки падает с температурой и от её толщины не зависит.
topics: [heat]

tables:
  air_gap_table:
    title: {en: thermal resistance of an air gap, ru: термическое сопротивление воздушной прослойки}
    unit: m2·°C/W
    keys: [t_b]
    between: {t_b: linear}
    columns: [50, 100, 300, 500]
    rows: [0.140, 0.095, 0.035, 0.013]

quantities:
  R_gap:
    title: {en: thermal resistance of the air gap, ru: термическое сопротивление прослойки}
    symbol: R
    unit: m2·°C/W
    for: lining
    formula: air_gap_table[t_conducting]

examples:
  - given: {type: wall, h: 200, t_inside: 200, t_outside: 200, linings: [{air_gap: true, thickness: 50}]}
    values: {R_gap lining: 0.065}
    working: (0.095 + 0.035)/2
