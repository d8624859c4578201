clause: "4.16"
title: {en: Accidental and thermal eccentricity, ru: Случайный и температурный эксцентриситеты}
summary:
  en: >-
    The accidental eccentricity is that of SP 63. The bow from uneven heating is added to the eccentricity of the force,
    whichever way it bends the member.
  ru: >-
    Случайный эксцентриситет тот же, что в СП 63. Прогиб от неравномерного нагрева прибавляется к эксцентриситету силы,
    в какую бы сторону он ни был направлен.
topics: [strength, bending, heat]
includes: ["7.3"]

quantities:
  e_accidental: &accidental
    title: {en: "accidental eccentricity, with the thermal bow", ru: случайный эксцентриситет вместе с температурным}
    symbol: e_a+t
    unit: mm
    for: bending_plane
    replaces: true
    formula: previous + e_bow
  ea_layer: {<<: *accidental, for: layer}
  e_initial:
    - &initial
      title: {en: "initial eccentricity, with the thermal bow", ru: начальный эксцентриситет с учётом температурного}
      symbol: e_0
      unit: mm
      replaces: true
      formula: max(previous, e_static + e_bow)
    - {<<: *initial, in: layer}

example_member: {type: column, b: 400, h: 600, l0: 3000, t_bottom: 150, t_top: 50, e_t: 5}
examples:
  - {given: {loads: [{N: 100, M: 10}]}, values: {e_initial bending_plane short: 105}, working: 100 + 5}
  - {given: {loads: [{N: 100}]}, values: {e_initial bending_plane short: 25}, working: 600/30 + 5}
  - given: {loads: [{N: 100, M: 10}], determinate: true}
    values: {e_initial bending_plane short: 125}
    working: 100 + 20 + 5
  - {given: {type: wall, b: , shell_loads: [{Nx: 100, Mx: 10}]}, values: {e0_layer: 105}, working: 100 + 5}
  - {given: {type: wall, b: , shell_loads: [{Nx: 100}]}, values: {e0_layer: 25}, working: 600/30 + 5}
