clause: "9.44"
title: {en: Vaults and domes, ru: Своды и купола}
summary:
  en: >-
    The rise is at least a twelfth of the clear span. A flat-topped vault has a joint 20 to 40 mm wide at its springing,
    as deep as its crown; a mesh in it is of wire up to 6 mm, at least 100 mm apart.
  ru: >-
    Стрела подъёма — не менее двенадцатой части пролёта в свету. У пяты свода с плоским верхом делают шов шириной 20–40
    мм на высоту сечения в замке; сетку в нём ставят из проволоки до 6 мм с шагом не менее 100 мм.
topics: [detailing, heat]

rules:
  rise:
    title: {en: Rise of a vault, ru: Стрела подъёма свода}
    when: given(rise) or (given(furnace_roof) and furnace_roof == vault)
    require: rise >= span / 12
  joint_width:
    title: {en: Width of the joint at the springing, ru: Ширина шва у пяты}
    for: thermal_joint
    covers: [thermal_joint]
    when: joint_kind == springing
    require: joint_width >= 20 mm and joint_width <= 40 mm
  joint_depth:
    title: {en: Depth of the joint at the springing, ru: Глубина шва у пяты}
    for: thermal_joint
    when: joint_kind == springing
    require: joint_depth >= depth
  wire:
    title: {en: Wire of a vault's mesh, ru: Диаметр сетки свода}
    for: heat_mesh
    when: mesh_place == vault
    require: mesh_d <= 6 mm
  spacing:
    title: {en: Spacing of a vault's mesh, ru: Шаг сетки свода}
    for: heat_mesh
    when: mesh_place == vault
    require: mesh_step >= 100 mm

example_member: {type: slab, h: 300, t_b: 300, span: 3600}
examples:
  - given: {rise: 300, thermal_joints: [{kind: springing, width: 20, depth: 300}], heat_meshes: [{place: vault, d: 6, spacing: 100}]}
    expect: {rise: pass 1, joint_width: pass, joint_depth: pass 1, wire: pass 1, spacing: pass 1}
    working: 300/300; 6/6; 100/100
  - given: {rise: 250, thermal_joints: [{kind: springing, width: 40, depth: 250}], heat_meshes: [{place: vault, d: 8, spacing: 80}]}
    expect: {rise: fail 1.2, joint_width: pass, joint_depth: fail 1.2, wire: fail 1.3333, spacing: fail 1.25}
    working: 300/250; 8/6; 100/80
  - given: {furnace_roof: vault, thermal_joints: [{kind: springing, width: 19.9}, {kind: springing, width: 40.1}]}
    expect: {rise: no_data, joint_width 1: fail, joint_width 2: fail}
    working: 19.9 < 20; 40.1 > 40
