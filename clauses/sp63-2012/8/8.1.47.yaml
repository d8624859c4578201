clause: "8.1.47"
title: {en: Punching by a force, ru: Продавливание силой}
summary:
  en: The force of a column on a slab may not exceed the concrete's tensile strength over the contour's length and the mean effective depth.
  ru: Сила, с которой колонна продавливает плиту, не должна превышать сопротивление бетона растяжению по площади, равной длине контура на приведённую рабочую высоту.
topics: [strength, punching]

quantities:
  u_contour:
    title: {en: length of the contour, ru: периметр расчётного контура}
    symbol: u
    unit: mm
    formula: >-
      if off_centre or is_diagonal
      then contour_length(half_x, half_y, contour_radius, to_edge_x, to_edge_y, end_side_x, end_side_y)
      - sum(shaded_length(half_x, half_y, contour_radius, to_edge_x, to_edge_y, opening_x, opening_y, size_x, size_y, end_side_x, end_side_y)
            for opening if opening_near)
      else if given(column_D) then 2 * pi * contour_radius else 4 * (half_x + half_y)
  Fb_ult:
    title: {en: force carried by the concrete, ru: "предельная сила, воспринимаемая бетоном"}
    symbol: F_b,ult
    unit: kN
    number: "8.88"
    formula: Rbt * max(u_contour, 0) * h0

rules:
  punching:
    title: {en: Punching force, ru: Продавливающая сила}
    for: [punching, perimeter]
    when: not is_outer and contour_due and not has_punching_steel and not with_moments
    require: F_punching <= Fb_ult
    covers: [punching]

example_member: {type: slab, h: 240, cover: 28, Rbt: 1, top_x: d12@200, top_y: d12@200}
examples:
  - {given: {punching: [{cx: 400, cy: 600, F: 280}]}, expect: {punching: pass 0.5}, working: 1·2·(600 + 800)·200 = 560}
  - {given: {punching: [{cx: 400, cy: 600, F: 560}]}, expect: {punching: pass 1}, working: 560/560}
  - {given: {punching: [{D: 400, F: -400}]}, expect: {punching: fail 1.06103}, working: 400/(π·600·200)}
  - {given: {Rbt: , concrete: B25, punching: [{cx: 400, cy: 600, F: 560}, {cx: 400, cy: 600, F: 560, duration: short}]}, expect: {punching 1: fail 1.0582, punching 2: pass 0.9524}, working: 1/0.945; 1/1.05}
  - {given: {punching: [{cx: 400, cy: 600}]}, expect: {punching: no_data}, working: "F = ?"}
  - {given: {punching: [{cx: 400, cy: 600, F: 1, Mx: 1}, {cx: 400, cy: 600, F: 1, My: 1}, {cx: 400, cy: 600, F: 1, edge_x: 0}]}, expect: {punching: not_applicable}, working: M ≠ 0}
  - {given: {punching: [{cx: 400, cy: 600, F: 1, shear_steel: d6@60x100}]}, expect: {punching: not_applicable}, working: —}
  - {given: {punching: [{cx: 100, cy: 100}], openings: [&slot {x: 110, y: 0, size_x: 100, size_y: 2000}, *slot, *slot]}, values: {Fb_ult: 0}, working: 1200 − 3·582 < 0}
