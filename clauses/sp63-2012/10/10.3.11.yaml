clause: "10.3.11"
title: {en: Transverse steel at every reinforced face, ru: Поперечная арматура у всех армированных граней}
summary:
  en: >-
    Transverse bars hold the longitudinal ones at every face that has them. So where bars stand at both sides of a linear
    member, its stirrups have at least two legs. That they also cross the top and bottom has to be seen on the drawings.
  ru: >-
    Поперечные стержни удерживают продольные у каждой армированной грани. Поэтому при стержнях у обеих боковых граней
    у хомутов должно быть не меньше двух ветвей. Наличие поперечных стержней у верхней и нижней граней проверяют по чертежам.
topics: [detailing, stirrups]

rules:
  legs:
    title: {en: Legs of the stirrups, ru: Число ветвей хомутов}
    when: is_linear and not plain and not is_round and stirrups_placed and any(n_outer > 1 or (face == side and placed) for bars)
    require: legs >= 2

example_member: {type: beam, bottom: 3d20, top: none}
examples:
  - {given: {stirrups: 4d8@200}, expect: {legs: pass 0.5}, working: 2/4}
  - {given: {stirrups: 2d8@200}, expect: {legs: pass 1}, working: 2/2}
  - {given: {stirrups: 1d8@200}, expect: {legs: fail 2}, working: 2/1}
  - {given: {stirrups: 1d8@200, bottom: 1d20}, expect: {legs: not_applicable}, working: —}
  - {given: {stirrups: 1d8@200, bottom: 1d20, side: 1d10}, expect: {legs: fail 2}, working: 2/1}
