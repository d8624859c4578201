clause: "10.3.2"
title: {en: Least cover, ru: Наименьший защитный слой бетона}
summary:
  en: >-
    Cover over 50 mm needs a mesh in it, with 5 % of the area of the bars behind it and cross bars no further apart than the
    section's least size. Foundations are exempt, and so are compressed members whose long-term eccentricity is within 0.3 h.
  ru: >-
    В защитном слое толще 50 мм нужна сетка площадью не менее 5 % от арматуры этой грани, с шагом поперечных стержней не больше
    наименьшего размера сечения. Исключены фундаменты и сжатые элементы с эксцентриситетом длительных нагрузок до 0,3 h.
topics: [detailing, cover]

fields:
  cover_mesh_area:
    title: {en: "longitudinal bars of the mesh in a thick cover (in a plate, per metre)", ru: площадь продольных стержней сетки в толстом защитном слое (в плите — на метр)}
    symbol: A_s,m
    unit: mm2
    min: 0
  cover_mesh_step:
    title: {en: spacing of the cross bars of the mesh in a thick cover, ru: шаг поперечных стержней сетки в толстом защитном слое}
    symbol: s_m
    unit: mm
    least: {default: 30}

quantities:
  needs_cover_mesh:
    title: {en: the cover needs a mesh, ru: в защитном слое нужна сетка}
    type: condition
    for: bars
    formula: >-
      placed and not type in (raft, footing, pile, blinding) and not is_inner_layer and c > 50 mm and in_tension
      and (not compressed
           or any(duration == long and (abs(M) > 0.3 * h * N or (is_linear and abs(Mz) > 0.3 * b * N)) for load))
  cover_mesh_told:
    title: {en: the mesh is told, ru: сетка задана}
    type: condition
    quiet: true
    for: member
    formula: given(cover_mesh_area) or given(cover_mesh_step)

rules:
  mesh_area:
    title: {en: Area of the mesh in a thick cover, ru: Площадь сетки в толстом защитном слое}
    for: bars
    when: cover_mesh_told and needs_cover_mesh
    require: cover_mesh_area >= 0.05 * As
  mesh_step:
    title: {en: Spacing of the mesh in a thick cover, ru: Шаг сетки в толстом защитном слое}
    when: cover_mesh_told and any(needs_cover_mesh for bars)
    require: cover_mesh_step <= (if is_plate then h else min(b, h))

unchecked:
  cover_mesh:
    when: not cover_mesh_told and any(needs_cover_mesh for bars)
    fields: [cover_mesh_area, cover_mesh_step]
    message: {en: The mesh that cover over 50 mm needs (10.3.2), ru: Сетка в защитном слое толще 50 мм (10.3.2)}

example_member: {type: beam, b: 300, h: 600, cover: 51, bottom: 4d20, top: none, cover_mesh_area: 62.832, cover_mesh_step: 300}
examples:
  - {given: {}, expect: {mesh_area: pass 1, mesh_step: pass 1, cover_mesh: quiet}, working: 0.05·1256.6/62.83; 300/300}
  - {given: {cover_mesh_area: 50, cover_mesh_step: 330}, expect: {mesh_area: fail 1.2566, mesh_step: fail 1.1}, working: 62.83/50; 330/300}
  - {given: {cover: 50}, expect: {mesh_area: not_applicable, mesh_step: not_applicable}, working: 50 ≤ 50}
  - {given: {cover_mesh_area: , cover_mesh_step: }, expect: {cover_mesh: raised, mesh_area: not_applicable}, working: 51 > 50}
  - {given: {type: column, loads: [{N: 100, M: 50, M_long: 18, Mz: 9}]}, expect: {mesh_step: not_applicable}, working: 18/100 = 0.3·0.6; 9/100 = 0.3·0.3}
  - {given: {type: column, loads: [{N: 100, M: 18.1}]}, expect: {mesh_step: pass 1}, working: 18.1/100 > 0.3·0.6}
  - {given: {type: column, loads: [{N: 100, Mz: 9.1}]}, expect: {mesh_step: pass 1}, working: 9.1/100 > 0.3·0.3}
