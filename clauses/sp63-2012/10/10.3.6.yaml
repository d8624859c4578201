clause: "10.3.6"
title: {en: Minimum longitudinal reinforcement, ru: Минимальный процент армирования}
summary:
  en: >-
    Bars in tension, and compressed bars that the calculation needs, make up at least 0.1 % of the web's width times the
    effective depth. In compressed members the share rises with slenderness to 0.25 %. Bars spread round the contour,
    and those of a centrally stretched member, need twice the share of the whole section.
  ru: >-
    Растянутая арматура и нужная по расчёту сжатая должны составлять не менее 0,1 % от произведения ширины ребра на рабочую
    высоту. В сжатых элементах процент растёт с гибкостью до 0,25 %. При арматуре по контуру и при центральном растяжении
    нужен удвоенный процент от всей площади сечения.
topics: [detailing, minimum_steel]

quantities:
  needed_in_compression:
    title: {en: bending needs these bars in compression, ru: сжатая арматура нужна по расчёту}
    type: condition
    for: bars
    formula: >-
      if face == contour then not compressed and given(compression_by_design) and compression_by_design
      else face in (bottom, top) and not compressed
      and ((placed and any(opposite and relies_on_compressed_bars for load))
           or ((if given(compression_by_design) then compression_by_design
                else not is_loaded and assume(compression_by_design, false))
               and (if face == top then bottom_in_tension else top_in_tension)))
  slenderness_of_bars:
    - {for: bars, formula: if face == contour then slenderness_max else slenderness, <<: &slenderness {symbol: λ, title: {en: slenderness that the bars resist, ru: гибкость в плоскости работы арматуры}}}
    - {for: member, formula: slenderness_z, <<: *slenderness}
  mu_bending:
    title: {en: least share without compression, ru: минимальный процент без сжатия}
    symbol: μ_0
    unit: "%"
    formula: 0.1 %
  mu_compression:
    title: {en: least share under compression, ru: минимальный процент при сжатии}
    symbol: μ_λ
    unit: "%"
    formula: interpolate(slenderness_of_bars, 17 -> 0.1 %, 87 -> 0.25 %)
  mu_min:
    title: {en: least share of steel, ru: минимальный процент армирования}
    symbol: μ_s,min
    unit: "%"
    for: bars
    formula: if compressed and (axis == x or type != wall) then mu_compression else mu_bending
  centrally_stretched:
    title: {en: central tension, ru: центральное растяжение}
    type: condition
    for: load
    formula: N < 0 and M == 0 and Mz == 0
  As_central_min:
    title: {en: least steel in central tension, ru: наименьшая площадь арматуры при центральном растяжении}
    symbol: A_s,min
    unit: mm2
    for: member
    formula: 2 * mu_bending * A

rules:
  tension_face:
    title: {en: Steel at a face, ru: Площадь арматуры у грани}
    for: bars
    when: not plain and not round_contour and (in_tension or needed_in_compression)
    require: As >= mu_min * b * h0
  strands:
    title: {en: Steel in the strands of a face, ru: Площадь канатов у грани}
    replaces: sp63/10.3.6/tension_face
    where: is_tendon and is_strand
    require: Asp >= mu_min * b * h0
  side_face:
    title: {en: Steel at a side face of a compressed member, ru: Площадь арматуры у боковой грани сжатого элемента}
    when: >-
      is_linear and compressed and not plain and not round_contour
      and (any(Mz != 0 for load) or (if given(l0_z) then slenderness_z > slenderness else i_z < i))
    require: As_side_face_all_rows >= mu_compression * h * b0
  contour:
    title: {en: Steel round the contour, ru: Площадь арматуры по контуру}
    for: bars
    when: not plain and face == contour
    require: As >= 2 * mu_min * A
  central_tension:
    title: {en: Steel of a centrally stretched member, ru: Площадь арматуры при центральном растяжении}
    when: not plain and not round_contour and any(centrally_stretched for load if direction == x)
    require: As_total >= As_central_min
  central_tension_y:
    title: {en: Steel of a plate centrally stretched along y, ru: Площадь арматуры при центральном растяжении вдоль y}
    when: not plain and any(centrally_stretched for load if direction == y)
    require: sum(if face == each then 2 * As else As for bars if axis == y) >= As_central_min

example_member: {type: beam, b: 300, h: 600, cover: 35, bottom: 3d20, top: 2d10}
examples:
  - {given: &strands {type: beam, b: 300, h: 600, cover: 42.5, tension: bottom, bottom: 1d15 K1500, prestress: 1100, strand_area: 141.6}, expect: {strands: fail 1.1653}, working: 165/141.6}
  - {given: {<<: *strands, strand_area: 165}, expect: {strands: pass 1}, working: 165/165}
  - {given: {<<: *strands, bottom: 2d15 K1500}, expect: {strands: pass 0.5826}, working: 165/283.2}
  - {given: {}, expect: {tension_face bottom: pass 0.1767, tension_face top: no_data}, working: 166.5/942.5; 157 < 168}
  - {given: {bottom: 2d10, tension: bottom}, expect: {tension_face: fail 1.0695, tension_face top: not_applicable}, working: 168/157.08}
  - {given: {b: 280.499, bottom: 2d10}, expect: {tension_face: pass 1}, working: 0.1 %·280.499·560 = 157.08}
  - {given: {tension: bottom, compression_by_design: true}, expect: {tension_face top: fail 1.0695}, working: 168/157.08}
  - {given: {concrete: B25, steel: A500, loads: [{M: 209}]}, expect: {tension_face top: fail 1.0695}, working: "209 > 409.98·(555 − 52.36) = 206.07"}
  - {given: {concrete: B25, steel: A500, loads: [{M: 205}]}, expect: {tension_face top: not_applicable}, working: 205 < 206.07}
  - given: {type: column, b: 400, h: 400, l0: 6000, bottom: 2d12, top: 2d12}
    expect: {tension_face: fail 1.1105, side_face: not_applicable}
    working: λ = 51.96; 0.17492 %·400·359/226.19
  - {given: {type: column, b: 400, h: 400, bottom: 2d16, top: 2d16}, expect: {tension_face: pass 0.8878}, working: 0.25 %·400·357/402.1}
  - {given: {type: column, b: 400, h: 400, bottom: 2d12, top: 2d12}, expect: {tension_face: no_data}, working: 144 < 226 < 359}
  - {given: {type: column, l0: 9000, top: 3d20}, expect: {side_face: pass 0.6088}, working: λ_z = 103.9; 0.25 %·600·255/628.3}
  - {given: {type: column, l0: 9000, top: 3d20, h: 985.59}, expect: {side_face: pass 1}, working: 0.25 %·985.59·255 = 628.3}
  - {given: {type: column, l0: 3000, l0_z: 9000, bottom: 3d12, top: 3d12}, expect: {side_face: fail 1.7175}, working: 0.25 %·600·259/226.19}
  - {given: {type: column, l0: 9000, l0_z: 3000}, expect: {side_face: not_applicable}, working: 34.6 < 52}
  - {given: {type: column, b: 600, h: 300, l0: 1000, top: 3d20, loads: [{Mz: 1}]}, expect: {side_face: pass 0.265}, working: 0.1 %·300·555/628.3}
  - {given: {type: column, l0: 9000, bottom: , top: , bars: 8d16}, expect: {contour: pass 0.5595, tension_face: not_applicable}, working: 0.5 %·180000/1608.5}
  - {given: {type: column, l0: 9000, bottom: , top: , bars: 6d12}, expect: {contour: fail 1.3263}, working: 900/678.6}
  - {given: {type: pile, b: , h: , D: 600, l0: 2000, bottom: , top: , bars: 5d12}, expect: {contour: pass 1}, working: 0.2 %·600²/(5·12²)}
  - {given: {loads: [{N: -100}]}, expect: {central_tension: pass 0.3274}, working: 360/1099.6}
  - {given: {b: 261.799, bottom: 2d10, loads: [{N: -100}]}, expect: {central_tension: pass 1}, working: 0.2 %·261.799·600 = 314.16}
  - {given: {bottom: 2d10, loads: [{N: -100}]}, expect: {central_tension: fail 1.1459}, working: 360/314.16}
  - {given: {loads: [{N: -100, M: 1}, {N: -100, Mz: 1}]}, expect: {central_tension: not_applicable}, working: M ≠ 0}
  - given: {type: wall, b: , h: 200, l0: 6000, cover: 25, bottom: , top: , vertical: d10@200, horizontal: d8@200}
    expect: {tension_face vertical: fail 1.0313, tension_face horizontal: pass 0.6804}
    working: 0.25 %·1000·162/392.7; 0.1 %·1000·171/251.3
  - given: {type: wall, b: , h: 260, bottom: , top: , vertical: d16@200, horizontal: d8@200, loads: [{N: -50, direction: y}]}
    expect: {central_tension_y: fail 1.0345, central_tension: not_applicable}
    working: 0.2 %·1000·260/502.65
  - given: {type: slab, b: , h: 251.327, bottom: , top: , bottom_y: d8@200, top_y: d8@200, loads: [{N: -50, direction: y}]}
    expect: {central_tension_y: pass 1}
    working: 0.2 %·1000·251.327 = 502.65
  - given: {type: slab, b: , h: 200, bottom: , top: , bottom_y: d8@200, top_y: d8@200, loads: [{N: -50, direction: y}]}
    expect: {central_tension_y: pass 0.7958}
    working: 400/502.65
  - {given: {loads: [{Q: 10}]}, expect: {central_tension: not_applicable}, working: N = 0}
  - {given: {type: column, b: 600, h: 300, l0: 1000, loads: [{N: 1}]}, expect: {side_face: not_applicable}, working: M_z = 0}
  - {given: {loads: [{Q: 10}]}, expect: {central_tension: not_applicable}, working: no axial force}
  - {given: {type: column, b: 600, l0: 3000, loads: [{N: 100}]}, expect: {side_face: not_applicable}, working: "square, with no Mz"}
  - given: {type: column, l0: 9000, bottom: 2d12/2d12, top: 2d12/2d12, row_gap: 50}
    expect: {side_face: pass 0.8588}
    working: 0.25 %·600·259/(4·113.1)
