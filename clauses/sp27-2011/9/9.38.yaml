clause: "9.38"
title: {en: Bars at the hot face, ru: Арматура у нагреваемой грани}
summary:
  en: >-
    Cover that cools the bars at the hot face of refractory concrete may reach six diameters. A mesh between two
    concretes is of alloy wire up to 4 mm. No nominal mesh may be hotter than table 5.10 allows.
  ru: >-
    Чтобы снизить температуру арматуры у горячей грани жаростойкого бетона, защитный слой можно увеличивать до шести
    диаметров. Сетку на границе бетонов делают из жаростойкой проволоки до 4 мм. Любая конструктивная сетка не должна
    нагреваться выше предела из таблицы 5.10.
topics: [detailing, heat]

rules:
  greatest_cover:
    title: {en: Greatest cover at the hot face, ru: Наибольший защитный слой у нагреваемой грани}
    for: bars
    level: recommended
    when: refractory and graded and placed and is_working and face != side and t_level > t_centroid
    require: c <= 6 * d
  interface_wire:
    title: {en: Wire of a mesh between two concretes, ru: Диаметр сетки на границе бетонов}
    for: heat_mesh
    when: mesh_place == interface
    require: mesh_d <= 4 mm
  interface_steel:
    title: {en: A mesh between two concretes is of an alloy steel, ru: Сетка на границе бетонов — из жаростойкой стали}
    for: heat_mesh
    when: mesh_place == interface
    require: is_alloy
  mesh_temperature:
    title: {en: Temperature of a nominal mesh, ru: Температура конструктивной сетки}
    for: heat_mesh
    covers: [heat_mesh]
    require: t_detail <= nominal_limit_table[steel]

example_member: {type: beam, b: 300, h: 600, bottom: 3d12, top: 2d12, tension: both, composition: 11, steel: A400, t_bottom: 500, t_top: 100}
examples:
  - {given: {cover: 72}, expect: {greatest_cover bottom: pass 1, greatest_cover top: not_applicable}, working: 72/72}
  - {given: {cover: 90}, expect: {greatest_cover bottom: fail 1.25}, working: 90/72}
  - given: {heat_meshes: [{place: interface, d: 4, steel: 12Kh13, t: 700}]}
    expect: {interface_wire: pass 1, interface_steel: pass, mesh_temperature: pass 1}
    working: 4/4; 700/700
  - given: {heat_meshes: [{place: interface, d: 5, t: 600}]}
    expect: {interface_wire: fail 1.25, interface_steel: fail, mesh_temperature: fail 1.2}
    working: 5/4; 600/500
