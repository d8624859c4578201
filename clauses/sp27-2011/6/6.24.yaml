clause: "6.24"
title: {en: Curvature with cracks, ru: Кривизна при наличии трещин}
summary:
  en: >-
    A cracked section bends by the difference between the strains of its stretched bars and its compressed face. With
    bars up to 100 °C, or 70 °C in refractory concrete, it bends as an uncracked one; heated evenly, not at all. A
    positive curvature adds to that of the load.
  ru: >-
    Сечение с трещиной искривляется на разность деформаций растянутой арматуры и сжатой грани. При температуре арматуры
    до 100 °C, а в жаростойком бетоне до 70 °C кривизна та же, что без трещин; при равномерном нагреве она равна нулю.
    Положительная кривизна складывается с кривизной от нагрузки.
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
  curvature_cracked:
    title: {en: thermal curvature with cracks, ru: температурная кривизна с трещинами}
    symbol: (1/r)_t
    unit: 1/m
    for: load
    number: "6.44"
    formula: >-
      if not (graded or bars_hotter) then 0
      else if bars_hotter or bars_hot
      then (sum(alpha_stm * t_steel for bars if stretched) - (if M > 0 then alpha_top * tb_top
      else alpha_bottom * tb_bottom)) / h0 * gamma_t else if M > 0 then curvature_uncracked else -curvature_uncracked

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
