clause: "10.2.2"
title: {en: Greatest slenderness, ru: Предельная гибкость}
summary:
  en: >-
    In either direction, the slenderness of a compressed member should not exceed 200; for a building's column, 120;
    for plain concrete, 90. Pylons are taken as columns.
  ru: >-
    Гибкость сжатого элемента в любом направлении рекомендуется ограничивать значением 200, колонны здания — 120,
    бетонного элемента — 90. Пилоны считаются колоннами.
topics: [detailing, slenderness]

quantities:
  slenderness_limit:
    title: {en: greatest slenderness, ru: предельная гибкость}
    symbol: λ_ult
    formula: if plain then 90 else if type in (column, pylon) then 120 else 200

rules:
  slenderness:
    title: {en: Slenderness, ru: Гибкость}
    level: recommended
    when: compressed
    require: slenderness_max <= slenderness_limit

examples:
  - {given: {type: column, b: 400, h: 400, l0: 6000}, expect: {slenderness: pass 0.433}, working: 51.96/120}
  - {given: {type: column, D: 400, l0: 12000}, expect: {slenderness: pass 1}, working: 12000/100/120}
  - {given: {type: pylon, b: 300, h: 900, l0: 11000}, expect: {slenderness: fail 1.0585}, working: 127.02/120}
  - {given: {type: wall, h: 160, l0: 10000}, expect: {slenderness: fail 1.0825}, working: 216.5/200}
  - {given: {type: wall, h: 200, l0: 6000, plain: true}, expect: {slenderness: fail 1.1547}, working: 103.9/90}
  - {given: {type: beam}, expect: {slenderness: not_applicable}, working: —}
