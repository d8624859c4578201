clause: "6.2.14"
title: {en: Two-line diagram of steel, ru: Двухлинейная диаграмма арматуры}
summary:
  en: The steel is elastic up to its design strength, and keeps that stress until its limit strain.
  ru: Арматура работает упруго до расчётного сопротивления и сохраняет это напряжение до предельной деформации.
topics: [materials]

quantities:
  two_line_steel:
    title: {en: two-line diagram of steel, ru: двухлинейная диаграмма арматуры}
    type: steel_law
    number: "6.13, 6.14"
    formula: prandtl_diagram(Es, Rs, Rsc, eps_s_ult)

example_member: {type: beam, b: 300, h: 600, a: 50, concrete: B25, steel: A500, Rb: 14.5, top: none, method: deformation_model}
examples:
  - {given: {bottom: 2d12, loads: [{M: 40}]}, values: {model_utilisation short: 0.7571}, working: λ_u = 1/0.75710}
