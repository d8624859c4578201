clause: "9.35"
title: {en: Width of expansion joints, ru: Ширина температурно-усадочного шва}
summary:
  en: >-
    A joint takes the whole lengthening of its block at first heating, and 30 % more if it is packed. It is at least 20
    mm wide. Where hot bars are in tension, the greater of the cracked and the uncracked lengthening is taken.
  ru: >-
    Шов должен вместить всё удлинение блока при первом нагреве, а если он заполнен — на 30 % больше. Его ширина не менее
    20 мм. Если растянута горячая арматура, берётся большее из удлинений с трещинами и без них.
topics: [detailing, heat]

quantities:
  opens_hot:
    title: {en: hot bars are in tension, ru: растянута горячая арматура}
    type: condition
    for: bars
    quiet: true
    formula: not plain and bars_told and bars_hot_in_service and in_tension
  eps_block:
    title: {en: thermal strain of the block between joints, ru: температурное удлинение блока между швами}
    symbol: ε_t
    for: member
    formula: >-
      if given(eps_t) or not any(opens_hot for bars) then eps_t
      else max(max(if face in (bottom, top) then max(eps_t_cracked, eps_t) else eps_t for bars if opens_hot),
      if any(pulled_through for load) or any(membrane_tension for shell_load) then eps_t_through else eps_t)
  joint_width_min:
    title: {en: required width of the joint, ru: требуемая ширина шва}
    symbol: b_min
    unit: mm
    for: thermal_joint
    number: "9.6"
    formula: max(eps_block * joint_step * (if joint_filled then 1.3 else 1), 20 mm)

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
  - given: &cracked {type: beam, b: 200, h: 550, a: 50, a_top: 50, bottom: 4d20, top: 4d20, concrete: B25, steel: A400, loads: [{M: 50}]}
    values: {eps_block: 0.002285}
    working: (1900·225 + 2600·275)/500
  - {given: {<<: *cracked, loads: [{N: -50}]}, values: {eps_block: 0.0026}, working: 13·200}
