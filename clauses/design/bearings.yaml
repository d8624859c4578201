clause: bearings
title: {en: Bearings, ru: Зоны местного сжатия}
summary:
  en: A bearing is a loaded area on a face of the member, with its force and any confining meshes under it.
  ru: Зона смятия — это площадка нагружения на грани элемента, сила на ней и сетки косвенного армирования, если они есть.
topics: [strength, bearing]

fields:
  cx: {title: {en: size of the loaded area along x, ru: размер площадки нагружения вдоль x}, symbol: c_x, <<: &size {unit: mm, least: {default: 40}, for: bearing}}
  cy: {title: {en: size of the loaded area along y, ru: размер площадки нагружения вдоль y}, symbol: c_y, <<: *size}
  bearing_N: {key: N, title: {en: "local compressive force, of either sign", ru: "местная сжимающая сила, знак не учитывается"}, symbol: N, unit: kN, min: -1e9, for: bearing}
  uniform: {title: {en: the pressure is uniform, ru: давление распределено равномерно}, type: condition, default: false, for: bearing}
  duration: {title: {en: duration of the load, ru: действие нагрузки}, type: duration, default: long, for: bearing}
  edge_x: {title: {en: loaded area to the nearer edge along x, ru: от площадки нагружения до ближнего края вдоль x}, symbol: a_x, <<: &edge {unit: mm, min: 0, least: {default: 10}, for: bearing}}
  edge_y: {title: {en: loaded area to the nearer edge along y, ru: от площадки нагружения до ближнего края вдоль y}, symbol: a_y, <<: *edge}
  at_edge:
    title: {en: the loaded area is at an edge, ru: площадка нагружения у края элемента}
    type: condition
    for: bearing
    derived: if given(edge_x) or given(edge_y) then edge_x == 0 or edge_y == 0 else unknown(at_edge)
  thickness:
    title: {en: size of the member along the bearing force, ru: толщина элемента в направлении силы}
    symbol: t
    unit: mm
    least: {default: 100}
    for: bearing
  mesh_depth:
    title: {en: depth that the meshes reach, ru: глубина расположения сеток}
    symbol: t_m
    unit: mm
    least: {default: 50}
    for: bearing
  mesh_x: {title: {en: size of the meshes along x, ru: размер сеток вдоль x}, symbol: l_x, <<: &mesh {unit: mm, least: {default: 100}, for: bearing}}
  mesh_y: {title: {en: size of the meshes along y, ru: размер сеток вдоль y}, symbol: l_y, <<: *mesh}
  mesh_d: {title: {en: diameter of the mesh bars, ru: диаметр стержней сеток}, symbol: d_s, unit: mm, min: 3, max: 80, for: bearing}
  mesh_nx: {title: {en: bars of a mesh that run along x, ru: число стержней сетки вдоль x}, symbol: n_x, <<: &count {whole: true, min: 2, for: bearing}}
  mesh_ny: {title: {en: bars of a mesh that run along y, ru: число стержней сетки вдоль y}, symbol: n_y, <<: *count}
  mesh_step: {title: {en: spacing of the meshes, ru: шаг сеток}, symbol: s, unit: mm, least: {default: 30}, for: bearing}
  steel:
    title: {en: "class of the meshes, if not the member's", ru: "класс арматуры сеток, если он не тот же, что у элемента"}
    type: steel_class
    notation: steel
    inherits: true
    for: bearing

quantities:
  has_meshes:
    title: {en: there are confining meshes, ru: есть сетки косвенного армирования}
    type: condition
    for: bearing
    formula: >-
      given(mesh_depth) or given(mesh_x) or given(mesh_y) or given(mesh_d) or given(mesh_nx) or given(mesh_ny) or given(mesh_step)

demands:
  bearing:
    for: bearing
    when: has_meshes
    topics: [detailing, bearing]
    message: {en: no selected rule checks these meshes, ru: эти сетки не проверяются ни одним из выбранных правил}
  bearing_force:
    for: bearing
    when: given(bearing_N) or not has_meshes
    message: {en: no selected rule checks local compression, ru: местное сжатие не проверяется ни одним из выбранных правил}

example_member: {type: footing}
examples:
  - {given: {bearings: [{edge_x: 0}, {edge_x: 50, edge_y: 0}, {edge_x: 50, edge_y: 50}]}, values: {at_edge bearing 1: true, at_edge bearing 2: true, at_edge bearing 3: false}, working: —}
  - {given: {bearings: [{N: 1}, {mesh_step: 100}]}, values: {has_meshes bearing 1: false, has_meshes bearing 2: true}, working: —}
