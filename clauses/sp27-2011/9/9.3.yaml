clause: "9.3"
title: {en: Least sizes and slenderness, ru: Наименьшие размеры и гибкость}
summary:
  en: >-
    A cast vault should be at least 80 mm thick, and a cast plate 40 mm. The hotter a compression member's centroid, the
    less slender it should be. One with bars at a single face counts as plain.
  ru: >-
    Толщина монолитного свода рекомендуется не менее 80 мм, плоского элемента — 40 мм. Чем выше температура в центре
    тяжести сжатого элемента, тем меньше его предельная гибкость. Элемент с односторонней арматурой считается бетонным.
topics: [detailing, heat]

tables:
  slenderness_table:
    number: "9.1"
    title: {en: greatest slenderness, ru: предельная гибкость}
    keys: [plain, t_b]
    between: {t_b: linear}
    columns: [20, 50, 100, 300, 500, 700, 900]
    rows:
      true: [90, 80, 80, 60, 50, 45, 35]
      false: [200, 145, 145, 90, 55, -, -]

quantities:
  one_sided:
    title: {en: "plain, or with bars at one face", ru: бетонный или с односторонней арматурой}
    type: condition
    for: member
    formula: plain or any(not placed for bars if axis == x and face != side)
  slenderness_heated:
    title: {en: greatest slenderness when heated, ru: предельная гибкость при нагреве}
    symbol: λ_max
    for: member
    formula: slenderness_table[one_sided, max(t_centroid, 20 °C)]

rules:
  thickness:
    title: {en: Thickness of a cast member, ru: Толщина монолитного элемента}
    level: recommended
    when: is_plate and construction == cast
    require: h >= (if given(furnace_roof) and furnace_roof == vault then 80 mm else 40 mm)
  slenderness:
    title: {en: Slenderness of a heated member, ru: Гибкость нагретого элемента}
    level: recommended
    when: compressed
    require: slenderness_max <= slenderness_heated

example_member: {type: column, D: 400, bars: 6d20, l0: 9000, composition: 11, t_b: 300}
examples:
  - {given: {}, expect: {slenderness: pass 1}, working: 90/90}
  - {given: {plain: true}, expect: {slenderness: fail 1.5}, working: 90/60}
  - {given: {t_b: 0}, expect: {slenderness: pass 0.45}, working: 90/200}
  - {given: {t_b: 501}, expect: {slenderness: out_of_scope}, working: 501 > 500}
  - {given: {D: , b: 400, h: 400, bars: , bottom: 2d20, top: none}, values: {slenderness_heated: 60}, working: —}
  - {given: {D: , b: 400, h: 400, bars: , bottom: 2d20, top: 2d20}, values: {slenderness_heated: 90}, working: —}
  - {given: {type: slab, D: , bars: , h: 40}, expect: {thickness: pass 1}, working: 40/40}
  - {given: {type: slab, D: , bars: , h: 64, furnace_roof: vault}, expect: {thickness: fail 1.25}, working: 80/64}
