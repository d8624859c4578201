clause: "Б.1"
title: {en: Normal anchors of an embedded plate, ru: Нормальные анкеры закладной детали}
summary:
  en: >-
    In the most loaded row of anchors, the shares of the strength used by shear and by tension add up to at most 1. Friction on the
    pressed side takes some shear, unless the plate was on top when concreted. The load is static. List the anchors' lengths as anchorages.
  ru: >-
    В наиболее нагруженном ряду анкеров сумма долей прочности на сдвиг и растяжение не больше 1. Часть сдвига воспринимает трение
    в прижатой зоне, если деталь не была сверху при бетонировании. Нагрузка статическая. Длину анкеров задают в списке anchorages.
topics: [strength, connections]

reasons:
  detail_of_another_class:
    en: a given strength serves the whole member, but this detail's bars have a class of their own; remove the given strength
    ru: заданное сопротивление относится ко всему элементу, а у стержней этой детали свой класс; уберите заданное сопротивление
  detail_of_tendon_class:
    en: the detail's bars would have the class of the tendons; give their own class in its field steel
    ru: класс стержней детали не задан, а класс элемента относится к напрягаемой арматуре; задайте у детали поле steel

quantities:
  detail_strength_holds:
    title: {en: the steel's strength is that of the detail's bars, ru: сопротивление арматуры относится к стержням детали}
    type: condition
    quiet: true
    formula: >-
      (not two_steels_one_strength or out_of_scope(detail_of_another_class))
      and (not (prestressed and is_tendon_steel and steel != A600) or out_of_scope(detail_of_tendon_class))
  N_from_moment:
    title: {en: force in an outer row from the moment, ru: усилие в крайнем ряду от момента}
    symbol: N_M
    <<: &force {unit: kN, for: embedded_plate}
    formula: if plate_M == 0 then 0 else abs(plate_M) / anchor_z
  Nan:
    title: {en: greatest tension in a row, ru: наибольшее растягивающее усилие в ряду анкеров}
    symbol: N_an,j
    <<: *force
    number: "Б.2"
    formula: N_from_moment + pull / anchor_rows
  Nan_pressed:
    title: {en: greatest compression in a row, ru: наибольшее сжимающее усилие в ряду анкеров}
    symbol: N′_an
    <<: *force
    number: "Б.4"
    formula: if on_top then 0 else if Nan < 0 then abs(pull) else max(N_from_moment - pull / anchor_rows, 0)
  Q_past_friction:
    title: {en: shear that friction leaves, ru: сдвигающая сила за вычетом трения}
    symbol: Q_an
    <<: *force
    formula: max(abs(detail_Q) - 0.3 * Nan_pressed, 0)
  Qan:
    title: {en: shear on a row, ru: сдвигающее усилие на ряд анкеров}
    symbol: Q_an,j
    <<: *force
    number: "Б.3"
    formula: normal_anchors_part * Q_past_friction / (if even_shear then anchor_rows else min(anchor_rows, 4))
  Aan:
    title: {en: area of the anchors in a row, ru: площадь анкеров одного ряда}
    symbol: A_an,j
    unit: mm2
    for: embedded_plate
    formula: area_of_bars(per_row, anchor_d)
  Qan_0:
    title: {en: shear strength of a row, ru: предельная сдвигающая сила на ряд}
    symbol: Q_an,j,0
    <<: *force
    number: "Б.5"
    formula: 1.65 * Aan * sqrt(Rb * Rs)
  Nan_0:
    title: {en: tensile strength of a row, ru: предельная растягивающая сила на ряд}
    symbol: N_an,j,0
    <<: *force
    number: "Б.6"
    formula: Rs * Aan
  anchors_used:
    title: {en: share of the anchors' strength that is used, ru: использование прочности анкеров}
    symbol: k_an
    for: embedded_plate
    number: "Б.1"
    formula: Qan / Qan_0 + max(Nan, 0) / Nan_0

rules:
  normal_anchors:
    title: {en: Strength of the normal anchors, ru: Прочность нормальных анкеров}
    for: embedded_plate
    require: anchors_used <= 1
    within: detail_strength_holds
    covers: [embedded_plate]

demands:
  pressed_plate:
    for: embedded_plate
    when: pull < 0 and not any(given(bearing_N) for bearing)
    message:
      en: the concrete under a pressed plate is not checked for local compression; list the plate under bearings too
      ru: бетон под прижатой закладной деталью не проверен на смятие; задайте её также в списке bearings

example_member: {type: column, Rb: 16, Rs: 400}
examples:
  - given: {embedded_plates: [{d: 10, rows: 2, per_row: 2, z: 200, M: -4, pull: 10, Q: -20, on_top: false}]}
    expect: {normal_anchors: pass 0.7717}
    working: (20 − 0.3·15)/2/20.735 + 25/62.832
  - {given: {embedded_plates: [{d: 10, rows: 2, per_row: 2, z: 200, M: 6, pull: 10, Q: 20}]}, expect: {normal_anchors: fail 1.0393}, working: 10/20.735 + 35/62.832}
  - {given: {embedded_plates: [{d: 10, rows: 2, per_row: 2, pull: 125.6637061436, on_top: false}]}, expect: {normal_anchors: pass 1}, values: {Nan_pressed: 0}, working: 62.832/62.832}
  - {given: {embedded_plates: [{d: 10, rows: 2, per_row: 2, pull: -0.001, Q: 20, on_top: false}]}, values: {Nan_pressed: 0.001}, working: N_an < 0}
  - {given: {embedded_plates: [{d: 10, rows: 3, per_row: 2, pull: -30, M: 2, z: 200, on_top: false}]}, values: {Nan_pressed: 20, Qan: 0, anchors_used: 0}, working: N_an = 10 − 10; 10 + 10}
  - {given: {embedded_plates: [{d: 10, rows: 2, per_row: 2, pull: -50, Q: 35, on_top: false}]}, expect: {normal_anchors: pass 0.4823}, working: (35 − 0.3·50)/2/20.735}
  - {given: {embedded_plates: [{rows: 5, Q: 20}, {rows: 5, Q: 20, even_shear: true}]}, values: {Qan embedded_plate 1: 5, Qan embedded_plate 2: 4, Nan_pressed embedded_plate 1: 0, Nan embedded_plate 1: 0}, working: 20/4; 20/5}
  - given: {steel: A500, embedded_plates: [{d: 12, rows: 2, per_row: 2, pull: 150, steel: A240}]}
    expect: {normal_anchors: out_of_scope, pressed_plate: quiet}
    working: 75/(400·0.2262) < 1 < 75/(210·0.2262)
  - given: {type: beam, Rs: , steel: A800, prestress: 600, embedded_plates: [&pulled {d: 12, rows: 2, per_row: 2, pull: 100}, {<<: *pulled, steel: A600}]}
    expect: {normal_anchors 1: out_of_scope, normal_anchors 2: pass 0.4251}
    working: 50/(520·0.2262)
  - {given: {embedded_plates: [{pull: -0.001}]}, expect: {pressed_plate: raised}, working: N < 0}
  - {given: {embedded_plates: [{Q: 1}]}, expect: {pressed_plate: quiet}, working: N = 0}
  - {given: {embedded_plates: [{pull: -50}], bearings: [{N: 50}]}, expect: {pressed_plate: quiet}, working: —}
