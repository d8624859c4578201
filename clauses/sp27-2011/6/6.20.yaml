clause: "6.20"
title: {en: Centroid of the reduced concrete, ru: Центр тяжести приведённого бетона}
summary:
  en: Hot concrete is softer, so the centroid of a parted section moves towards the cool face.
  ru: Горячий бетон податливее, поэтому центр тяжести разделённого сечения смещается к холодной грани.
topics: [heat]

quantities:
  y_from_cool:
    title:
      en: distance from the cool face to the centroid of the parts
      ru: расстояние от холодной грани до центра тяжести частей
    symbol: y
    unit: mm
    number: "6.23"
    formula: (A_hot * (h - h_hot / 2) + A_cool * (h - h_hot) / 2) / A_heated
  y_concrete:
    title:
      en: height of the reduced concrete's centroid
      ru: расстояние от нижней грани до центра тяжести приведённого бетона
    symbol: y_b
    unit: mm
    formula: if not in_parts then y_gross else if tb_top > tb_bottom then y_from_cool else h - y_from_cool

example_member: {type: beam, b: 300, h: 600, composition: 11}
examples:
  - {given: {t_bottom: 0, t_top: 600}, values: {y_concrete: 265.217}, working: (30000·500 + 108000·200)/138000}
  - {given: {t_bottom: 600, t_top: 0}, values: {y_concrete: 334.783}, working: 600 − 265.217}
