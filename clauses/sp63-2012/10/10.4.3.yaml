clause: "10.4.3"
title: {en: Reinforcing walls, ru: Армирование стен}
summary:
  en: A wall should have vertical and horizontal bars at both faces, and cross ties that join the two meshes.
  ru: Стену рекомендуется армировать вертикальными и горизонтальными стержнями у обеих граней и соединять сетки поперечными связями.
topics: [detailing, stirrups]

rules:
  cross_ties:
    title: {en: The meshes are joined by ties, ru: Сетки соединены поперечными связями}
    level: recommended
    when: type == wall and not plain
    require: all(placed for bars) and has_stirrups

example_member: {type: wall, vertical: d12@200, horizontal: d10@200}
examples:
  - {given: {stirrups: d6@400x400}, expect: {cross_ties: pass}, working: —}
  - {given: {stirrups: none}, expect: {cross_ties: fail}, working: —}
  - {given: {stirrups: d6@400x400, horizontal: none}, expect: {cross_ties: fail}, working: —}
