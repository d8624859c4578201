clause: "8.1.49"
title: {en: Punching by a force and moments, ru: Продавливание силой и моментами}
summary:
  en: The shares of the concrete's strength that the force and the two moments use may not add up to more than one.
  ru: Доли прочности бетона, которые используют сила и два момента, в сумме не должны превышать единицу.
topics: [strength, punching]

quantities:
  Mbx_ult:
    title: {en: moment along x carried by the concrete, ru: "предельный момент вдоль x, воспринимаемый бетоном"}
    symbol: M_bx,ult
    unit: kN·m
    number: "8.94"
    formula: Rbt * Wb_x * h0
  Mby_ult:
    title: {en: moment along y carried by the concrete, ru: "предельный момент вдоль y, воспринимаемый бетоном"}
    symbol: M_by,ult
    unit: kN·m
    number: "8.94"
    formula: Rbt * Wb_y * h0

rules:
  punching:
    title: {en: Punching force and moments, ru: Продавливающая сила и моменты}
    for: [punching, perimeter]
    when: not is_outer and contour_due and not has_punching_steel and with_moments
    require: force_share + moment_share <= 1
    covers: [punching]

example_member: {type: slab, h: 240, cover: 28, Rbt: 1, top_x: d12@200, top_y: d12@200}
examples:
  - {given: {punching: [{cx: 400, cy: 600, F: 400, Mx: -30, My: 20}]}, expect: {punching: pass 0.911401}, working: 400/560 + 15/120 + 10/138.67}
  - {given: {punching: [{cx: 400, cy: 600, F: 420, Mx: 60}]}, expect: {punching: pass 1}, working: 420/560 + 30/120}
  - {given: {punching: [{cx: 400, cy: 600, F: 400, Mx: 80, My: -80}]}, expect: {punching: fail 1.07143}, working: 40/120 + 40/138.67 > 0.357; 1.5·400/560}
  - {given: {punching: [{D: 400, F: 250, My: 20}]}, expect: {punching: pass 0.839984}, working: 250/377 + 10/56.55}
  - given: {punching: [{cx: 400, cy: 600, F: 200, edge_x: 0, Mx: 60, My: 10, signed: true}, {cx: 400, cy: 600, F: 200, edge_x: 0, Mx: 60}]}
    expect: {punching 1: pass 0.687437, punching 2: pass 0.833333}
    working: u = 1800; x_0 = 161.1; |30 − 32.2|; 30 + 32.2
  - given: {punching: [{cx: 600, cy: 400, F: -200, edge_y: 0, My: 60, Mx: -10, signed: true}]}
    expect: {punching: pass 0.687437}
    working: u = 1800; y_0 = 161.1; |30 − 32.2|
  - given: {punching: [{cx: 400, cy: 600, F: 300, edge_x: 300, Mx: -1}, {cx: 600, cy: 400, F: 300, edge_y: 300, My: -1}]}
    expect: {punching 1: pass 0.789061, punching 2: pass 0.789061}
    working: u = 2400; x_0 = 33.3; 300/480 + 10.5/64
  - given: {punching: [{cx: 400, cy: 600, F: 150, edge_x: 50, edge_y: 20, Mx: 50, My: 60, signed: true}]}
    expect: {punching: pass 0.735595}
    working: u = 550 + 720; x_0 = 180.9; y_0 = 195.9
  - given: {punching: [{D: 400, F: 150, edge_x: 0, Mx: 25, signed: true}]}
    expect: {punching: pass 0.7029}
    working: u = π·300 + 400; x_0 = 104.3
  - given: {punching: [{cx: 400, cy: 600, F: 350}], openings: [{x: 900, y: 300, size_x: 200, size_y: 300}, {x: -3000, y: 0, size_x: 200, size_y: 300}]}
    expect: {punching: pass 0.711865}
    working: u = 2800 − (168.75 − 45)
  - {given: {punching: [{cx: 400, cy: 600, F: 1}, {cx: 400, cy: 600, F: 1, Mx: 1, shear_steel: d6@60x100}]}, expect: {punching: not_applicable}, working: —}
