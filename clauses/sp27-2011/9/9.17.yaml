clause: "9.17"
title: {en: Shape of a column's ties, ru: Форма хомутов сжатых элементов}
summary:
  en: As in SP 63, at least every other bar stands in a bend of a tie.
  ru: Как и по СП 63, стержни хотя бы через один стоят в перегибах хомутов.
topics: [detailing, heat]

rules:
  legs: {adopts: sp63/10.3.15/legs}
  legs_across: {adopts: sp63/10.3.15/legs_across}
  bend_spacing: {adopts: sp63/10.3.15/bend_spacing}

examples:
  - given: {type: column, b: 600, h: 600, cover: 40, bars: 8d20, stirrups: 2d8@200, t_b: 100}
    expect: {legs: fail 1.5}
    working: 3/2
