clause: stress
title: {en: Which bars are in tension, ru: Какая арматура растянута}
summary:
  en: >-
    Columns, pylons, piles and walls are eccentrically compressed, and so is any member under a compressive force,
    unless it is mainly bent: by default, a beam or slab without an l0 of its own whose N/A is at most 0.5 MPa.
    Shell forces make a slab a compressed member only if it has an l0 of its own.
    In other members a face is in tension if the field tension or any load row says so. With neither, the bottom
    is in tension and the top is unknown; a raft has both.
  ru: >-
    Колонны, пилоны, сваи, стены и любые элементы со сжимающей силой считаются внецентренно сжатыми. Исключение —
    преимущественно изгибаемые: по умолчанию это балки и плиты без собственного l0 при N/A не более 0,5 МПа. По усилиям
    оболочки плита считается сжатой, только если у неё задана собственная l0. В остальных
    элементах грань растянута, если это следует из поля tension или хотя бы из одного сочетания. Если нет ни того,
    ни другого, низ растянут, а про верх неизвестно; у фундаментной плиты растянуты обе грани.

fields:
  mainly_bent:
    title: {en: "a bent member, though slightly compressed", ru: "элемент изгибаемый, хотя и слегка сжат"}
    type: condition
    types: [beam, slab, roof_slab, podium_slab, stair, raft, footing]
    default: not own(l0) and all(N <= sigma_slight * A for load)

quantities:
  sigma_slight:
    title: {en: mean compression that leaves a member mainly bent, ru: "среднее сжатие, при котором элемент остаётся изгибаемым"}
    symbol: σ_0
    unit: MPa
    formula: 0.5 MPa
  compressed:
    title: {en: eccentrically compressed, ru: внецентренно сжатый элемент}
    type: condition
    for: member
    formula: >-
      type in (column, pylon, pile, wall)
      or ((any(N > 0 for load) or (own(l0) and any(Nx > 0 or Ny > 0 for shell_load))) and not mainly_bent)
  is_bent:
    title: {en: the loads show which face is stretched, ru: растянутая грань видна из усилий}
    type: condition
    quiet: true
    for: member
    formula: any(M != 0 or N < 0 or T != 0 or Mz != 0 for load) or any(bottom_bent or top_bent or membrane_tension for shell_load)
  pulled_through:
    title: {en: a pull is near enough to stretch both faces, ru: растягивающая сила может растянуть обе грани}
    type: condition
    quiet: true
    for: load
    formula: N < 0 and (is_round or has_outline or abs(M) <= -N * h)
  bottom_in_tension:
    title: {en: the bottom is in tension, ru: нижняя грань растянута}
    type: condition
    for: member
    formula: >-
      any(M > 0 or pulled_through or T != 0 or Mz != 0 for load) or any(bottom_bent or membrane_tension for shell_load)
      or (if given(tension) then tension != top else not is_bent and assume(tension, true))
  top_in_tension:
    title: {en: the top is in tension, ru: верхняя грань растянута}
    type: condition
    for: member
    formula: >-
      any(M < 0 or pulled_through or T != 0 or Mz != 0 for load) or any(top_bent or membrane_tension for shell_load)
      or (if given(tension) then tension != bottom
          else not is_bent and (if type == raft then assume(tension, true) else unknown(tension)))
  in_tension:
    title: {en: the bars may be in tension, ru: арматура может быть растянута}
    type: condition
    formula: >-
      face != side
      and (compressed or face == contour or (if face == top then top_in_tension else bottom_in_tension))
  stretched:
    title: {en: this load row stretches these bars, ru: арматура растянута в этом сочетании}
    type: condition
    quiet: true
    formula: axis == direction and (if face == each then M != 0 else if M > 0 then face == bottom else M < 0 and face == top)
  opposite:
    title: {en: this load row compresses these bars, ru: арматура сжата в этом сочетании}
    type: condition
    quiet: true
    formula: axis == direction and (if face == each then M != 0 else if M > 0 then face == top else M < 0 and face == bottom)
  h0:
    - title: {en: least effective depth of the bars in tension, ru: наименьшая рабочая высота растянутой арматуры}
      symbol: h_0
      unit: mm
      for: member
      formula: min(h0 for bars if in_tension and (axis == x or placed))
    - title: {en: effective depth under this load row, ru: рабочая высота в этом сочетании}
      symbol: h_0
      unit: mm
      for: load
      formula: >-
        if M != 0 and not round_contour then sum(h0 for bars if stretched)
        else min(h0 for bars if in_tension and axis == direction)

example_member: {type: beam, b: 300, h: 600, cover: 30, bottom: 3d20, top: 2d32}
examples:
  - given: {}
    values: {in_tension bottom: true, in_tension top: unknown, in_tension side: false, compressed: false}
    working: —
  - given: {loads: [{M: -50}]}
    values: {in_tension bottom: false, in_tension top: true, h0: 554, h0 short: 554}
    working: 600 − 30 − 16
  - given: {tension: top, loads: [{M: 50}, {Q: 10}]}
    values: {in_tension bottom: true, in_tension top: true, h0 short 1: 560, h0 short 2: 554}
    working: 600 − 30 − 10; 600 − 30 − 16
  - given: {tension: bottom}
    values: {in_tension top: false, h0: 560}
    working: 600 − 30 − 10
  - given: {loads: [{N: -50}]}
    values: {in_tension bottom: true, in_tension top: true, compressed: false}
    working: N < 0
  - {given: {loads: [{N: 90}]}, values: {compressed: false}, working: 0.5·300·600 = 90}
  - {given: {loads: [{N: 5}, {N: 90.1}]}, values: {compressed: true}, working: 90.1 > 90}
  - {given: {l0: 6000, loads: [{N: 0.0005}]}, values: {compressed: true}, working: N > 0}
  - {given: {l0: 6000, loads: [{M: 5}]}, values: {compressed: false}, working: N = 0}
  - {given: &strut {type: slab, b: , bottom: , top: , l0: 6000, shell_loads: [{Nx: 0.0005}]}, values: {compressed: true}, working: N_x > 0}
  - {given: {<<: *strut, shell_loads: [{Ny: 0.0005}]}, values: {compressed: true}, working: N_y > 0}
  - {given: {<<: *strut, shell_loads: [{Mx: 5}]}, values: {compressed: false}, working: N_x = N_y = 0}
  - {given: {<<: *strut, l0: , mainly_bent: false}, values: {compressed: false}, working: no l0}
  - {given: {mainly_bent: false, loads: [{N: 5}]}, values: {compressed: true}, working: N > 0}
  - {given: {loads: [{M: -50}, {Q: 10}]}, values: {in_tension bottom: false}, working: M ≤ 0}
  - {given: {type: raft, b: , bottom: , top: }, values: {top_in_tension: true}, working: —}
  - given: {loads: [{Q: 10}]}
    values: {stretched bottom: false, stretched top: false, opposite bottom: false, opposite top: false}
    working: M = 0
  - {given: {type: slab, b: , bottom: , top: , shell_loads: [{Mx: 4, My: 1, Mxy: 2}]}, values: {bottom_in_tension: true, top_in_tension: false, is_bent: true}, working: 2² ≤ 4·1}
  - {given: {type: slab, b: , bottom: , top: , shell_loads: [{Mx: -4}]}, values: {bottom_in_tension: false, top_in_tension: true, is_bent: true}, working: M_x < 0}
  - {given: {type: slab, b: , bottom: , top: , shell_loads: [{Mxy: 1}]}, values: {bottom_in_tension: true, top_in_tension: true, is_bent: true}, working: 1² > 0}
  - {given: {type: slab, b: , bottom: , top: , shell_loads: [{Nx: -1}]}, values: {bottom_in_tension: true, top_in_tension: true, is_bent: true}, working: N_x < 0}
  - given: {tension: top, loads: [{Q: 10}]}
    values:
      is_bent: false
      bottom_in_tension: false
      stretched bottom short: false
      stretched top short: false
      opposite bottom short: false
      opposite top short: false
    working: without a moment no face is stretched
  - {given: {tension: bottom, loads: [{Q: 10}]}, values: {top_in_tension: false}, working: shear alone stretches no face}
  - {given: {type: raft, b: null, bottom: null, top: null}, values: {top_in_tension: true}, working: a raft bends both ways}
  - given: {type: wall, b: null, bottom: null, top: null, vertical: d12@200, loads: [{N: 100}]}
    values: {stretched vertical short: false, opposite vertical short: false}
    working: no moment
  - given: {type: wall, b: null, bottom: null, top: null, vertical: d12@200, loads: [{M: -10}]}
    values: {stretched vertical short: true, opposite vertical short: true}
    working: the same bars lie at both faces
  - {given: {loads: [{N: -10, M: 6}]}, values: {top_in_tension: true}, working: 6/10 = h}
  - {given: {loads: [{N: -10, M: 6.1}]}, values: {top_in_tension: false, bottom_in_tension: true}, working: 6.1/10 > h}
  - {given: {loads: [{N: -10, M: -6.1}]}, values: {top_in_tension: true, bottom_in_tension: false}, working: 6.1/10 > h}
