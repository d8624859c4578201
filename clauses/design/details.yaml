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

demands:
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
  junction:
    for: junction
    when: true
    message: {en: no selected rule checks this junction, ru: этот узел не проверяется ни одним из выбранных правил}

examples:
  - given: {type: beam, laps: [{d: 12, length: 600}], anchorages: [{d: 12, length: 500}], bends: [{d: 12, mandrel: 60}]}
    expect: {lap: raised, anchorage: raised, bend: raised}
    values: {reduction lap: 0}
    working: whatever is listed needs a rule
  - {given: {type: beam, junctions: [{b: 200, h: 400}]}, expect: {junction: raised}, working: as above}
