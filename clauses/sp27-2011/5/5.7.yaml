clause: "5.7"
title: {en: Strength of jointing mortar, ru: Марка раствора в стыках}
summary:
  en: Mortar that makes a joint of reinforced precast members monolithic is of mark M50 or more.
  ru: Раствор для замоноличивания стыков сборных железобетонных элементов должен иметь марку не ниже М50.
topics: [materials, heat]

rules:
  mortar:
    title: {en: Mark of the jointing mortar, ru: Марка раствора замоноличивания}
    for: thermal_joint
    when: joint_kind == panel and not plain and not light_refractory
    require: mortar >= 50

example_member: {type: wall, t_b: 100}
examples:
  - {given: {thermal_joints: [{kind: panel, mortar: 50}]}, expect: {mortar: pass 1}, working: 50/50}
  - {given: {thermal_joints: [{kind: panel, mortar: 25}]}, expect: {mortar: fail 2}, working: 50/25}
