clause: "6.17"
title: {en: Reduced section above 400 °C, ru: Приведённое сечение при нагреве выше 400 °C}
summary:
  en: A rectangle is parted at the 400 °C isotherm, and each part is reduced by the modulus at its own mean temperature.
  ru: Прямоугольное сечение делят по изотерме 400 °C и каждую часть приводят по модулю при её средней температуре.
topics: [heat]

quantities:
  h_hot:
    title: {en: depth of the part above 400 °C, ru: "высота части, нагретой выше 400 °C"}
    symbol: h_1
    unit: mm
    for: member
    formula: (t_hottest - 400 °C) / abs(t_gradient)
  A_hot:
    title: {en: reduced area of the hot part, ru: приведённая площадь горячей части}
    symbol: A_red,1
    unit: mm2
    number: "6.17"
    formula: b * h_hot * beta_b_table[composition, regime, (t_hottest + 400 °C) / 2] * beta_cyclic
  A_cool:
    title: {en: reduced area of the cool part, ru: приведённая площадь холодной части}
    symbol: A_red,2
    unit: mm2
    number: "6.17"
    formula: >-
      b * (h - h_hot) * beta_b_table[composition, regime, (t_coolest + 400 °C) / 2] * beta_cyclic

example_member: {type: beam, b: 300, h: 600, composition: 11, t_bottom: 600, t_top: 0}
examples:
  - {given: {}, values: {h_hot: 200, A_hot: 30000, A_cool: 108000, A_heated: 138000}, working: 300·200·0.5; 300·400·0.9}
  - {given: {t_swing: 300}, values: {A_heated: 117300}, working: 0.85·138000}
