clause: "9.16"
title: {en: Stirrups against buckling of bars, ru: Хомуты против выпучивания стержней}
summary:
  en: The spacings are those of SP 63.
  ru: Шаг хомутов тот же, что в СП 63.
topics: [detailing, heat]

rules:
  present: {adopts: sp63/10.3.14/present}
  spacing: {adopts: sp63/10.3.14/spacing}

examples:
  - given: {type: column, b: 400, h: 400, cover: 40, bars: 4d16, stirrups: 2d8@300, t_b: 100}
    expect: {spacing: fail 1.25}
    working: 300/(15·16)
