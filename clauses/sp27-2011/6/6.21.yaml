clause: "6.21"
title: {en: Centroid of the reduced section, ru: Центр тяжести приведённого сечения}
summary:
  en: >-
    The bars at the bottom and top faces join the reduced concrete; bars that are spread evenly do not move its
    centroid.
  ru: >-
    К приведённому бетону добавляют арматуру у нижней и верхней граней; равномерно расставленные стержни центр тяжести
    не смещают.
topics: [heat]

quantities:
  counts_in_section:
    title: {en: "the bars lie at one face, along the member", ru: стержни стоят у одной грани вдоль элемента}
    type: condition
    for: bars
    quiet: true
    formula: not plain and axis == x and face in (bottom, top) and placed
  y_heated:
    title:
      en: height of the reduced section's centroid
      ru: расстояние от нижней грани до центра тяжести приведённого сечения
    symbol: y_t
    unit: mm
    number: "6.32"
    formula: >-
      (A_heated * y_concrete + sum(As_heated * (if face == bottom then a
      else h0) for bars if counts_in_section)) / (A_heated + sum(As_heated for bars if counts_in_section))

example_member: {type: beam, b: 300, h: 600, a: 50, steel: A400, concrete: B25, t_b: 200}
examples:
  - {given: {bottom: 3d20, top: none}, values: {y_heated: 287.561}, working: (108000·300 + 5654.87·50)/113654.87}
  - {given: {bottom: 3d20, top: 3d20}, values: {y_heated: 300}, working: —}
