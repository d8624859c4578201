clause: "10.2.1"
title: {en: Room for the bars, ru: Размещение арматуры в сечении}
summary:
  en: The section must be large enough to hold its bars with their cover.
  ru: Размеры сечения должны позволять разместить арматуру вместе с защитными слоями.
topics: [detailing, spacing]

rules:
  depth:
    title: {en: The bars fit the depth, ru: Арматура помещается по высоте сечения}
    when: any(placed for bars)
    require: depth_taken <= (if is_round then D else h)
  width:
    title: {en: The bars fit the width, ru: Арматура помещается по ширине сечения}
    for: row
    when: is_linear and face in (bottom, top) and placed
    require: 2 * c_side + width_of_bars <= b

example_member: {type: beam, b: 200, h: 200, cover: 40, bottom: 3d20, top: 2d20}
examples:
  - {given: {}, expect: {depth: pass 0.6, width: pass 0.7}, working: 120/200; 140/200}
  - {given: {h: 120, b: 140}, expect: {depth: pass 1, width: pass 1}, working: 120/120; 140/140}
  - {given: {h: 100, bottom: 7d20}, expect: {depth: fail 1.2, width: fail 1.1}, working: 120/100; 220/200}
  - {given: {b: , h: , D: 300, bottom: , top: , bars: 6d20}, expect: {depth: pass 0.4, width: not_applicable}, working: 120/300}
  - given: {h: 170, bottom: 2d25/2d25, top: 2d25/2d25}
    expect: {depth: fail 1.0588}
    working: even touching rows take 2·(40 + 50) = 180; 180/170
