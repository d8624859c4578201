clause: "7.1.9"
title: {en: Compression of plain concrete, ru: Внецентренное сжатие бетонных элементов}
summary:
  en: >-
    The force is carried by an evenly stressed zone centred on it. If that fails, a nearly central force on a member no
    longer than 20 depths may be checked with the factor φ instead. Where cracks are not allowed, the stretched face is
    checked as well.
  ru: >-
    Сила воспринимается равномерно сжатой зоной с центром в точке её приложения. Если проверка не проходит, при почти
    центральном сжатии и длине не более 20 высот сечения допускается расчёт с коэффициентом φ. Где трещины не допускаются,
    проверяется и растянутая грань.
topics: [strength, bending]

tables:
  phi_plain_table:
    number: "7.1"
    title: {en: buckling factor under long-term load, ru: коэффициент φ при длительной нагрузке}
    keys: [depths_long]
    between: {depths_long: linear}
    rows: {6: 0.92, 10: 0.9, 15: 0.8, 20: 0.6}

quantities:
  depths_long:
    title: {en: effective length over depth, ru: отношение расчётной длины к высоте сечения}
    symbol: l_0/h
    for: bending_plane
    formula: l0_plane / h_plane
  plain_by_formula:
    title: {en: a rectangle compressed in one plane, ru: прямоугольное сечение сжато в одной плоскости}
    type: condition
    quiet: true
    for: load
    formula: is_plain_rectangle and not biaxial and not (plain and model_pinned)
  Ab_plain:
    title: {en: area of the compressed zone, ru: площадь сжатой зоны}
    symbol: A_b
    unit: mm2
    number: "7.2"
    formula: b_plane * h_plane * (1 - 2 * e_plain / h_plane)
  phi_plain:
    title: {en: buckling factor, ru: коэффициент продольного изгиба}
    symbol: φ
    formula: if duration == long then phi_plain_table[max(depths_long, 6)] else interpolate(depths_long, 10 -> 0.9, 20 -> 0.85)
  N_plain:
    title: {en: ultimate force, ru: предельная сила}
    symbol: N_ult
    unit: kN
    number: "7.1, 7.3"
    formula: >-
      if known(plain_buckles) and plain_buckles then 0
      else if N > Rb_plain * Ab_plain and e_initial <= h_plane / 30 and depths_long <= 20
      then max(Rb_plain * Ab_plain, phi_plain * Rb_plain * A)
      else Rb_plain * Ab_plain

rules:
  compression:
    title: {en: Compression of plain concrete, ru: Сжатие бетонного элемента}
    for: [load, bending_plane]
    when: plain_compressed and plain_by_formula and (plain_buckles or force_inside)
    require: N <= N_plain
    covers: [N, M, Mz]
    method: limit_forces
  no_cracks:
    title: {en: No cracks in compressed plain concrete, ru: Отсутствие трещин в сжатом бетонном элементе}
    for: [load, bending_plane]
    when: >-
      must_stay_uncracked and plain_compressed and plain_stands and no_tension_needed and not plain_tension_by_model
      and core_ratio > 1
    require: N <= N_plain_tension
    method: limit_forces

example_member: {type: wall, plain: true, h: 150, l0: 2700, concrete: B15, pour_height: 1000}
examples:
  - {given: {loads: [{N: 700, N_long: 650}]}, expect: {compression: pass 0.8202, no_cracks: not_applicable}, working: 650/(6.885·(150 − 2·17.445))}
  - {given: {loads: [{N: 758.46}]}, expect: {compression: pass 1}, working: η = 1.9919; 6.885·110.16}
  - {given: {loads: [{N: 800}]}, expect: {compression: fail 1.0771}, working: 800/742.70}
  - {given: {loads: [{N: 1600}]}, expect: {compression: fail}, values: {N_plain bending_plane long: 0}, working: 1600 > 1523}
  - {given: {type: column, b: 300, h: 400, l0: 3000, loads: [{N: 800}]}, expect: {compression: fail 1.0566}, working: "b: η = 1.2541; 6.885·400·274.92"}
  - {given: {h: 300, l0: 6000, loads: [{N: 1940, N_long: 1200}]}, expect: {compression: pass 0.9945}, working: 1874.3 < 1940 < 0.85·7.65·300}
  - {given: {h: 300, l0: 6000, loads: [{N: 1940, M: 19.5, N_long: 1200, M_long: 12}]}, expect: {compression: fail}, working: e_0 > h/30}
  - {given: {h: 300, l0: 6010, length: 6000, loads: [{N: 1940, N_long: 1200}]}, expect: {compression: fail}, working: l_0 > 20·h}
  - {given: {h: 300, l0: 3750, loads: [{N: 1}]}, values: {phi_plain bending_plane long: 0.85, phi_plain bending_plane short: 0.8875}, working: l_0/h = 12.5}
  - {given: {h: 300, l0: 1500, loads: [{N: 1}]}, values: {phi_plain bending_plane long: 0.92}, working: l_0/h = 5}
  - {given: {h: 1000, loads: [{N: 100, M: 45}]}, expect: {compression: pass 0.1452}, working: e = 0.9·500; 100/(6.885·100)}
  - {given: {h: 1000, loads: [{N: 100, M: 45.1}]}, expect: {compression: not_applicable}, working: e > 0.9·500}
  - {given: {crack_control: no_cracks, loads: [{N: 100, M: 4}]}, expect: {no_cracks: pass 0.735}, working: 0.675·150/(6·43.605/150 − 1) = 136.05}
  - {given: {crack_control: no_cracks, h: 1000, loads: [{N: 675, M: 225}]}, expect: {no_cracks: pass 1}, working: 0.675·1000/(2 − 1)}
  - {given: {crack_control: no_cracks, loads: [{N: 300, M: 12}]}, expect: {no_cracks: fail 3.3415, compression: pass 0.9991}, working: 300/89.78}
  - {given: {crack_control: no_cracks, h: 900, loads: [{N: 100, M: 15}]}, expect: {no_cracks: not_applicable}, working: e = h/6}
  - {given: {crack_control: no_cracks, h: 900, loads: [{N: 100, M: 15.3}]}, expect: {no_cracks: pass}, working: e > h/6}
