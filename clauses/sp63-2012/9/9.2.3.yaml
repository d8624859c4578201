clause: "9.2.3"
title: {en: Strength against the cracking force, ru: Прочность и усилие образования трещин}
summary:
  en: >-
    The rule of 8.1.3 applies, with the cracking moment of 9.3.8: a section that would break as it cracks needs 15 %
    more steel than strength asks.
  ru: >-
    Действует правило п. 8.1.3 с моментом образования трещин по п. 9.3.8: если сечение разрушается при образовании
    трещин, арматуры нужно на 15 % больше требуемой по прочности.
topics: [strength]

quantities:
  b_compressed:
    replaces: true
    where: prestressed
    title: {en: width of the compressed zone, ru: ширина сжатой зоны}
    symbol: b
    unit: mm
    formula: b_zone
  As_stretched:
    replaces: true
    where: is_tendon
    title: {en: "area of the bars in tension, as tendons of equal strength", ru: "площадь растянутой арматуры, приведённая к напрягаемой"}
    symbol: A_s
    unit: mm2
    formula: Asp + Ns_passive / Rs

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - given: {bottom: 4d15 K1500, strand_area: 141.6, prestress: 1100, bf: 2000, hf: 100, loads: [{M: 100}]}
    values: {As_stretched bottom: 566.4, b_compressed short: 1500}
    working: 4·141.6; 300 + 12·100
  - {given: {ordinary_bars: [{count: 2, d: 16, steel: A400, a: 40}]}, values: {As_stretched bottom: 1144.99}, working: 942.5 + 402.1·350/695}
