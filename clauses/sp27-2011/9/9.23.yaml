clause: "9.23"
title: {en: Basic anchorage length, ru: Базовая длина анкеровки}
summary:
  en: >-
    The length is that of SP 63 with the strengths of the bar and the concrete at the anchorage. The bond factor tells
    only smooth bars from ribbed ones; cold-worked wire keeps the lower factor of SP 63.
  ru: >-
    Длина вычисляется как в СП 63, по сопротивлениям арматуры и бетона при температуре зоны анкеровки. Коэффициент
    сцепления различает только гладкую и периодическую арматуру; для холоднодеформированной сохранён меньший коэффициент
    из СП 63.
topics: [detailing, anchorage, heat]

quantities:
  eta1:
    title: {en: bond factor of the bar's surface, ru: коэффициент вида поверхности арматуры}
    symbol: η_1
    replaces: true
    formula: if is_smooth then 1.5 else if steel == A300 then 2.5 else previous

example_member: {type: beam, t_b: 150, concrete: B25, anchorages: [{d: 20}]}
examples:
  - {given: {steel: A400}, values: {l0_an anchorage: 1189.59}, working: 355·0.95·20/(4·2.5·0.567)}
  - {given: {steel: A300}, values: {eta1: 2.5}, working: —}
  - {given: {steel: 20Kh13}, values: {eta1: 1.5}, working: —}
