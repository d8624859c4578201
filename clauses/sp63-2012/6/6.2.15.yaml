clause: "6.2.15"
title: {en: Three-line diagram of steel, ru: Трёхлинейная диаграмма арматуры}
summary:
  en: >-
    The steel is elastic up to 0.9 of its design strength. A flatter line then passes through that strength at the
    strain εs0, and levels off at 1.1 of it.
  ru: >-
    Арматура работает упруго до 0,9 расчётного сопротивления. Дальше более пологий участок проходит через это
    сопротивление при деформации εs0 и выходит на площадку при 1,1 от него.
topics: [materials]

quantities:
  steel_top_share:
    title: {en: greatest stress of the diagram over Rs, ru: отношение наибольшего напряжения диаграммы к Rs}
    symbol: σ_s2/R_s
    formula: 1.1
  three_line_steel:
    title: {en: three-line diagram of steel, ru: трёхлинейная диаграмма арматуры}
    type: steel_law
    number: "6.15, 6.16"
    formula: steel_diagram(Es, Rs, Rsc, 0.9, steel_top_share, eps_s0 - Rs / Es, eps_s_ult)

example_member: {type: beam, b: 300, h: 600, a: 50, concrete: B25, steel: A800, Rb: 14.5, top: none, method: deformation_model}
examples:
  - {given: {bottom: 2d12, loads: [{M: 100}]}, values: {model_utilisation short: 1.0960}, working: λ_u = 1/1.09597}
  - {given: {bottom: 3d25, loads: [{M: 100}]}, values: {model_utilisation short: 0.2426}, working: λ_u = 1/0.24257}
