clause: "9.35"
title: {en: Width of expansion joints, ru: Ширина температурно-усадочного шва}
summary:
  en: >-
    A joint takes the whole lengthening of its block at first heating, and 30 % more if it is packed. It is at least 20
    mm wide.
  ru: >-
    Шов должен вместить всё удлинение блока при первом нагреве, а если он заполнен — на 30 % больше. Его ширина не менее
    20 мм.
topics: [detailing, heat]

quantities:
  joint_width_min:
    title: {en: required width of the joint, ru: требуемая ширина шва}
    symbol: b_min
    unit: mm
    for: thermal_joint
    number: "9.6"
    formula: max(eps_t * joint_step * (if joint_filled then 1.3 else 1), 20 mm)

rules:
  width:
    title: {en: Width of an expansion joint, ru: Ширина температурно-усадочного шва}
    for: thermal_joint
    covers: [thermal_joint]
    when: joint_kind == expansion
    require: joint_width >= joint_width_min

example_member: {type: wall, t_b: 200}
examples:
  - {given: {thermal_joints: [{spacing: 6 m, width: 20}]}, expect: {width: pass 1}, working: 1.3·0.0019·6000 < 20}
  - given: {thermal_joints: [{spacing: 20 m, width: 40, filled: false}]}
    expect: {width: pass 0.95}
    working: 0.0019·20000/40
  - {given: {thermal_joints: [{spacing: 20 m, width: 40}]}, expect: {width: fail 1.235}, working: 1.3·38/40}
  - given: {eps_t: 0.0025, thermal_joints: [{spacing: 6 m, filled: false}, {spacing: 10 m, filled: false}, {spacing: 10 m}]}
    values: {joint_width_min thermal_joint 1: 20, joint_width_min thermal_joint 2: 25, joint_width_min thermal_joint 3: 32.5}
    working: max(15, 20); 25; 1.3·25
