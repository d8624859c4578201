clause: "9.41"
title: {en: Spatial anchors, ru: Пространственные анкеры}
summary:
  en: Anchors that hang a lining slab from its base stand 0.7 to 1 m apart.
  ru: Анкеры, которыми футеровочная плита крепится к основанию, ставят через 0,7–1 м.
topics: [detailing, heat]

rules:
  spacing:
    title: {en: Spacing of spatial anchors, ru: Шаг пространственных анкеров}
    for: lining_anchor
    covers: [lining_anchor]
    when: anchor_kind == spatial
    require: anchor_step >= 0.7 m and anchor_step <= 1 m

example_member: {type: wall, t_b: 300}
examples:
  - given: {lining_anchors: [{kind: spatial, spacing: 700}, {kind: spatial, spacing: 1000}]}
    expect: {spacing: pass}
    working: 700 ≥ 700; 1000 ≤ 1000
  - given: {lining_anchors: [{kind: spatial, spacing: 699}, {kind: spatial, spacing: 1001}]}
    expect: {spacing 1: fail, spacing 2: fail}
    working: 699 < 700; 1001 > 1000
