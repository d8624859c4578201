clause: "Г.1"
title: {en: Curved diagram of concrete, ru: Криволинейная диаграмма бетона}
summary:
  en: >-
    The secant modulus falls as the stress nears its peak, and goes on falling past it; the descending branch is used down to 0.85
    of the peak. With diagram: curved, the deformation model follows chords of this curve, within the limit strains of 8.1.30.
  ru: >-
    Секущий модуль убывает с ростом напряжения до вершины и продолжает убывать за ней; нисходящая ветвь используется до 0,85
    наибольшего напряжения. При diagram: curved в деформационной модели кривая заменяется хордами в пределах деформаций по 8.1.30.
topics: [materials]

tables:
  eta_at_point:
    title: {en: stress level at the ends of the chords, ru: уровень напряжений в концах хорд}
    keys: [curve_place]
    rows:
      {up_25: 0.25, up_45: 0.45, up_60: 0.6, up_72: 0.72, up_82: 0.82, up_90: 0.9, down_91: 0.91, up_96 down_96: 0.96,
       up_99 down_99: 0.99, at_peak: 1, at_end: 0.85}

quantities:
  eta_curve:
    title: {en: stress level, ru: уровень напряжений}
    symbol: η
    for: curve_point
    number: "Г.3"
    formula: eta_at_point[curve_place]
  nu_curve:
    title: {en: secant modulus over the initial one, ru: коэффициент изменения секущего модуля}
    symbol: ν_b
    number: "Г.2"
    # The root's argument is 1 − ω1·η − ω2·η² in factors, so that it is exactly zero at the peak.
    formula: >-
      nu_peak + (if past_peak then -1 else 1) * (nu_branch - nu_peak) * sqrt((1 - eta_curve) * (1 + (1 - omega_curve) * eta_curve))
  sigma_curve:
    title: {en: stress at the point, ru: напряжение в точке}
    symbol: σ_b
    unit: MPa
    formula: eta_curve * sigma_peak
  eps_curve:
    title: {en: strain at the point, ru: деформация в точке}
    symbol: ε_b
    number: "Г.1"
    formula: sigma_curve / (Eb * nu_curve)
  eps_curve_end:
    title: {en: strain at the end of the descending branch, ru: деформация в конце нисходящей ветви}
    symbol: ε_b,end
    for: load
    formula: max(eps_curve for curve_point)
  concrete_curve:
    title: {en: points of the curved diagram, ru: точки криволинейной диаграммы}
    type: diagram_points
    for: load
    formula: each(diagram_point(eps_curve, sigma_curve) for curve_point)
  concrete_law:
    replaces: true
    where: given(diagram) and diagram == curved
    title: {en: curved diagram of compressed concrete, ru: криволинейная диаграмма сжатого бетона}
    type: concrete_law
    for: load
    formula: polyline_diagram(concrete_curve, eps_b0_short, min(eps_b2, eps_curve_end))

example_member: {type: beam, b: 300, h: 600, a: 50, concrete: B25, steel: A500, Rb: 14.5, top: none, method: deformation_model, diagram: curved}
examples:
  - given: {bottom: 4d36, loads: [{M: 400}]}
    values: {model_utilisation short: 0.7659}
    working: 4000 strips give 0.7659 by the chords, and 0.7647 by the curve itself
  - given: {type: column, b: 400, h: 500, l0: 1000, steel: A400, bottom: 2d25, top: 2d25, loads: [{N: 3000, M: 60}]}
    values: {load_factor_ult short: 1.0476}
    working: 4000 strips give 1/0.9546 by the chords, and 1/0.9537 by the curve itself
