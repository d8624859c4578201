clause: "6.20"
title: {en: Centroid and inertia of the reduced concrete, ru: Центр тяжести и момент инерции приведённого бетонного сечения}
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
    formula: >-
      if by_flanges then (A_upper * (h - hf_service / 2) + A_web * y_web + A_lower * hf_bottom_service / 2) / A_heated
      else if not in_parts then y_gross else if tb_top > tb_bottom then y_from_cool else h - y_from_cool
  I_concrete:
    title: {en: inertia of the reduced concrete about its centroid, ru: момент инерции приведённого бетонного сечения относительно его центра тяжести}
    symbol: I_b,red
    unit: mm4
    number: "6.22"
    formula: >-
      if by_flanges then strip_inertia(A_upper, hf_service, h - hf_service / 2 - y_concrete)
      + strip_inertia(A_web, h_web, y_web - y_concrete)
      + strip_inertia(A_lower, hf_bottom_service, hf_bottom_service / 2 - y_concrete)
      else if in_parts then strip_inertia(A_hot, h_hot, h - h_hot / 2 - y_from_cool)
      + strip_inertia(A_cool, h - h_hot, (h - h_hot) / 2 - y_from_cool)
      else A_heated * i^2

example_member: {type: beam, b: 300, h: 600, composition: 11}
examples:
  - {given: {t_bottom: 0, t_top: 600}, values: {y_concrete: 265.217}, working: (30000·500 + 108000·200)/138000}
  - {given: {t_bottom: 600, t_top: 0}, values: {y_concrete: 334.783}, working: 600 − 265.217}
  - given: {t_bottom: 600, t_top: 0}
    values: {I_concrete: 3.65304e9}
    working: 30000·(200²/12 + 234.78²) + 108000·(400²/12 + 65.22²)
  - given: {t_bottom: 600, t_top: 0, bf: 900, hf: 100, bf_bottom: 500, hf_bottom: 100}
    values: {y_concrete: 382.922, I_concrete: 6.94670e9}
    working: 90000·(100²/12 + 167.08²) + 90000·(400²/12 + 82.92²) + 22750·(100²/12 + 332.92²)
  - {given: {t_b: 300}, values: {I_concrete: 4.05e9}, working: 0.75·300·600³/12}
