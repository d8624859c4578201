clause: "Г.2"
title: {en: Parameters of the curved diagram, ru: Параметры криволинейной диаграммы}
summary:
  en: >-
    The strain at the peak follows from the concrete's class, kind and modulus, and the shape of each branch from the secant
    modulus there. In a check of strength the peak is at Rb.
  ru: >-
    Деформация в вершине зависит от класса, вида и модуля упругости бетона, а форма каждой ветви — от секущего модуля в вершине.
    В расчёте прочности напряжение в вершине равно Rb.
topics: [materials]

reasons:
  no_curve:
    en: the curved diagram is for unheated heavy, fine-grained or lightweight concrete; remove the field diagram
    ru: криволинейная диаграмма применима к ненагретому тяжёлому, мелкозернистому или лёгкому бетону; уберите поле diagram

quantities:
  lambda_curve:
    title: {en: factor for the kind of concrete, ru: коэффициент вида бетона}
    symbol: λ
    for: member
    formula: >-
      if heated or not (is_dense or concrete_kind == light) then out_of_scope(no_curve)
      else if is_dense then 1 else density / 2400 kg/m3
  sigma_peak:
    title: {en: stress at the peak, ru: напряжение в вершине диаграммы}
    symbol: σ_b,peak
    unit: MPa
    for: load
    number: "Г.5"
    formula: Rb
  eps_peak:
    title: {en: strain at the peak, ru: деформация в вершине диаграммы}
    symbol: ε_b,peak
    for: load
    number: "Г.8"
    formula: >-
      B * 1 MPa / Eb * lambda_curve * (1 + 0.75 * lambda_curve * B / 60 + 0.2 * lambda_curve / B) / (0.12 + B / 60 + 0.2 / B)
  nu_peak:
    title: {en: secant modulus at the peak over the initial one, ru: коэффициент изменения секущего модуля в вершине}
    symbol: ν_b,peak
    for: load
    number: "Г.5"
    formula: sigma_peak / (eps_peak * Eb)
  nu_rising:
    title: {en: secant modulus at the origin over the initial one, ru: начальный коэффициент восходящей ветви}
    symbol: ν_0,up
    for: load
    number: "Г.6"
    formula: 1
  nu_branch:
    title: {en: initial factor of the branch, ru: начальный коэффициент ветви}
    symbol: ν_0
    number: "Г.6, Г.7"
    formula: if past_peak then 2.05 * nu_peak else nu_rising
  omega_curve:
    title: {en: fullness of the branch, ru: коэффициент полноты ветви}
    symbol: ω_1
    number: "Г.6, Г.7"
    formula: if past_peak then 1.95 * nu_peak - 0.138 else 2 - 2.5 * nu_peak

example_member: {type: beam, concrete: B25, Rb: 14.5, loads: [{M: 1}]}
examples:
  - given: {}
    values: {eps_peak short: 0.00202035, nu_peak short: 0.239233, eps_curve_end short: 0.00350235}
    working: 25/30000·1.3205/0.54467; 14.5/60.61; 12.325/(30000·0.1173)
  - {given: {concrete: B20 D1600, concrete_kind: light}, values: {eps_peak short: 0.00217839}, working: λ = 2/3; 20/15500·λ·1.17333/0.46333}
  - {given: {concrete: B5 D800, concrete_kind: cellular}, values: {eps_peak short: out_of_scope}, working: —}
  - {given: {t_b: 80}, values: {lambda_curve: out_of_scope}, working: 80 > 50}
