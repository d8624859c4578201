clause: "6.24"
title: {en: Strain and curvature with cracks, ru: Удлинение и кривизна при наличии трещин}
summary:
  en: >-
    The strain of a cracked section runs straight from its stretched bars to its compressed face, or to the other bars if
    it is cracked right through. With bars up to 100 °C, or 70 °C in refractory concrete, it behaves as an uncracked one;
    heated evenly, it does not bend. A positive curvature adds to that of the load.
  ru: >-
    В сечении с трещиной деформация меняется линейно от растянутой арматуры до сжатой грани, а при сквозной трещине — до
    арматуры другой грани. При температуре арматуры до 100 °C, а в жаростойком бетоне до 70 °C деформации те же, что без
    трещин; при равномерном нагреве кривизна равна нулю. Положительная кривизна складывается с кривизной от нагрузки.
topics: [heat]

quantities:
  t_apart:
    title:
      en: bar temperature above which thermal strains matter
      ru: температура арматуры, выше которой учитывают разность деформаций
    symbol: t_0
    unit: °C
    for: member
    formula: if refractory then 70 °C else 100 °C
  bars_hot:
    title:
      en: the stretched bars expand apart from the concrete
      ru: растянутая арматура расширяется иначе, чем бетон
    type: condition
    for: load
    formula: any(t_steel > t_apart for bars if stretched)
  bars_hotter:
    title:
      en: the stretched bars are hotter than the concrete's one temperature
      ru: растянутая арматура горячее, чем задано для бетона
    type: condition
    for: load
    formula: not graded and any(t_steel > t_b for bars if stretched)
  cracked_through:
    title: {en: the pull lies between the bars of the two faces, ru: растягивающая сила приложена между арматурой двух граней}
    type: condition
    for: load
    formula: N < 0 and any(bars_told for bars if opposite) and abs(M) <= -N * (h0 - depth / 2)
  eps_far_face:
    title: {en: thermal strain of the face opposite the bars, ru: температурное удлинение противоположной грани}
    symbol: ε_bt
    formula: if face == top then alpha_bottom * tb_bottom else alpha_top * tb_top
  curvature_through:
    title: {en: thermal curvature with cracks right through, ru: температурная кривизна при сквозных трещинах}
    symbol: (1/r)_t
    unit: 1/m
    for: load
    number: "6.47"
    formula: (sum(eps_bars for bars if stretched) - sum(eps_bars for bars if opposite)) / (h0 - a_c) * gamma_t
  curvature_cracked:
    title: {en: thermal curvature with cracks, ru: температурная кривизна с трещинами}
    symbol: (1/r)_t
    unit: 1/m
    for: load
    number: "6.44"
    formula: >-
      if not (graded or bars_hotter) then 0
      else if not (bars_hotter or bars_hot) then (if M > 0 then curvature_uncracked else -curvature_uncracked)
      else if cracked_through then curvature_through
      else sum(eps_bars - eps_far_face for bars if stretched) / h0 * gamma_t
  eps_t_cracked:
    title: {en: thermal strain of the axis with cracks at this face, ru: температурное удлинение оси при трещинах у этой грани}
    symbol: ε_t,crc
    number: "6.43"
    formula: (eps_far_face * abs(y_bars - y_heated) + eps_bars * (h0 - abs(y_bars - y_heated))) / h0 * gamma_t
  eps_t_through:
    title: {en: thermal strain of the axis with cracks right through, ru: температурное удлинение оси при сквозных трещинах}
    symbol: ε_t,crc
    number: "6.46"
    formula: (max(eps_bars for bars if bars_told) + min(eps_bars for bars if bars_told)) / 2 * gamma_t

example_member: {type: beam, b: 200, h: 550, a: 50, bottom: 4d20, top: 4d20, steel: A400, t_bottom: 200, t_top: 90, loads: [{M: 1, state: sls}, {M: -1, state: sls}]}
examples:
  - given: {}
    values: {curvature_cracked short 1: 0.003102, curvature_cracked short 2: -0.00181818}
    working: (12.9·190 − 10·90)/500; −(1900 − 900)/550
  - {given: {t_s_top: 101}, values: {curvature_cracked short 2: -0.00137398}, working: (12.01·101 − 1900)/500}
  - given: {t_s_top: 101, loads: [{M: 0.0000005, state: sls}, {state: sls}]}
    values: {curvature_cracked short 1: 0.003102, curvature_cracked short 2: -0.00181818}
    working: M > 0; M = 0
  - {given: {composition: 11, t_s_top: 70}, values: {bars_hot short 2: false}, working: 70 ≤ 70}
  - {given: {composition: 11, t_s_top: 70.5}, values: {bars_hot short 2: true}, working: 70.5 > 70}
  - {given: {t_bottom: , t_top: , t_b: 200}, values: {curvature_cracked short 1: 0}, working: —}
  - {given: {t_bottom: , t_top: , t_b: 100, t_s: 200}, values: {curvature_cracked short 1: 0.0032}, working: (13·200 − 10·100)/500}
  - given: {t_bottom: 100, t_top: 20, loads: [{M: 0.5, state: sls}]}
    values: {curvature_cracked short: 0.00145455}
    working: (1000 − 200)/550
  - given: {a_top: 50, loads: [{N: -100, M: 22.5, state: sls}, {N: -100, M: 22.6, state: sls}]}
    values: {curvature_cracked short 1: 0.00278, curvature_cracked short 2: 0.003102, eps_t_through: 0.0018255}
    working: (12.9·190 − 12·100)/450; 22.6 > 100·0.225; (2451 + 1200)/2
  - given: {t_bottom: , t_top: , t_b: 200, concrete: B25, a_top: 50}
    values: {eps_t_cracked bottom: 0.002285, eps_t_cracked top: 0.002285}
    working: (1900·225 + 2600·275)/500
  - {given: {a_top: 50, loads: [{N: -0.0005, M: 0.0001, state: sls}]}, values: {cracked_through short: true}, working: 0.1 ≤ 0.5·0.225}
