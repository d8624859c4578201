clause: "9.23"
title: {en: Basic anchorage length, ru: Базовая длина анкеровки}
summary:
  en: >-
    The length is that of SP 63 with the strengths of the bar and the concrete at the anchorage. The bond factor tells
    only smooth bars from ribbed ones; cold-worked wire keeps the lower factor of SP 63. A lap or anchorage with no
    temperature of its own takes that of the bar group which needs the greatest length, not always the hottest.
  ru: >-
    Длина вычисляется как в СП 63, по сопротивлениям арматуры и бетона при температуре зоны анкеровки. Коэффициент
    сцепления различает только гладкую и периодическую арматуру; для холоднодеформированной сохранён меньший коэффициент
    из СП 63. Если температура стыка или анкеровки не задана, она принимается по группе стержней, которой нужна
    наибольшая длина; это не всегда самая нагретая группа.
topics: [detailing, anchorage, heat]

quantities:
  eta1:
    title: {en: bond factor of the bar's surface, ru: коэффициент вида поверхности арматуры}
    symbol: η_1
    replaces: true
    formula: if is_smooth then 1.5 else if steel == A300 then 2.5 else previous
  bond_growth:
    title: {en: growth of the anchorage length with heat, ru: увеличение длины анкеровки при нагреве}
    symbol: k_an,t
    for: bars
    formula: gamma_st / gamma_tt
  bond_growth_max:
    title: {en: greatest growth of the anchorage length, ru: наибольшее увеличение длины анкеровки}
    symbol: k_an,t,max
    for: member
    formula: max(bond_growth for bars if placed)
  anchors_worst:
    title: {en: these bars need the longest anchorage, ru: этим стержням нужна наибольшая длина анкеровки}
    type: condition
    for: bars
    quiet: true
    formula: placed and bond_growth >= bond_growth_max
  t_bars_anchored:
    title: {en: temperature of the anchored bars, ru: температура анкеруемой арматуры}
    symbol: t_s,an
    unit: °C
    for: member
    quiet: true
    formula: if bars_differ then max(t_steel for bars if anchors_worst) else t_bars_hottest
  t_concrete_anchoring:
    title: {en: temperature of the concrete round them, ru: температура бетона у анкеруемой арматуры}
    symbol: t_b,an
    unit: °C
    for: member
    quiet: true
    formula: if graded or bars_differ then max(t_around for bars if anchors_worst) else max(t_b, t_bars_hottest)

example_member: {type: beam, t_b: 150, concrete: B25, anchorages: [{d: 20}]}
examples:
  - {given: {steel: A400}, values: {l0_an anchorage: 1189.59}, working: 355·0.95·20/(4·2.5·0.567)}
  - {given: {steel: A300}, values: {eta1: 2.5}, working: —}
  - {given: {steel: 20Kh13}, values: {eta1: 1.5}, working: —}
  - {given: {steel: A400, t_b: 100, t_s: 200}, values: {l0_an anchorage: 1352.38}, working: 355·0.9·20/(4·2.5·0.9·1.05·0.5)}
  - {given: {steel: A400, t_b: 200, t_s: 100}, values: {l0_an anchorage: 1502.65}, working: 355·20/(4·2.5·0.9·1.05·0.5)}
  - given: {steel: A400, composition: 10, b: 300, h: 600, cover: 50, bottom: 3d20, top: 2d20, t_b: , t_bottom: 412.5, t_top: 287.5}
    values: {bond_growth bottom: 1.33333, bond_growth top: 1.875, l0_an anchorage: 1408.73}
    working: "400 °C: 0.4/0.3; 300 °C: 0.75/0.4; 355·0.75·20/(4·2.5·0.9·1.05·0.4)"
