clause: "6.8"
title: {en: Steady heat flow through layers, ru: Стационарный тепловой поток через слои}
summary:
  en: >-
    The flow is the difference of the air temperatures over the sum of the resistances, and each layer takes its share
    of that difference. Conductivity depends on a layer's mean temperature, so the temperatures are improved until they
    repeat.
  ru: >-
    Тепловой поток равен разности температур воздуха, делённой на сумму сопротивлений, и на каждый слой приходится своя
    доля перепада. Теплопроводность зависит от средней температуры слоя, поэтому температуры уточняются до совпадения.
topics: [heat]

quantities:
  t_layer:
    - title:
        en: mean temperature of the concrete, by successive approximation
        ru: средняя температура бетона, найденная последовательными приближениями
      symbol: t_m
      unit: °C
      for: member
      converges_to: t_layer_found
      formula: t_outside
    - title:
        en: mean temperature of the layer, by successive approximation
        ru: средняя температура слоя, найденная последовательными приближениями
      symbol: t_m
      unit: °C
      for: lining
      converges_to: t_layer_found
      formula: t_outside
  t_surface:
    title:
      en: temperature of the outer surface, by successive approximation
      ru: температура наружной поверхности, найденная последовательными приближениями
    symbol: t_es
    unit: °C
    for: member
    converges_to: t_surface_found
    formula: t_outside
  R_inner:
    title: {en: resistance of the inner surface, ru: сопротивление теплоотдаче внутренней поверхности}
    symbol: R_i
    unit: m2·°C/W
    for: member
    formula: 1 / alpha_i
  R_outer:
    title: {en: resistance of the outer surface, ru: сопротивление теплоотдаче наружной поверхности}
    symbol: R_e
    unit: m2·°C/W
    for: member
    formula: 1 / (alpha_e * spread_outer)
  R_concrete:
    title: {en: thermal resistance of the concrete, ru: термическое сопротивление бетона}
    symbol: R_b
    unit: m2·°C/W
    for: member
    formula: depth / (lambda_concrete * spread_concrete)
  R_lining:
    title: {en: thermal resistance of the layer, ru: термическое сопротивление слоя}
    symbol: R_n
    unit: m2·°C/W
    for: lining
    formula: (if air_gap then R_gap else lining_thickness / lambda_lining) / spread_lining
  R_0:
    title: {en: resistance to heat transfer, ru: сопротивление теплопередаче}
    symbol: R_0
    unit: m2·°C/W
    for: member
    number: "6.9"
    formula: R_inner + sum(R_lining for lining) + R_concrete + R_outer
  heat_flux:
    title: {en: heat flow through the inner surface, ru: плотность теплового потока на внутренней поверхности}
    symbol: Q
    unit: W/m2
    for: member
    number: "6.8"
    formula: (t_inside - t_outside) / R_0
  t_flow_hot:
    title: {en: temperature where the flow enters the concrete, ru: температура бетона со стороны нагрева}
    symbol: t_b1
    unit: °C
    for: member
    number: "6.2"
    formula: t_inside - heat_flux * (R_inner + sum(R_lining for lining if not outer))
  t_flow_cold:
    title: {en: temperature where the flow leaves the concrete, ru: температура бетона с наружной стороны}
    symbol: t_b2
    unit: °C
    for: member
    number: "6.2"
    formula: t_flow_hot - heat_flux * R_concrete
  R_before:
    title: {en: resistance on the hot side of the layer, ru: сопротивление с горячей стороны слоя}
    symbol: ΣR
    unit: m2·°C/W
    for: lining
    formula: R_inner + R_0 * sum_before(R_lining / R_0, ordinal) + (if outer then R_concrete else 0)
  t_lining:
    title: {en: temperature of the layer's hot face, ru: температура горячей грани слоя}
    symbol: t_n
    unit: °C
    for: lining
    number: "6.2"
    formula: t_inside - heat_flux * R_before
  t_layer_found:
    - title: {en: mean temperature of the concrete, ru: средняя температура бетона}
      symbol: t_m
      unit: °C
      for: member
      formula: (t_flow_hot + t_flow_cold) / 2
    - title: {en: mean temperature of the layer, ru: средняя температура слоя}
      symbol: t_m
      unit: °C
      for: lining
      formula: t_lining - heat_flux * R_lining / 2
  t_surface_found:
    title: {en: temperature of the outer surface, ru: температура наружной поверхности}
    symbol: t_es
    unit: °C
    for: member
    number: "6.4"
    formula: t_outside + heat_flux * R_outer

example_member: {type: slab, h: 300, composition: 11, t_inside: 700, t_outside: 20, wind: 1}
examples:
  - {given: {hot_face: top}, values: {tb_top: 660.85, tb_bottom: 110.0}, working: t_m = 385.4}
  - given: {h: 200, composition: 1, wind: , bore: 1200, linings: [{material: 1, thickness: 115}, {material: 16, thickness: 115}, {material: 19, thickness: 5, outer: true}]}
    values: {heat_flux: 905.54, t_lining lining 1: 677.36, t_lining lining 2: 590.75, t_hot: 204.76, t_cold: 113.97, t_lining lining 3: 113.97, t_surface: 68.82}
    working: 905.54 = 40·(700 − 677.36) = 10.753·1.725·(68.82 − 20)
  - given: {composition: 20, t_inside: 1200, t_outside: 30, wind: }
    values: {t_hot: 1174.5, t_cold: 234.24}
    working: 3822 = 150·(1200 − 1174.52) = 18.712·(234.24 − 30); the first approximations must stay within table 6.1
