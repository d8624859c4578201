clause: "8.1.45"
title: {en: Local compression with meshes, ru: Местное сжатие с сетками}
summary:
  en: >-
    Welded meshes add to the strength under a loaded area, and may at most double it. They count only if they span the loaded
    area and meet 10.3.18.
  ru: >-
    Сварные сетки повышают прочность под площадкой нагружения, но не более чем вдвое. Они учитываются, только если перекрывают
    площадку и отвечают 10.3.18.
topics: [strength, bearing]

quantities:
  mu_mesh:
    title: {en: ratio of confining steel, ru: коэффициент косвенного армирования}
    symbol: μ_s,xy
    for: bearing
    number: "8.86"
    formula: pi * mesh_d^2 / 4 * (mesh_nx * mesh_x + mesh_ny * mesh_y) / (mesh_x * mesh_y * mesh_step)
  phi_mesh:
    title: {en: factor for the meshed area, ru: коэффициент площади сеток}
    symbol: φ_s,xy
    for: bearing
    number: "8.85"
    formula: sqrt(A_meshed / Ab_loc)
  Rbs_loc:
    title: {en: strength in local compression with meshes, ru: сопротивление местному сжатию с учётом сеток}
    symbol: R_bs,loc
    unit: MPa
    for: bearing
    number: "8.84"
    formula: if meshes_count then Rb_loc + max(2 * phi_mesh * Rs * mu_mesh, 0) else Rb_loc
  N_meshed:
    title: {en: ultimate force with meshes, ru: предельная сила с учётом сеток}
    symbol: N_ult,s
    unit: kN
    for: bearing
    number: "8.83"
    formula: min(psi_bearing * Rbs_loc * Ab_loc, 2 * N_bearing)

rules:
  bearing:
    title: {en: Local compression with meshes, ru: Местное сжатие с сетками}
    for: bearing
    when: has_meshes and given(bearing_N)
    require: abs(bearing_N) <= N_meshed
    covers: [bearing_force]

refusals:
  meshes_of_another_class:
    for: bearing
    when: two_steels_one_strength
    fields: [steel]
    message: {en: "a given strength serves the whole member, but the meshes have a class of their own", ru: "заданное сопротивление относится ко всему элементу, а у сеток свой класс"}
    hint: {en: "Remove the given strength, or use one class.", ru: Уберите заданное сопротивление или оставьте один класс.}

example_member: {type: footing, Rb: 10, steel: A400}
examples:
  - given:
      bearings:
        - &meshed {cx: 200, cy: 200, N: 1200, uniform: true, edge_x: 300, edge_y: 300, mesh_x: 500, mesh_y: 500, mesh_depth: 400, mesh_d: 6, mesh_nx: 6, mesh_ny: 6, mesh_step: 100}
    expect: {bearing: pass 0.836232}
    working: μ = 0.006786; 1200/((24 + 2·2.5·350·μ)·200²)
  - {given: {bearings: [{<<: *meshed, mesh_d: 10, N: 1920}]}, expect: {bearing: pass 1}, working: 2·960}
  - given: {bearings: [{<<: *meshed, mesh_x: 800, mesh_y: 400, mesh_ny: 9, steel: A240, N: -1300}]}
    expect: {bearing: fail 1.02732}
    working: φ = √(600·400/200²); μ = 28.27·(6·800 + 9·400)/(800·400·100)
  - {given: {bearings: [{<<: *meshed, mesh_depth: 399, thickness: 900}]}, expect: {bearing: fail 1.25}, working: 399 < 400; 1200/960}
  - {given: {bearings: [{<<: *meshed, mesh_d: , N: 900}, {<<: *meshed, mesh_d: }]}, expect: {bearing 1: pass 0.9375, bearing 2: no_data}, working: 900/960}
  - {given: {bearings: [{<<: *meshed, N: }]}, expect: {bearing: not_applicable}, working: —}
