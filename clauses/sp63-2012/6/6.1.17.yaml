clause: "6.1.17"
title: {en: Poisson's ratio of concrete, ru: Коэффициент поперечной деформации бетона}
summary: {en: Poisson's ratio may be taken as 0.2., ru: "Коэффициент Пуассона можно принимать равным 0,2."}
topics: [materials]

quantities:
  nu_b:
    title: {en: Poisson's ratio, ru: коэффициент Пуассона}
    symbol: ν_b,P
    formula: 0.2

examples:
  - {given: {type: beam}, values: {nu_b: 0.2}, working: —}
