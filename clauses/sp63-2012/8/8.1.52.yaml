clause: "8.1.52"
title: {en: Section moduli of punching steel, ru: Моменты сопротивления поперечной арматуры}
summary:
  en: >-
    Shear bars along the whole contour have the contour's own moduli. For a cross, or bars that stop short of a free edge, the
    inertia is that of the stretches with bars, about their own centroid. It is divided by the greatest distance from either
    centroid to the contour.
  ru: >-
    У стержней, расставленных вдоль всего контура, моменты сопротивления те же, что у контура. При крестообразной расстановке и когда
    арматура не доходит до свободного края, момент инерции берётся по участкам с арматурой относительно их центра тяжести.
    Его делят на наибольшее расстояние от любого из двух центров тяжести до контура.
topics: [strength, punching]

functions:
  net_steel_inertia(half_1, half_2, edge_1, edge_2, arm_1, arm_2, at_1, at_2, size_1, size_2, centroid): >-
    steel_inertia(half_1, half_2, contour_radius, edge_1, edge_2, arm_1, arm_2) - sum(shaded_steel_inertia(half_1,
    half_2, contour_radius, edge_1, edge_2, at_1, at_2, size_1, size_2, arm_1, arm_2) for opening if opening_near) -
    u_steel * centroid^2
  steel_modulus(I, W_concrete, half, centroid, steel_centroid, is_open, to_edge): >-
    if steel_all_round then W_concrete else I / max(half - min(centroid, steel_centroid), (if is_open then to_edge else
    half) + max(centroid, steel_centroid))

quantities:
  steel_centroid_x:
    title: {en: centroid of the shear bars along x, ru: координата x центра тяжести поперечной арматуры}
    symbol: x_sw
    unit: mm
    formula: >-
      (steel_moment(half_x, half_y, contour_radius, steel_edge_x, steel_edge_y, Lsw_x, Lsw_y)
      - sum(shaded_steel_moment(half_x, half_y, contour_radius, steel_edge_x, steel_edge_y, opening_x, opening_y, size_x, size_y, Lsw_x, Lsw_y)
            for opening if opening_near)) / u_steel
  Isw_x:
    title: {en: inertia of the shear bars along x, ru: момент инерции поперечной арматуры вдоль x}
    symbol: I_sw,x
    unit: mm3
    formula: >-
      net_steel_inertia(half_x, half_y, steel_edge_x, steel_edge_y, Lsw_x, Lsw_y, opening_x, opening_y, size_x, size_y, steel_centroid_x)
  steel_centroid_y:
    title: {en: centroid of the shear bars along y, ru: координата y центра тяжести поперечной арматуры}
    symbol: y_sw
    unit: mm
    formula: >-
      (steel_moment(half_y, half_x, contour_radius, steel_edge_y, steel_edge_x, Lsw_y, Lsw_x)
      - sum(shaded_steel_moment(half_y, half_x, contour_radius, steel_edge_y, steel_edge_x, opening_y, opening_x, size_y, size_x, Lsw_y, Lsw_x)
            for opening if opening_near)) / u_steel
  Isw_y:
    title: {en: inertia of the shear bars along y, ru: момент инерции поперечной арматуры вдоль y}
    symbol: I_sw,y
    unit: mm3
    formula: >-
      net_steel_inertia(half_y, half_x, steel_edge_y, steel_edge_x, Lsw_y, Lsw_x, opening_y, opening_x, size_y, size_x, steel_centroid_y)
  Wsw_x:
    title: {en: modulus of the shear bars along x, ru: момент сопротивления поперечной арматуры вдоль x}
    symbol: W_sw,x
    unit: mm2
    formula: steel_modulus(Isw_x, Wb_x, half_x, centroid_x, steel_centroid_x, open_to_x, to_edge_x)
  Wsw_y:
    title: {en: modulus of the shear bars along y, ru: момент сопротивления поперечной арматуры вдоль y}
    symbol: W_sw,y
    unit: mm2
    formula: steel_modulus(Isw_y, Wb_y, half_y, centroid_y, steel_centroid_y, open_to_y, to_edge_y)

example_member: {type: slab, h: 240, cover: 28, top_x: d12@200, top_y: d12@200}
examples:
  - {given: {punching: [{cx: 400, cy: 600}]}, values: {Wsw_x: 600000, Wsw_y: 693333}, working: 600·(600/3 + 800); 800·(800/3 + 600)}
  - given: {punching: [&cross {cx: 400, cy: 600, zone: 310, arm_x: 500, arm_y: 300}]}
    values: {u_steel: 1600, Wsw_x: 315000, Wsw_y: 292083}
    working: (2·500·300² + 2·300³/12)/300; (2·300·400² + 2·500³/12)/400
  - given: {punching: [*cross], openings: [{x: 600, y: 500, size_x: 600, size_y: 600}]}
    values: {u_steel: 1416.67, steel_centroid_x: -38.8235, Wsw_x: 212072, Wsw_y: 241863}
    working: u_sw = 1600 − (250 − 66.67); x_0 = −57.73; y_0 = −59.47
