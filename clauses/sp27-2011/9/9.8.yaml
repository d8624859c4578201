clause: "9.8"
title: {en: Minimum longitudinal reinforcement, ru: Минимальное продольное армирование}
summary:
  en: The least ratios are those of SP 63.
  ru: Наименьшие проценты армирования те же, что в СП 63.
topics: [detailing, heat]

rules:
  tension_face: {adopts: sp63/10.3.6/tension_face}
  side_face: {adopts: sp63/10.3.6/side_face}
  contour: {adopts: sp63/10.3.6/contour}
  central_tension_y: {adopts: sp63/10.3.6/central_tension_y}
  central_tension: {adopts: sp63/10.3.6/central_tension}

examples:
  - given: {type: beam, b: 300, h: 600, cover: 35, bottom: 2d10, tension: bottom, t_b: 100}
    expect: {tension_face bottom: fail 1.0695}
    working: 168/157.08
