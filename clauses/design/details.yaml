clause: details
title: {en: "Anchorages, laps, bends and joints", ru: "Анкеровка, стыки, загибы и узлы"}
summary:
  en: Details are listed on the member that has them, each with an optional name. One that is not listed is not checked.
  ru: Детали перечисляются при своём элементе, каждой можно дать имя (name). Неуказанные детали не проверяются.
topics: [detailing]

fields:
  d:
    - &d {title: {en: bar diameter, ru: диаметр стержня}, symbol: d_s, unit: mm, min: 3, max: 80, for: anchorage}
    - {<<: *d, for: lap}
    - {<<: *d, for: bend}
  steel:
    - &steel
      title: {en: "class of the bar, if not the member's", ru: "класс стержня, если он не тот же, что у элемента"}
      type: steel_class
      notation: steel
      inherits: true
      for: anchorage
    - {<<: *steel, for: lap}
    - {<<: *steel, for: bend}
  detail_length:
    - &length
      key: length
      title: {en: length of the anchorage, ru: длина анкеровки}
      symbol: l
      unit: mm
      least: {default: 20}
      for: anchorage
    - {<<: *length, for: lap, title: {en: length of the lap, ru: длина нахлёстки}, least: {default: 100}}
  stress:
    - &stress {title: {en: stress in the bar, ru: напряжённое состояние стержня}, type: stress, default: tension, for: anchorage}
    - {<<: *stress, for: lap}
  duration:
    - &duration {title: {en: duration of the load, ru: действие нагрузки}, type: duration, default: long, for: anchorage}
    - {<<: *duration, for: lap}
  area_ratio:
    - &ratio
      title: {en: area needed over area provided, ru: отношение требуемой площади арматуры к фактической}
      symbol: A_s,cal/A_s,ef
      max: 1
      default: 1
      for: anchorage
    - {<<: *ratio, for: lap}
  end:
    - &end
      title: {en: end of the bar, ru: конец стержня}
      type: bar_end
      default: if steel == A240 then unknown(end) else straight
      for: anchorage
    - {<<: *end, for: lap}
  reduction:
    - &reduction
      title: {en: shortening claimed for extra anchoring, ru: уменьшение длины за счёт дополнительной анкеровки}
      symbol: Δ
      unit: "%"
      min: 0
      max: 100
      derived: 0
      for: anchorage
    - {<<: *reduction, for: lap}
  support_Q:
    key: Q
    title: {en: "shear force, if this is at a free end support", ru: "поперечная сила, если это крайняя свободная опора"}
    symbol: Q
    unit: kN
    min: -1e9
    for: anchorage
  share:
    title: {en: share of the bars lapped in one section, ru: "доля стержней, стыкуемых в одном сечении"}
    symbol: p
    unit: "%"
    least: {default: 2}
    max: 100
    for: lap
  lapped_bars:
    key: count
    title: {en: "bars lapped in one section (in a plate, per metre)", ru: число стержней в стыке (в плите — на метр)}
    symbol: n
    for: lap
  lap_Asw:
    key: Asw
    title: {en: "transverse steel within the lap, if not the stirrups", ru: "поперечная арматура в пределах стыка, если это не хомуты"}
    symbol: A_sw,l
    unit: mm2
    min: 0
    for: lap
  offset:
    title: {en: distance between the two lapped bars, ru: расстояние между стыкуемыми стержнями}
    symbol: e
    unit: mm
    min: 0
    least: {default: 10}
    for: lap
  lap_gap:
    key: gap
    title: {en: clear distance to the next lap across the member, ru: расстояние в свету до соседнего стыка по ширине}
    symbol: s_cl
    unit: mm
    min: 0
    for: lap
  mandrel:
    title: {en: diameter of the mandrel, ru: диаметр оправки}
    symbol: d_m
    unit: mm
    least: {default: 5}
    for: bend

  cx:
    - &cx {title: {en: size of the loaded area along x, ru: размер площадки нагружения вдоль x}, symbol: c_x, unit: mm, least: {default: 100}, for: punching}
    - {<<: *cx, for: bearing, least: {default: 40}}
  cy:
    - &cy {<<: *cx, title: {en: size of the loaded area along y, ru: размер площадки нагружения вдоль y}, symbol: c_y}
    - {<<: *cy, for: bearing, least: {default: 40}}
  F: {title: {en: punching force, ru: продавливающая сила}, unit: kN, min: -1e9, for: punching}
  Mx: {title: {en: whole joint moment along x, ru: полный момент в узле вдоль x}, symbol: M_x, <<: &moment {unit: kN·m, min: -1e9, derived: 0, for: punching}}
  My: {title: {en: whole joint moment along y, ru: полный момент в узле вдоль y}, symbol: M_y, <<: *moment}
  shear_steel:
    title:
      en: "shear bars, spaced away from the column and along its side: d8@50x100 A240"
      ru: "поперечные стержни с шагом от колонны и вдоль её грани: d8@50x100 A240"
    type: condition
    notation: stirrups
    for: punching
  first_row:
    title: {en: loaded area to the first row of shear bars, ru: от площадки нагружения до первого ряда поперечных стержней}
    symbol: s_0
    unit: mm
    least: {default: 20}
    for: punching
  zone:
    title: {en: loaded area to the last row of shear bars, ru: от площадки нагружения до последнего ряда поперечных стержней}
    symbol: l_sw
    unit: mm
    least: {default: 50}
    for: punching

  thickness:
    title: {en: size of the member along the bearing force, ru: толщина элемента в направлении силы}
    symbol: t
    unit: mm
    least: {default: 100}
    for: bearing
  mesh_depth:
    title: {en: depth that the meshes reach, ru: глубина расположения сеток}
    symbol: t_m
    unit: mm
    least: {default: 50}
    for: bearing
  mesh_x: {title: {en: size of the meshes along x, ru: размер сеток вдоль x}, symbol: l_x, <<: &mesh {unit: mm, least: {default: 100}, for: bearing}}
  mesh_y: {title: {en: size of the meshes along y, ru: размер сеток вдоль y}, symbol: l_y, <<: *mesh}
  at_edge: {title: {en: the loaded area is at an edge, ru: площадка нагружения у края элемента}, type: condition, for: bearing}

  secondary_b: {key: b, title: {en: width of the secondary beam, ru: ширина второстепенной балки}, symbol: b_2, unit: mm, least: {default: 70}, for: junction}
  secondary_h: {key: h, title: {en: depth of the secondary beam, ru: высота второстепенной балки}, symbol: h_2, unit: mm, least: {default: 100}, for: junction}
  zone_main:
    title: {en: length of the added stirrups in the main beam, ru: участок дополнительных хомутов в главной балке}
    symbol: l_1
    <<: &zone {unit: mm, min: 0, least: {default: 30}, for: junction}
  zone_secondary:
    title: {en: length of the added stirrups in the secondary beam, ru: участок дополнительных хомутов во второстепенной балке}
    symbol: l_2
    <<: *zone

quantities:
  h0:
    title: {en: mean effective depth at the joint, ru: приведённая рабочая высота в узле}
    symbol: h_0
    unit: mm
    for: punching
    formula: sum(h0 for bars if face == each or face == (if type in (raft, footing) then bottom else top)) / 2

demands:
  punching:
    for: punching
    when: not given(shear_steel) or given(F) or Mx != 0 or My != 0
    topics: [strength, punching]
    message: {en: no selected rule checks punching strength, ru: прочность на продавливание не проверяется ни одним из выбранных правил}
  anchorage:
    for: anchorage
    when: true
    topics: [detailing, anchorage]
    message: {en: no selected rule checks this anchorage, ru: эта анкеровка не проверяется ни одним из выбранных правил}
  lap:
    for: lap
    when: true
    topics: [detailing, laps]
    message: {en: no selected rule checks this lap, ru: этот стык не проверяется ни одним из выбранных правил}
  bend:
    for: bend
    when: true
    message: {en: no selected rule checks this bend, ru: этот загиб не проверяется ни одним из выбранных правил}
  bearing:
    for: bearing
    when: true
    message: {en: no selected rule checks these meshes, ru: эти сетки не проверяются ни одним из выбранных правил}
  junction:
    for: junction
    when: true
    message: {en: no selected rule checks this junction, ru: этот узел не проверяется ни одним из выбранных правил}

examples:
  - given: {type: slab, h: 200, cover: 28, top_x: d12@200, top_y: d12@200, punching: [{cx: 400, cy: 400}]}
    values: {h0 punching: 160}
    working: (166 + 154)/2
  - given: {type: raft, h: 800, cover: 40, bottom_x: d20@200, bottom_y: d20@200, punching: [{cx: 400, cy: 400}]}
    values: {h0 punching: 740}
    working: (750 + 730)/2
