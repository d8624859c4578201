clause: connections
title: {en: "Embedded plates, keys and interfaces", ru: "Закладные детали, шпонки и контактные швы"}
summary:
  en: >-
    Each is listed on its member with its own design forces. Concrete cast against the member is taken to be no weaker than
    the member's, unless the detail gives its Rb and Rbt.
  ru: >-
    Каждая деталь перечисляется при своём элементе со своими расчётными усилиями. Бетон омоноличивания считается не слабее
    бетона элемента, если у детали не заданы его Rb и Rbt.
topics: [strength, connections]

entities:
  embedded_plate: {title: {en: embedded plate, ru: закладная деталь}, key: embedded_plates, role: detail}
  shear_key: {title: {en: keyed joint, ru: шпоночный стык}, key: shear_keys, role: detail}
  interface: {title: {en: interface, ru: контактный шов}, key: interfaces, role: detail}

fields:
  duration:
    - &duration {title: {en: duration of the load, ru: действие нагрузки}, type: duration, default: long, for: embedded_plate}
    - {<<: *duration, for: shear_key}
    - {<<: *duration, for: interface}
  steel:
    - &steel
      title: {en: "class of its bars, if not the member's", ru: "класс стержней, если он не тот же, что у элемента"}
      type: steel_class
      notation: steel
      inherits: true
      for: embedded_plate
    - {<<: *steel, for: interface}
  detail_Q:
    - &shear {key: Q, title: {en: shear force, ru: сдвигающая сила}, symbol: Q, unit: kN, min: -1e9, for: shear_key}
    - {<<: *shear, for: embedded_plate, derived: if given(pull) or given(plate_M) then 0 else unknown(detail_Q)}
    - {<<: *shear, for: interface, derived: if given(detail_N) then 0 else unknown(detail_Q)}
  detail_N:
    - &across {key: N, title: {en: compressive force across the joint, ru: сжимающая сила поперёк шва}, symbol: N, unit: kN, min: -1e9, axial: true, derived: 0, for: shear_key}
    - {<<: *across, for: interface}
  infill_Rb:
    - &infill_Rb {key: Rb, title: {en: design compressive strength of the concrete cast against the member, ru: расчётное сопротивление сжатию бетона омоноличивания}, symbol: "R_b,m", unit: MPa, max: 80, for: shear_key}
    - {<<: *infill_Rb, for: interface}
  infill_Rbt:
    - &infill_Rbt {key: Rbt, title: {en: design tensile strength of the concrete cast against the member, ru: расчётное сопротивление растяжению бетона омоноличивания}, symbol: "R_bt,m", unit: MPa, max: 4, for: shear_key}
    - {<<: *infill_Rbt, for: interface}

  pull: {title: {en: force pulling the plate off; negative if it presses, ru: отрывающая сила; прижимающая — с минусом}, symbol: N, unit: kN, min: -1e9, derived: 0, for: embedded_plate}
  plate_M: {key: M, title: {en: moment at the plate's outer face, ru: момент на наружной грани пластины}, symbol: M, unit: kN·m, min: -1e9, derived: 0, for: embedded_plate}
  anchor_d: {key: d, title: {en: diameter of the normal anchors, ru: диаметр нормальных анкеров}, symbol: d_an, <<: &diameter {unit: mm, min: 3, max: 80, for: embedded_plate}}
  anchor_rows: {key: rows, title: {en: rows of anchors along the shear, ru: число рядов анкеров вдоль сдвигающей силы}, symbol: n_an, <<: &count {whole: true, min: 1, for: embedded_plate}}
  per_row: {title: {en: anchors in a row, ru: число анкеров в ряду}, symbol: n, <<: *count}
  anchor_z: {key: z, title: {en: distance between the outermost rows, ru: расстояние между крайними рядами анкеров}, symbol: z, unit: mm, least: {default: 20}, for: embedded_plate}
  even_shear: {title: {en: the shear reaches all rows evenly, ru: сдвиг передаётся на все ряды равномерно}, type: condition, default: false, for: embedded_plate}
  on_top: {title: {en: the plate is on the top face when concreted, ru: деталь на верхней при бетонировании поверхности}, type: condition, default: true, for: embedded_plate}
  inclined_d: {title: {en: diameter of the inclined anchors, ru: диаметр наклонных анкеров}, symbol: d_inc, <<: *diameter}
  inclined_count: {title: {en: number of inclined anchors, ru: число наклонных анкеров}, symbol: n_inc, <<: *count}
  inclined_angle: {title: {en: "angle of the inclined anchors to the plate, degrees", ru: "угол наклонных анкеров к пластине, градусы"}, symbol: α, max: 90, for: embedded_plate}
  plate_t: {key: t, title: {en: thickness of the plate, ru: толщина пластины}, symbol: t, unit: mm, min: 2, for: embedded_plate}
  Rsq: {title: {en: design shear strength of the plate's steel, ru: расчётное сопротивление стали пластины срезу}, symbol: R_sq, unit: MPa, min: 50, max: 500, for: embedded_plate}

  key_depth: {key: depth, title: {en: depth of a key, ru: глубина шпонки}, symbol: t_k, unit: mm, least: {default: 5}, for: shear_key}
  key_height: {key: height, title: {en: height of a key, ru: высота шпонки}, symbol: h_k, unit: mm, least: {default: 20}, for: shear_key}
  key_length: {key: length, title: {en: length of a key, ru: длина шпонки}, symbol: l_k, unit: mm, least: {default: 30}, for: shear_key}
  key_count: {key: count, title: {en: number of keys, ru: число шпонок}, symbol: n, whole: true, min: 1, for: shear_key}
  pulled_from_socket: {title: {en: a leg of a two-leg column is pulled from its socket, ru: выдёргивание ветви двухветвевой колонны из стакана}, type: condition, derived: false, for: shear_key}
  between_units: {title: {en: the keys join floor units along their span, ru: шпонки соединяют элементы настила}, type: condition, default: is_plate and type != wall, for: shear_key}

  interface_area: {key: area, title: {en: area of the interface, ru: площадь контактного шва}, symbol: "A_b,j", unit: mm2, least: {default: 1000}, for: interface}
  interface_As: {key: As, title: {en: area of the bars that cross it, ru: "площадь арматуры, пересекающей шов"}, symbol: "A_s,j", unit: mm2, min: 0, derived: 0, for: interface}
  treated: {title: {en: the surface is treated, ru: шов обработан}, type: condition, default: false, for: interface}

quantities:
  has_embedded_plates:
    title: {en: there are embedded plates, ru: есть закладные детали}
    type: condition
    for: member
    formula: any(true for embedded_plate)
  has_inclined_anchors:
    title: {en: there are inclined anchors, ru: есть наклонные анкеры}
    type: condition
    for: embedded_plate
    formula: given(inclined_d) or given(inclined_count) or given(inclined_angle)

refusals:
  one_row_with_distance:
    for: embedded_plate
    when: given(anchor_z) and given(anchor_rows) and anchor_rows == 1
    fields: [z, rows]
    message: {en: "there is one row of anchors, so no distance between rows", ru: "ряд анкеров один, поэтому расстояния между рядами нет"}

demands:
  embedded_plate:
    for: embedded_plate
    when: true
    message: {en: no selected rule checks this embedded plate, ru: эта закладная деталь не проверяется ни одним из выбранных правил}
  shear_key:
    for: shear_key
    when: true
    message: {en: no selected rule checks these keys under these forces, ru: эти шпонки при таких усилиях не проверяются ни одним из выбранных правил}
  interface:
    for: interface
    when: true
    message: {en: no selected rule checks this interface, ru: этот контактный шов не проверяется ни одним из выбранных правил}

example_member: {type: beam}
examples:
  - given: {embedded_plates: [{pull: 1, rows: 2, z: 100}], shear_keys: [{Q: 1}], interfaces: [{N: 1}]}
    expect: {embedded_plate: raised, shear_key: raised, interface: raised, one_row_with_distance: quiet}
    values: {has_embedded_plates: true, detail_Q embedded_plate: 0, detail_Q interface: 0}
    working: whatever is listed needs a rule; an absent force is zero beside one that is told
  - {given: {embedded_plates: [{rows: 1, z: 100}]}, expect: {one_row_with_distance: raised}, working: —}
