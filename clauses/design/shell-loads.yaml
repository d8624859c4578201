clause: shell_loads
title: {en: Shell forces, ru: Усилия в оболочке}
summary:
  en: The forces of a slab or wall element, per metre.
  ru: Погонные усилия в конечном элементе плиты или стены.
topics: [strength]

fields:
  state: {title: {en: limit state, ru: группа предельных состояний}, type: state, for: shell_load, default: uls}
  duration: {title: {en: duration of the load, ru: действие нагрузки}, type: duration, for: shell_load, part_of: shell_loads}
  shell_Nx: {key: Nx, title: {en: axial force along x, ru: продольная сила вдоль x}, unit: kN/m, axial: true, <<: &shell {for: shell_load, min: -1e9, derived: 0}}
  shell_Nx_long: {key: Nx_long, title: {en: long-term part of Nx, ru: длительная часть Nx}, unit: kN/m, axial: true, <<: &shell_long {for: shell_load, min: -1e9}, derived: "if given(shell_Nx) then assume(shell_Nx_long, shell_Nx) else 0"}
  shell_Ny: {key: Ny, title: {en: axial force along y, ru: продольная сила вдоль y}, unit: kN/m, axial: true, <<: *shell}
  shell_Ny_long: {key: Ny_long, title: {en: long-term part of Ny, ru: длительная часть Ny}, unit: kN/m, axial: true, <<: *shell_long, derived: "if given(shell_Ny) then assume(shell_Ny_long, shell_Ny) else 0"}
  shell_Nxy: {key: Nxy, title: {en: in-plane shear, ru: сдвигающая сила}, unit: kN/m, <<: *shell}
  shell_Nxy_long: {key: Nxy_long, title: {en: long-term part of Nxy, ru: длительная часть Nxy}, unit: kN/m, <<: *shell_long, derived: "if given(shell_Nxy) then assume(shell_Nxy_long, shell_Nxy) else 0"}
  shell_Mx: {key: Mx, title: {en: moment on the x layers, ru: момент для арматуры вдоль x}, unit: kN·m, <<: *shell}
  shell_Mx_long: {key: Mx_long, title: {en: long-term part of Mx, ru: длительная часть Mx}, unit: kN·m, <<: *shell_long, derived: "if given(shell_Mx) then assume(shell_Mx_long, shell_Mx) else 0"}
  shell_My: {key: My, title: {en: moment on the y layers, ru: момент для арматуры вдоль y}, unit: kN·m, <<: *shell}
  shell_My_long: {key: My_long, title: {en: long-term part of My, ru: длительная часть My}, unit: kN·m, <<: *shell_long, derived: "if given(shell_My) then assume(shell_My_long, shell_My) else 0"}
  shell_Mxy: {key: Mxy, title: {en: twisting moment, ru: крутящий момент}, unit: kN·m, <<: *shell}
  shell_Mxy_long: {key: Mxy_long, title: {en: long-term part of Mxy, ru: длительная часть Mxy}, unit: kN·m, <<: *shell_long, derived: "if given(shell_Mxy) then assume(shell_Mxy_long, shell_Mxy) else 0"}
  shell_Qx: {key: Qx, title: {en: shear on the x layers, ru: поперечная сила для направления x}, unit: kN/m, <<: *shell}
  shell_Qx_long: {key: Qx_long, title: {en: long-term part of Qx, ru: длительная часть Qx}, unit: kN/m, <<: *shell_long, derived: "if given(shell_Qx) then assume(shell_Qx_long, shell_Qx) else 0"}
  shell_Qy: {key: Qy, title: {en: shear on the y layers, ru: поперечная сила для направления y}, unit: kN/m, <<: *shell}
  shell_Qy_long: {key: Qy_long, title: {en: long-term part of Qy, ru: длительная часть Qy}, unit: kN/m, <<: *shell_long, derived: "if given(shell_Qy) then assume(shell_Qy_long, shell_Qy) else 0"}

quantities:
  Nx: {title: {en: axial force along x, ru: продольная сила вдоль x}, symbol: N_x, unit: kN, for: shell_load, quiet: true, formula: b * (if duration == long then shell_Nx_long else shell_Nx)}
  Ny: {title: {en: axial force along y, ru: продольная сила вдоль y}, symbol: N_y, unit: kN, for: shell_load, quiet: true, formula: b * (if duration == long then shell_Ny_long else shell_Ny)}
  Nxy: {title: {en: in-plane shear, ru: сдвигающая сила}, symbol: N_xy, unit: kN, for: shell_load, quiet: true, formula: b * (if duration == long then shell_Nxy_long else shell_Nxy)}
  Mx: {title: {en: moment on the x layers, ru: момент для арматуры вдоль x}, symbol: M_x, unit: kN·m, for: shell_load, quiet: true, formula: if duration == long then shell_Mx_long else shell_Mx}
  My: {title: {en: moment on the y layers, ru: момент для арматуры вдоль y}, symbol: M_y, unit: kN·m, for: shell_load, quiet: true, formula: if duration == long then shell_My_long else shell_My}
  Mxy: {title: {en: twisting moment, ru: крутящий момент}, symbol: M_xy, unit: kN·m, for: shell_load, quiet: true, formula: if duration == long then shell_Mxy_long else shell_Mxy}
  Qx: {title: {en: shear on the x layers, ru: поперечная сила для направления x}, symbol: Q_x, unit: kN, for: shell_load, quiet: true, formula: b * (if duration == long then shell_Qx_long else shell_Qx)}
  Qy: {title: {en: shear on the y layers, ru: поперечная сила для направления y}, symbol: Q_y, unit: kN, for: shell_load, quiet: true, formula: b * (if duration == long then shell_Qy_long else shell_Qy)}

demands:
  shell_forces:
    for: shell_load
    when: true
    message:
      en: no selected rule checks shell forces
      ru: усилия в оболочке не проверяются ни одним из выбранных правил
