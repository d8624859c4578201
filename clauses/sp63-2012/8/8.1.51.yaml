clause: "8.1.51"
title: {en: Section moduli of a punching contour, ru: Моменты сопротивления контура продавливания}
summary:
  en: >-
    The contour is a line of unit width. Its modulus is its inertia about its own centroid over the distance from there to its
    farthest side.
  ru: >-
    Контур рассматривается как линия единичной ширины. Момент сопротивления равен моменту инерции относительно его центра тяжести,
    делённому на расстояние до самой дальней стороны.
topics: [strength, punching]

functions:
  contour_modulus(I, half, half_across, centroid, is_open, to_edge): >-
    if off_centre or is_diagonal then max(I, 0) / max(half - centroid, (if is_open then to_edge else half) + centroid)
    else if given(column_D) then pi * contour_radius^2 else 4 * half * (half / 3 + half_across)
  net_inertia(half_1, half_2, edge_1, edge_2, end_1, end_2, at_1, at_2, size_1, size_2, centroid): >-
    contour_inertia(half_1, half_2, contour_radius, edge_1, edge_2, end_1, end_2) - sum(shaded_inertia(half_1, half_2,
    contour_radius, edge_1, edge_2, at_1, at_2, size_1, size_2, end_1, end_2) for opening if opening_near) - u_contour *
    centroid^2

quantities:
  Sx_contour:
    title: {en: first moment of the contour along x, ru: статический момент контура вдоль x}
    symbol: S_x
    unit: mm2
    formula: >-
      contour_moment(half_x, half_y, contour_radius, to_edge_x, to_edge_y, end_side_x, end_side_y)
      - sum(shaded_moment(half_x, half_y, contour_radius, to_edge_x, to_edge_y, opening_x, opening_y, size_x, size_y, end_side_x, end_side_y)
            for opening if opening_near)
  Sy_contour:
    title: {en: first moment of the contour along y, ru: статический момент контура вдоль y}
    symbol: S_y
    unit: mm2
    formula: >-
      contour_moment(half_y, half_x, contour_radius, to_edge_y, to_edge_x, end_side_y, end_side_x)
      - sum(shaded_moment(half_y, half_x, contour_radius, to_edge_y, to_edge_x, opening_y, opening_x, size_y, size_x, end_side_y, end_side_x)
            for opening if opening_near)
  centroid_x:
    title: {en: centroid of the contour along x, ru: координата x центра тяжести контура}
    symbol: x_0
    unit: mm
    number: "8.99"
    formula: Sx_contour / u_contour
  centroid_y:
    title: {en: centroid of the contour along y, ru: координата y центра тяжести контура}
    symbol: y_0
    unit: mm
    number: "8.99"
    formula: Sy_contour / u_contour
  Ix_contour:
    title: {en: inertia of the contour along x, ru: момент инерции контура вдоль x}
    symbol: I_bx
    unit: mm3
    formula: >-
      net_inertia(half_x, half_y, to_edge_x, to_edge_y, end_side_x, end_side_y, opening_x, opening_y, size_x, size_y, centroid_x)
  Iy_contour:
    title: {en: inertia of the contour along y, ru: момент инерции контура вдоль y}
    symbol: I_by
    unit: mm3
    formula: >-
      net_inertia(half_y, half_x, to_edge_y, to_edge_x, end_side_y, end_side_x, opening_y, opening_x, size_y, size_x, centroid_y)
  Wb_x:
    title: {en: modulus of the contour along x, ru: момент сопротивления контура вдоль x}
    symbol: W_bx
    unit: mm2
    number: "8.98"
    formula: contour_modulus(Ix_contour, half_x, half_y, centroid_x, open_to_x, to_edge_x)
  Wb_y:
    title: {en: modulus of the contour along y, ru: момент сопротивления контура вдоль y}
    symbol: W_by
    unit: mm2
    number: "8.98"
    formula: contour_modulus(Iy_contour, half_y, half_x, centroid_y, open_to_y, to_edge_y)

example_member: {type: slab, h: 240, cover: 28, Rbt: 1, top_x: d12@200, top_y: d12@200}
examples:
  - {given: {punching: [{cx: 400, cy: 600}]}, values: {Wb_x: 600000, Wb_y: 693333}, working: 600·(600/3 + 800); 800·(800/3 + 600)}
  - {given: {punching: [{D: 400}]}, values: {Wb_x: 282743, Wb_y: 282743}, working: π·600²/4}
  - given: {punching: [{cx: 400, cy: 600}], openings: [{x: 600, y: 900, size_x: 600, size_y: 300}]}
    values: {u_contour: 2464.29, centroid_x: -33.8715, Wb_x: 464761, centroid_y: -49.9271, Wb_y: 500863}
    working: u = 2800 − (300 − 114.3) − (400 − 250)
  - {given: {punching: [{cx: 100, cy: 100}], openings: [&slot {x: 110, y: 0, size_x: 100, size_y: 2000}, *slot]}, values: {Wb_x: 0}, working: I_bx < 0}
  - {given: {punching: [{cx: 100, cy: 100}], openings: [&across {x: 0, y: 110, size_x: 2000, size_y: 100}, *across]}, values: {Wb_y: 0}, working: I_by < 0}
