clause: "8.2.17"
title: {en: Distance between cracks, ru: Расстояние между трещинами}
summary:
  en: >-
    The base distance grows with the stretched concrete around the bars and with their diameter, between 10 and 40
    diameters and between 100 and 400 mm. The stretched depth is that of the elastic section as it cracks, kept between
    2a and half the depth. Mixed diameters count as the one with the same area per perimeter. In a section solved by the
    deformation model, depths run across its neutral axis, and the bars within the stretched zone count. If a pull
    opens the opposite side too, the lesser ratio of steel of the two sides is taken.
  ru: >-
    Базовое расстояние растёт с площадью растянутого бетона и диаметром стержней в пределах от 10 до 40 диаметров и от
    100 до 400 мм. Высота растянутой зоны берётся по упругому сечению при образовании трещин, от 2a до половины высоты.
    Разные диаметры заменяются одним с тем же отношением площади к периметру. В сечении, рассчитанном по деформационной
    модели, высоты измеряются поперёк нейтральной оси и учитывается арматура в пределах растянутой зоны. Если
    растяжение раскрывает трещину и с противоположной стороны, берётся меньший из коэффициентов армирования двух сторон.
topics: [serviceability, cracks]

quantities:
  d_crack:
    title: {en: diameter of the stretched bars, ru: диаметр растянутой арматуры}
    symbol: d_s
    unit: mm
    for: bars
    formula: >-
      if has_placed_bars then max(placed_d for placed_bar)
      else if d == d_min and bundle == 1 then d
      else sqrt(bundle) * (d + d_min) / (1 + pi * n * d * d_min / (4 * As))
  xt_elastic:
    - &depth
      title: {en: depth of the stretched zone as the section cracks, ru: высота растянутой зоны при образовании трещин}
      symbol: x_t,0
      unit: mm
      formula: if N_section == 0 then y_red else if Ncrc + N_section > 0 then y_red * Ncrc / (Ncrc + N_section) else h
    - {<<: *depth, in: crack, formula: "stretched_depth(first_crack, working_outline)"}
  h_crack:
    - &height {title: {en: depth of the section, ru: высота сечения}, symbol: h, unit: mm, quiet: true, formula: h}
    - {<<: *height, in: crack, formula: h_crack_plane}
  a_crack:
    - &cover {title: {en: stretched fibre to its bars, ru: от растянутого волокна до арматуры}, symbol: a, unit: mm, quiet: true, formula: a_layer}
    - <<: *cover
      in: crack
      quiet: false
      formula: h_crack_plane - max(farthest_bar(group_layout, crack_ux, crack_uy, z_stretched - h_crack_plane) for bars if in_section)
  As_crack:
    - &area {title: {en: area of the stretched bars, ru: площадь растянутой арматуры}, symbol: A_s, unit: mm2, quiet: true, formula: As_layer}
    - {<<: *area, in: crack, formula: As_holding}
  z_stretched:
    title: {en: coordinate of the most stretched fibre, ru: координата наиболее растянутого волокна}
    symbol: z_t
    unit: mm
    for: load
    formula: outline_reach(working_outline, crack_ux, crack_uy)
  z_zone:
    title: {en: coordinate of the inner edge of the stretched zone, ru: координата внутренней границы растянутой зоны}
    symbol: z_0
    unit: mm
    for: load
    formula: z_stretched - max(xt_crack for crack)
  As_in_zone:
    title: {en: area of the bars within the stretched zone, ru: площадь арматуры в пределах растянутой зоны}
    symbol: A_s
    unit: mm2
    for: load
    formula: sum(bars_area_beyond(group_layout, crack_ux, crack_uy, z_zone) for bars if in_section)
  eps_far_side:
    title: {en: elongation of the opposite side in the elastic cracked state, ru: удлинение противоположной стороны упругого сечения с трещиной}
    symbol: ε_opp
    for: load
    formula: >-
      axial_strain(elastic_state) + (curvature_across(elastic_state) * crack_ux + curvature_in_plane(elastic_state) * crack_uy)
      * (h_crack_plane - z_stretched + section_centre_x * crack_ux + section_centre_y * crack_uy)
  As_beyond_zone:
    title: {en: area of the other bars, ru: площадь остальной арматуры}
    symbol: A'_s
    unit: mm2
    for: load
    formula: sum(bars_area_beyond(group_layout, -crack_ux, -crack_uy, -z_zone) for bars if in_section)
  As_holding:
    title: {en: area of the bars that hold the crack, ru: "площадь арматуры, сдерживающей трещину"}
    symbol: A_s
    unit: mm2
    for: load
    formula: >-
      if N < 0 and eps_far_side > 0
      then min(As_in_zone, As_beyond_zone * max(A_bt / (outline_area(working_outline) - A_bt) for crack))
      else As_in_zone
  xt_crack:
    title: {en: depth of the stretched zone that counts, ru: расчётная высота растянутой зоны}
    symbol: x_t
    unit: mm
    formula: min(max(xt_elastic, 2 * a_crack), 0.5 * h_crack)
  A_bt:
    - &zone
      title: {en: area of the stretched concrete, ru: площадь растянутого бетона}
      symbol: A_bt
      unit: mm2
      formula: >-
        if not is_tee then b_service * xt_crack
        else b_service * xt_crack + overhangs * (if face == top then min(xt_crack, hf_service) else max(0, xt_crack - (h - hf_service)))
    - {<<: *zone, in: crack, formula: "outline_area_beyond(working_outline, crack_ux, crack_uy, z_zone)"}
  l_s_greatest:
    title: {en: greatest distance between cracks, ru: наибольшее расстояние между трещинами}
    symbol: l_s,max
    unit: mm
    for: bars
    formula: min(40 * d_crack, 400 mm)
  l_s:
    title: {en: base distance between cracks, ru: базовое расстояние между трещинами}
    symbol: l_s
    unit: mm
    number: "8.136"
    formula: min(max(0.5 * A_bt / As_crack * d_crack, 10 * d_crack, 100 mm), l_s_greatest)

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12}
examples:
  - given: {loads: [{M: 1}, {N: 600}, {N: 900}, {N: -100}, {N: -400}]}
    values:
      {xt_crack bottom short 1: 293.548, l_s bottom short 1: 400, xt_crack bottom short 2: 95.8895, l_s bottom short 2: 305.226,
       xt_crack bottom short 3: 90, xt_crack bottom short 4: 300, xt_crack bottom short 5: 300, xt_elastic bottom short 5: 600}
    working: 293.55·291.08/891.08; 0.5·28767/942.48·20
  - {given: {bottom: 3d8, loads: [{M: 1}]}, values: {l_s bottom short: 320}, working: 40·8}
  - {given: {bottom: 4d32, loads: [{N: 2000}]}, values: {l_s bottom short: 320}, working: 0.5·30600/3217·32 = 152 < 10·32}
  - {given: {h: 150, cover: 10, bottom: 14d8, loads: [{N: 2000}]}, values: {l_s bottom short: 100}, working: 0.5·8400/703.7·8 = 48 < 100}
  - {given: {bottom: 2d25+1d18}, values: {d_crack bottom: 23.1471}, working: (2·625 + 324)/(2·25 + 18)}
  - {given: {bf: 900, hf: 100, bottom: 2d12, top: 3d20, loads: [{M: -1}]}, values: {A_bt top short: 130373, A_bt bottom short: 90000}, working: 300·234.58 + 600·100; 300·300}
  - {given: {bf: 900, hf: 400, loads: [{M: 1}]}, values: {A_bt bottom short: 150000}, working: 300·300 + 600·100}
  - {given: {bottom: 2(2d20)}, values: {d_crack bottom: 28.2843}, working: 20·√2}
  - given: {bottom: , top: , placed_bars: [{x: -100, y: -250, d: 8}, {x: 100, y: -250, d: 6}]}
    values: {l_s_greatest bottom: 320}
    working: 40·8
  - given: {b: 400, h: 300, bottom: 6d25, loads: [{state: sls, N: -400, M: 33, Mz: 0.001}, {state: sls, N: -100, M: 60, Mz: 0.001}]}
    values: {As_holding 1: 226.195, As_holding 2: 2945.24}
    working: e = 82.5 < 102.5 < 600; x_t = h/2
  - given:
      {b: , h: , bottom: , top: , outline: [{x: 100, y: 100}, {x: 500, y: 100}, {x: 500, y: 500}, {x: 100, y: 500}],
       placed_bars: [{x: 450, y: 150, d: 20}, {x: 450, y: 450, d: 20}, {x: 150, y: 150, d: 10}, {x: 150, y: 450, d: 10}],
       loads: [{state: sls, N: -300, Mz: -36}]}
    values: {As_holding: 157.08}
    working: e = 120; 30/157.08/200 = 0.000955; 270/628.32/200 = 0.002149
