clause: shell_loads
title: {en: Shell forces, ru: Усилия в оболочке}
summary:
  en: >-
    The forces of a slab or wall element, per metre. Nx, Mx and Qx act on the x layers, which in a wall are the vertical ones.
    Positive moments stretch the bottom. Each layer is tried in turn as the stretched one.
  ru: >-
    Погонные усилия в конечном элементе плиты или стены. Nx, Mx и Qx относятся к арматуре вдоль x, в стене — к вертикальной.
    Положительные моменты растягивают низ. Растянутым поочерёдно считается каждый слой арматуры.
topics: [strength]

options:
  plate_layer:
    x_bottom: {en: x at the bottom, ru: x у нижней грани}
    x_top: {en: x at the top, ru: x у верхней грани}
    y_bottom: {en: y at the bottom, ru: y у нижней грани}
    y_top: {en: y at the top, ru: y у верхней грани}

entities:
  layer:
    title: {en: layer, ru: слой}
    role: detail
    cases: layer_kind

fields:
  layer_kind: {title: {en: stretched layer, ru: растянутый слой}, type: plate_layer, quiet: true, for: layer, part_of: shell_loads}
  state: {title: {en: limit state, ru: группа предельных состояний}, type: state, for: shell_load, default: uls}
  duration: {title: {en: duration of the load, ru: действие нагрузки}, type: duration, for: shell_load, part_of: shell_loads}
  shell_Nx: {key: Nx, title: {en: axial force along x, ru: продольная сила вдоль x}, symbol: n_x, unit: kN/m, axial: true, <<: &shell {for: shell_load, min: -1e9, derived: 0}}
  shell_Nx_long: {key: Nx_long, title: {en: long-term part of Nx, ru: длительная часть Nx}, symbol: "n_x,l", unit: kN/m, axial: true, <<: &shell_long {for: shell_load, min: -1e9}, derived: "if given(shell_Nx) then assume(shell_Nx_long, shell_Nx) else 0"}
  shell_Ny: {key: Ny, title: {en: axial force along y, ru: продольная сила вдоль y}, symbol: n_y, unit: kN/m, axial: true, <<: *shell}
  shell_Ny_long: {key: Ny_long, title: {en: long-term part of Ny, ru: длительная часть Ny}, symbol: "n_y,l", unit: kN/m, axial: true, <<: *shell_long, derived: "if given(shell_Ny) then assume(shell_Ny_long, shell_Ny) else 0"}
  shell_Nxy: {key: Nxy, title: {en: in-plane shear, ru: сдвигающая сила}, symbol: n_xy, unit: kN/m, <<: *shell}
  shell_Nxy_long: {key: Nxy_long, title: {en: long-term part of Nxy, ru: длительная часть Nxy}, symbol: "n_xy,l", unit: kN/m, <<: *shell_long, derived: "if given(shell_Nxy) then assume(shell_Nxy_long, shell_Nxy) else 0"}
  shell_Mx: {key: Mx, title: {en: moment on the x layers, ru: момент для арматуры вдоль x}, symbol: M_x, unit: kN·m, <<: *shell}
  shell_Mx_long: {key: Mx_long, title: {en: long-term part of Mx, ru: длительная часть Mx}, symbol: "M_x,l", unit: kN·m, <<: *shell_long, derived: "if given(shell_Mx) then assume(shell_Mx_long, shell_Mx) else 0"}
  shell_My: {key: My, title: {en: moment on the y layers, ru: момент для арматуры вдоль y}, symbol: M_y, unit: kN·m, <<: *shell}
  shell_My_long: {key: My_long, title: {en: long-term part of My, ru: длительная часть My}, symbol: "M_y,l", unit: kN·m, <<: *shell_long, derived: "if given(shell_My) then assume(shell_My_long, shell_My) else 0"}
  shell_Mxy: {key: Mxy, title: {en: twisting moment, ru: крутящий момент}, symbol: M_xy, unit: kN·m, <<: *shell}
  shell_Mxy_long: {key: Mxy_long, title: {en: long-term part of Mxy, ru: длительная часть Mxy}, symbol: "M_xy,l", unit: kN·m, <<: *shell_long, derived: "if given(shell_Mxy) then assume(shell_Mxy_long, shell_Mxy) else 0"}
  shell_Qx: {key: Qx, title: {en: shear on the x layers, ru: поперечная сила для направления x}, symbol: q_x, unit: kN/m, <<: *shell}
  shell_Qx_long: {key: Qx_long, title: {en: long-term part of Qx, ru: длительная часть Qx}, symbol: "q_x,l", unit: kN/m, <<: *shell_long, derived: "if given(shell_Qx) then assume(shell_Qx_long, shell_Qx) else 0"}
  shell_Qy: {key: Qy, title: {en: shear on the y layers, ru: поперечная сила для направления y}, symbol: q_y, unit: kN/m, <<: *shell}
  shell_Qy_long: {key: Qy_long, title: {en: long-term part of Qy, ru: длительная часть Qy}, symbol: "q_y,l", unit: kN/m, <<: *shell_long, derived: "if given(shell_Qy) then assume(shell_Qy_long, shell_Qy) else 0"}

quantities:
  Nx: {title: {en: axial force along x, ru: продольная сила вдоль x}, symbol: N_x, unit: kN, for: shell_load, quiet: true, formula: b * (if duration == long then shell_Nx_long else shell_Nx)}
  Ny: {title: {en: axial force along y, ru: продольная сила вдоль y}, symbol: N_y, unit: kN, for: shell_load, quiet: true, formula: b * (if duration == long then shell_Ny_long else shell_Ny)}
  Nxy: {title: {en: in-plane shear, ru: сдвигающая сила}, symbol: N_xy, unit: kN, for: shell_load, quiet: true, formula: b * (if duration == long then shell_Nxy_long else shell_Nxy)}
  Mx: {title: {en: moment on the x layers, ru: момент для арматуры вдоль x}, symbol: M_x, unit: kN·m, for: shell_load, quiet: true, formula: if duration == long then shell_Mx_long else shell_Mx}
  My: {title: {en: moment on the y layers, ru: момент для арматуры вдоль y}, symbol: M_y, unit: kN·m, for: shell_load, quiet: true, formula: if duration == long then shell_My_long else shell_My}
  Mxy: {title: {en: twisting moment, ru: крутящий момент}, symbol: M_xy, unit: kN·m, for: shell_load, quiet: true, formula: if duration == long then shell_Mxy_long else shell_Mxy}
  Qx: {title: {en: shear on the x layers, ru: поперечная сила для направления x}, symbol: Q_x, unit: kN, for: shell_load, quiet: true, formula: b * (if duration == long then shell_Qx_long else shell_Qx)}
  Qy: {title: {en: shear on the y layers, ru: поперечная сила для направления y}, symbol: Q_y, unit: kN, for: shell_load, quiet: true, formula: b * (if duration == long then shell_Qy_long else shell_Qy)}
  has_shell_forces:
    title: {en: the row has forces, ru: в сочетании есть усилия}
    type: condition
    quiet: true
    for: shell_load
    formula: Nx != 0 or Ny != 0 or Nxy != 0 or Mx != 0 or My != 0 or Mxy != 0 or Qx != 0 or Qy != 0
  membrane_tension:
    title: {en: the forces in the plane stretch the element, ru: усилия в плоскости растягивают элемент}
    type: condition
    for: shell_load
    formula: Nx < 0 or Ny < 0 or Nxy^2 > Nx * Ny
  bottom_bent:
    title: {en: a principal moment stretches the bottom, ru: главный момент растягивает низ}
    type: condition
    for: shell_load
    formula: Mx > 0 or My > 0 or Mxy^2 > Mx * My
  top_bent:
    title: {en: a principal moment stretches the top, ru: главный момент растягивает верх}
    type: condition
    for: shell_load
    formula: Mx < 0 or My < 0 or Mxy^2 > Mx * My
  layer_axis:
    title: {en: direction of the layer, ru: направление слоя}
    type: axis
    quiet: true
    for: layer
    formula: if layer_kind in (x_bottom, x_top) then x else y
  layer_on_top:
    title: {en: the layer is at the top, ru: слой у верхней грани}
    type: condition
    quiet: true
    for: layer
    formula: layer_kind in (x_top, y_top)
  at_layer_face:
    title: {en: these bars are at the face of the layer, ru: "стержни у той же грани, что и слой"}
    type: condition
    quiet: true
    formula: face != (if layer_on_top then bottom else top)
  in_layer:
    title: {en: these bars are the layer, ru: стержни этого слоя}
    type: condition
    quiet: true
    formula: axis == layer_axis and at_layer_face
  facing_layer:
    title: {en: these bars are opposite the layer, ru: стержни у противоположной грани}
    type: condition
    quiet: true
    formula: axis == layer_axis and face != (if layer_on_top then top else bottom)
  As_layer:
    title: {en: area of the stretched layer, ru: площадь растянутого слоя}
    symbol: A_s
    unit: mm2
    for: layer
    formula: sum(As for bars if in_layer)
  As_facing:
    title: {en: area of the opposite layer, ru: площадь противоположного слоя}
    symbol: A'_s
    unit: mm2
    for: layer
    formula: sum(As for bars if facing_layer)
  h0_layer:
    title: {en: effective depth of the layer, ru: рабочая высота слоя}
    symbol: h_0
    unit: mm
    for: layer
    formula: sum(h0 for bars if in_layer)
  a_facing:
    title: {en: opposite face to its layer, ru: от противоположной грани до её слоя}
    symbol: a'
    unit: mm
    for: layer
    formula: sum(a for bars if facing_layer)
  N_layer:
    title: {en: axial force along the layer, ru: продольная сила вдоль слоя}
    symbol: N
    unit: kN
    formula: if layer_axis == x then Nx else Ny
  M_layer:
    title: {en: "moment, positive if it stretches the layer", ru: "момент, положительный при растяжении слоя"}
    symbol: M
    unit: kN·m
    formula: if layer_axis == x then (if layer_on_top then -Mx else Mx) else if layer_on_top then -My else My
  # Under these names the formulas of a normal section and of cracks read a layer, or a group of bars, in a shell row.
  N:
    - &axial {title: {en: axial force, ru: продольная сила}, symbol: N, unit: kN, in: layer, quiet: true, formula: N_layer}
    - {<<: *axial, in: shell_load, formula: if axis == x then Nx else Ny}
  direction: {title: {en: direction of the bars, ru: направление арматуры}, type: axis, in: shell_load, quiet: true, formula: axis}
  N_section: {title: {en: axial force on the section, ru: продольная сила в сечении}, symbol: N, unit: kN, in: shell_load, quiet: true, formula: N}
  M: {title: {en: moment, ru: момент}, symbol: M, unit: kN·m, in: shell_load, quiet: true, formula: if axis == x then Mx else My}
  M_plane: {title: {en: moment in this plane, ru: момент в этой плоскости}, symbol: M, unit: kN·m, in: layer, quiet: true, formula: M_layer}
  h_plane: {title: {en: thickness, ru: толщина}, symbol: h, unit: mm, for: layer, quiet: true, formula: h}
  b_plane: {title: {en: width of the strip, ru: ширина полосы}, symbol: b, unit: mm, for: layer, quiet: true, formula: b}
  i_plane: {title: {en: radius of gyration, ru: радиус инерции}, symbol: i, unit: mm, for: layer, quiet: true, formula: i}
  h0_plane: {title: {en: effective depth of the layer, ru: рабочая высота слоя}, symbol: h_0, unit: mm, for: layer, quiet: true, formula: h0_layer}
  a_near: {title: {en: opposite face to its layer, ru: от противоположной грани до её слоя}, symbol: a', unit: mm, for: layer, quiet: true, formula: a_facing}
  As_far: {title: {en: area of the stretched layer, ru: площадь растянутого слоя}, symbol: A_s, unit: mm2, for: layer, quiet: true, formula: As_layer}
  As_near: {title: {en: area of the opposite layer, ru: площадь противоположного слоя}, symbol: A'_s, unit: mm2, for: layer, quiet: true, formula: As_facing}

demands:
  shell_forces:
    for: shell_load
    when: state == uls and has_shell_forces
    message:
      en: no selected rule checks shell forces
      ru: усилия в оболочке не проверяются ни одним из выбранных правил
  shell_service:
    for: shell_load
    when: state == sls
    topics: [serviceability]
    message:
      en: no selected rule checks cracks under these shell forces; for plain concrete, give N and M in service rows of loads
      ru: трещины от этих усилий в оболочке не проверяются; для бетонного элемента задайте N и M в обычных сочетаниях второй группы (loads)

example_member: {type: slab}
examples:
  - given: {shell_loads: [{Mx: 4, My: 1, Mxy: 2}, {Mx: 4, My: 1, Mxy: -2.1}, {Mx: -4, My: -1, Mxy: 2}, {Mx: -4, My: -1, Mxy: 2.1}, {Mx: 1}, {My: 1}, {Mx: -1}, {My: -1}]}
    values:
      {top_bent shell_load 1: false, top_bent shell_load 2: true, bottom_bent shell_load 3: false, bottom_bent shell_load 4: true,
       bottom_bent shell_load 5: true, bottom_bent shell_load 6: true, bottom_bent shell_load 7: false, bottom_bent shell_load 8: false,
       top_bent shell_load 5: false, top_bent shell_load 6: false, top_bent shell_load 7: true, top_bent shell_load 8: true}
    working: 2² = 4·1 < 2.1²
  - given: {shell_loads: [{Nx: 4, Ny: 1, Nxy: 2}, {Nx: 4, Ny: 1, Nxy: 2.1}, {Nx: -1}, {Ny: -1}, {Nx: 1}, {Ny: 1}]}
    values:
      {membrane_tension shell_load 1: false, membrane_tension shell_load 2: true, membrane_tension shell_load 3: true,
       membrane_tension shell_load 4: true, membrane_tension shell_load 5: false, membrane_tension shell_load 6: false}
    working: 2² = 4·1 < 2.1²
  - given: {shell_loads: [{Nx: 1}, {Ny: 1}, {Nxy: 1}, {Mx: 1}, {My: 1}, {Mxy: 1}, {Qx: 1}, {Qy: 1}, {Mx: 0}]}
    values:
      {has_shell_forces 1: true, has_shell_forces 2: true, has_shell_forces 3: true, has_shell_forces 4: true, has_shell_forces 5: true,
       has_shell_forces 6: true, has_shell_forces 7: true, has_shell_forces 8: true, has_shell_forces 9: false}
    working: —
  - given: {shell_loads: [{Nx: 2, Nx_long: 1, Ny: 2, Ny_long: 1, Nxy: 2, Nxy_long: 1, Mx: 2, Mx_long: 1,
                           My: 2, My_long: 1, Mxy: 2, Mxy_long: 1, Qx: 2, Qx_long: 1, Qy: 2, Qy_long: 1}]}
    values: {Nx shell_load: 2, Ny shell_load: 2, Nxy shell_load: 2, Mx shell_load: 2, My shell_load: 2, Mxy shell_load: 2, Qx shell_load: 2, Qy shell_load: 2}
    expect: {shell_forces: raised, shell_service: quiet}
    working: —
  - {given: {shell_loads: [{Mx: 1, state: sls}]}, expect: {shell_forces: quiet, shell_service: raised}, working: —}
