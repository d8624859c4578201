clause: "6.5"
title: {en: Sheltered outer surface, ru: Теплоотдача наружной поверхности без ветра}
summary:
  en: Out of the wind, table 6.1 gives the heat transfer by the temperature of the surface.
  ru: Если поверхность защищена от ветра, коэффициент теплоотдачи берут из таблицы 6.1 по её температуре.
topics: [heat]

tables:
  alpha_e_table:
    number: "6.1"
    title: {en: heat transfer of the outer surface, ru: коэффициент теплоотдачи наружной поверхности}
    unit: W/m2·°C
    keys: [t_b]
    between: {t_b: linear}
    columns: [-50, 0, 50, 100, 200, 300]
    rows: [6, 8, 10, 12, 17, 22]

quantities:
  alpha_e:
    title: {en: heat transfer of the outer surface, ru: коэффициент теплоотдачи наружной поверхности}
    symbol: α_e
    unit: W/m2·°C
    for: member
    givable: true
    max: 200
    formula: if in_the_wind then alpha_wind else alpha_e_table[t_surface]

examples:
  - {given: {type: wall, h: 200, t_inside: 150, t_outside: 150}, values: {alpha_e: 14.5}, working: (12 + 17)/2}
