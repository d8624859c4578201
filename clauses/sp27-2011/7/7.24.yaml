clause: "7.24"
title: {en: Shear on inclined sections, ru: Поперечная сила в наклонном сечении}
summary:
  en: >-
    The check is that of SP 63, with the concrete at the temperature of the centroid and the stirrups at their hottest.
  ru: "Проверка та же, что в СП 63: бетон берётся при температуре центра тяжести, хомуты — при наибольшей."
topics: [strength, shear, heat]
includes: ["7.25"]

rules:
  shear: {adopts: sp63/8.1.33/shear}
  shear_across: {adopts: sp63/8.1.33/shear_across}

example_member: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400, t_b: 150}
examples:
  - {given: {stirrups: none, loads: [{M: 50, Q: 40}]}, expect: {shear: pass 0.94062}, working: 40/(0.5·0.567·150)}
