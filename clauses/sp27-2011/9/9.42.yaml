clause: "9.42"
title: {en: Cuts in a lining slab, ru: Разрезка футеровочной плиты}
summary:
  en: Cuts 2 mm wide part the slab into pieces that each hang on two or four anchors.
  ru: Швы шириной 2 мм делят плиту на участки, каждый из которых держится на двух или четырёх анкерах.
topics: [detailing, heat]

rules:
  width:
    title: {en: Width of a cut in the lining, ru: Ширина шва разрезки}
    for: thermal_joint
    covers: [thermal_joint]
    when: joint_kind == lining
    require: joint_width >= 2 mm
  anchors:
    title: {en: Anchors of one piece, ru: Число анкеров одного участка}
    for: thermal_joint
    when: joint_kind == lining
    require: anchors_per_piece in (2, 4)

example_member: {type: wall, t_b: 300}
examples:
  - given: {thermal_joints: [{kind: lining, width: 2, anchors: 2}, {kind: lining, width: 2, anchors: 4}]}
    expect: {width: pass 1, anchors: pass}
    working: 2/2
  - given: {thermal_joints: [{kind: lining, width: 1, anchors: 3}]}
    expect: {width: fail 2, anchors: fail}
    working: 2/1
