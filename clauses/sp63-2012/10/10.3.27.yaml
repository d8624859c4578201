clause: "10.3.27"
title: {en: Bars at a free end support, ru: Анкеровка на крайней свободной опоре}
summary:
  en: >-
    Stretched bars run at least 5 diameters past the face of a free end support if the concrete alone carries the shear
    there, and a full anchorage length otherwise. An anchorage that gives Q is at such a support.
  ru: >-
    Растянутые стержни заводят за грань крайней свободной опоры не меньше чем на 5 диаметров, если поперечную силу
    воспринимает один бетон, а иначе — на полную длину анкеровки. Так проверяется анкеровка, у которой задано Q.
topics: [detailing, anchorage]

quantities:
  at_free_support:
    title: {en: a stretched bar at a free end support, ru: растянутый стержень на крайней свободной опоре}
    type: condition
    for: anchorage
    formula: given(support_Q) and stress == tension
  l_support:
    title: {en: length needed past the support's face, ru: требуемая длина запуска за грань опоры}
    symbol: l_sup
    unit: mm
    for: anchorage
    formula: if abs(support_Q) <= Qb1 and not any(N < 0 for load) then 5 * d else l_an

rules:
  length:
    title: {en: Length past the face of the support, ru: Длина запуска за грань опоры}
    for: anchorage
    when: at_free_support
    require: detail_length >= l_support
    covers: [anchorage]

example_member: {type: beam, b: 300, h: 600, a: 50, tension: bottom, concrete: B25, steel: A500, gamma_b1: 1}
examples:
  - {given: {anchorages: [{d: 20, length: 125, Q: 50}]}, expect: {length: pass 0.8}, working: 100/125}
  - {given: {anchorages: [{d: 20, length: 100, Q: 86.625}]}, expect: {length: pass 1}, working: Q_b1 = 0.5·1.05·300·550 = 86.625}
  - {given: {anchorages: [{d: 20, length: 125, Q: -87}]}, expect: {length: fail 6.6286}, working: 828.6/125}
  - {given: {a_top: 50, loads: [{N: -1}], anchorages: [{d: 20, length: 125, Q: 50}]}, expect: {length: fail 6.6286}, working: N < 0; 828.6/125}
  - {given: {loads: [{M: 1}], anchorages: [{d: 20, length: 125, Q: 50}]}, expect: {length: pass 0.8}, working: N = 0; 100/125}
  - given: {loads: [{M: 50}], anchorages: [{d: 20, length: 100, Q: 50}]}
    expect: {length: pass 1}
    working: no tension, and 50 < 0.5·1.05·300·550 = 86.6 kN; 5·20
