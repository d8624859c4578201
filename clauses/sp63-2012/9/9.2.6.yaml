clause: "9.2.6"
title: {en: Accuracy of tensioning, ru: Точность натяжения}
summary:
  en: In strength checks the prestress is taken a tenth lower where it helps and a tenth higher where it harms.
  ru: >-
    В расчётах прочности преднапряжение уменьшают на десятую часть, когда оно благоприятно, и увеличивают на столько же,
    когда неблагоприятно.
topics: [strength]

quantities:
  gamma_sp_low:
    title: {en: factor for prestress that helps, ru: коэффициент при благоприятном влиянии преднапряжения}
    symbol: γ_sp
    formula: 0.9
  gamma_sp_high:
    title: {en: factor for prestress that harms, ru: коэффициент при неблагоприятном влиянии преднапряжения}
    symbol: γ_sp
    formula: 1.1

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {}, values: {gamma_sp_low: 0.9, gamma_sp_high: 1.1}, working: —}
