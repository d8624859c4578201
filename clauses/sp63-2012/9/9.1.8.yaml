clause: "9.1.8"
title: {en: Shrinkage, ru: Потери от усадки}
summary:
  en: >-
    Shrinkage grows with the class of the concrete. The loss is 0.85 of it after heat curing, and 0.75 for tendons
    tensioned on the concrete. There is none where transfer stretches the concrete (9.1.9).
  ru: >-
    Усадка растёт с классом бетона. После тепловой обработки потери умножаются на 0,85, при натяжении на бетон — на
    0,75. Если при обжатии бетон на уровне арматуры растянут, потерь нет (п. 9.1.9).
topics: [strength]

quantities:
  eps_shrinkage:
    title: {en: shrinkage strain, ru: деформация усадки}
    symbol: ε_b,sh
    for: member
    formula: if B <= 35 then 0.0002 else if B <= 40 then 0.00025 else 0.0003
  loss_shrinkage:
    - &loss_shrinkage
      title: {en: loss from shrinkage, ru: потери от усадки}
      symbol: Δσ_sp5
      unit: MPa
      for: bars
      number: "9.8"
      formula: >-
        if sigma_bp_bars < 0 then 0 else (if post_tensioned then 0.75 else if heat_cured then 0.85 else 1) * eps_shrinkage
        * Es_tensioning
    - {<<: *loss_shrinkage, for: passive}

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {concrete: B35}, values: {loss_shrinkage bottom: 34, loss_shrinkage top: 0}, working: 0.85·0.0002·200000}
  - {given: {concrete: B40, heat_cured: false}, values: {loss_shrinkage bottom: 50}, working: 0.00025·200000}
  - given: {concrete: B45, tensioning: post, duct: metal, tendon_angle: 0.2, jack_distance: 6000}
    values: {loss_shrinkage bottom: 45}
    working: 0.75·0.0003·200000
  - {given: {ordinary_bars: [{count: 2, d: 16, steel: A400, a: 40}], M_transfer: 131}, values: {loss_shrinkage passive 1: 34}, working: σbp = 0.5 > 0}
  - {given: {ordinary_bars: [{count: 2, d: 16, steel: A400, a: 40}], M_transfer: 200}, values: {loss_shrinkage passive 1: 0, sigma_s_idle passive 1: 0}, working: σbp < 0}
  - {given: {ordinary_bars: [{count: 2, d: 16, steel: A400, a: 40}], heat_cured: false}, values: {loss_shrinkage passive 1: 40}, working: 0.0002·200000}
  - {given: {ordinary_bars: [{count: 2, d: 16, steel: A400, a: 40}], tensioning: post, duct: metal, tendon_angle: 0}, values: {loss_shrinkage passive 1: 30}, working: 0.75·40}
