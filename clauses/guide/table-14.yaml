clause: table 14
title: {en: Fire resistance of beams, ru: Огнестойкость балок}
summary:
  en: >-
    Four pairs of width and axis distance for each rating up to R180, for heavy concrete. Any pair suffices, so the widest
    that the beam's web reaches is taken, without interpolation. The fire is below and at the sides: top bars are checked
    from the sides, where they are known to be in tension.
  ru: >-
    Для каждого предела до R180 даны четыре пары значений ширины балки из тяжёлого бетона и расстояния до оси арматуры.
    Достаточно любой пары, поэтому без интерполяции берётся самая широкая, которой отвечает ребро. Обогрев идёт снизу и с
    боков; верхняя арматура проверяется от боковых граней, если известно, что она растянута.
topics: [detailing, fire]

tables:
  beam_width:
    title: {en: least width of a beam, ru: наименьшая ширина балки}
    <<: &pairs {unit: mm, keys: [fire_rating, fire_pair], between: {fire_rating: next, fire_pair: exact}, columns: [1, 2, 3, 4]}
    rows:
      30: [80, 120, 160, 200]
      60: [120, 160, 200, 300]
      90: [150, 200, 280, 400]
      120: [200, 240, 300, 500]
      150: [240, 300, 400, 600]
      180: [280, 350, 500, 700]
  beam_axis:
    title: {en: least axis distance in a beam, ru: наименьшее расстояние до оси арматуры балки}
    <<: *pairs
    rows:
      30: [25, 15, 10, 10]
      60: [40, 35, 30, 25]
      90: [55, 45, 40, 35]
      120: [65, 55, 50, 45]
      150: [80, 70, 65, 60]
      180: [90, 80, 75, 70]

quantities:
  fire_beam:
    title: {en: a beam that the table reaches, ru: балка в области таблицы}
    type: condition
    for: member
    formula: type == beam and fire_tabulated and not is_round
  fire_pair:
    title: {en: widest pair that the beam reaches, ru: "самая широкая пара значений, которой отвечает балка"}
    symbol: j
    for: member
    formula: >-
      if b >= beam_width[rating_from_30, 4] then 4
      else if b >= beam_width[rating_from_30, 3] then 3
      else if b >= beam_width[rating_from_30, 2] then 2
      else 1

rules:
  width:
    title:
      en: "Width of a beam for its fire rating (SP 468, table 14.3, second hand)"
      ru: "Ширина балки по огнестойкости (СП 468, табл. 14.3, по справочнику)"
    when: fire_beam
    require: b >= beam_width[rating_from_30, 1]
    within: bearing_rating_only
    covers: [fire, fire_degree]
  axis_distance:
    title:
      en: "Axis distance of a beam's bars for its fire rating (SP 468, table 14.3, second hand)"
      ru: "Расстояние до оси арматуры балки по огнестойкости (СП 468, табл. 14.3, по справочнику)"
    for: bars
    when: >-
      fire_beam and placed
      and (face in (bottom, contour) or (if face == top then known(top_in_tension) and top_in_tension else is_working))
    require: >-
      (if face == top then a_from_side else min(a_own_face, a_from_side)) >= beam_axis[rating_from_30, fire_pair]
    within: unheated

example_member: {type: beam, h: 600, cover: 30, bottom: 2d20, top: 2d12}
examples:
  - {given: {prestress: 480}, values: {unheated: out_of_scope}, working: σsp = 480}
  - {given: {fire: R90, b: 400}, expect: {width: pass 0.375, axis_distance: pass 0.875, axis_distance top: not_applicable}, working: 150/400; 35/40}
  - {given: {fire: R90, b: 399}, expect: {axis_distance: pass 1}, working: 280 ≤ 399 < 400; 40/40}
  - {given: {fire: R90, b: 280, tension: both, cover_top: 20}, expect: {axis_distance bottom: pass 1, axis_distance top: fail 1.1111}, working: 40/40; 40/36}
  - {given: {fire: R90, b: 200}, expect: {axis_distance: fail 1.125}, working: 45/40}
  - {given: {fire: R75, b: 150}, expect: {width: pass 1, axis_distance: fail 1.375}, working: 150/150; 55/40}
  - {given: {fire: R120, b: 160}, expect: {width: fail 1.25}, working: 200/160}
  - {given: {fire: R60, b: 300, cover_side: 20, side: 1d10}, expect: {axis_distance: pass 0.8333, axis_distance side: not_applicable}, working: 25/30}
  - {given: {fire: R240, b: 800}, expect: {width: out_of_scope, axis_distance: out_of_scope}, working: 240 > 180}
  - {given: {fire: R60, h: , D: 400, bottom: , top: , bars: 6d20}, expect: {width: not_applicable}, working: —}
