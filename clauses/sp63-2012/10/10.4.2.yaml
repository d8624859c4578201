clause: "10.4.2"
title: {en: Reinforcing columns, ru: Армирование колонн}
summary:
  en: A column's bars go round its contour, so each corner has one, and as a rule they are symmetric. Its ties go by 10.3.14 and 10.3.15.
  ru: Стержни колонны ставят по контуру, то есть в каждом углу, и, как правило, симметрично. Хомуты проверяются по 10.3.14 и 10.3.15.
topics: [detailing, minimum_steel]

rules:
  corners:
    title: {en: A bar stands in each corner, ru: Стержни стоят во всех углах}
    for: bars
    when: type in (column, pylon) and not plain and face != side
    require: n_outer >= (if face == contour then 4 else 2)
  symmetry:
    title: {en: The steel is symmetric, ru: Армирование симметрично}
    level: recommended
    when: type in (column, pylon) and not plain and not round_contour
    require: sum(As for bars if face == bottom) == sum(As for bars if face == top)

example_member: {type: column}
examples:
  - {given: {bottom: 3d20, top: 3d20}, expect: {corners: pass 0.6667, symmetry: pass}, working: 2/3}
  - {given: {bars: 4d20}, expect: {corners: pass 1, symmetry: not_applicable}, working: 4/4}
  - {given: {bottom: 2d20, top: 1d20}, expect: {corners: fail 2, symmetry: fail}, working: 2/1}
