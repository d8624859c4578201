clause: "8.1.48"
title: {en: Punching with shear steel, ru: Продавливание с поперечной арматурой}
summary:
  en: >-
    Shear bars between a third of the effective depth and one depth from the loaded area add to the concrete. They count once they
    carry a quarter as much as it does, and at most as much. Half a depth beyond the last row, the concrete must do alone. Of rows
    over a third of the depth apart, only those count that every position of the cone holds. Bars laid out as a cross act over the
    width of its arms, and a further contour then joins the ends of the arms by diagonals.
  ru: >-
    К бетону добавляются поперечные стержни, стоящие от трети до одной рабочей высоты от площадки нагружения. Их учитывают, если они
    воспринимают не меньше четверти усилия бетона, и не больше, чем сам бетон. В половине рабочей высоты за последним рядом
    прочность должен обеспечить один бетон. При шаге больше трети высоты учитывается столько рядов, сколько попадает в пирамиду
    при любом её положении. Крестообразная арматура работает на ширине своих полос, а ещё один контур соединяет их концы по диагоналям.
topics: [strength, punching]

reasons:
  needs_all_rows:
    en: >-
      the joint holds only if more rows count than the cone is sure to cross; space the rows at h0/3 or less, or justify
      the worst position of the cone by a separate calculation
    ru: >-
      прочность обеспечена, только если учесть больше рядов, чем заведомо пересекает пирамида; уменьшите шаг рядов до h0/3
      либо обоснуйте невыгодное положение пирамиды отдельным расчётом
  cross_too_short:
    en: >-
      the contour through the outermost bars of the cross is not enough, and our source lacks figure 8.11, which places
      the code's own; lengthen or widen the arms, or check that contour separately
    ru: >-
      контура по крайним стержням крестообразной арматуры недостаточно, а рисунка 8.11 с контуром по нормам в нашем источнике нет; увеличьте
      длину или ширину полос либо проверьте этот контур отдельно

quantities:
  rows_near:
    title: {en: rows of shear bars at the contour, ru: число рядов поперечных стержней у расчётного контура}
    symbol: n_sw,0
    for: punching
    formula: max(floor((min(h0, zone) - first_row) / sw) - max(ceil((h0 / 3 - first_row) / sw), 0) + 1, 0)
  rows_in_any_cone:
    title: {en: rows that the cone holds in its worst position, ru: число рядов при самом невыгодном положении пирамиды}
    symbol: n_sw,min
    for: punching
    formula: floor((h0 - h0 / 3) / sw)
  rows_counted:
    title: {en: rows of shear bars that count, ru: число учитываемых рядов поперечных стержней}
    symbol: n_sw
    for: punching
    formula: if sw <= h0 / 3 then rows_near else min(rows_near, rows_in_any_cone)
  steel_all_round:
    title: {en: the shear bars run along the whole contour, ru: поперечная арматура стоит вдоль всего контура}
    type: condition
    quiet: true
    formula: not (is_cross or (open_to_x and edge_x > zone) or (open_to_y and edge_y > zone))
  steel_edge_x:
    title: {en: centre to the open end of the shear bars along x, ru: от центра до конца поперечной арматуры у открытого края вдоль x}
    symbol: l_e,sw,x
    unit: mm
    formula: min(to_edge_x, cx / 2 + zone)
  steel_edge_y:
    title: {en: centre to the open end of the shear bars along y, ru: от центра до конца поперечной арматуры у открытого края вдоль y}
    symbol: l_e,sw,y
    unit: mm
    formula: min(to_edge_y, cy / 2 + zone)
  Lsw_x:
    title: {en: "width of the arms along x, if there are any", ru: "ширина полос вдоль x, если они есть"}
    symbol: L_sw,x
    unit: mm
    quiet: true
    formula: if is_cross then arm_x else 0
  Lsw_y:
    title: {en: "width of the arms along y, if there are any", ru: "ширина полос вдоль y, если они есть"}
    symbol: L_sw,y
    unit: mm
    quiet: true
    formula: if is_cross then arm_y else 0
  u_steel:
    title: {en: length of the contour that has shear bars, ru: длина участков контура с поперечной арматурой}
    symbol: u_sw
    unit: mm
    formula: >-
      if steel_all_round then u_contour
      else steel_length(half_x, half_y, contour_radius, steel_edge_x, steel_edge_y, Lsw_x, Lsw_y)
      - sum(shaded_steel_length(half_x, half_y, contour_radius, steel_edge_x, steel_edge_y, opening_x, opening_y, size_x, size_y, Lsw_x, Lsw_y)
            for opening if opening_near)
  qsw_punching:
    title: {en: force in the shear bars per length of contour, ru: усилие в поперечной арматуре на единицу длины контура}
    symbol: q_sw
    unit: kN/m
    for: punching
    number: "8.92"
    formula: Rsw * area_of_bars(rows_counted, dsw) / sw_across
  Fsw_ult:
    title: {en: force carried by the shear bars, ru: "предельная сила, воспринимаемая поперечной арматурой"}
    symbol: F_sw,ult
    unit: kN
    number: "8.91"
    formula: max(0.8 * qsw_punching * u_steel, 0)
  shear_bars_count:
    title: {en: the shear bars count, ru: поперечная арматура учитывается}
    type: condition
    formula: has_punching_steel and not is_outer and Fsw_ult >= 0.25 * Fb_ult
  F_ult:
    title: {en: ultimate punching force, ru: предельная продавливающая сила}
    symbol: F_ult
    unit: kN
    formula: if shear_bars_count then min(Fb_ult + Fsw_ult, 2 * Fb_ult) else Fb_ult
  punching_shares:
    title: {en: share of the strength that the force and moments use, ru: "доля прочности, используемая силой и моментами"}
    symbol: Σk
    formula: force_share + moment_share
  F_all_rows:
    title: {en: ultimate force if every row at the contour counted, ru: предельная сила при учёте всех рядов у расчётного контура}
    symbol: F_ult,max
    unit: kN
    formula: min(Fb_ult + Fsw_ult * rows_near / rows_counted, 2 * Fb_ult)
  rows_undecided:
    title: {en: only rows that the cone may miss would make the joint hold, ru: "прочность зависит от рядов, которые пирамида может не пересечь"}
    type: condition
    quiet: true
    formula: >-
      rows_counted < rows_near and known(punching_shares) and sw <= h0 / 2
      and punching_shares > 1 and punching_shares * F_ult <= F_all_rows

rules:
  punching:
    title: {en: Punching force with shear steel, ru: Продавливающая сила при поперечной арматуре}
    for: [punching, perimeter]
    when: not is_outer and contour_due and has_punching_steel and not with_moments
    require: F_punching <= (if rows_undecided then out_of_scope(needs_all_rows) else F_ult)
    covers: [punching]
  outer_contour:
    title: {en: Punching beyond the shear steel, ru: Продавливание за границей поперечной арматуры}
    for: [punching, perimeter]
    when: is_outer and not is_diagonal and has_punching_steel and contour_due
    require: force_share + moment_share <= 1
  cross_contour:
    title: {en: Punching round cross-shaped shear steel, ru: Продавливание по контуру вокруг крестообразной арматуры}
    for: [punching, perimeter]
    when: is_diagonal and has_punching_steel and contour_due
    require: punching_shares <= (if known(punching_shares) and punching_shares > 1 then out_of_scope(cross_too_short) else 1)

example_member: {type: slab, h: 240, cover: 28, Rbt: 1, top_x: d12@200, top_y: d12@200}
examples:
  - given: {punching: [&joint {cx: 400, cy: 600, F: 800, shear_steel: d6@60x100 A240, first_row: 70, zone: 310}]}
    expect: {punching: pass 0.905996, outer_contour: pass 0.757576, cross_contour: not_applicable}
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
  - given: {punching: [{<<: *joint, shear_steel: d6@66.7x100}, {<<: *joint, shear_steel: d6@100x100, first_row: 100}, {<<: *joint, shear_steel: d6@133x100}, {<<: *joint, shear_steel: d6@134x100}]}
    values: {rows_counted punching 1: 1, rows_counted punching 2: 1, rows_counted punching 3: 1, rows_counted punching 4: 0}
    working: 133.3/66.7 < 2; 133.3/134 < 1
  - given: {h: 220, punching: [{<<: *joint, first_row: 60}, {<<: *joint, shear_steel: d6@61x100, first_row: 60}]}
    values: {rows_counted punching 1: 3, rows_counted punching 2: 1}
    working: 60 ≤ 180/3 < 61
  - given: {punching: [&cross {<<: *joint, F: 700, shear_steel: d8@60x100 A240, arm_x: 500, arm_y: 300}]}
    expect: {punching: pass 0.78817, outer_contour: pass 0.662879, cross_contour: pass 0.962472}
    working: 700/(560 + 0.8·256.4·2·(500 + 300)); u = 1600 + 4·√2·360
  - given: {punching: [{<<: *cross, F: 600, Mx: 20, My: 30}, {<<: *cross, F: 728}, {<<: *cross, F: 1100}]}
    expect: {cross_contour 1: pass 0.946324, cross_contour 2: out_of_scope, outer_contour 3: fail 1.04167}
    working: 600/727.3 + 10/199.4 + 15/210.7; 728 > 727.3; 1100/1056
  - {given: {punching: [{<<: *cross, F: 727.2935059635}]}, expect: {cross_contour: pass 1}, working: 200·(1600 + 4·√2·360)}
  - given: {punching: [{<<: *cross, F: 200, edge_x: 0, Mx: 100, signed: true}]}
    expect: {cross_contour: pass 0.486043}
    working: u = 2218; x_0 = 258.5; 200/443.6 + |50 − 51.71|/48.52
  - {given: {punching: [{<<: *cross, F: 350, cx: , cy: , D: 400, arm_x: 200, arm_y: 200}]}, expect: {cross_contour: pass 0.56102}, working: u = 800 + 4·√2·410}
  - {given: {punching: [{<<: *cross, arm_y: }]}, expect: {punching: no_data, cross_contour: no_data}, working: "L_sw,y = ?"}
  - given:
      punching:
        - &sparse {<<: *joint, shear_steel: d8@100x100 A240, first_row: 100, F: 751.4109571979}
        - {<<: *sparse, F: 752}
        - {<<: *sparse, F: 942.8219143958}
        - {<<: *sparse, F: 943}
        - {<<: *sparse, F: 752, shear_steel: d8@101x100 A240, first_row: 70}
        - {<<: *sparse, F: 1121, shear_steel: d12@100x100 A240}
    expect:
      {punching 1: pass 1, punching 2: out_of_scope, punching 3: out_of_scope, punching 4: fail 1.25497, punching 5: fail 1.00078,
       punching 6: fail 1.13155}
    working: 560 + 191.4 = 751.4; 560 + 2·191.4 = 942.8; 101 > 200/2; 1121 > 2·560
