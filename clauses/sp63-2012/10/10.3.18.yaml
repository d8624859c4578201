clause: "10.3.18"
title: {en: Meshes under a bearing, ru: Сетки косвенного армирования при смятии}
summary:
  en: >-
    Confining meshes fill a depth of twice the larger side of the loaded area, or the member's whole thickness if that is
    less. At an edge, each side of a mesh is at least the sum of the loaded area's two sides. Only their part within
    the design area of 8.1.44 counts for strength.
  ru: >-
    Сетки занимают по глубине удвоенный больший размер площадки нагружения, а в более тонком элементе — всю толщину. У края
    элемента каждая сторона сетки не меньше суммы двух сторон площадки. В расчёте учитывается только часть сеток
    в пределах расчётной площади по 8.1.44.
topics: [detailing, bearing]

quantities:
  mesh_depth_min:
    title: {en: least depth of the meshed zone, ru: наименьшая глубина зоны сеток}
    symbol: t_m,min
    unit: mm
    for: bearing
    formula: min(2 * max(cx, cy), thickness)
  mesh_size_min:
    title: {en: least size of the meshes at an edge, ru: наименьший размер сеток у края}
    symbol: l_min
    unit: mm
    for: bearing
    formula: cx + cy
  A_meshed:
    title: {en: area of the meshes within the design area, ru: площадь сеток в пределах расчётной площади}
    symbol: A_b,loc,ef
    unit: mm2
    for: bearing
    formula: min(mesh_x, Lx_max) * min(mesh_y, Ly_max)
  meshes_count:
    title: {en: the meshes count, ru: сетки учитываются в расчёте}
    type: condition
    for: bearing
    formula: mesh_x >= cx and mesh_y >= cy and mesh_depth >= mesh_depth_min and (not at_edge or min(mesh_x, mesh_y) >= mesh_size_min)

rules:
  depth:
    title: {en: Depth of the meshed zone, ru: Глубина зоны сеток}
    for: bearing
    when: has_meshes
    require: mesh_depth >= mesh_depth_min
    covers: [bearing]
  size_at_edge:
    title: {en: Size of the meshes at an edge, ru: Размер сеток у края элемента}
    for: bearing
    when: has_meshes and at_edge
    require: min(mesh_x, mesh_y) >= mesh_size_min

example_member: {type: column}
examples:
  - {given: {bearings: [{cx: 200, cy: 150, mesh_depth: 500, mesh_x: 400, mesh_y: 500}]}, expect: {depth: pass 0.8, size_at_edge: pass 0.875}, working: 400/500; 350/400}
  - given: {bearings: [{cx: 200, cy: 150, thickness: 300, mesh_depth: 300, mesh_x: 350, mesh_y: 350, at_edge: true}]}
    expect: {depth: pass 1, size_at_edge: pass 1}
    working: 300/300; 350/350
  - given: {bearings: [{cx: 150, cy: 200, thickness: 900, mesh_depth: 320, mesh_x: 400, mesh_y: 300, at_edge: true}]}
    expect: {depth: fail 1.25, size_at_edge: fail 1.1667}
    working: 400/320; 350/300
  - {given: {bearings: [{cx: 200, cy: 150, N: 100, at_edge: true}]}, expect: {depth: not_applicable, size_at_edge: not_applicable}, working: —}
  - given:
      bearings:
        - &meshed {cx: 200, cy: 150, edge_x: 500, edge_y: 500, mesh_depth: 400, mesh_x: 200, mesh_y: 150}
        - {<<: *meshed, mesh_x: 199}
        - {<<: *meshed, mesh_y: 149}
        - {<<: *meshed, edge_y: 0, mesh_x: 600, mesh_y: 350}
        - {<<: *meshed, edge_y: 0, mesh_x: 600, mesh_y: 349}
    values:
      {meshes_count bearing 1: true, meshes_count bearing 2: false, meshes_count bearing 3: false, meshes_count bearing 4: true,
       meshes_count bearing 5: false, A_meshed bearing 1: 30000, A_meshed bearing 4: 75000}
    working: 200·150; (200 + 2·150)·150
