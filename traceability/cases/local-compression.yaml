codes: [sp63-2012]
cases:
  arbat-local-compression:
    title: {en: A post on a footing with meshes, ru: Стойка на фундаменте с сетками}
    source: SCAD Soft, ARBAT verification test 8 (scadsoft.com), after the manual to SP 52-101-2003, pp. 128-129
    member:
      type: footing
      concrete: B10
      Rb: 6.0
      steel: B500
      Rs: 415
      bearings:
        - {cx: 300, cy: 200, N: 1000, uniform: true, edge_x: 250, edge_y: 200, thickness: 400, mesh_depth: 400,
           mesh_x: 700, mesh_y: 600, mesh_d: 4, mesh_nx: 7, mesh_ny: 8, mesh_step: 100}
    note:
      en: The sketch was not available, so the edge distances, the meshes' size and Rs are fitted. The member is taken as deep as its four meshes.
      ru: Эскиза у нас не было, поэтому расстояния до краёв, размеры сеток и Rs подобраны. Толщина принята равной глубине четырёх сеток.
    compare:
      - {quantity: N_meshed, printed: 1147.2, ours: 1144.4}
      - {rule: 8.1.45/bearing, printed: pass 0.872, ours: pass 0.8738}
