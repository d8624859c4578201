clause: "5.2.4"
title: {en: Plain concrete without tension, ru: Бетонные элементы без учёта растянутой зоны}
summary:
  en: >-
    Stretched concrete is left out while the force stays within 0.9 of the distance from the centroid to the compressed
    face. In a massive structure it must stay within 0.65, and the triangle of stress may not rise above Rb.
  ru: >-
    Растянутый бетон не учитывается, пока эксцентриситет не больше 0,9 расстояния от центра тяжести до сжатой грани.
    В массивной конструкции он ограничен 0,65 этого расстояния, а треугольная эпюра напряжений не должна превышать Rb.
topics: [strength, bending]

reasons:
  massive_shape:
    en: the triangle of stress is worked out only for a rectangle compressed in one plane
    ru: треугольная эпюра вычисляется только для прямоугольного сечения, сжатого в одной плоскости

quantities:
  sigma_massive:
    title: {en: stress at the compressed face, ru: напряжение у сжатой грани}
    symbol: σ_b,max
    unit: MPa
    formula: >-
      if not is_plain_rectangle or biaxial then out_of_scope(massive_shape)
      else if e_plain <= h_plane / 6 then N / A * (1 + 6 * e_plain / h_plane)
      else 2 * N / (3 * b_plane * (h_plane / 2 - e_plain))

rules:
  eccentricity:
    title: {en: Eccentricity in a massive structure, ru: Эксцентриситет в массивной конструкции}
    for: [load, bending_plane]
    when: plain_compressed and massive and plain_stands
    require: e_plain <= 0.65 * y_plain_compressed
  edge_stress:
    title: {en: Edge stress in a massive structure, ru: Краевое напряжение в массивной конструкции}
    for: [load, bending_plane]
    when: plain_compressed and massive and plain_stands and force_inside
    require: sigma_massive <= Rb_plain

example_member: {type: wall, plain: true, massive: true, h: 1200, l0: 3000, concrete: B15, Rb: 6}
examples:
  - {given: {loads: [{N: 3000, M: 585}]}, expect: {eccentricity: pass 0.5, edge_stress: pass 0.8229}, working: 195/390; 2.5·1.975/6}
  - {given: {loads: [{N: 3000, M: 615}]}, expect: {edge_stress: pass 0.8439}, working: 6000/(3·395)/6}
  - {given: {loads: [{N: 1890, M: 737.1}]}, expect: {eccentricity: pass 1, edge_stress: pass 1}, working: 390/390; 3780/(3·210)}
  - {given: {loads: [{N: 2000, M: 800}]}, expect: {eccentricity: fail 1.0256, edge_stress: fail 1.1111}, working: 400/390; 4000/600/6}
  - {given: {type: column, h: , D: 1200, loads: [{N: 100}]}, expect: {edge_stress: out_of_scope}, working: —}
  - {given: {massive: , loads: [{N: 2000, M: 800}]}, expect: {eccentricity: not_applicable, edge_stress: not_applicable}, working: —}
