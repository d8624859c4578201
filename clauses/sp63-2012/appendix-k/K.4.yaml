clause: "К.4"
title: {en: Curved diagram of confined concrete, ru: Криволинейная диаграмма при косвенном армировании}
summary:
  en: The curve of appendix Г has its peak at the strength and strain of confined concrete, and starts less steeply in the ratio of the two strengths.
  ru: Вершина кривой приложения Г переносится в точку с сопротивлением и деформацией бетона с косвенным армированием, а начальный наклон уменьшается в отношении двух сопротивлений.
topics: [materials]

quantities:
  sigma_peak:
    title: {en: stress at the peak, ru: напряжение в вершине диаграммы}
    symbol: σ_b,peak
    unit: MPa
    <<: &confined {replaces: true, where: core_counts, for: load}
    formula: Rb_red
  eps_peak:
    title: {en: strain at the peak, ru: деформация в вершине диаграммы}
    symbol: ε_b,peak
    <<: *confined
    formula: eps_b0_red
  nu_rising:
    title: {en: secant modulus at the origin over the initial one, ru: начальный коэффициент восходящей ветви}
    symbol: ν_0,up
    <<: *confined
    number: "К.13"
    formula: Rb / Rb_red
  confined_concrete:
    replaces: true
    where: given(diagram) and diagram == curved
    title: {en: curved diagram of confined concrete, ru: криволинейная диаграмма бетона с косвенным армированием}
    type: concrete_law
    formula: polyline_diagram(concrete_curve, eps_b0_red, min(eps_b2_red, eps_curve_end))

example_member:
  {type: column, b: 400, h: 400, l0: 1000, length: 1000, a: 50, bottom: 2d20, top: 2d20, concrete: B25, steel: A400, Rb: 15,
   method: deformation_model, core_b: 360, core_h: 360, core_mesh_d: 8, core_mesh_nb: 5, core_mesh_nh: 5, core_mesh_step: 100,
   core_mesh_steel: A400, diagram: curved}
examples:
  - given: {loads: [{N: 2000, M: 120}]}
    values: {nu_rising short: 0.56634, load_factor_ult short: 1.2785}
    working: 15/26.486; 4000 strips give 1.2785 by the chords, and 1.2799 by the curve itself
