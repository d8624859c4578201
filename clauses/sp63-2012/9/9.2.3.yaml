clause: "9.2.3"
title: {en: Strength against the cracking force, ru: Прочность и усилие образования трещин}
summary:
  en: >-
    The rule of 8.1.3 applies, with the cracking moment of 9.3.8: a section that would break as it cracks needs 15 %
    more steel than strength asks. Under axial tension that reserve is asked of the section's strength.
  ru: >-
    Действует правило п. 8.1.3 с моментом образования трещин по п. 9.3.8: если сечение разрушается при образовании
    трещин, арматуры нужно на 15 % больше требуемой по прочности. При растяжении такой запас требуется от несущей
    способности сечения.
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
  cracking_factor:
    replaces: true
    where: prestressed
    title: {en: factor on the load at which this face cracks, ru: множитель к нагрузке при образовании трещин у этой грани}
    symbol: λ_crc
    formula: min(Ncrc_prestressed / -N, (Mcrc - N * e_core) / (M_face - N * e_core))

rules:
  tie_reserve:
    title: {en: Reserve of a tie that would break as it cracks, ru: "Запас прочности растянутого элемента, разрушающегося при образовании трещин"}
    replaces: sp63/8.1.3/steel_reserve
    where: prestressed and N < 0
    when: state == uls and face != side and M_face >= 0 and model_utilisation * cracking_factor > 1
    require: model_utilisation <= 1 / reserve_factor

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - given: {bottom: 4d15 K1500, strand_area: 141.6, prestress: 1100, bf: 2000, hf: 100, loads: [{M: 100}]}
    values: {As_stretched bottom: 566.4, b_compressed short: 1500}
    working: 4·141.6; 300 + 12·100
  - {given: {ordinary_bars: [{count: 2, d: 16, steel: A400, a: 40}]}, values: {As_stretched bottom: 1144.99}, working: 942.5 + 402.1·350/695}
  - given: {b: 400, h: 400, bottom: 2d10 A800, top: 2d10 A800, a_top: 50, prestress_top: 600, loads: [{N: -200}]}
    values: {cracking_factor bottom short: 2.00439}
    expect: {tie_reserve bottom: pass 0.9576}
    working: 400.9/200; 1.15·200/240.17
  - {given: {b: 400, h: 400, bottom: 2d10 A800, top: 2d10 A800, a_top: 50, prestress_top: 600, loads: [{N: -208.847}]}, expect: {tie_reserve: pass 1}, working: 240.17/1.15}
  - {given: {b: 400, h: 400, bottom: 2d10 A800, top: 2d10 A800, a_top: 50, prestress_top: 600, loads: [{N: -220}]}, expect: {tie_reserve: fail 1.0534}, working: 1.15·220/240.17}
  - {given: {b: 250, h: 250, bottom: 2d16 A800, top: 2d16 A800, a_top: 50, prestress_top: 600, loads: [{N: -600}]}, expect: {tie_reserve: not_applicable}, working: 614.8 > 393.7}
  - {given: {loads: [{N: -10, M: 100}]}, values: {cracking_factor bottom short: 1.54298}, working: 155.94/(100 + 10·0.106)}
  - {given: {b: 260, h: 250, bottom: 2d10 A800, top: 2d10 A800, a_top: 50, prestress_top: 600, loads: [{N: -230}]}, expect: {tie_reserve: not_applicable}, working: 240.2 > 232}
  - {given: {loads: [{M: 100}]}, expect: {tie_reserve: not_applicable}, working: N = 0}
