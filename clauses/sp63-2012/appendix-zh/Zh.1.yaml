clause: "Ж.1"
title: {en: Strut of a short corbel, ru: Сжатая полоса короткой консоли}
summary:
  en: >-
    A corbel whose arm is within 0.9 of its effective depth carries its load by an inclined strut, which stirrups strengthen. A bearing that
    nothing fixes counts for two thirds of its length; in a rigid joint with enough moment it reaches the column. The concrete under
    the bearing must not crush.
  ru: >-
    Консоль с вылетом до 0,9 рабочей высоты передаёт нагрузку наклонной сжатой полосой, которую усиливают хомуты. Незафиксированная
    площадка опирания учитывается на две трети длины; в жёстком узле при достаточном моменте она принимается равной вылету.
    Бетон под площадкой проверяется на смятие.
topics: [strength, connections]

reasons:
  long_corbel:
    en: the arm exceeds 0.9 of the effective depth, so the corbel is not short; check it as a beam
    ru: вылет больше 0,9 рабочей высоты, консоль не короткая; проверьте её как балку

quantities:
  corbel_arm:
    title: {en: arm of a short corbel, ru: вылет короткой консоли}
    symbol: l_1
    <<: &length {unit: mm, for: corbel}
    formula: if known(corbel_l1 / corbel_h0) and corbel_l1 > 0.9 * corbel_h0 then out_of_scope(long_corbel) else corbel_l1
  l_loaded:
    title: {en: loaded length of the bearing, ru: нагруженная длина площадки опирания}
    symbol: l_loc
    <<: *length
    formula: if rigid or fixed_bearing then l_sup else 2 / 3 * l_sup
  strut_fills_arm:
    title: {en: the strut starts from the whole arm, ru: сжатая полоса опирается на весь вылет}
    type: condition
    for: corbel
    formula: rigid and M_hogging >= 0.3 m * corbel_Q and l_sup >= 2 / 3 * corbel_l1
  sin2_theta:
    title: {en: squared sine of the strut's slope, ru: квадрат синуса угла наклона полосы}
    symbol: sin²θ
    for: corbel
    formula: corbel_h0^2 / (corbel_h0^2 + corbel_arm^2)
  mu_corbel:
    title: {en: ratio of the corbel's stirrups, ru: коэффициент армирования консоли хомутами}
    symbol: μ_w
    for: corbel
    formula: if given(corbel_Asw) or given(corbel_sw) then corbel_Asw / (corbel_b * corbel_sw) else assume(corbel_Asw, 0)
  Q_corbel_strut:
    title: {en: strength of the strut by the formula, ru: прочность полосы по формуле}
    symbol: Q_str
    unit: kN
    for: corbel
    number: "Ж.1"
    formula: 0.8 * Rb * corbel_b * (if strut_fills_arm then corbel_arm else l_loaded) * sin2_theta * (1 + 5 * Es / Eb * mu_corbel)
  Q_corbel:
    title: {en: strength of the corbel, ru: несущая способность консоли}
    symbol: Q_ult
    unit: kN
    for: corbel
    formula: >-
      min(max(Q_corbel_strut, 2.5 * Rbt * corbel_b * corbel_h0), (if strut_fills_arm then 5 else 3.5) * Rbt * corbel_b * corbel_h0)

rules:
  strut:
    title: {en: Strength of the corbel's strut, ru: Прочность сжатой полосы консоли}
    for: corbel
    require: corbel_Q <= Q_corbel
    within: corbel_arm <= corbel_l1
    covers: [corbel]
  crushing:
    title: {en: Crushing under the corbel's bearing, ru: Смятие бетона под площадкой опирания}
    for: corbel
    require: corbel_Q / (min(b_sup, corbel_b) * l_loaded) <= corbel_phi_b * Rb

example_member: {type: column, b: 400, h: 400, steel: A500, Rb: 15, Rbt: 1, Eb: 25000}
examples:
  - given: {corbels: [{Q: 576, h0: 400, l1: 200, l_sup: 150, fixed_bearing: true, b_sup: 256}]}
    expect: {strut: fail 1.0286, crushing: pass 1}
    values: {Q_corbel_strut: 576}
    working: 0.8·15·400·150·0.8 = 576 > 3.5·160; 576000/(256·150)/15
  - {given: {corbels: [{Q: 400, h0: 400, l1: 200, l_sup: 90}]}, expect: {strut: pass 1, crushing: fail 1.1111}, working: 230.4 < 2.5·160; 400000/(400·60)/15}
  - {given: {corbels: [{Q: 400, h0: 400, l1: 200, l_sup: 180, Asw: 100, sw: 100}]}, expect: {strut: pass 0.7891}, working: 0.8·15·400·120·0.8·1.1 = 506.88}
  - {given: {corbels: [{Q: 500, h0: 400, l1: 300, l_sup: 200, rigid: true, M_hogging: 150}]}, expect: {strut: pass 0.625}, values: {Q_corbel_strut: 921.6}, working: 0.8·15·400·300·0.64 > 5·160}
  - given: {corbels: [{Q: 500, h0: 400, l1: 300, l_sup: 200, rigid: true, M_hogging: 149}, {Q: 500, h0: 400, l1: 300, l_sup: 199, rigid: true, M_hogging: 150}]}
    values: {strut_fills_arm corbel 1: false, strut_fills_arm corbel 2: false}
    working: 149/500 < 0.3; 199/300 < 2/3
  - {given: {corbels: [{Q: 10, h0: 400, l1: 360, l_sup: 100}, {Q: 10, h0: 400, l1: 361, l_sup: 100}]}, expect: {strut 1: pass, strut 2: out_of_scope}, working: 0.9·400 = 360}
  - {given: {corbels: [{Q: 400, h0: 400, l1: 200, l_sup: 90, b_sup: 600}]}, expect: {crushing: fail 1.1111}, working: a beam of 600 bears on 400; 400000/(400·60)/15}
