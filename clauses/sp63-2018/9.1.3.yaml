clause: "9.1.3"
title: {en: Relaxation, ru: Потери от релаксации}
summary:
  en: The formulas for strand now cover К1700 and К1800 too, but not К1900.
  ru: Формулы для канатов распространены на классы К1700 и К1800, но не на К1900.
topics: [strength]

quantities:
  relaxes_as_wire:
    replaces: true
    title: {en: the formulas for wire and strand cover this class, ru: класс указан в формулах для проволоки и канатов}
    type: condition
    for: bars
    formula: previous or steel in (K1700, K1800)

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {bottom: 4d9 K1700, prestress: 1300}, values: {loss_relaxation bottom: 88.7059}, working: (0.22·1300/1700 − 0.1)·1300}
  - {given: {bottom: 4d5 Vr1600}, values: {loss_relaxation bottom: out_of_scope}, working: —}
  - {given: {bottom: 4d6.9 K1800, prestress: 1350}, values: {loss_relaxation bottom: 87.75}, working: (0.22·0.75 − 0.1)·1350}
  - {given: {bottom: 4d6.9 K1900}, values: {loss_relaxation bottom: out_of_scope}, working: —}
