clause: "10.3.4"
title: {en: Cover to ducts and grooves, ru: Защитный слой каналов и пазов}
summary:
  en: >-
    A duct has 40 mm of cover and no less than its diameter; at the sides, half of its diameter. Each tendon is taken on
    the axis of its own duct. Tendons in grooves or outside the section get 20 mm of sprayed concrete.
  ru: >-
    Защитный слой канала — не меньше 40 мм и его диаметра, у боковых граней — половины диаметра. Каждый стержень или
    канат считается лежащим на оси своего канала. Арматура в пазах или снаружи сечения закрывается слоем не меньше 20
    мм.
topics: [detailing, cover]

quantities:
  in_duct:
    title: {en: the tendons lie in ducts, ru: арматура проходит в каналах}
    type: condition
    for: bars
    formula: is_tendon and post_tensioned and duct != surface
  duct_clearance:
    title: {en: surface of the tendon to that of its duct, ru: от поверхности арматуры до стенки канала}
    symbol: Δc
    unit: mm
    for: bars
    formula: max(0, duct_d - d) / 2
  c_duct_least:
    title: {en: least cover to a duct, ru: наименьший защитный слой канала}
    symbol: c_min
    unit: mm
    formula: 40 mm
  gap_of_tendons:
    title: {en: least clear gap between the tendons, ru: наименьшее расстояние в свету между напрягаемыми стержнями}
    symbol: s_clear
    unit: mm
    for: bars
    formula: >-
      min(min(if n > 1 then gap_in_row else b for row if axis == x and face == group_face), if rows > 1 then gap_of_rows else h)

rules:
  duct_cover:
    title: {en: Cover to the ducts, ru: Защитный слой каналов}
    for: bars
    when: in_duct
    require: c - duct_clearance >= max(c_duct_least, duct_d)
  duct_side_cover:
    title: {en: Cover to the ducts at the sides, ru: Защитный слой каналов у боковых граней}
    for: bars
    when: in_duct and is_linear
    require: c_side - duct_clearance >= max(c_duct_least, duct_d / 2)
  ducts_fit:
    title: {en: The ducts do not cut into each other, ru: Каналы не пересекаются}
    for: bars
    when: in_duct
    require: gap_of_tendons >= 2 * duct_clearance
  groove_cover:
    title: {en: Cover to tendons in grooves, ru: Защитный слой арматуры в пазах}
    for: bars
    when: is_tendon and post_tensioned and duct == surface
    require: c_least >= 20 mm

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d12 A800, top: none, cover: 40,
   prestress: 600, tensioning: post, duct: metal, Rbp: 24}
examples:
  - {given: {duct_d: 32, cover: 50}, expect: {duct_cover: pass 1, duct_side_cover: pass 1, groove_cover: not_applicable}, working: 40/(50 − 10)}
  - {given: {duct_d: 32, cover: 60}, expect: {duct_cover: pass 0.8, duct_side_cover: pass 0.8}, working: 40/50}
  - {given: {duct_d: 92, cover: 80}, expect: {duct_cover: fail 2.3, duct_side_cover: fail 1.15}, working: 92/40; 46/40}
  - {given: {duct: surface}, expect: {groove_cover: pass 0.5, duct_cover: not_applicable}, working: 20/40}
  - {given: {duct: surface, cover: 20}, expect: {groove_cover: pass 1}, working: 20/20}
  - {given: {duct: surface, cover: 16}, expect: {groove_cover: fail 1.25}, working: 20/16}
  - {given: {tensioning: mechanical}, expect: {duct_cover: not_applicable}, working: —}
  - {given: {duct_d: 10}, values: {duct_clearance bottom: 0}, working: 10 < 12}
  - {given: {duct_d: 92, cover: 52}, expect: {ducts_fit: pass 1}, working: (92 − 12)/((300 − 104 − 36)/2)}
  - {given: {duct_d: 62, bottom: 2d12/2d12 A800, row_gap: 40}, expect: {ducts_fit: fail 1.25}, working: 50/40}
  - {given: {duct_d: 62, bottom: 2d12 A800, b: 144}, expect: {ducts_fit: fail 1.25}, working: 50/(144 − 80 − 24)}
  - {given: {duct_d: 42, bottom: 1d12 A800}, expect: {ducts_fit: pass 0.1}, working: 30/300}
  - given: {type: slab, b: , h: 220, bottom: , top: , bottom_x: d12@200 A800, duct_d: 32, cover: 50}
    expect: {duct_cover: pass 1, duct_side_cover: not_applicable, ducts_fit: pass 0.1064}
    working: 40/(50 − 10); 20/188
