clause: "9.12"
title: {en: Bars carried to the support, ru: "Арматура, доводимая до опоры"}
summary:
  en: As in SP 63, half of a beam's span steel and a third of a slab's reaches the support.
  ru: Как и по СП 63, до опоры доводят половину пролётной арматуры балки и треть — плиты.
topics: [detailing, heat]

rules:
  area: {adopts: sp63/10.3.10/area}
  bar_count: {adopts: sp63/10.3.10/bar_count}

examples:
  - given: {type: beam, b: 300, bottom: 4d20, to_support: 2d20, t_b: 100}
    expect: {area: pass 1, bar_count: pass 1}
    working: 2/2
