clause: "9.32"
title: {en: Bends, ru: Загибы стержней}
summary:
  en: The least mandrels are those of SP 63.
  ru: Наименьшие диаметры оправки те же, что в СП 63.
topics: [detailing, heat]

rules:
  mandrel: {adopts: sp63/10.3.33/mandrel}

examples:
  - given: {type: beam, t_b: 100, steel: A400, bends: [{d: 20, mandrel: 100}]}
    expect: {mandrel: fail 1.6}
    working: 160/100
