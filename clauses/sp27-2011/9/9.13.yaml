clause: "9.13"
title: {en: Transverse bars at every face, ru: Поперечная арматура у всех граней}
summary:
  en: As in SP 63, stirrups stand at every face that has longitudinal bars.
  ru: Как и по СП 63, поперечную арматуру ставят у всех граней с продольными стержнями.
topics: [detailing, heat]

rules:
  legs: {adopts: sp63/10.3.11/legs}

examples:
  - {given: {type: beam, b: 300, bottom: 3d20, stirrups: 1d8@200, t_b: 100}, expect: {legs: fail 2}, working: 2/1}
