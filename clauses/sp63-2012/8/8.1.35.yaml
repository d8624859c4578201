clause: "8.1.35"
title: {en: Moment on inclined sections, ru: Прочность наклонных сечений на момент}
summary:
  en: >-
    Near a support or a cut-off, the bars and the stirrups that an inclined section crosses must carry the moment about its
    far end. The bars give as much of their force as their embedment anchors. The projection, between one and two effective
    depths, is the one that leaves the least margin. Added stirrups and bent bars count if the shortest section crosses them.
  ru: >-
    У опоры и у места обрыва арматуры момент относительно конца наклонного сечения воспринимают пересекающие его продольные
    стержни и хомуты. Усилие в стержнях ограничено длиной их заделки. Длина проекции, от одной до двух рабочих высот, принимается
    такой, при которой запас наименьший. Дополнительные хомуты и отгибы учитываются, если их пересекает самое короткое сечение.
topics: [strength, shear, anchorage]

reasons:
  inclined_under_tension:
    en: the moment on an inclined section is not checked together with axial tension or a torque; check it by a separate calculation
    ru: момент в наклонном сечении не проверяется вместе с растяжением или кручением; проверьте его отдельным расчётом

quantities:
  qsw_inclined:
    title: {en: force in the stirrups per length, ru: усилие в хомутах на единицу длины}
    symbol: q_sw
    unit: kN/m
    for: inclined
    formula: if stirrups_placed then qsw else 0
  l_an_inclined:
    title: {en: length that anchors the bars in full, ru: длина полной анкеровки стержней}
    symbol: l_an
    unit: mm
    for: inclined
    formula: >-
      if reduction == 0 or prestressed then sum(max(l0_an + l_an_added_tension, l_an_least) for bars if crosses_section)
      else sum(max(l0_an * (1 - min(reduction, reduction_max)) + l_an_added_tension, l_an_least) for bars if crosses_section)
  Ns_inclined:
    title: {en: force in the bars, ru: усилие в продольной арматуре}
    symbol: N_s
    unit: kN
    for: inclined
    formula: sum(Rs for bars if crosses_section) * inclined_As * (if end_anchors then 1 else min(max(embedment, 0) / l_an_inclined, 1))
  zs_inclined:
    title: {en: lever arm of the bars, ru: плечо внутренней пары сил}
    symbol: z_s
    unit: mm
    for: inclined
    formula: 0.9 * h0
  N_hangers:
    title: {en: force in the added stirrups, ru: усилие в дополнительных хомутах}
    symbol: N_sw,1
    unit: kN
    for: inclined
    formula: if hangers_at <= h0 then Rsw * As_hangers else 0
  bent_slope:
    title: {en: "angle of the bent bars, radians", ru: "угол наклона отгибов, радианы"}
    symbol: θ_r
    for: inclined
    formula: bent_angle * pi / 180
  z_bent_start:
    title: {en: lever arm of the bent bars at zero projection, ru: плечо отгибов при нулевой длине проекции}
    symbol: z_inc,0
    unit: mm
    for: inclined
    formula: zs_inclined * cos(bent_slope) - bent_at * sin(bent_slope)
  N_bent:
    title: {en: force in the bent bars, ru: усилие в отгибах}
    symbol: N_s,inc
    unit: kN
    for: inclined
    formula: if h0 * sin(bent_slope) >= -z_bent_start then Rsw * As_bent_bars else 0
  Q_unbalanced:
    title: {en: shear left for the spread stirrups, ru: "поперечная сила, приходящаяся на равномерно расставленные хомуты"}
    symbol: Q_1
    unit: kN
    for: inclined
    formula: >-
      abs(inclined_Q) - inclined_q * inclined_offset
      - (if has_hangers then N_hangers else 0) - (if has_bent_bars then N_bent * sin(bent_slope) else 0)
  C_moment:
    title: {en: worst projection of the inclined section, ru: невыгодная длина проекции наклонного сечения}
    symbol: C
    unit: mm
    for: inclined
    formula: >-
      if qsw_inclined + inclined_q == 0 then (if Q_unbalanced < 0 then h0 else 2 * h0)
      else min(max(Q_unbalanced / (qsw_inclined + inclined_q), h0), 2 * h0)
  M_inclined:
    title: {en: moment about the end of the section, ru: момент относительно конца наклонного сечения}
    symbol: M
    unit: kN·m
    for: inclined
    formula: abs(inclined_M) + abs(inclined_Q) * (inclined_offset + C_moment) - inclined_q * (inclined_offset + C_moment)^2 / 2
  Ms:
    title: {en: moment carried by the bars, ru: "момент, воспринимаемый продольной арматурой"}
    symbol: M_s
    unit: kN·m
    for: inclined
    number: "8.64"
    formula: Ns_inclined * zs_inclined
  M_hangers:
    title: {en: moment carried by the added stirrups, ru: "момент, воспринимаемый дополнительными хомутами"}
    symbol: M_sw,1
    unit: kN·m
    for: inclined
    formula: N_hangers * (C_moment - hangers_at)
  M_bent:
    title: {en: moment carried by the bent bars, ru: "момент, воспринимаемый отгибами"}
    symbol: M_s,inc
    unit: kN·m
    for: inclined
    formula: N_bent * (z_bent_start + C_moment * sin(bent_slope))
  Msw:
    title: {en: moment carried by the transverse steel, ru: "момент, воспринимаемый поперечной арматурой"}
    symbol: M_sw
    unit: kN·m
    for: inclined
    number: "8.65"
    formula: 0.5 * qsw_inclined * C_moment^2 + (if has_hangers then M_hangers else 0) + (if has_bent_bars then M_bent else 0)

rules:
  moment:
    title: {en: Moment on an inclined section, ru: Момент в наклонном сечении}
    for: inclined
    when: not plain and not round_contour and not has_placed_bars
    require: M_inclined <= Ms + Msw
    within: >-
      not (any(N < 0 or T != 0 for load if state == uls) or any(Nx < 0 for shell_load if state == uls))
      or out_of_scope(inclined_under_tension)
    covers: [inclined_section]
    method: limit_forces

unchecked:
  inclined_sections:
    when: not plain and not compressed and any(Q != 0 for load) and not any(true for inclined)
    fields: [inclined_sections]
    message:
      en: Moment on inclined sections at free ends and where bars are cut off (8.1.35)
      ru: Момент в наклонных сечениях у свободных опор и в местах обрыва арматуры (8.1.35)
  end_anchors:
    when: any(end_anchors for inclined)
    message:
      en: The end anchors that an inclined section relies on (10.3.28)
      ru: Концевые анкеры, учтённые в расчёте наклонного сечения (10.3.28)
  added_bars:
    when: any(has_hangers or has_bent_bars for inclined)
    message:
      en: Anchorage of added stirrups and bent bars, and the inclined section that starts just past them, unless it is listed (8.1.35)
      ru: Анкеровка дополнительных хомутов и отгибов, а также наклонное сечение сразу за ними, если оно не задано (8.1.35)

example_member: {type: beam, b: 200, h: 450, a: 50, a_top: 50, concrete: B25, Rbt: 1, steel: A500, bottom: 2d20, top: 2d10, stirrups: 2d8@100 A240}
examples:
  - given: {inclined_sections: [{Q: 120, q: 30, offset: 100, length: 435}]}
    expect: {moment: pass 0.958063}
    values: {C_moment: 582.372, Ms: 49.1973}
    working: l_an = 870; C = 117/(170.9 + 30) = 582; 74.90/(49.20 + 28.98)
  - {given: {inclined_sections: [{Q: 200, offset: 100, length: 200}]}, expect: {moment: fail 2.32834}, working: C = 800; 180/(22.62 + 54.69)}
  - {given: {inclined_sections: [{Q: -20, M: -10, length: 2000}]}, expect: {moment: pass 0.470331}, working: C = 400; 18/(24.60 + 13.67)}
  - {given: {stirrups: none, inclined_sections: [{Q: 78.3, offset: 200, length: 870, As: 500}]}, expect: {moment: pass 1}, working: 78.3·1/(435·500·360)}
  - given: {concrete: B25, concrete_kind: fine_a, inclined_sections: [{Q: 1}]}
    values: {l_an_inclined: 1070}
    working: 870 + 10·20
  - {given: {Rbt: 3, inclined_sections: [{Q: 1}, {Q: 1, M: -1}]}, values: {l_an_inclined inclined 1: 300, l_an_inclined inclined 2: 200}, working: 15·20 > 290; 200 > 15·10}
  - {given: {loads: [{N: -1}], inclined_sections: [{Q: 1, M: 1, length: 900}]}, expect: {moment: out_of_scope}, working: N < 0}
  - {given: {loads: [{T: 1}], inclined_sections: [{Q: 1, M: 1, length: 900}]}, expect: {moment: out_of_scope}, working: T ≠ 0}
  - {given: {loads: [{Q: 1}], inclined_sections: [{Q: 1, M: 1, length: 900}]}, expect: {moment: pass}, working: N = 0}
  - {given: {loads: [{Q: 1}]}, expect: {inclined_sections: raised}, working: —}
  - {given: {loads: [{M: 1}]}, expect: {inclined_sections: quiet}, working: Q = 0}
  - {given: {loads: [{Q: 1}], inclined_sections: [{Q: 1}]}, expect: {inclined_sections: quiet}, working: —}
  - {given: {top: none, inclined_sections: [{Q: 1, M: -1, length: 500}]}, values: {Ns_inclined: 0}, working: A_s = 0}
  - {given: {inclined_sections: [{Q: 1, M: 1, length: 0}]}, values: {Ns_inclined: 0}, working: l_s = 0}
  - given: {inclined_sections: [{Q: 150, q: 30, offset: 100, length: 435, hangers: 2d10 A500, hangers_at: 50}]}
    expect: {moment: pass 0.921596}
    working: C = (147 − 47.12)/(170.9 + 30) = 497; 84.22/(49.20 + 21.12 + 47.12·0.447)
  - given: {inclined_sections: [{Q: 200, q: 30, offset: 100, length: 435, As: 600, bent_bars: 2d14 A400, bent_at: 100, bent_angle: 60}]}
    expect: {moment: fail 1.01567}
    values: {M_bent: 53.5148}
    working: C = (197 − 86.2·sin 60°)/200.9 = 609; 86.2·(0.36·cos 60° + 0.509·sin 60°)
  - given: {inclined_sections: [{Q: 200, offset: 100, length: 435, As: 600, hangers: 2d10, hangers_at: 50, bent_bars: 2d14, bent_at: 0}]}
    expect: {moment: fail 1.09367}
    working: C = (200 − 26.7 − 52.3·sin 45°)/170.9 = 797; 179.5/(46.98 + 117.14)
  - given: {inclined_sections: [{hangers: 2d10, hangers_at: 400, bent_bars: 2d10, bent_at: 759.9}, {hangers: 2d10, hangers_at: 401, bent_bars: 2d10, bent_at: 760.1}]}
    values: {N_hangers inclined 1: 26.7035, N_bent inclined 1: 26.7035, N_hangers inclined 2: 0, N_bent inclined 2: 0}
    working: 170·157.08; 401 > 400; 760.1 > 400 + 360
  - given: {stirrups: none, inclined_sections: [{Q: 26.703, hangers: 2d10, hangers_at: 0, offset: 0}, {Q: 26.704, hangers: 2d10, hangers_at: 0, offset: 0}, {Q: 0, M: 1}]}
    values: {C_moment inclined 1: 400, C_moment inclined 2: 800, C_moment inclined 3: 800}
    working: 26.703 < 26.7035 < 26.704
  - given: {inclined_sections: [{reduction: 1}, {reduction: 100}, {end_anchors: true}]}
    values: {l_an_inclined inclined 1: 861.3, l_an_inclined inclined 2: 609, Ns_inclined inclined 3: 273.319}
    working: 0.99·870; 0.7·870; 435·628.3
  - {given: {inclined_sections: [{Q: 150, offset: 100, length: 435, hangers: 2d10}]}, expect: {moment: no_data}, working: "a_1 = ?"}
  - given: {inclined_sections: [{end_anchors: true, bent_bars: 1d20}]}
    expect: {end_anchors: raised, added_bars: raised}
    working: —
  - {given: {inclined_sections: [{hangers: 2d10}]}, expect: {end_anchors: quiet, added_bars: raised}, working: —}
  - {given: {inclined_sections: [{hangers: none}]}, expect: {added_bars: quiet}, working: —}
  - given: &plate
      {type: slab, b: , bottom: , top: , stirrups: none, bottom_x: d12@200, shell_loads: [{Nx: -0.0005}], inclined_sections: [{Q: 1, M: 1, length: 900}]}
    expect: {moment: out_of_scope}
    working: N_x < 0
  - {given: {<<: *plate, shell_loads: [{Mx: 1}, {Nx: -1, state: sls}]}, expect: {moment: pass}, working: N_x = 0}
