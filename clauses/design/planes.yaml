clause: planes
title: {en: The section in the plane of a shear force, ru: Сечение в плоскости поперечной силы}
summary:
  en: >-
    Shear is worked out alike in two directions. In a linear member direction y is that of Qy, where b and h change places
    and the legs along b count; with no bars at the side faces, the effective depth reaches only the middle of b. In a plate the
    directions are those of its layers. Of a round section only the inscribed square counts, and of a ring no more width than its two walls.
  ru: >-
    Поперечная сила в обоих направлениях проверяется одинаково. В стержневом элементе направление y отвечает силе Qy: размеры
    b и h меняются местами, а работают ветви хомутов вдоль b; если у боковых граней нет стержней, рабочая высота равна
    половине b. В плите и стене направления совпадают с направлениями арматуры.
    В круглом сечении учитывается только вписанный квадрат, в кольцевом — ширина не больше толщины двух стенок.
topics: [strength, shear]

entities:
  plane:
    title: {en: direction, ru: направление}
    role: detail
    cases: plane_axis

fields:
  plane_axis: {title: {en: direction, ru: направление}, type: axis, quiet: true, for: plane, part_of: loads}

quantities:
  inscribed_side:
    title: {en: side of the inscribed square, ru: сторона вписанного квадрата}
    symbol: a_sq
    unit: mm
    for: member
    formula: D / sqrt(2)
  second_plane:
    - &second {title: {en: this is direction y, ru: рассматривается направление y}, type: condition, quiet: true, for: member, formula: false}
    - {<<: *second, for: plane, formula: plane_axis == y}
  bar_axis:
    - &axis {title: {en: direction of the bars that work, ru: направление рабочей арматуры}, type: axis, quiet: true, for: load, formula: direction}
    - {<<: *axis, for: plane, formula: if is_linear then x else plane_axis}
  b_shear:
    - &width {title: {en: width across the shear force, ru: ширина сечения поперёк силы}, symbol: b, unit: mm, quiet: true, for: member, formula: b}
    - {<<: *width, for: load, formula: "if is_ring then min(inscribed_side, D - D_inner) else if is_round then inscribed_side else b"}
    - {<<: *width, for: plane, formula: if is_linear and second_plane then h else b}
  bars_told:
    title: {en: bars are told at this face, ru: арматура у этой грани задана}
    type: condition
    quiet: true
    for: bars
    formula: face != side and given(n) and n > 0
  h0:
    title: {en: least effective depth in this direction, ru: наименьшая рабочая высота в этом направлении}
    symbol: h_0
    unit: mm
    for: plane
    formula: >-
      if is_linear and second_plane then (if known(As_side_face) and As_side_face == 0 then b / 2 else b0)
      else if any(bars_told for bars if axis == bar_axis) then min(h0 for bars if axis == bar_axis and bars_told)
      else min(h0 for bars if axis == bar_axis and face != side)
  h0_shear:
    - &depth {title: {en: effective depth for shear, ru: рабочая высота при расчёте на поперечную силу}, symbol: h_0, unit: mm, quiet: true, for: plane, formula: h0}
    - <<: *depth
      for: member
      formula: >-
        if is_bent or known(h0) or given(tension) or compressed or type == raft
          or not any(bars_told for bars if face == bottom) then h0
        else assume(tension, min(h0 for bars if bars_told))
    - <<: *depth
      for: load
      # However a round cage is turned, a bar lies at least half its radius beyond the centre.
      formula: >-
        if is_round then inscribed_side / 2 + circle_of_bars / 4
        else if M != 0 or known(h0) or given(tension) or not any(bars_told for bars if axis == direction) then h0
        else assume(tension, min(h0 for bars if axis == direction and bars_told))
  Q_first:
    - &first {title: {en: shear force in the first direction, ru: поперечная сила первого направления}, symbol: Q, unit: kN, quiet: true, for: load, formula: Q}
    - {<<: *first, for: shell_load, formula: Qx}
  Q_shear:
    title: {en: size of the shear force, ru: поперечная сила по абсолютной величине}
    symbol: Q
    unit: kN
    quiet: true
    formula: if second_plane then abs(Qy) else abs(Q_first)
  q_shear:
    title: {en: load that lessens the shear force, ru: "нагрузка, уменьшающая поперечную силу"}
    symbol: q
    unit: kN/m
    quiet: true
    formula: if second_plane then 0 else q
  N_first:
    - &axial {title: {en: axial force, ru: продольная сила}, symbol: N, unit: kN, quiet: true, for: load, formula: N}
    - {<<: *axial, for: shell_load, formula: Nx}
  N_second:
    - *axial
    - {<<: *axial, for: shell_load, formula: Ny}
  N_shear:
    title: {en: axial force in this direction, ru: продольная сила в этом направлении}
    symbol: N
    unit: kN
    quiet: true
    formula: if second_plane then N_second else N_first
  sw_shear:
    title: {en: spacing of the stirrups along the member, ru: шаг хомутов вдоль элемента}
    symbol: s_w
    unit: mm
    quiet: true
    formula: if bar_axis == y and given(sw_across) then sw_across else sw

example_member: {type: beam, b: 300, h: 600, cover: 30, bottom: 3d20, top: 2d32}
examples:
  - {given: {loads: [{Q: -50}]}, values: {h0_shear short: 554, Q_shear short: 50}, working: 600 − 30 − 16}
  - {given: {top: , loads: [{Q: 50}]}, values: {h0_shear short: 560}, working: 600 − 30 − 10}
  - {given: {top: none, loads: [{Q: 50}]}, values: {h0_shear short: 560}, working: 600 − 30 − 10}
  - {given: {top: , loads: [{Q: 50, M: -1}]}, values: {h0_shear short: unknown}, working: "a' = ?"}
  - {given: {top: , tension: top, loads: [{Q: 50}]}, values: {h0_shear short: unknown}, working: "a' = ?"}
  - given: {type: slab, b: , bottom: , top: , stirrups: d8@50x100, loads: [{Q: 1}, {Q: 1, direction: y}]}
    values: {sw_shear short 1: 50, sw_shear short 2: 100}
    working: —
  - {given: {type: slab, b: , h: 200, bottom: , top: , bottom_x: d12@200, top_x: none}, values: {bars_told top_x: false}, working: n = 0}
  - {given: {type: slab, b: , h: 200, bottom: , top: , bottom_x: d12@1000, bottom_y: d12@200}, values: {h0 plane: 164}, working: 200 − 30 − 6}
  - {given: {type: slab, b: , h: 200, bottom: , top: , bottom_x: d12@200}, values: {h0 plane: 164}, working: 200 − 30 − 6}
  - {given: {type: slab, b: , h: 200, bottom: , top: , cover: , a: 40, a_top: 50}, values: {h0 plane: 150}, working: 200 − 50}
  - {given: {top: }, values: {h0_shear: 560}, working: 600 − 30 − 10}
  - {given: {top: , tension: both}, values: {h0_shear: unknown}, working: "a' = ?"}
  - {given: {top: , loads: [{M: -1}]}, values: {h0_shear: unknown}, working: "a' = ?"}
  - {given: &round {b: , h: , D: 600, bottom: , top: , bars: 8d20, loads: [{Q: 1}]}, values: {b_shear short: 424.264, h0_shear short: 342.132}, working: 600/√2; 212.1 + 520/4}
  - {given: {<<: *round, D_inner: 400}, values: {b_shear short: 200}, working: 600 − 400}
  - {given: {<<: *round, D_inner: 150}, values: {b_shear short: 424.264}, working: 424.3 < 600 − 150}
