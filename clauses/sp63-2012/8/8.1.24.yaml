clause: "8.1.24"
title: {en: Strength by the deformation model, ru: Прочность по деформационной модели}
summary:
  en: >-
    The nonlinear model takes any section, under an axial force and both moments.
    Neither the concrete nor a bar may pass its limit strain. The utilisation is the inverse of the factor on the
    forces at which one of them does. A search that ends without equilibrium is out of scope, and neither passes nor
    fails.
  ru: >-
    Нелинейная деформационная модель (НДМ) применима к любому сечению, в том числе при косом изгибе и косом
    внецентренном сжатии. Деформации бетона и стержней не должны превышать предельных. Коэффициент использования обратен множителю к
    усилиям, при котором предел достигается. Если равновесие не найдено, результат считается вне области применения:
    это не выполнение и не нарушение.
topics: [strength, bending]

quantities:
  strains_within_limits:
    title: {en: the strains are within their limits, ru: деформации не превышают предельных}
    type: condition
    number: "8.37, 8.38"
    formula: (-eps_b_max <= eps_b_ult and eps_s_max <= eps_s_limit) or out_of_scope(no_solution)
  model_utilisation:
    title: {en: share of the strength that is used, ru: доля использованной прочности}
    symbol: u
    for: load
    formula: max(1 / load_factor_ult for bending_plane if normal_method == model)

rules:
  strains:
    title: {en: Strains of the concrete and the bars, ru: Деформации бетона и арматуры}
    for: load
    when: any(normal_method == model for bending_plane)
    require: model_utilisation <= 1
    within: >-
      all(in_equilibrium and strains_within_limits for bending_plane if normal_method == model and known(ultimate_state))
      and diagrams_hold
    covers: [N, M, Mz]
    method: deformation_model

example_member: {type: column, b: 400, h: 500, l0: 1000, a: 50, concrete: B25, steel: A400, Rb: 14.5, bars: 8d20}
examples:
  - {given: {loads: [{N: 1500, M: 150, Mz: 60}]}, expect: {strains: pass 0.7076}, working: λ_u = 1.4133}
  - {given: {loads: [{N: 2119.89, M: 211.989, Mz: 84.796}]}, expect: {strains: pass 1}, working: λ_u = 1}
  - {given: {loads: [{N: 3000, M: -300, Mz: 120}]}, expect: {strains: fail 1.4151}, working: λ_u = 0.7067}
  - {given: {loads: [{N: 2000, M: 100}]}, expect: {strains: pass 0.6708}, working: λ_u = 1.4907}
  - {given: {bars: 4d25, loads: [{N: 1500, M: 150}]}, expect: {strains: not_applicable}, working: —}
  - {given: {bars: , bottom: none, top: none, loads: [{M: 10, Mz: 10}]}, expect: {strains: fail}, working: A_s = 0}
  - {given: {a: , loads: [{M: 10}]}, expect: {strains: no_data}, working: "c = ?"}
  - {given: {winter_temperature: -45, loads: [{M: 10}]}, expect: {strains: out_of_scope}, working: −45 < −40}
  - {given: {concrete_kind: light, loads: [{M: 10}]}, expect: {strains: out_of_scope}, working: —}
