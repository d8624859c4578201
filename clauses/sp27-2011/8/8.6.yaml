clause: "8.6"
title: {en: Members that are cracked for certain, ru: "Элементы, заведомо работающие с трещинами"}
summary:
  en: Above 200 °C a member with over 0.4 % of steel is cracked, so its cracking moment is not needed.
  ru: При нагреве выше 200 °C элемент с армированием более 0,4 % работает с трещинами, и момент их образования не нужен.
topics: [serviceability, cracks, heat]

quantities:
  cracking_unsettled:
    title:
      en: the section may be less cracked than it is taken to be
      ru: сечение может иметь меньше трещин, чем принято
    type: condition
    for: bars
    formula: not given(Mcrc_t) and not (t_around > 200 °C and As_layer > 0.4 % * b * h0_layer)

example_member: {type: beam, b: 300, h: 550, a: 50, bottom: 3d16, t_b: 201}
examples:
  - {given: {}, values: {cracking_unsettled bottom: false}, working: 603.2 > 600}
  - {given: {t_b: 200}, values: {cracking_unsettled bottom: true}, working: 200 ≤ 200}
  - {given: {b: 303}, values: {cracking_unsettled bottom: true}, working: 603.2 < 606}
