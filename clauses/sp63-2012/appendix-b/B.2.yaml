clause: "Б.2"
title: {en: Inclined anchors, ru: Наклонные анкеры}
summary:
  en: >-
    Anchors lapped onto the plate at 15° to 30° carry the shear, where it exceeds the pull; the normal anchors then take a tenth
    of theirs. Other inclined anchors are not counted.
  ru: >-
    Анкеры, приваренные внахлёстку под углом 15–30°, воспринимают сдвиг, если он больше отрыва; на нормальные анкеры тогда
    приходится десятая часть сдвига. В остальных случаях наклонные анкеры не учитываются.
topics: [strength, connections]

quantities:
  inclined_anchors_count:
    title: {en: the inclined anchors count, ru: наклонные анкеры учитываются}
    type: condition
    for: embedded_plate
    formula: has_inclined_anchors and inclined_angle >= 15 and inclined_angle <= 30 and abs(detail_Q) > pull
  normal_anchors_part:
    title: {en: part of the shear left to the normal anchors, ru: доля сдвига на нормальные анкеры}
    symbol: k
    for: embedded_plate
    formula: if inclined_anchors_count then 0.1 else 1

rules:
  inclined_anchors:
    title: {en: Area of the inclined anchors, ru: Площадь наклонных анкеров}
    for: embedded_plate
    when: inclined_anchors_count
    require: area_of_bars(inclined_count, inclined_d) >= Q_past_friction / Rs
    within: detail_strength_holds

example_member: {type: column, Rb: 16, Rs: 400}
examples:
  - {given: {embedded_plates: [{rows: 2, Q: 62.8318, inclined_d: 10, inclined_count: 2, inclined_angle: 15}]}, expect: {inclined_anchors: pass 1}, values: {Qan: 3.14159}, working: 62832/400/157.08; 0.1·62.83/2}
  - {given: {embedded_plates: [{Q: 70, inclined_d: 10, inclined_count: 2, inclined_angle: 30}]}, expect: {inclined_anchors: fail 1.1141}, working: 175/157.08}
  - given: {embedded_plates: [{Q: 70, inclined_angle: 14.9}, {Q: 70, inclined_angle: 30.1}, {Q: 70, pull: 70, inclined_angle: 20}]}
    expect: {inclined_anchors: not_applicable}
    values: {normal_anchors_part embedded_plate 1: 1}
    working: 14.9 < 15; 30.1 > 30; Q = N
