clause: "7.1.7"
title: {en: Eccentricity in plain members, ru: Эксцентриситет в бетонных элементах}
summary:
  en: The accidental eccentricity is that of reinforced members (8.1.7), and is combined with the static one in the same way.
  ru: Случайный эксцентриситет тот же, что у железобетонных элементов (8.1.7), и так же сочетается с расчётным.
topics: [strength, bending]

quantities:
  e_plain:
    title: {en: eccentricity with the member's deflection, ru: эксцентриситет с учётом прогиба}
    symbol: e_0·η
    unit: mm
    formula: e_initial * eta_plain

example_member: {type: wall, plain: true, h: 150, l0: 2700, concrete: B15, pour_height: 1000}
examples:
  - {given: {loads: [{N: 650}]}, values: {e_plain bending_plane long: 17.4448}, working: 10·1.74448}
  - {given: {loads: [{N: 100, M: 4}]}, values: {e_plain bending_plane long: 43.6052}, working: 40·1.09013}
