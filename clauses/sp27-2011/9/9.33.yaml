clause: "9.33"
title: {en: Joints between precast units, ru: Стыки сборных элементов}
summary:
  en: A joint is at least 20 mm wide. Between panels of light refractory concrete its mortar is of mark M15 or more.
  ru: Шов стыка должен быть не уже 20 мм. Между панелями из лёгкого жаростойкого бетона марка раствора — не ниже М15.
topics: [detailing, heat]

rules:
  width:
    title: {en: Width of a joint between units, ru: Толщина шва между сборными элементами}
    for: thermal_joint
    covers: [thermal_joint]
    when: joint_kind == panel
    require: joint_width >= 20 mm
  mortar:
    title: {en: Mortar between light panels, ru: Раствор между панелями из лёгкого бетона}
    for: thermal_joint
    when: joint_kind == panel and light_refractory
    require: mortar >= 15

example_member: {type: wall, t_b: 300, composition: 23}
examples:
  - given: {thermal_joints: [{kind: panel, width: 20, mortar: 15}]}
    expect: {width: pass 1, mortar: pass 1}
    working: 20/20; 15/15
  - given: {thermal_joints: [{kind: panel, width: 16, mortar: 10}]}
    expect: {width: fail 1.25, mortar: fail 1.5}
    working: 20/16; 15/10
