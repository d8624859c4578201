clause: "8.1.46"
title: {en: "Punching: contours and moments", ru: "Продавливание: контуры и моменты"}
summary:
  en: >-
    The contour runs half an effective depth from the loaded area. Near an edge, a contour open to that edge is checked as well as
    the closed one, if that fits. An opening nearer than six thicknesses removes the part that it shades; where shades overlap,
    each is removed in full. Half of a joint's moment acts, with the moment of the force about the contour's centroid, and together
    the moments count for at most half as much as the force.
  ru: >-
    Расчётный контур проходит на половине рабочей высоты от площадки нагружения. У края проверяется незамкнутый контур, а также
    замкнутый, если он помещается. Отверстие в плите ближе шести толщин исключает участок между касательными к нему; при наложении каждый
    участок вычитается полностью. Учитываются половина момента в узле и момент силы относительно центра тяжести контура, причём
    вклад моментов не больше половины вклада силы.
topics: [strength, punching]

functions:
  moment_on_contour(moment, centroid): >-
    if not off_centre then abs(moment) / 2 else if moment != 0 and signed then abs(moment / 2 - F_punching * centroid)
    else abs(moment) / 2 + abs(F_punching * centroid)
  gap_squared(offset, size): max(abs(offset) - size / 2, 0)^2

quantities:
  F_punching:
    title: {en: punching force, ru: продавливающая сила}
    symbol: F
    unit: kN
    quiet: true
    for: punching
    formula: abs(F)
  is_outer:
    title: {en: the contour is beyond the shear bars, ru: контур проходит за поперечной арматурой}
    type: condition
    quiet: true
    for: perimeter
    formula: contour_kind in (outer, outer_x, outer_y, outer_xy) or is_diagonal
  open_to_x:
    title: {en: the contour runs to the x edge, ru: контур выходит на край по x}
    type: condition
    quiet: true
    for: perimeter
    formula: contour_kind in (open_x, open_xy, outer_x, outer_xy, diagonal_x, diagonal_xy)
  open_to_y:
    title: {en: the contour runs to the y edge, ru: контур выходит на край по y}
    type: condition
    quiet: true
    for: perimeter
    formula: contour_kind in (open_y, open_xy, outer_y, outer_xy, diagonal_y, diagonal_xy)
  is_diagonal:
    title: {en: the contour runs round a cross by diagonals, ru: контур огибает крестообразную арматуру по диагоналям}
    type: condition
    quiet: true
    for: perimeter
    formula: contour_kind in (diagonal, diagonal_x, diagonal_y, diagonal_xy)
  end_side_x:
    title: {en: "side across x between diagonals, if there are any", ru: "сторона поперёк x между диагоналями, если они есть"}
    symbol: l_d,x
    unit: mm
    quiet: true
    formula: if is_diagonal then arm_x else 0
  end_side_y:
    title: {en: "side across y between diagonals, if there are any", ru: "сторона поперёк y между диагоналями, если они есть"}
    symbol: l_d,y
    unit: mm
    quiet: true
    formula: if is_diagonal then arm_y else 0
  cross_offset:
    title: {en: loaded area to the contour round a cross, ru: от площадки нагружения до контура вокруг крестообразной арматуры}
    symbol: a_c,sw
    unit: mm
    for: punching
    formula: zone
  contour_offset:
    title: {en: loaded area to the contour, ru: от площадки нагружения до контура}
    symbol: a_c
    unit: mm
    formula: if is_diagonal then cross_offset else if is_outer then zone + h0 / 2 else h0 / 2
  contour_due:
    title: {en: this contour is checked, ru: контур подлежит проверке}
    type: condition
    quiet: true
    formula: >-
      joint_loaded and not plain and (is_cross or not is_diagonal)
      and (if open_to_x then given(edge_x) else not given(edge_x) or edge_x >= contour_offset)
      and (if open_to_y then given(edge_y) else not given(edge_y) or edge_y >= contour_offset)
  half_x:
    title: {en: centre to the contour along x, ru: от центра до контура вдоль x}
    symbol: r_x
    unit: mm
    formula: cx / 2 + contour_offset
  half_y:
    title: {en: centre to the contour along y, ru: от центра до контура вдоль y}
    symbol: r_y
    unit: mm
    formula: cy / 2 + contour_offset
  contour_radius:
    title: {en: radius of the contour, ru: радиус контура}
    symbol: r
    unit: mm
    formula: if given(column_D) and not is_diagonal then half_x else 0
  to_edge_x:
    title: {en: centre to the open end along x, ru: от центра до открытого края вдоль x}
    symbol: l_e,x
    unit: mm
    formula: if open_to_x then cx / 2 + edge_x else 0
  to_edge_y:
    title: {en: centre to the open end along y, ru: от центра до открытого края вдоль y}
    symbol: l_e,y
    unit: mm
    formula: if open_to_y then cy / 2 + edge_y else 0
  opening_gap:
    title: {en: loaded area to the opening, ru: от площадки нагружения до отверстия}
    symbol: a_op
    unit: mm
    formula: >-
      if given(column_D)
      then sqrt(gap_squared(opening_x, size_x) + gap_squared(opening_y, size_y)) - column_D / 2
      else sqrt(gap_squared(opening_x, size_x + cx) + gap_squared(opening_y, size_y + cy))
  opening_near:
    title: {en: the opening is near the joint, ru: отверстие близко к узлу}
    type: condition
    formula: opening_gap < 6 * h
  near_openings:
    title: {en: there are openings near the joint, ru: рядом с узлом есть отверстия}
    type: condition
    for: punching
    formula: any(opening_near for opening)
  off_centre:
    title: {en: the contour is not symmetric, ru: контур несимметричен}
    type: condition
    quiet: true
    formula: open_to_x or open_to_y or near_openings
  with_moments:
    title: {en: moments act on the contour, ru: на контур действуют моменты}
    type: condition
    quiet: true
    formula: Mx != 0 or My != 0 or off_centre
  Mx_punching:
    title: {en: moment along x on the contour, ru: "момент вдоль x, действующий на контур"}
    symbol: M_x
    unit: kN·m
    formula: moment_on_contour(Mx, centroid_x)
  My_punching:
    title: {en: moment along y on the contour, ru: "момент вдоль y, действующий на контур"}
    symbol: M_y
    unit: kN·m
    formula: moment_on_contour(My, centroid_y)
  force_share:
    title: {en: share of the strength that the force uses, ru: "доля прочности, используемая силой"}
    symbol: F/F_ult
    formula: F_punching / F_ult
  moment_share:
    title: {en: share of the strength that the moments use, ru: "доля прочности, используемая моментами"}
    symbol: ΣM/M_ult
    formula: if with_moments then min(Mx_punching / Mx_ult + My_punching / My_ult, force_share / 2) else 0

example_member: {type: slab, h: 240, cover: 28, Rbt: 1, top_x: d12@200, top_y: d12@200}
examples:
  - {given: {punching: [{cx: 400, cy: 600}]}, values: {half_x: 300, half_y: 400}, working: 200 + 100; 300 + 100}
  - {given: {punching: [{cx: 400, cy: 600, edge_x: 100, edge_y: 100}]}, values: {contour_due: true}, working: 100 ≥ 200/2}
  - {given: {punching: [{cx: 400, cy: 600, edge_x: 99}]}, values: {contour_due: false}, working: 99 < 200/2}
  - {given: {punching: [{cx: 400, cy: 600, edge_y: 99}]}, values: {contour_due: false}, working: 99 < 200/2}
  - {given: {punching: [{cx: 400, cy: 600}], openings: [{x: -1740, y: 0, size_x: 200, size_y: 300}]}, values: {near_openings: false}, working: 1740 − 100 − 200 = 6·240}
  - {given: {punching: [{cx: 400, cy: 600}], openings: [{x: 0, y: 1889, size_x: 200, size_y: 300}]}, values: {near_openings: true}, working: 1889 − 150 − 300 < 6·240}
  - {given: {punching: [{cx: 400, cy: 600}], openings: [{x: 600, y: -850, size_x: 200, size_y: 300}]}, values: {opening_gap: 500}, working: √(300² + 400²)}
  - {given: {punching: [{D: 400}], openings: [{x: -700, y: -950, size_x: 200, size_y: 300}]}, values: {opening_gap: 800}, working: √(600² + 800²) − 200}
  - {given: {punching: [{cx: 400, cy: 600}], openings: [{x: 302, y: 0, size_x: 200, size_y: 300}]}, values: {opening_gap: 2}, working: 302 − 100 − 200}
  - {given: {punching: [{cx: 400, cy: 600}], openings: [{x: 0, y: 452, size_x: 200, size_y: 300}]}, values: {opening_gap: 2}, working: 452 − 150 − 300}
  - {given: {punching: [{D: 100}], openings: [{x: 151, y: 0, size_x: 200, size_y: 300}]}, values: {opening_gap: 1}, working: 151 − 100 − 50}
  - {given: {punching: [{D: 100}], openings: [{x: 0, y: 201, size_x: 200, size_y: 300}]}, values: {opening_gap: 1}, working: 201 − 150 − 50}
