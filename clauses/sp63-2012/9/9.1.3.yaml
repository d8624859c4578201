clause: "9.1.3"
title: {en: Relaxation, ru: Потери от релаксации}
summary:
  en: >-
    The loss depends on the class of steel and the method of tensioning; tensioning on the concrete is mechanical. A
    measured value may be given as loss_relaxation.
  ru: >-
    Потери зависят от класса арматуры и способа натяжения; натяжение на бетон считается механическим. Опытное значение
    можно задать в loss_relaxation.
topics: [strength]

reasons:
  relaxation_unknown:
    en: the code gives no relaxation for this class; give loss_relaxation
    ru: для этого класса релаксация не нормируется; задайте loss_relaxation

quantities:
  relaxation_of_bars:
    title: {en: relaxation of bars, ru: релаксация стержневой арматуры}
    symbol: Δσ_sp1
    unit: MPa
    for: bars
    number: "9.1"
    formula: if tensioning == electrothermal then 0.03 * sigma_sp else 0.1 * sigma_sp - 20 MPa
  relaxation_of_wire:
    title: {en: relaxation of wire or strand, ru: релаксация проволоки и канатов}
    symbol: Δσ_sp1
    unit: MPa
    for: bars
    number: "9.3"
    formula: if tensioning == electrothermal then 0.05 * sigma_sp else (0.22 * sigma_sp / Rsn_tensioning - 0.1) * sigma_sp
  relaxes_as_wire:
    title: {en: the formulas for wire and strand cover this class, ru: класс указан в формулах для проволоки и канатов}
    type: condition
    for: bars
    formula: steel in (Vr1200, Vr1300, Vr1400, Vr1500, K1400, K1500, K1600)
  loss_relaxation:
    title: {en: loss from relaxation, ru: потери от релаксации}
    symbol: Δσ_sp1
    unit: MPa
    for: bars
    givable: true
    max: 400
    formula: >-
      if steel in (A600, A800, A1000) then max(0, relaxation_of_bars) else if relaxes_as_wire then max(0,
      relaxation_of_wire) else out_of_scope(relaxation_unknown)

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {}, values: {loss_relaxation bottom: 40}, working: 60 − 20}
  - {given: {prestress: 150}, values: {loss_relaxation bottom: 0}, working: 15 − 20 < 0}
  - {given: {tensioning: electrothermal}, values: {loss_relaxation bottom: 18}, working: 0.03·600}
  - given: {bottom: 4d15 K1500, strand_area: 141.6, prestress: 1100}
    values: {loss_relaxation bottom: 67.4667}
    working: (0.22·1100/1500 − 0.1)·1100
  - {given: {bottom: 8d5 Vr1400}, values: {loss_relaxation bottom: 0}, working: 0.22·600/1400 < 0.1}
  - {given: {bottom: 8d5 Vr1400, tensioning: electrothermal}, values: {loss_relaxation bottom: 30}, working: 0.05·600}
  - {given: {bottom: 8d5 Vr1600}, values: {loss_relaxation bottom: out_of_scope}, working: —}
