clause: "4.24"
title: {en: Prestress left after heating, ru: Остаточное преднапряжение после нагрева}
summary:
  en: >-
    A rough estimate of the share of the prestress that heating leaves, for concrete of B30 or more and a prestress of
    0.4 to 0.6 of Rs. No check rests on it: they use the losses of 4.20.
  ru: >-
    Ориентировочная доля преднапряжения, остающаяся после нагрева, для бетона класса B30 и выше при преднапряжении от
    0,4 до 0,6 Rs. В проверках она не используется: там учитываются потери по п. 4.20.
topics: [materials, heat]

reasons:
  beyond_estimate:
    en: the estimate is for concrete of B30 or more, a prestress of 0.4 to 0.6 of Rs, and tendons above 20 °C
    ru: оценка дана для бетона класса B30 и выше, преднапряжения от 0,4 до 0,6 Rs и температуры арматуры выше 20 °C

tables:
  left_table:
    title: {en: "constant term of formulas (4.2)-(4.5)", ru: "свободный член формул (4.2)–(4.5)"}
    unit: "%"
    keys: [steel]
    rows: {A600: 84, A800: 87, A1000: 92, Vr1200 Vr1300 Vr1400 Vr1500 K1400 K1500: 89}
  left_slope_table:
    title: {en: share lost for each degree, ru: "доля, теряемая на каждый градус"}
    unit: "%"
    keys: [steel]
    rows: {A600: 0.4, A800: 0.39, A1000: 0.26, Vr1200 Vr1300 Vr1400 Vr1500 K1400 K1500: 0.27}

quantities:
  prestress_left:
    title: {en: estimated share of the prestress left, ru: ориентировочное остаточное преднапряжение}
    symbol: σ_sp,t/σ_sp
    unit: "%"
    number: "4.2-4.5"
    for: bars
    formula: >-
      if B >= 30 and sigma_sp >= 0.4 * Rs_0 and sigma_sp <= 0.6 * Rs_0 and t_steel > 20 °C then max(0, left_table[steel]
      - left_slope_table[steel] * t_steel / 1 °C) else out_of_scope(beyond_estimate)

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, tendon_length: 12000, Rbp: 24, t_b: 100}
examples:
  - {given: {prestress: 272}, values: {prestress_left bottom: 48}, working: 87 − 0.39·100}
  - {given: {prestress: 408, t_s: 230}, values: {prestress_left bottom: 0}, working: 87 − 0.39·230 < 0}
  - {given: {prestress: 271}, values: {prestress_left bottom: out_of_scope}, working: 271 < 0.4·680}
  - {given: {prestress: 409}, values: {prestress_left bottom: out_of_scope}, working: 409 > 0.6·680}
  - {given: {prestress: 300, concrete: B25}, values: {prestress_left bottom: out_of_scope}, working: 25 < 30}
  - {given: {prestress: 300, t_s: 20}, values: {prestress_left bottom: out_of_scope}, working: 20 ≤ 20}
  - {given: {prestress: 300, t_s: 20.5}, values: {prestress_left bottom: 79.005}, working: 87 − 0.39·20.5}
