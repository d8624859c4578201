clause: "9.39"
title: {en: Layered and ribbed panels, ru: Слоистые и ребристые панели}
summary:
  en: >-
    Ties enter each concrete by at least 50 mm. The mesh in the slab of a ribbed panel is of wire up to 4 mm, at least
    100 mm apart.
  ru: >-
    Связи заводят в каждый слой бетона не менее чем на 50 мм. Сетку в плите ребристой панели делают из проволоки до 4 мм
    с шагом не менее 100 мм.
topics: [detailing, heat]

rules:
  tie:
    title: {en: Embedment of a tie between layers, ru: Заделка связи между слоями}
    for: lining_anchor
    covers: [lining_anchor]
    when: anchor_kind == tie
    require: anchor_length >= 50 mm
  wire:
    title: {en: Wire of a panel's mesh, ru: Диаметр сетки в плите панели}
    for: heat_mesh
    when: mesh_place == panel
    require: mesh_d <= 4 mm
  spacing:
    title: {en: Spacing of a panel's mesh, ru: Шаг сетки в плите панели}
    for: heat_mesh
    when: mesh_place == panel
    require: mesh_step >= 100 mm

example_member: {type: wall, t_b: 300}
examples:
  - given: {lining_anchors: [{kind: tie, length: 50}], heat_meshes: [{place: panel, d: 4, spacing: 100}]}
    expect: {tie: pass 1, wire: pass 1, spacing: pass 1}
    working: 50/50; 4/4; 100/100
  - given: {lining_anchors: [{kind: tie, length: 40}], heat_meshes: [{place: panel, d: 5, spacing: 80}]}
    expect: {tie: fail 1.25, wire: fail 1.25, spacing: fail 1.25}
    working: 50/40; 5/4; 100/80
