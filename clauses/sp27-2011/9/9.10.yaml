clause: "9.10"
title: {en: Greatest spacing of bars, ru: Наибольшие расстояния между стержнями}
summary:
  en: The greatest spacings are those of SP 63, which holds a slab's distribution bars to the limit of its working ones.
  ru: Наибольшие расстояния те же, что в СП 63; по нему распределительная арматура плит ограничена так же, как рабочая.
topics: [detailing, heat]

rules:
  along_face: {adopts: sp63/10.3.8/along_face}
  column_depth: {adopts: sp63/10.3.8/column_depth}

examples:
  - given: {type: slab, h: 150, bottom_x: d12@250, t_b: 100}
    expect: {along_face bottom_x: fail 1.25}
    working: 250/200
