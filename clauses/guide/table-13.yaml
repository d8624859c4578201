clause: table 13
title: {en: Fire resistance of walls, ru: Огнестойкость стен}
summary:
  en: >-
    The least thickness and axis distance of a wall of heavy concrete, up to REI 180. The distance is that of the vertical
    bars, and of the horizontal ones too where a load acts on them.
  ru: >-
    Наименьшие толщина стены из тяжёлого бетона и расстояние до оси арматуры, до REI 180. Расстояние проверяется для
    вертикальных стержней, а если заданы усилия в горизонтальном направлении — и для горизонтальных.
topics: [detailing, fire]

tables:
  wall_thickness:
    title: {en: least thickness of a wall, ru: наименьшая толщина стены}
    unit: mm
    keys: [fire_rating]
    between: {fire_rating: next}
    rows: {30: 100, 60: 120, 90: 140, 120: 160, 150: 200, 180: 240}
  wall_axis:
    title: {en: least axis distance in a wall, ru: наименьшее расстояние до оси арматуры стены}
    unit: mm
    keys: [fire_rating]
    between: {fire_rating: next}
    rows: {30: 10, 60: 15, 90: 20, 120: 30, 150: 30, 180: 30}

rules:
  thickness:
    title:
      en: "Thickness of a wall for its fire rating (SP 468, table 14.2, second hand)"
      ru: "Толщина стены по огнестойкости (СП 468, табл. 14.2, по справочнику)"
    when: type == wall and fire_tabulated
    require: h >= wall_thickness[rating_from_30]
    within: unheated
    covers: [fire, fire_degree]
  axis_distance:
    title:
      en: "Axis distance of a wall's bars for its fire rating (SP 468, table 14.2, second hand)"
      ru: "Расстояние до оси арматуры стены по огнестойкости (СП 468, табл. 14.2, по справочнику)"
    for: bars
    when: >-
      type == wall and fire_tabulated and placed
      and (axis == x or any(direction == y for load) or any(true for shell_load))
    require: a_own_face >= wall_axis[rating_from_30]
    within: unheated

example_member: {type: wall, h: 200, cover: 16, vertical: d12@200, horizontal: d8@200}
examples:
  - {given: {fire: REI30}, expect: {thickness: pass 0.5, axis_distance: pass 0.3333, axis_distance horizontal: not_applicable}, working: 100/200; 10/(16 + 8 + 6)}
  - {given: {fire: REI45}, expect: {thickness: pass 0.6, axis_distance: pass 0.5}, working: 120/200; 15/30}
  - {given: {fire: R90}, expect: {thickness: pass 0.7, axis_distance: pass 0.6667}, working: 140/200; 20/30}
  - {given: {fire: REI120, loads: [{M: 5, direction: y}]}, expect: {thickness: pass 0.8, axis_distance horizontal: fail 1.5}, working: 160/200; 30/20}
  - {given: {fire: REI150}, expect: {thickness: pass 1, axis_distance: pass 1}, working: 200/200; 30/30}
  - {given: {fire: REI180, shell_loads: [{Mx: 5}]}, expect: {thickness: fail 1.2, axis_distance: fail 1.5}, working: 240/200; 30/20}
  - {given: {fire: REI240}, expect: {thickness: out_of_scope}, working: 240 > 180}
