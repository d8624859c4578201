clause: "9.7"
title: {en: Clear distance between bars, ru: Расстояния в свету между стержнями}
summary:
  en: The least gaps are those of SP 63.
  ru: Наименьшие расстояния в свету те же, что в СП 63.
topics: [detailing, heat]

rules:
  in_row: {adopts: sp63/10.3.5/in_row}
  between_rows: {adopts: sp63/10.3.5/between_rows}
  between_meshes: {adopts: sp63/10.3.5/between_meshes}
  along_depth: {adopts: sp63/10.3.5/along_depth}

examples:
  - given: {type: beam, b: 200, h: 500, cover: 40, bottom: 4d20, top: none, t_b: 100}
    expect: {in_row bottom: fail 1.875}
    working: 25/((200 − 80 − 80)/3)
