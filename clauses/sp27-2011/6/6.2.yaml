clause: "6.2"
title: {en: Outer surface in the wind, ru: Теплоотдача наружной поверхности на ветру}
summary:
  en: In the open air the outer surface gives off more heat as the wind rises. The speed is taken as at least 1 m/s.
  ru: На открытом воздухе теплоотдача наружной поверхности растёт со скоростью ветра. Скорость принимают не менее 1 м/с.
topics: [heat]

quantities:
  in_the_wind:
    title: {en: the cool side is open to the wind, ru: наружная поверхность обдувается ветром}
    type: condition
    for: member
    formula: given(wind) or (given(exposure) and exposure == outdoor)
  alpha_wind:
    title: {en: heat transfer of a surface in the wind, ru: коэффициент теплоотдачи поверхности на ветру}
    symbol: α_e
    unit: W/m2·°C
    for: member
    number: "6.1"
    formula: (5.8 + 11.6 * sqrt(max(wind, 1))) * 1 W/m2 / 1 °C

example_member: {type: wall, t_inside: 100}
examples:
  - {given: {exposure: outdoor}, values: {in_the_wind: true}, working: —}
  - {given: {exposure: indoor}, values: {in_the_wind: false}, working: —}
