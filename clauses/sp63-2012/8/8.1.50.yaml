clause: "8.1.50"
title: {en: Punching by a force and moments with shear steel, ru: Продавливание силой и моментами с поперечной арматурой}
summary:
  en: Shear bars add to the strength against the force and against each moment, and may at most double each.
  ru: Поперечная арматура повышает несущую способность по силе и по каждому моменту, но не более чем вдвое.
topics: [strength, punching]

quantities:
  Msw_x_ult:
    title: {en: moment along x carried by the shear bars, ru: "предельный момент вдоль x, воспринимаемый поперечной арматурой"}
    symbol: M_sw,x,ult
    unit: kN·m
    number: "8.97"
    formula: max(0.8 * qsw_punching * Wsw_x, 0)
  Msw_y_ult:
    title: {en: moment along y carried by the shear bars, ru: "предельный момент вдоль y, воспринимаемый поперечной арматурой"}
    symbol: M_sw,y,ult
    unit: kN·m
    number: "8.97"
    formula: max(0.8 * qsw_punching * Wsw_y, 0)
  Mx_ult:
    title: {en: ultimate moment along x, ru: предельный момент вдоль x}
    symbol: M_x,ult
    unit: kN·m
    formula: if shear_bars_count then min(Mbx_ult + Msw_x_ult, 2 * Mbx_ult) else Mbx_ult
  My_ult:
    title: {en: ultimate moment along y, ru: предельный момент вдоль y}
    symbol: M_y,ult
    unit: kN·m
    formula: if shear_bars_count then min(Mby_ult + Msw_y_ult, 2 * Mby_ult) else Mby_ult

rules:
  punching:
    title: {en: Punching force and moments with shear steel, ru: Продавливающая сила и моменты при поперечной арматуре}
    for: [punching, perimeter]
    when: not is_outer and contour_due and has_punching_steel and with_moments
    require: force_share + moment_share <= (if rows_undecided then out_of_scope(needs_all_rows) else 1)
    covers: [punching]

example_member: {type: slab, h: 240, cover: 28, Rbt: 1, top_x: d12@200, top_y: d12@200}
examples:
  - given: {punching: [&joint {cx: 400, cy: 600, F: 600, Mx: 50, My: 40, shear_steel: d6@60x100 A240, first_row: 70, zone: 310}]}
    expect: {punching: pass 0.903092}
    working: 600/883 + 25/189.2 + 20/218.6
  - {given: {punching: [{<<: *joint, shear_steel: d10@60x100 A240, F: 840, Mx: 60, My: 69.3333}]}, expect: {punching: pass 1}, working: 840/1120 + 30/240 + 34.667/277.33}
  - {given: {punching: [{<<: *joint, shear_steel: d6@60x240 A240}]}, expect: {punching: fail 1.42399}, working: 600/560 + 25/120 + 20/138.67}
  - {given: {punching: [{<<: *joint, Mx: 0, My: 0}, {cx: 400, cy: 600, F: 1, Mx: 1}]}, expect: {punching: not_applicable}, working: —}
  - {given: {punching: [{<<: *joint, shear_steel: d10@60x100 A240, F: 840, Mx: 120, My: 0}]}, expect: {punching: pass 1}, working: 840/1120 + 60/240}
  - {given: {punching: [{<<: *joint, first_row: 300}]}, values: {Msw_x_ult: 0, Msw_y_ult: 0}, working: 300 > 200}
  - given: {punching: [&cross {<<: *joint, shear_steel: d8@60x100 A240, arm_x: 500, arm_y: 300}]}
    expect: {punching: pass 0.911723}
    working: 600/888.1 + 25/184.6 + 20/198.6
  - given: {punching: [{<<: *cross, F: 300, Mx: 80, My: 10, edge_x: 0, signed: true}, {<<: *cross, cx: 600, cy: 400, arm_x: 300, arm_y: 500, F: 300, My: 80, Mx: 10, edge_y: 0, signed: true}]}
    expect: {punching 1: pass 0.736305, punching 2: pass 0.736305}
    working: 300/585.6 + |40 − 48.33|/43.42 + 5/155.9
  - given: {punching: [{<<: *joint, F: 400, Mx: 0, My: 0, edge_x: 500}, {<<: *joint, cx: 600, cy: 400, F: 400, Mx: 0, My: 0, edge_y: 500}]}
    expect: {punching 1: pass 0.660671, punching 2: pass 0.660671}
    working: u = 2800; u_sw = 2420; 400/839.2 + 22.86/124.2
  - {given: {punching: [{<<: *joint, shear_steel: d8@100x100 A240, first_row: 100}]}, expect: {punching: out_of_scope}, working: 600/751.4 + 25/161 + 20/186.1 = 1.06 < 942.8/751.4}
