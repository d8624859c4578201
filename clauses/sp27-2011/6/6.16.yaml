clause: "6.16"
title: {en: Reduced section up to 400 °C, ru: Приведённое сечение при нагреве до 400 °C}
summary:
  en: >-
    A section no hotter than 400 °C is reduced to unheated concrete as a whole, by the ratio of the moduli at its
    centroid.
  ru: >-
    Сечение, нагретое не выше 400 °C, приводят к ненагретому бетону целиком — по отношению модулей в его центре тяжести.
topics: [heat]

quantities:
  above_400:
    title: {en: the hot face is above 400 °C, ru: горячая грань нагрета выше 400 °C}
    type: condition
    for: member
    quiet: true
    formula: graded and t_hottest > 400 °C
  in_parts:
    title: {en: the section is reduced in two parts, ru: сечение приводится по двум частям}
    type: condition
    for: member
    formula: above_400 and t_coolest < 400 °C and not is_round and not by_flanges
  A_heated:
    title: {en: "area of the concrete, reduced to unheated", ru: приведённая площадь бетона}
    symbol: A_red
    unit: mm2
    number: "6.16"
    formula: if in_parts then A_hot + A_cool else if by_flanges then A_upper + A_web + A_lower else A * beta_b

example_member: {type: beam, b: 300, h: 600}
examples:
  - {given: {t_b: 150}, values: {A_heated: 126000}, working: 180000·0.7}
  - {given: {t_bottom: 400, t_top: 200, composition: 11}, values: {A_heated: 135000}, working: 180000·0.75}
  - {given: {t_bottom: 600, t_top: 400, composition: 11}, values: {A_heated: 90000}, working: 180000·0.5}
  - {given: {t_bottom: 400, t_top: 0}, values: {in_parts: false}, working: 400 ≤ 400}
  - {given: {t_bottom: 401, t_top: 399}, values: {in_parts: true}, working: 401 > 400 > 399}
  - {given: {t_bottom: 600, t_top: 400}, values: {in_parts: false}, working: 400 ≥ 400}
