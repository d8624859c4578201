clause: "9.2.14"
includes: ["9.2.15"]
title: {en: The deformation model with prestress, ru: Деформационная модель при преднапряжении}
summary:
  en: >-
    With method: deformation_model, or under axial tension, the tendons enter the model of 8.1.20-8.1.30 with the strain
    of their prestress after all losses: a tenth lower at the face that the moment stretches, and a tenth higher at the
    other. A given gamma_s3 caps their diagram. Ordinary bars beside them count where they are stretched. A bottom flange
    is left out.
  ru: >-
    При method: deformation_model и при растяжении напрягаемая арматура входит в модель пп. 8.1.20–8.1.30 с начальной
    деформацией от преднапряжения с учётом всех потерь: уменьшенной на десятую часть у грани, растянутой моментом, и
    увеличенной у противоположной. Заданный gamma_s3 ограничивает её диаграмму. Ненапрягаемые стержни у той же грани учитываются, когда они растянуты. Нижняя полка не учитывается.
topics: [strength]

quantities:
  eps_initial:
    replaces: true
    where: is_tendon
    title: {en: strain of the prestress, ru: деформация преднапряжения}
    symbol: ε_sp
    for: bars
    formula: sigma_sp_helping / Es
  eps_prestress:
    title: {en: strain of the prestress under this load, ru: деформация преднапряжения в этом сочетании}
    symbol: ε_sp
    formula: >-
      if is_tendon and opposite then gamma_sp_high * sigma_sp_final / Es else eps_initial
  steel_top_share:
    replaces: true
    where: prestressed and given(gamma_s3)
    title: {en: greatest stress of the diagram over Rs, ru: отношение наибольшего напряжения диаграммы к Rs}
    symbol: γ_s3
    formula: gamma_s3
  passive_layout:
    title: {en: places of these ordinary bars, ru: расположение этих ненапрягаемых стержней}
    type: bar_layout
    quiet: true
    for: passive
    formula: bar_at(0, level_from(passive_face, passive_a), As_passive)
  section_steel:
    replaces: true
    where: prestressed
    title: {en: tendons and bars of the section, ru: напрягаемая и ненапрягаемая арматура сечения}
    type: bar_set
    for: load
    formula: >-
      join(each(thinned_bars(steel_bars(group_layout, steel_law, eps_prestress), 1 / steel_share) for bars if
      in_section), each(steel_bars(passive_layout, steel_law, 0) for passive if passive_stretched))
  closed_method:
    replaces: true
    where: prestressed and N != 0
    title: {en: the closed method that reaches this load, ru: применимый расчёт по предельным усилиям}
    type: normal_method
    quiet: true
    formula: unreached

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {}, values: {eps_initial bottom: 0.00150832, eps_initial top: 0}, working: 0.9·335.2/200000}
  - given: {method: deformation_model, bottom: 4d15 K1500, strand_area: 141.6, prestress: 1100, loads: [{M: 300}]}
    values: {model_utilisation short: 0.782}
    working: 300/383.63
  - given: {method: deformation_model, loads: [{M: -30}]}
    values: {eps_prestress bottom short: 0.0018435, model_utilisation short: 0.64442}
    working: 1.1·335.2/200000; 30/46.554
  - given: {method: deformation_model, ordinary_bars: [{count: 2, d: 16, steel: A400, a: 40}], loads: [{M: 300}]}
    values: {model_utilisation short: 0.73085}
    working: 300/410.48
  - {given: {b: 250, h: 250, bottom: 2d16 A800, top: 2d16 A800, a_top: 50, prestress_top: 600, loads: [{N: -500}]}, values: {model_utilisation short: 0.81321}, working: 500/(1.1·695·804.2)}
  - given:
      {method: deformation_model, prestress: , prestress_top: 600, top: 3d20 A800, bottom: 2d12 A400, a: 40, a_top: 50,
       ordinary_bars: [{face: top, count: 2, d: 16, steel: A400, a: 40}], loads: [{M: -300}]}
    values: {model_utilisation short: 0.73085}
    working: 300/410.48
  - {given: {loads: [{M: 300}]}, values: {closed_method bending_plane load short 1: bending}, working: N = 0}
  - given: {b: 250, h: 250, bottom: 2d16 A800, top: 2d16 A800, a_top: 50, prestress_top: 600, gamma_s3: 1, loads: [{N: -600}]}
    values: {model_utilisation short: 1.07344}
    working: 600/(695·804.2)
  - given: {b: 250, h: 250, bottom: 2d16 A800, top: 2d16 A800, a_top: 50, prestress_top: 600, loads: [{N: -200, M: 45}]}
    values: {eps_prestress top short: 0.00188517}
    working: 1.1·342.76/200000
