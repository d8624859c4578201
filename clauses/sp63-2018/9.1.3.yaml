clause: "9.1.3"
title: {en: Relaxation, ru: Потери от релаксации}
summary:
  en: The formulas for strand now cover К1700 too. Classes К1800 and К1900 cannot be given.
  ru: Формулы для канатов распространены на класс К1700. Классы К1800 и К1900 задать нельзя.
topics: [strength]

quantities:
  relaxes_as_wire:
    replaces: true
    title: {en: the formulas for wire and strand cover this class, ru: класс указан в формулах для проволоки и канатов}
    type: condition
    for: bars
    formula: previous or steel == K1700

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {bottom: 4d9 K1700, prestress: 1300}, values: {loss_relaxation bottom: 88.7059}, working: (0.22·1300/1700 − 0.1)·1300}
  - {given: {bottom: 4d5 Vr1600}, values: {loss_relaxation bottom: out_of_scope}, working: —}
