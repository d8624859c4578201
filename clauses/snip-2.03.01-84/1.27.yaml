clause: "1.27"
title: {en: Accuracy of tensioning, ru: Точность натяжения}
summary:
  en: Unlike SP 63, this code lowers the prestress for its scatter when it checks the formation of cracks.
  ru: В отличие от СП 63, разброс преднапряжения учитывается и в расчёте по образованию трещин.
topics: [serviceability, cracks]

quantities:
  gamma_sp_snip:
    title: {en: factor for the accuracy of tensioning, ru: коэффициент точности натяжения}
    symbol: γ_sp
    for: member
    givable: true
    min: 0.5
    max: 1
    formula: gamma_sp_low
  P_snip:
    title: {en: prestressing force after all losses, ru: усилие обжатия с учётом всех потерь}
    symbol: P_(2)
    unit: kN
    for: member
    givable: true
    formula: P_final

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {}, values: {gamma_sp_snip: 0.9, P_snip: 315.902}, working: 942.5·335.2}
