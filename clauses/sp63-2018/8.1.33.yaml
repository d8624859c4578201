clause: "8.1.33"
title: {en: Shear on inclined sections, ru: Прочность наклонных сечений на поперечную силу}
summary:
  en: With light stirrups, the reduced shear in the concrete keeps the ordinary bounds of formula (8.57), which are not reduced with it.
  ru: При слабых хомутах пониженное усилие в бетоне сохраняет обычные границы формулы (8.57); сами границы не снижаются.
topics: [strength, shear]

quantities:
  Q_light:
    replaces: true
    title: {en: shear at the support that light stirrups allow, ru: "поперечная сила на опоре, допустимая при слабых хомутах"}
    symbol: Q_sw,sup
    unit: kN
    formula: shear_at_support(q_shear, k_light * Mb, Qb_min, Qb_max, phi_sw * qsw_shear, C_min, C_max)
  C_shear:
    replaces: true
    where: &light known(k_concrete) and k_concrete < 1
    title: {en: worst projection of the inclined section, ru: невыгодная длина проекции наклонного сечения}
    symbol: C
    unit: mm
    formula: worst_projection(Q_shear, q_shear, k_concrete * Mb, Qb_min, Qb_max, phi_sw * qsw_counted, C_min, C_max)
  Qb:
    replaces: true
    where: *light
    title: {en: shear carried by the concrete, ru: "поперечная сила, воспринимаемая бетоном"}
    symbol: Q_b
    unit: kN
    number: "8.57"
    formula: if C_shear > 0 then min(max(k_concrete * Mb / C_shear, Qb_min), Qb_max) else Qb_max

example_member: {type: beam, b: 400, h: 550, a: 50, bottom: 3d20, steel: A500, Rb: 10, Rbt: 1, Rsw: 170, stirrups: 2d6@200 A240}
examples:
  - given: {loads: [{Q: 110, M: 1}]}
    values: {k_concrete short: 0.480664, Qb short: 100, C_shear short: 721, Q_light short: 126.0}
    working: q_sw = 48.07 kN/m; the concrete reaches its floor at C = 0.4807·150/100 = 0.721 m; 100 + 0.75·48.07·0.721
  - given: {loads: [{Q: 400, q: 500, M: 1}]}
    values: {Q_light short: 397.76}
    working: the least is at C = √(72.1/500) = 0.380 m; 2·√(72.1·500) + 0.75·48.07·0.5 = 379.74 + 18.02
  - given: {loads: [{Q: 490, q: 2000, M: 1}]}
    values: {Qb short: 500}
    working: the section at the support is worst; 2.5·1·400·500
  - given: {Rsw: 280, stirrups: 2d6@160 A400, loads: [{Q: 110, M: 1}]}
    values: {C_shear short: 1484.4}
    working: q_sw = 98.96 kN/m; the concrete reaches its floor at C = 0.9896·150/100 m
  - given: {Rsw: 280, stirrups: 2d6@160 A400, loads: [{Q: 499, q: 2000, M: 1}]}
    values: {Qb short: 500}
    working: the upper bound is not reduced by 0.9896
