clause: "9.36"
title: {en: Shrinkage grooves, ru: Усадочные швы}
summary:
  en: Grooves in the hot face are 2 to 3 mm wide, a tenth of the section but at least 20 mm deep, and 600 mm apart.
  ru: >-
    Усадочные швы на нагреваемой грани делают шириной 2–3 мм и глубиной в десятую часть высоты сечения, но не менее 20
    мм, через 600 мм.
topics: [detailing, heat]

rules:
  width:
    title: {en: Width of a shrinkage groove, ru: Ширина усадочного шва}
    for: thermal_joint
    covers: [thermal_joint]
    when: joint_kind == shrinkage
    require: joint_width >= 2 mm and joint_width <= 3 mm
  depth:
    title: {en: Depth of a shrinkage groove, ru: Глубина усадочного шва}
    for: thermal_joint
    when: joint_kind == shrinkage
    require: joint_depth >= max(depth / 10, 20 mm)
  spacing:
    title: {en: Spacing of shrinkage grooves, ru: Шаг усадочных швов}
    for: thermal_joint
    when: joint_kind == shrinkage
    require: joint_step <= 600 mm

example_member: {type: wall, h: 300, t_b: 300}
examples:
  - given: {thermal_joints: [{kind: shrinkage, width: 2, depth: 30, spacing: 600}]}
    expect: {width: pass, depth: pass 1, spacing: pass 1}
    working: 30/30; 600/600
  - given: {h: 150, thermal_joints: [{kind: shrinkage, width: 3, depth: 16, spacing: 750}]}
    expect: {width: pass, depth: fail 1.25, spacing: fail 1.25}
    working: 20/16; 750/600
  - given: {thermal_joints: [{kind: shrinkage, width: 1.99}, {kind: shrinkage, width: 3.01}]}
    expect: {width 1: fail, width 2: fail}
    working: 1.99 < 2; 3.01 > 3
