clause: "10.4.3"
title: {en: Reinforcing walls, ru: Армирование стен}
summary:
  en: Meshes at both faces of a wall, joined by cross ties, are now a rule and not a recommendation.
  ru: Сетки у обеих граней стены, соединённые поперечными связями, теперь требование, а не рекомендация.
topics: [detailing, stirrups]

rules:
  cross_ties: {replaces: sp63/10.4.3/cross_ties, level: mandatory}

example_member: {type: wall, vertical: d16@200, horizontal: d12@200}
examples:
  - {given: {stirrups: d8@400x400}, expect: {cross_ties: pass}, working: —}
  - {given: {stirrups: none}, expect: {cross_ties: fail}, working: —}
