clause: "8.2.12"
title: {en: The transformed section, ru: Приведённое сечение}
summary:
  en: >-
    The bars count as concrete in the ratio of the two moduli. A flange counts with its effective width by 8.1.11; when
    the span is not told, it is assumed not to limit that width.
  ru: >-
    Арматура приводится к бетону по отношению модулей упругости. Полка учитывается с расчётной шириной по 8.1.11; если
    пролёт не задан, принимается, что он эту ширину не ограничивает.
topics: [serviceability, cracks]

functions:
  strip_inertia(area, thickness, offset): area * (thickness^2 / 12 + offset^2)

quantities:
  overhangs:
    title: {en: summed width of the overhangs that count, ru: суммарная расчётная ширина свесов}
    symbol: b_ov
    unit: mm
    for: member
    formula: if not is_tee then 0 else if given(span) then bf_effective - b else assume(span, min(bf - b, 2 * overhang_limit))
  hf_service:
    title: {en: thickness of the flange, ru: толщина полки}
    symbol: h_f
    unit: mm
    for: member
    formula: if is_tee then hf else 0
  hf_stretched:
    title: {en: thickness of the flange at the stretched face, ru: толщина полки у растянутой грани}
    symbol: h_f
    unit: mm
    for: bars
    quiet: true
    formula: hf_service
  hf_compressed:
    title: {en: thickness of the flange at the compressed face, ru: толщина полки у сжатой грани}
    symbol: h'_f
    unit: mm
    for: bars
    quiet: true
    formula: hf_service
  overhangs_stretched:
    title: {en: overhangs at the stretched face, ru: свесы у растянутой грани}
    symbol: b_ov,t
    unit: mm
    for: bars
    formula: if face == top then overhangs else 0
  overhangs_compressed:
    title: {en: overhangs at the compressed face, ru: свесы у сжатой грани}
    symbol: b_ov,c
    unit: mm
    for: bars
    formula: if face == top then 0 else overhangs
  y_flange:
    title: {en: stretched face to the middle of the flange, ru: от растянутой грани до середины полки}
    symbol: y_f
    unit: mm
    for: bars
    formula: if face == top then hf_service / 2 else h - hf_service / 2
  alpha_elastic:
    title: {en: modular ratio, ru: коэффициент приведения арматуры к бетону}
    symbol: α
    formula: Es / Eb
  A_red:
    title: {en: area of the transformed section, ru: площадь приведённого сечения}
    symbol: A_red
    unit: mm2
    number: "8.126"
    formula: (if is_tee then b_service * h + overhangs * hf_service else b_service * h) + alpha_elastic * (As_told + As_opposite)
  y_red:
    title: {en: stretched face to the centroid, ru: от растянутой грани до центра тяжести приведённого сечения}
    symbol: y_t
    unit: mm
    formula: >-
      ((if is_tee then b_service * h^2 / 2 + overhangs * hf_service * y_flange else b_service * h^2 / 2)
      + alpha_elastic * (As_told * a_told + As_opposite * (h - a_opposite))) / A_red
  y_force:
    title: {en: "compressed face to the centroid, where N acts", ru: "от сжатой грани до центра тяжести, где приложена N"}
    symbol: y_N
    unit: mm
    formula: h - y_red
  I_web:
    title: {en: inertia of the web about that centroid, ru: момент инерции ребра относительно этого центра}
    symbol: I
    unit: mm4
    formula: b_service * h^3 / 12 + b_service * h * (h / 2 - y_red)^2
  I_red:
    title: {en: inertia of the transformed section, ru: момент инерции приведённого сечения}
    symbol: I_red
    unit: mm4
    number: "8.125"
    formula: >-
      (if is_tee then I_web + strip_inertia(overhangs * hf_service, hf_service, y_flange - y_red) else I_web)
      + alpha_elastic * (As_told * (y_red - a_told)^2 + As_opposite * (h - y_red - a_opposite)^2)
  W_red:
    title: {en: elastic section modulus, ru: упругий момент сопротивления}
    symbol: W_red
    unit: mm3
    number: "8.123"
    formula: I_red / y_red
  e_core:
    title: {en: centroid to the far point of the core, ru: от центра тяжести до дальней ядровой точки}
    symbol: e_x
    unit: mm
    number: "8.124"
    formula: W_red / A_red

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12}
examples:
  - given: {}
    values: {A_red bottom: 187791, y_red bottom: 293.548, I_red bottom: 5.9019e9, W_red bottom: 2.01054e7, e_core bottom: 107.063, y_red top: 306.452, hf_service: 0, overhangs: 0}
    working: α = 6.667; 180000 + 6283 + 1508
  - given: {bf: 900, hf: 100}
    values: {A_red bottom: 247791, y_red bottom: 355.645, I_red bottom: 8.94247e9, y_red top: 244.355, I_red top: 8.94247e9}
    working: 187791 + 600·100
  - {given: {bf: 2000, hf: 100}, values: {overhangs: 1200}, working: 2·6·100}
  - {given: {bf: 2000, hf: 100, span: 3000}, values: {overhangs: 1000}, working: 2·3000/6}
