clause: "7.5"
title: {en: Plain concrete that may not crack, ru: "Бетонные элементы, в которых трещины не допускаются"}
summary:
  en: The stretched face is checked as in SP 63, with the heated strength in tension.
  ru: Растянутую грань проверяют как в СП 63, по сопротивлению нагретого бетона растяжению.
topics: [strength, cracks, heat]

rules:
  no_cracks: {adopts: sp63/7.1.9/no_cracks}

examples:
  - given: {type: wall, plain: true, h: 300, l0: 1000, concrete: B25, t_b: 150, crack_control: no_cracks, loads: [{N: 200, M: 20}]}
    expect: {no_cracks: fail 1.1758}
    working: 200/(0.567·300/(2 − 1))
