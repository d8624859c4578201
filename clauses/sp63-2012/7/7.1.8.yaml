clause: "7.1.8"
title: {en: Deflection of slender plain members, ru: Учёт прогиба гибких бетонных элементов}
summary:
  en: Above a slenderness of 14, the eccentricity is multiplied by η.
  ru: При гибкости больше 14 эксцентриситет умножается на коэффициент η.
topics: [strength, bending]

reasons:
  plain_buckled:
    en: the force reaches the critical one, so η has no value
    ru: сила достигает критической, и коэффициент η не определён

quantities:
  eta_plain:
    title: {en: factor for deflection, ru: коэффициент учёта прогиба}
    symbol: η
    number: "7.6"
    formula: >-
      if not deflection_counts then 1
      else if known(plain_buckles) and plain_buckles then out_of_scope(plain_buckled) else 1 / (1 - N / N_critical_plain)

example_member: {type: wall, plain: true, h: 150, l0: 2700, concrete: B15, pour_height: 1000}
examples:
  - {given: {loads: [{N: 700, N_long: 650}]}, values: {eta_plain bending_plane short: 1.79591}, working: 1/(1 − 700/1579.5)}
  - {given: {h: 700, loads: [{N: 700}]}, values: {eta_plain bending_plane short: 1}, working: λ = 13.4}
  - {given: {loads: [{N: 1600}]}, values: {eta_plain bending_plane short: out_of_scope}, working: 1600 > 1523}
