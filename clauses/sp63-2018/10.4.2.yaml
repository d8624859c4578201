clause: "10.4.2"
title: {en: Reinforcing columns, ru: Армирование колонн}
summary:
  en: A column's bars still go round its contour, but symmetry is no longer recommended.
  ru: Стержни колонны по-прежнему ставят по контуру, но рекомендации о симметричном армировании больше нет.
topics: [detailing, minimum_steel]

rules:
  corners: {replaces: sp63/10.4.2/corners, instead_of: [sp63/10.4.2/symmetry]}

example_member: {type: column}
examples:
  - {given: {bottom: 3d20, top: 2d20}, expect: {corners: pass 1}, working: 2/2}
  - {given: {bottom: 2d20, top: 1d20}, expect: {corners: fail 2}, working: 2/1}
