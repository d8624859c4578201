clause: "6.21"
title: {en: Centroid and inertia of the reduced section, ru: Центр тяжести и момент инерции приведённого сечения}
summary:
  en: >-
    The bars at the bottom and top faces join the reduced concrete; bars that are spread evenly do not move its
    centroid, and are left out of its inertia.
  ru: >-
    К приведённому бетонному сечению добавляют арматуру у нижней и верхней граней; равномерно расставленные стержни центр тяжести
    не смещают и в момент инерции не входят.
topics: [heat]

quantities:
  counts_in_section:
    title: {en: "the bars lie at one face, along the member", ru: стержни стоят у одной грани вдоль элемента}
    type: condition
    for: bars
    quiet: true
    formula: not plain and axis == x and face in (bottom, top) and placed
  y_bars:
    title: {en: height of the bars above the bottom face, ru: расстояние от нижней грани до арматуры}
    symbol: y
    unit: mm
    for: bars
    quiet: true
    formula: if face == top then h0 else a
  y_heated:
    title:
      en: height of the reduced section's centroid
      ru: расстояние от нижней грани до центра тяжести приведённого сечения
    symbol: y_t
    unit: mm
    number: "6.32"
    formula: >-
      (A_heated * y_concrete + sum(As_heated * y_bars for bars if counts_in_section))
      / (A_heated + sum(As_heated for bars if counts_in_section))
  I_heated:
    title: {en: inertia of the reduced section, ru: момент инерции приведённого сечения}
    symbol: I_red
    unit: mm4
    number: "6.29"
    formula: >-
      I_concrete + A_heated * (y_concrete - y_heated)^2
      + sum(As_heated * (y_bars - y_heated)^2 for bars if counts_in_section)

example_member: {type: beam, b: 300, h: 600, a: 50, steel: A400, concrete: B25, t_b: 200}
examples:
  - {given: {bottom: 3d20, top: none}, values: {y_heated: 287.561}, working: (108000·300 + 5654.87·50)/113654.87}
  - {given: {bottom: 3d20, top: 3d20}, values: {y_heated: 300}, working: —}
  - given: {bottom: 3d20, top: none}
    values: {I_heated: 3.57584e9}
    working: 3.24e9 + 108000·12.439² + 5654.87·237.561²
