clause: "9.37"
title: {en: Relief slots, ru: Компенсационные швы}
summary:
  en: Slots that relieve the hot, compressed zone are 2 to 5 mm wide, at most half the section deep, and 600 mm apart.
  ru: >-
    Компенсационные швы в нагретой сжатой зоне делают шириной 2–5 мм и глубиной не более половины высоты сечения, через
    600 мм.
topics: [detailing, heat]

rules:
  width:
    title: {en: Width of a relief slot, ru: Ширина компенсационного шва}
    for: thermal_joint
    covers: [thermal_joint]
    when: joint_kind == relief
    require: joint_width >= 2 mm and joint_width <= 5 mm
  depth:
    title: {en: Depth of a relief slot, ru: Глубина компенсационного шва}
    for: thermal_joint
    when: joint_kind == relief
    require: joint_depth <= 0.5 * depth
  spacing:
    title: {en: Spacing of relief slots, ru: Шаг компенсационных швов}
    for: thermal_joint
    when: joint_kind == relief
    require: joint_step <= 600 mm

example_member: {type: wall, h: 300, t_b: 300}
examples:
  - given: {thermal_joints: [{kind: relief, width: 2, depth: 150, spacing: 600}]}
    expect: {width: pass, depth: pass 1, spacing: pass 1}
    working: 150/150; 600/600
  - given: {thermal_joints: [{kind: relief, width: 5, depth: 180, spacing: 750}]}
    expect: {width: pass, depth: fail 1.2, spacing: fail 1.25}
    working: 180/150; 750/600
  - given: {thermal_joints: [{kind: relief, width: 1.99}, {kind: relief, width: 5.01}]}
    expect: {width 1: fail, width 2: fail}
    working: 1.99 < 2; 5.01 > 5
