clause: "В.9"
title: {en: Stability of the building, ru: Устойчивость здания}
summary:
  en: The structure as a whole also needs a margin of 2 against buckling.
  ru: Для конструктивной системы в целом нужен также двукратный запас по устойчивости формы.
topics: [strength, stability]

rules:
  buckling:
    title: {en: Margin against overall buckling, ru: Запас по устойчивости формы}
    for: stability
    when: given(buckling_factor)
    require: buckling_factor >= 2
    covers: [buckling_factor]

example_member: {type: raft}
examples:
  - {given: {stability: [{buckling_factor: 2}]}, expect: {buckling: pass 1}, working: 2/2}
  - {given: {stability: [{buckling_factor: 1.6}]}, expect: {buckling: fail 1.25}, working: 2/1.6}
