clause: "8.1.48"
title: {en: Punching with shear steel, ru: Продавливание с поперечной арматурой}
summary:
  en: >-
    Shear bars between a third of the effective depth and one depth from the loaded area add to the concrete. They count once they
    carry a quarter as much as it does, and at most as much. Half a depth beyond the last row, the concrete must do alone.
  ru: >-
    К бетону добавляются поперечные стержни, стоящие от трети до одной рабочей высоты от площадки нагружения. Их учитывают, если они
    воспринимают не меньше четверти усилия бетона, и не больше, чем сам бетон. В половине рабочей высоты за последним рядом
    прочность должен обеспечить один бетон.
topics: [strength, punching]

quantities:
  rows_counted:
    title: {en: rows of shear bars that count, ru: число учитываемых рядов поперечных стержней}
    symbol: n_sw
    for: punching
    formula: max(floor((min(h0, zone) - first_row) / sw) - max(ceil((h0 / 3 - first_row) / sw), 0) + 1, 0)
  qsw_punching:
    title: {en: force in the shear bars per length of contour, ru: усилие в поперечной арматуре на единицу длины контура}
    symbol: q_sw
    unit: kN/m
    for: punching
    number: "8.92"
    formula: Rsw * rows_counted * pi * dsw^2 / 4 / sw_across
  Fsw_ult:
    title: {en: force carried by the shear bars, ru: "предельная сила, воспринимаемая поперечной арматурой"}
    symbol: F_sw,ult
    unit: kN
    number: "8.91"
    formula: max(0.8 * qsw_punching * u_contour, 0)
  shear_bars_count:
    title: {en: the shear bars count, ru: поперечная арматура учитывается}
    type: condition
    formula: has_punching_steel and not is_outer and Fsw_ult >= 0.25 * Fb_ult
  F_ult:
    title: {en: ultimate punching force, ru: предельная продавливающая сила}
    symbol: F_ult
    unit: kN
    formula: if shear_bars_count then min(Fb_ult + Fsw_ult, 2 * Fb_ult) else Fb_ult

rules:
  punching:
    title: {en: Punching force with shear steel, ru: Продавливающая сила при поперечной арматуре}
    for: [punching, perimeter]
    when: not is_outer and contour_due and has_punching_steel and not with_moments
    require: F_punching <= F_ult
    covers: [punching]
  outer_contour:
    title: {en: Punching beyond the shear steel, ru: Продавливание за границей поперечной арматуры}
    for: [punching, perimeter]
    when: is_outer and has_punching_steel and contour_due
    require: force_share + moment_share <= 1

example_member: {type: slab, h: 240, cover: 28, Rbt: 1, top_x: d12@200, top_y: d12@200}
examples:
  - given: {punching: [&joint {cx: 400, cy: 600, F: 800, shear_steel: d6@60x100 A240, first_row: 70, zone: 310}]}
    expect: {punching: pass 0.905996, outer_contour: pass 0.757576}
    values: {rows_counted: 3}
    working: 70, 130, 190 ≤ 200; 800/(560 + 0.8·144.2·2800); 800/(2·(1220 + 1420)·200)
  - {given: {punching: [{<<: *joint, shear_steel: d10@60x100 A240, F: 1120}]}, expect: {punching: pass 1, outer_contour: fail 1.06061}, working: 2·560; 1120/1056}
  - {given: {punching: [{<<: *joint, F: -1056}]}, expect: {punching: fail 1.19591, outer_contour: pass 1}, working: 1056/883; 1056/1056}
  - {given: {punching: [{<<: *joint, shear_steel: d6@60x231 A240}]}, expect: {punching: fail 1.42857}, working: 139.8 < 0.25·560; 800/560}
  - {given: {punching: [{<<: *joint, shear_steel: d6@60x230 A240}]}, expect: {punching: fail 1.14214}, working: 140.4 ≥ 0.25·560; 800/700.4}
  - given: {punching: [{<<: *joint, first_row: 66}, {<<: *joint, first_row: 80}, {<<: *joint, first_row: 81}, {<<: *joint, zone: 130}, {<<: *joint, first_row: 300}, {<<: *joint, first_row: 67}]}
    values:
      {rows_counted punching 1: 2, rows_counted punching 2: 3, rows_counted punching 3: 2, rows_counted punching 4: 2,
       rows_counted punching 5: 0, rows_counted punching 6: 3}
    working: 66 < 200/3; 80 + 120 ≤ 200; 81 + 120 > 200
  - {given: {punching: [{<<: *joint, shear_steel: d6@60, F: 500}, {<<: *joint, shear_steel: d6@60}]}, expect: {punching 1: pass 0.8929, punching 2: no_data}, working: 500/560}
  - given: {punching: [{<<: *joint, F: 400, Mx: 100, edge_x: 0}]}
    expect: {punching: not_applicable, outer_contour: pass 0.986842}
    working: u = 2·810 + 1420; 1.5·400/608
  - given: {punching: [{<<: *joint, F: 300, edge_x: 0, edge_y: 0}, {<<: *joint, F: 300, edge_y: 0}]}
    expect: {outer_contour 1: fail 1.23626, outer_contour 2: pass 0.694444}
    working: 1.5·300/364; 1.5·300/648
  - {given: {punching: [{cx: 400, cy: 600, F: 100}, {<<: *joint, F: }]}, expect: {punching: not_applicable, outer_contour: not_applicable}, working: —}
