clause: "6.6"
title: {en: Inner surface, ru: Теплоотдача внутренней поверхности}
summary:
  en: Table 6.1 gives the heat transfer by the temperature of the working space.
  ru: Коэффициент теплоотдачи берут из таблицы 6.1 по температуре рабочего пространства.
topics: [heat]

tables:
  alpha_i_table:
    number: "6.1"
    title: {en: heat transfer of the inner surface, ru: коэффициент теплоотдачи внутренней поверхности}
    unit: W/m2·°C
    keys: [t_inside]
    between: {t_inside: linear}
    columns: [50, 100, 200, 300, 400, 500, 700, 900, 1100, 1200]
    rows: [10, 10, 10, 12, 15, 20, 40, 70, 120, 150]

quantities:
  alpha_i:
    title: {en: heat transfer of the inner surface, ru: коэффициент теплоотдачи внутренней поверхности}
    symbol: α_i
    unit: W/m2·°C
    for: member
    givable: true
    max: 2000
    formula: alpha_i_table[t_inside]

examples:
  - {given: {type: wall, t_inside: 600}, values: {alpha_i: 30}, working: (20 + 40)/2}
  - {given: {type: wall, t_inside: 1250}, values: {alpha_i: out_of_scope}, working: 1250 > 1200}
