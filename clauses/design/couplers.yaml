clause: couplers
title: {en: Couplers, ru: Механические соединения арматуры}
summary:
  en: A mechanical splice is listed on its member, with the sizes of its sleeve and its place.
  ru: Муфтовый стык перечисляется при своём элементе, с размерами муфты и её положением.
topics: [detailing, laps]

options:
  coupler_kind:
    rolled_thread: {en: rolled parallel thread, ru: цилиндрическая накатанная резьба}
    cut_thread: {en: cut parallel thread, ru: цилиндрическая нарезанная резьба}
    taper_thread: {en: taper thread, ru: коническая резьба}
    swaged: {ru: опрессованное}
    combined: {en: swaged and threaded, ru: комбинированное}
    bolted: {ru: болтовое}
    collet: {ru: цанговое}

entities:
  coupler: {title: {en: coupler, ru: муфта}, key: couplers, role: detail}

fields:
  steel: {title: {en: "class of the coupled bars, if not the member's", ru: "класс стыкуемых стержней, если он не тот же, что у элемента"}, type: steel_class, notation: steel, inherits: true, for: coupler}
  coupler_kind: {key: kind, title: {en: kind of coupler, ru: вид соединения}, type: coupler_kind, for: coupler}
  coupled_d: {key: d, title: {en: diameter of the bars, ru: диаметр соединяемых стержней}, symbol: d, unit: mm, min: 3, max: 80, for: coupler}
  sleeve_length: {key: length, title: {en: length of the sleeve, ru: длина муфты}, symbol: L, <<: &size {unit: mm, least: {default: 5}, for: coupler}}
  sleeve_D: {key: D, title: {en: outer diameter of the sleeve, ru: наружный диаметр муфты}, symbol: D, <<: *size}
  engagement: {title: {en: threaded or gripped length of each bar, ru: длина резьбы или обжатого участка каждого стержня}, symbol: l, <<: *size}
  sleeve_cover: {key: cover, title: {en: clear cover to the sleeve, ru: защитный слой до муфты}, symbol: c, <<: *size}
  sleeve_gap: {key: gap, title: {en: clear distance to the next sleeve, ru: расстояние в свету до соседней муфты}, symbol: s_cl, <<: *size}
  coupled_share: {key: share, title: {en: share of the bars coupled in one section, ru: "доля стержней, стыкуемых в одном сечении"}, symbol: p, unit: "%", least: {default: 2}, max: 100, default: 100 %, for: coupler}
  coupler_level: {key: level, title: {en: height of the splice above the floor, ru: высота стыка над верхом перекрытия}, symbol: z, unit: mm, least: {default: 50}, for: coupler}
  storey: {title: {en: height of the storey, ru: высота этажа}, symbol: H, unit: mm, least: {default: 500}, for: coupler}

quantities:
  has_couplers:
    title: {en: there are couplers, ru: есть муфтовые стыки}
    type: condition
    for: member
    formula: any(true for coupler)

demands:
  coupler:
    for: coupler
    when: true
    message: {en: no selected rule checks this coupler, ru: эта муфта не проверяется ни одним из выбранных правил}

examples:
  - {given: {type: column, couplers: [{d: 20}]}, expect: {coupler: raised}, values: {has_couplers: true}, working: whatever is listed needs a rule}
