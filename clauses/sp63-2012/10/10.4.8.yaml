clause: "10.4.8"
title: {en: Reinforcing flat slabs, ru: Армирование плоских плит}
summary:
  en: >-
    A flat slab or raft has bars both ways at both faces. A floor slab is taken as flat if it lists punching joints or
    says flat: true.
  ru: >-
    Плоскую плиту перекрытия и фундаментную плиту армируют в двух направлениях у обеих граней. Плита перекрытия считается
    плоской, если у неё заданы узлы продавливания или указано flat: true.
topics: [detailing, minimum_steel]

rules:
  four_layers:
    title: {en: Bars run both ways at both faces, ru: Арматура в двух направлениях у обеих граней}
    for: bars
    when: not plain and type in (slab, roof_slab, podium_slab, raft) and flat
    require: placed

example_member: {type: raft, bottom_x: d20@200, bottom_y: d20@200, top_x: d20@200}
examples:
  - {given: {top_y: d20@200}, expect: {four_layers: pass}, working: —}
  - {given: {top_y: none}, expect: {four_layers top_y: fail}, working: —}
  - {given: {type: slab, top_y: none}, expect: {four_layers: not_applicable}, working: —}
  - {given: {type: slab, top_y: none, punching: [{cx: 400}]}, expect: {four_layers: fail}, working: —}
