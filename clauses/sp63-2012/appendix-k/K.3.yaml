clause: "К.3"
title: {en: Diagram of confined concrete, ru: Диаграмма бетона с косвенным армированием}
summary:
  en: Meshes raise the concrete's strength, and stretch its strains at the peak and at crushing in one ratio. The diagram has three lines, unless a curved one is asked for.
  ru: Сетки повышают прочность бетона и в одинаковое число раз увеличивают деформации в вершине диаграммы и при разрушении. Диаграмма трёхлинейная, если не выбрана криволинейная.
topics: [materials]

quantities:
  mu_core:
    title: {en: ratio of confining steel, ru: коэффициент косвенного армирования}
    symbol: μ_xy
    for: member
    number: "К.10"
    formula: pi * core_mesh_d^2 / 4 * (core_mesh_nb / core_h + core_mesh_nh / core_b) / core_mesh_step
  Rs_core_mesh:
    title: {en: design strength of the confining meshes, ru: расчётное сопротивление сеток косвенного армирования}
    symbol: R_s,xy
    unit: MPa
    for: member
    formula: gamma_profile * Rs_table[core_mesh_steel]
  core_pressure:
    title: {en: strength of the meshes per unit of core, ru: сопротивление сеток на единицу площади ядра}
    symbol: μ_xy·R_s,xy
    unit: MPa
    for: member
    formula: mu_core * Rs_core_mesh
  alpha_red:
    title: {en: degree of confinement, ru: степень косвенного армирования}
    symbol: α_red
    number: "К.12"
    formula: core_pressure / (Rb + 10 MPa)
  Rb_red:
    title: {en: strength of confined concrete, ru: приведённое сопротивление бетона}
    symbol: R_b,red
    unit: MPa
    number: "К.7, К.11"
    formula: Rb + core_pressure / (0.23 + alpha_red)
  eps_b0_red:
    title: {en: strain of confined concrete at its strength, ru: деформация бетона с косвенным армированием в вершине диаграммы}
    symbol: ε_b0,red
    number: "К.8"
    formula: eps_b0_short + 0.02 * alpha_red
  eps_b2_red:
    title: {en: crushing strain of confined concrete, ru: предельная деформация бетона с косвенным армированием}
    symbol: ε_b2,red
    number: "К.9"
    formula: eps_b2 * eps_b0_red / eps_b0_short
  sigma_b1_red:
    title: {en: elastic limit of confined concrete, ru: предел упругости бетона с косвенным армированием}
    symbol: σ_b1,red
    unit: MPa
    formula: sigma_b1 * Rb_red / Rb
  confined_concrete:
    title: {en: diagram of confined concrete, ru: диаграмма бетона с косвенным армированием}
    type: concrete_law
    formula: concrete_diagram(sigma_b1_red / Eb, sigma_b1_red, eps_b0_red, Rb_red, eps_b0_red, eps_b2_red)
  eps_b_ult:
    replaces: true
    where: core_counts
    title: {en: limit strain of confined concrete, ru: предельная деформация ядра}
    symbol: ε_b,ult
    formula: previous * eps_b2_red / eps_b2

example_member:
  {type: column, b: 400, h: 600, l0: 1000, length: 1000, a: 50, bottom: 2d20, top: 2d20, concrete: B25, steel: A400, Rb: 15,
   method: deformation_model, core_b: 360, core_h: 540, core_mesh_d: 8, core_mesh_nb: 9, core_mesh_nh: 4, core_mesh_step: 100,
   core_mesh_steel: A400, loads: [{N: 1000, M: 300}]}
examples:
  - given: {}
    values: {mu_core: 0.013963, Rb_red short: 26.486, eps_b0_red short: 0.0059095, eps_b2_red short: 0.010342}
    working: 50.27·(9·360 + 4·540)/(360·540·100); α = 4.887/25; 15 + 4.887/0.4255; 0.002 + 0.02·0.1955; 1.75·0.00591
  - {given: {steel_by_profile: true}, values: {Rs_core_mesh: 280}, working: 0.8·350}
