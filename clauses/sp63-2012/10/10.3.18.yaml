clause: "10.3.18"
title: {en: Meshes under a bearing, ru: Сетки косвенного армирования при смятии}
summary:
  en: >-
    Confining meshes fill a depth of twice the larger side of the loaded area, or the member's whole thickness if that is
    less. At an edge, each side of a mesh is at least the sum of the loaded area's two sides. Their place within the
    design area of 8.1.44 is not encoded.
  ru: >-
    Сетки занимают по глубине удвоенный больший размер площадки нагружения, а в более тонком элементе — всю толщину. У края
    элемента каждая сторона сетки не меньше суммы двух сторон площадки. Положение сеток в пределах расчётной площади по
    8.1.44 не проверяется.
topics: [detailing, bearing]

rules:
  depth:
    title: {en: Depth of the meshed zone, ru: Глубина зоны сеток}
    for: bearing
    require: mesh_depth >= min(2 * max(cx, cy), thickness)
    covers: [bearing]
  size_at_edge:
    title: {en: Size of the meshes at an edge, ru: Размер сеток у края элемента}
    for: bearing
    when: at_edge
    require: min(mesh_x, mesh_y) >= cx + cy

example_member: {type: column}
examples:
  - {given: {bearings: [{cx: 200, cy: 150, mesh_depth: 500, mesh_x: 400, mesh_y: 500}]}, expect: {depth: pass 0.8, size_at_edge: pass 0.875}, working: 400/500; 350/400}
  - given: {bearings: [{cx: 200, cy: 150, thickness: 300, mesh_depth: 300, mesh_x: 350, mesh_y: 350, at_edge: true}]}
    expect: {depth: pass 1, size_at_edge: pass 1}
    working: 300/300; 350/350
  - given: {bearings: [{cx: 150, cy: 200, thickness: 900, mesh_depth: 320, mesh_x: 400, mesh_y: 300, at_edge: true}]}
    expect: {depth: fail 1.25, size_at_edge: fail 1.1667}
    working: 400/320; 350/300
