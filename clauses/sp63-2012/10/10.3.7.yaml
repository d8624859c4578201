clause: "10.3.7"
title: {en: Nominal steel in plain concrete, ru: Конструктивная арматура в бетонных элементах}
summary:
  en: >-
    A compressed plain-concrete member needs 0.025 % of steel at a face where tension arises. Steel at sudden changes of
    section and at wall openings has to be seen on the drawings.
  ru: >-
    В сжатом бетонном элементе у грани, где возникает растяжение, нужно не менее 0,025 % арматуры. Арматуру в местах резкого
    изменения сечения и у проёмов стен проверяют по чертежам.
topics: [detailing, minimum_steel]

functions:
  kern_force(moment, size, radius): abs(moment) * size / (2 * radius^2)

quantities:
  outside_kern:
    title: {en: the force is outside the kern of the section, ru: сила приложена вне ядра сечения}
    type: condition
    for: load
    formula: >-
      N < (if is_round then sqrt(M^2 + Mz^2) * D / (2 * i^2)
           else kern_force(M, h, i) + kern_force(Mz, b, i_z))
  mu_nominal:
    title: {en: least share of nominal steel, ru: минимальный процент конструктивной арматуры}
    symbol: μ_s,min
    unit: "%"
    formula: 0.025 %
  cracks_in_plain:
    title: {en: tension arises at this face, ru: у грани возникает растяжение}
    type: condition
    for: bars
    formula: >-
      any((stretched or face == contour) and outside_kern for load)
      or (if given(tension) then face in (each, contour) or (if face == top then tension != bottom else tension != top)
          else not is_loaded and unknown(tension))

rules:
  stretched_face:
    title: {en: Steel at a stretched face of plain concrete, ru: Арматура у растянутой грани бетонного элемента}
    for: bars
    when: plain and compressed and axis == x and face != side and cracks_in_plain
    require: As >= mu_nominal * (if face == contour then 2 * A else b * h0)
  stretched_side:
    title: {en: Steel at a stretched side of plain concrete, ru: Арматура у растянутой боковой грани бетонного элемента}
    when: plain and compressed and is_linear and not round_contour and any(Mz != 0 and outside_kern for load)
    require: As_side_face >= mu_nominal * h * b0

example_member: {type: wall, plain: true, h: 400, cover: 30, horizontal: none, tension: both}
examples:
  - {given: {vertical: d8@400}, expect: {stretched_face: pass 0.7281}, working: 91.5/125.66}
  - {given: {vertical: d8@549.349}, expect: {stretched_face: pass 1}, working: 91.5/91.5}
  - {given: {vertical: d6@400}, expect: {stretched_face: fail 1.298}, working: 91.75/70.69}
  - {given: {vertical: none, tension: , loads: [{N: 300, M: 20}]}, expect: {stretched_face: not_applicable}, working: e = 66.7 = h/6}
  - {given: {vertical: none, tension: , loads: [{N: 300, M: 20.1}]}, expect: {stretched_face: fail}, working: e = 67 > h/6}
  - {given: {type: column, b: 400, horizontal: , bars: 4d6}, expect: {stretched_face: pass 0.7074}, working: 0.05 %·160000/113.1}
  - given: {type: column, b: 400, horizontal: , bottom: 2d8, top: none, tension: bottom}
    expect: {stretched_face bottom: pass 0.3641, stretched_face top: not_applicable}
    working: 36.6/100.5
  - given: {type: column, b: 400, horizontal: , tension: , bottom: none, top: none, loads: [{N: 300, M: 10, Mz: 10}]}
    expect: {stretched_face: not_applicable, stretched_side: not_applicable}
    working: 33.3 + 33.3 = h/6
  - given: {type: column, b: 400, horizontal: , tension: , bottom: none, top: none, loads: [{N: 300, M: 10, Mz: -10.1}]}
    expect: {stretched_face bottom: fail, stretched_side: fail}
    working: 33.3 + 33.7 > h/6
  - given: {type: column, b: 400, horizontal: , bottom: 2d6, top: 2d6, loads: [{N: 100, Mz: 15}]}
    expect: {stretched_side: pass 0.649}
    working: 0.025 %·400·367/56.55
  - given: {type: column, b: 400, h: 616.334, horizontal: , bottom: 2d6, top: 2d6, loads: [{N: 100, Mz: 15}]}
    expect: {stretched_side: pass 1}
    working: 0.025 %·616.334·367 = 56.55
  - {given: {type: pile, h: , D: 400, horizontal: , tension: , bars: none, loads: [{N: 100, M: 3, Mz: 4}]}, expect: {stretched_face: not_applicable}, working: e = 50 = D/8}
  - {given: {type: pile, h: , D: 400, horizontal: , tension: , bars: none, loads: [{N: 100, M: 3, Mz: 4.1}]}, expect: {stretched_face: fail}, working: e = 50.8 > D/8}
  - {given: {type: column, b: 400, horizontal: , bottom: 2d6, top: 2d6, loads: [{N: 100, M: 15}]}, expect: {stretched_side: not_applicable}, working: M_z = 0}
  - given: {type: column, b: 400, horizontal: null, loads: [{N: 100, M: 20}]}
    expect: {stretched_side: not_applicable}
    working: the force leaves the kern along h alone
