clause: "10.4.14"
title: {en: Thick slabs and rafts, ru: Толстые плиты перекрытий и фундаментов}
summary:
  en: >-
    A slab or raft of 700 mm or more has inner meshes, at most 1000 mm and a third of its thickness apart, each with 0.05 % of
    the concrete between them. Its working bars have gaps of 2.5 diameters, and its tied transverse bars are at least 8 mm.
    Rows of punching bars are at most a third of the effective depth and 500 mm apart.
  ru: >-
    В плите толщиной от 700 мм ставят промежуточные сетки с шагом до 1000 мм и до трети толщины; площадь каждой — не меньше
    0,05 % бетона между ними. Просвет между рабочими стержнями — от 2,5 диаметра, вязаная поперечная арматура — от 8 мм.
    Шаг рядов стержней в зоне продавливания — не больше трети рабочей высоты и 500 мм.
topics: [detailing, spacing]

fields:
  inner_mesh_area:
    title: {en: "bars of one inner mesh of a thick plate, per metre in the weaker direction", ru: площадь стержней одной промежуточной сетки толстой плиты на метр в более слабом направлении}
    symbol: A_s,m
    unit: mm2
    min: 0
    types: &thick [slab, roof_slab, podium_slab, raft]
  inner_mesh_step:
    title: {en: spacing of the meshes over the thickness, ru: шаг сеток по толщине плиты}
    symbol: s_m
    unit: mm
    least: {default: 50}
    types: *thick

quantities:
  is_thick_plate:
    title: {en: a slab or raft of 700 mm or more, ru: плита толщиной от 700 мм}
    type: condition
    for: member
    formula: type in (slab, roof_slab, podium_slab, raft) and h >= 700 mm and not plain
  inner_mesh_told:
    title: {en: the inner meshes are told, ru: промежуточные сетки заданы}
    type: condition
    quiet: true
    for: member
    formula: given(inner_mesh_area) or given(inner_mesh_step)

rules:
  mesh_area:
    title: {en: Area of an inner mesh, ru: Площадь промежуточной сетки}
    when: &meshed inner_mesh_told and is_thick_plate
    require: inner_mesh_area >= 0.05 % * inner_mesh_step * b
  mesh_step:
    title: {en: Spacing of the inner meshes, ru: Шаг промежуточных сеток}
    when: *meshed
    require: inner_mesh_step <= min(1000 mm, h / 3)
  gap:
    title: {en: Clear gap between the bars of a thick plate, ru: Просвет между стержнями толстой плиты}
    for: row
    when: is_thick_plate and placed
    require: layer_gap >= 2.5 * d
  tie_diameter:
    title: {en: Transverse bars of a thick plate, ru: Диаметр поперечной арматуры толстой плиты}
    when: is_thick_plate and given(stirrups) and has_stirrups and not welded
    require: dsw >= 8 mm
  punching_bar_diameter:
    title: {en: Punching bars of a thick plate, ru: Диаметр стержней в зоне продавливания толстой плиты}
    for: punching
    when: is_thick_plate and given(shear_steel) and has_stirrups and not welded
    require: dsw >= 8 mm
  row_spacing:
    replaces: sp63/10.3.17/row_spacing
    where: is_thick_plate and within_scope_for_certain
    for: punching
    require: sw <= min(h0 / 3, 500 mm)

unchecked:
  inner_meshes:
    when: is_thick_plate and not inner_mesh_told
    fields: [inner_mesh_area, inner_mesh_step]
    message: {en: The inner meshes that a plate of 700 mm or more needs (10.4.14), ru: Промежуточные сетки в плите толщиной от 700 мм (10.4.14)}

example_member: {type: raft, h: 900, cover: 40, bottom_x: d20@70}
examples:
  - given: {inner_mesh_area: 150, inner_mesh_step: 300, stirrups: d8@400x400, punching: [{shear_steel: d8@200x200}]}
    expect: {mesh_area: pass 1, mesh_step: pass 1, gap bottom_x: pass 1, tie_diameter: pass 1, punching_bar_diameter: pass 1}
    working: 0.0005·300·1000/150; 300/300; 50/50; 8/8
  - given: {h: 3600, bottom_x: d32@100, inner_mesh_area: 500, inner_mesh_step: 1100, stirrups: d6@400x400, punching: [{shear_steel: d6@200x200}]}
    expect: {mesh_area: fail 1.1, mesh_step: fail 1.1, gap bottom_x: fail 1.1765, tie_diameter: fail 1.3333, punching_bar_diameter: fail 1.3333}
    working: 550/500; 1100/1000; 80/68; 8/6
  - {given: {h: 700}, expect: {inner_meshes: raised, mesh_area: not_applicable}, working: 700 ≥ 700}
  - {given: {h: 699}, expect: {inner_meshes: quiet, gap: not_applicable}, working: 699 < 700}
  - {given: &deep {h: 1860, bottom_y: d20@70, punching: [{shear_steel: d12@500x200}]}, expect: {row_spacing: pass 1}, working: 500/500 > 500/600}
  - {given: {<<: *deep, h: 1260}, expect: {row_spacing: fail 1.25}, working: 500/(1200/3)}
