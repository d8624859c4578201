clause: "8.1.14"
title: {en: Eccentric compression of a rectangle, ru: Внецентренное сжатие прямоугольного сечения}
summary:
  en: >-
    The moment of the force about the far bars may not exceed that of the compressed concrete and bars. Beyond the
    boundary depth the far bars do not yield, and a second formula gives the compressed zone. The formulas assume that
    the near face crushes, and that both faces have their bars equally deep. The deformation model decides if the far
    face might crush, or if the section passes only because its near bars lie deeper.
  ru: >-
    Момент силы относительно растянутой или менее сжатой арматуры не должен превышать момента сжатых бетона и
    арматуры. За граничной высотой эта арматура не течёт, и сжатая зона находится по второй формуле. Формулы
    предполагают разрушение у ближней к силе грани и равенство a = a'. Если может разрушиться дальняя грань или сечение
    проходит лишь за счёт a' > a, решает деформационная модель.
topics: [strength, bending]

quantities:
  Rs_far:
    - &far
      title: {en: tensile strength of the far bars, ru: сопротивление растяжению арматуры S}
      symbol: R_s
      unit: MPa
      quiet: true
      formula: if across_b then min(Rs for bars if placed) else sum(Rs for bars if is_far)
    - {<<: *far, for: layer, formula: sum(Rs for bars if in_layer)}
  Rsc_near:
    - &near
      title: {en: compressive strength of the near bars, ru: сопротивление сжатию арматуры S'}
      symbol: R_sc
      unit: MPa
      quiet: true
      formula: if across_b then min(Rsc for bars if placed) else sum(Rsc for bars if is_near)
    - {<<: *near, in: layer, formula: sum(Rsc for bars if facing_layer)}
  e_plastic:
    title: {en: eccentricity at which the section is evenly compressed, ru: эксцентриситет равномерного сжатия сечения}
    symbol: e_pl
    unit: mm
    formula: >-
      Rsc_near * (As_near * (h_plane / 2 - a_near) - As_far * (h_plane / 2 - a_far)) / (Rb * A + Rsc_near * (As_near + As_far))
  force_beyond_centre:
    title: {en: the force stays on the near side however it is misplaced, ru: сила остаётся у ближней грани при любом случайном смещении}
    type: condition
    formula: e_static - e_accidental >= e_plastic
  far_face_is_safe:
    title: {en: the far face cannot crush first, ru: дальняя грань не разрушится первой}
    type: condition
    quiet: true
    formula: >-
      across_b or mirrored or (known(force_beyond_centre) and force_beyond_centre) or (limit_forces_pinned and not
      known(force_beyond_centre))
  e_to_far_bars:
    title: {en: distance from the force to the far bars, ru: расстояние от силы до арматуры S}
    symbol: e
    unit: mm
    number: "8.11"
    formula: e_initial * eta_deflection + (h0_plane - a_near) / 2
  x_bars_yield:
    title: {en: compressed zone if the far bars yield, ru: высота сжатой зоны при текучести арматуры S}
    symbol: x_1
    unit: mm
    number: "8.12, 8.25"
    formula: (N + Rs_far * As_far - Rsc_near * As_near) / (Rb * b_plane)
  x_bars_elastic:
    title: {en: compressed zone if the far bars do not yield, ru: высота сжатой зоны без текучести арматуры S}
    symbol: x_2
    unit: mm
    number: "8.13"
    formula: >-
      (N + Rs_far * As_far * (1 + xi_R) / (1 - xi_R) - Rsc_near * As_near)
      / (Rb * b_plane + 2 * Rs_far * As_far / (h0_plane * (1 - xi_R)))
  x_axial:
    title: {en: depth of the compressed zone, ru: высота сжатой зоны}
    symbol: x
    unit: mm
    formula: >-
      if x_bars_yield <= xi_R * h0_plane then x_bars_yield else if N <= 0 then xi_R * h0_plane else min(x_bars_elastic, h_plane)
  M_about_far_bars:
    title: {en: ultimate moment about the far bars, ru: предельный момент относительно арматуры S}
    symbol: M_ult
    unit: kN·m
    number: "8.10, 8.24"
    formula: block_moment(Rb, b_plane, x_axial, h0_plane) + Rsc_near * As_near * (h0_plane - a_near)
  passes_by_short_lever:
    title: {en: only the short lever of (8.11) passes the section, ru: сечение проходит лишь за счёт заниженного плеча в (8.11)}
    type: condition
    quiet: true
    formula: >-
      N * e_to_far_bars <= M_about_far_bars and N * (e_to_far_bars + (a_near - a_far) / 2) > M_about_far_bars
  lever_is_safe:
    title: {en: the lever of (8.11) may be relied on, ru: плечо по (8.11) допустимо}
    type: condition
    quiet: true
    formula: limit_forces_pinned or not (known(passes_by_short_lever) and passes_by_short_lever)

rules:
  compression:
    title: {en: Eccentric compression, ru: Внецентренное сжатие}
    for: [load, bending_plane]
    when: normal_method == compression
    require: N * e_to_far_bars <= M_about_far_bars
    covers: [N, M, Mz]
    method: limit_forces

example_member: {type: column, b: 400, h: 500, l0: 1000, a: 50, concrete: B25, steel: A400, Rb: 14.5, bottom: 2d25, top: 2d25}
examples:
  - {given: {loads: [{N: 800, M: 200}]}, expect: {compression: pass 0.8140}, working: x = 137.9; 360.00/442.27}
  - {given: {loads: [{N: 800, M: 282.272}]}, expect: {compression: pass 1}, working: x = 137.9; 442.27/442.27}
  - {given: {loads: [{N: 2500, M: -200}]}, expect: {compression: pass 0.9967}, working: x = 362.1; 700.00/702.30}
  - {given: {loads: [{N: 4500}]}, expect: {compression: fail 1.3660}, working: x = 400.0; 735.00/538.08}
  - {given: {l0: 6000, loads: [{N: 800, M: 200}]}, expect: {compression: pass 0.8806}, working: x = 137.9; 389.48/442.27}
  - {given: {l0_z: 6000, loads: [{N: 1500, Mz: 150}]}, expect: {compression: pass 0.9583}, working: x = 199.5; 445.61/465.00}
  - given: {steel: A500, top: 2d16, a_top: 40, loads: [{N: 800, M: 200, N_long: 0, M_long: 0}]}
    expect: {compression: pass 0.8130}
    working: x = 183.8; 364.00/447.74
  - given: {top: 2d32, a_top: 50, loads: [{N: 2000, M: 56.43}]}
    values: {e_plastic: 11.525, normal_method: compression}
    working: 28.22 − 16.67 > 11.53
  - {given: {top: 2d32, a_top: 50, loads: [{N: 2000, M: 56.33}]}, values: {normal_method: model}, working: 28.17 − 16.67 < 11.53}
  - given: {bottom: 5d40, top: none, a_top: 50, loads: [{N: 0.0005, M: 100}]}
    values: {x_axial: 270.18}
    working: x_1 = 379.2 > 240; x_2 = 270.2
  - {given: {a_top: 100, loads: [{N: 2300, M: 210}]}, expect: {compression: pass 0.9108}, working: "e + 25: 0.9963"}
  - given: {a_top: 100, loads: [{N: 2300, M: 215}]}
    expect: {compression: not_applicable}
    values: {normal_method: model, model_utilisation: 1.0204}
    working: "e: 0.9182; e + 25: 1.0038; 1/λ_u = 1.0204"
  - {given: {a_top: 100, method: limit_forces, loads: [{N: 2300, M: 215}]}, expect: {compression: pass 0.9182}, working: e = 93.5 + 175}
  - {given: {a_top: 100, loads: [{N: 2300, M: 300}]}, expect: {compression: fail 1.0446}, working: 702.5/672.48}
