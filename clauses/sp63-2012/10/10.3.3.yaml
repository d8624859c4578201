clause: "10.3.3"
title: {en: Cover at the ends of prestressed members, ru: Защитный слой у концов преднапряжённых элементов}
summary:
  en: >-
    Along the transfer length, tendons need three diameters of cover, and 40 mm, or 20 mm for strand. The cover of the
    span is enough where the end bears on a steel plate and is confined as 10.3.20 asks.
  ru: >-
    На длине зоны передачи напряжений защитный слой — не меньше трёх диаметров и 40 мм, для канатов — 20 мм. При
    стальной опорной детали и косвенной арматуре по п. 10.3.20 достаточно слоя, принятого в пролёте.
topics: [detailing, cover]

quantities:
  c_end_required:
    title: {en: cover required at the ends, ru: требуемый защитный слой у концов}
    symbol: c_end
    unit: mm
    for: bars
    formula: max(3 * d, if is_strand then 20 mm else 40 mm)

rules:
  end_cover:
    title: {en: Cover along the transfer length, ru: Защитный слой в зоне передачи напряжений}
    for: bars
    when: is_tendon and not post_tensioned and not (bearing_plate and end_confined)
    require: c_least >= c_end_required

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d12 A800, top: none, cover: 40,
   prestress: 600, tensioning: mechanical, tendon_length: 12000, Rbp: 24}
examples:
  - {given: {}, expect: {end_cover: pass 1}, working: 40/40}
  - {given: {bottom: 3d20 A800}, expect: {end_cover: fail 1.5}, working: 60/40}
  - {given: {bottom: 3d6 K1500}, expect: {end_cover: pass 0.5}, working: 20/40}
  - {given: {cover: 25, bearing_plate: true, end_steel_spacing: 100, end_steel_length: 400}, expect: {end_cover: not_applicable}, working: —}
  - {given: {cover: 25, bearing_plate: true, end_steel_spacing: 101, end_steel_length: 400}, expect: {end_cover: fail 1.6}, working: 40/25}
  - {given: {cover: 25, bearing_plate: true, end_steel_spacing: 100, end_steel_length: 200}, expect: {end_cover: fail 1.6}, working: 40/25}
  - {given: {tensioning: post}, expect: {end_cover: not_applicable}, working: —}
