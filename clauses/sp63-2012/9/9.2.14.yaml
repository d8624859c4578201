clause: "9.2.14"
includes: ["9.2.15"]
title: {en: The deformation model with prestress, ru: Деформационная модель при преднапряжении}
summary:
  en: >-
    With method: deformation_model, the tendons enter the model of 8.1.20-8.1.30 with the strain of their prestress
    after all losses.
  ru: >-
    При method: deformation_model напрягаемая арматура входит в модель пп. 8.1.20–8.1.30 с начальной деформацией от
    преднапряжения с учётом всех потерь.
topics: [strength]

quantities:
  eps_initial:
    replaces: true
    where: is_tendon
    title: {en: strain of the prestress, ru: деформация преднапряжения}
    symbol: ε_sp
    for: bars
    formula: gamma_sp_low * sigma_sp_final / Es

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {}, values: {eps_initial bottom: 0.00150832, eps_initial top: 0}, working: 0.9·335.2/200000}
