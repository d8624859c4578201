clause: table 15
title: {en: Fire resistance of slabs, ru: Огнестойкость плит}
summary:
  en: >-
    The least thickness of a slab or stair of heavy concrete, and the axis distance of its bottom bars, up to REI 180.
    A slab carried on all four sides, with spans in a ratio under 1.5 and bottom bars both ways, needs a smaller distance;
    without span_ratio it is taken as carried on two. The table does not reach flat slabs on columns, or slabs without bottom bars.
  ru: >-
    Наименьшие толщина плиты или лестницы из тяжёлого бетона и расстояние до оси нижней арматуры, до REI 180. Плите, опёртой
    по контуру при отношении пролётов меньше 1,5 и с нижней арматурой в двух направлениях, достаточно меньшего
    расстояния; без поля span_ratio она считается опёртой
    по двум сторонам. На безбалочные плиты по колоннам и плиты без нижней арматуры таблица не распространяется.
topics: [detailing, fire]

tables:
  slab_thickness:
    title: {en: least thickness of a slab, ru: наименьшая толщина плиты}
    unit: mm
    keys: [fire_rating]
    between: {fire_rating: next}
    rows: {15: 30, 30: 50, 60: 80, 90: 100, 120: 120, 150: 140, 180: 155}
  slab_axis:
    title: {en: least axis distance in a slab, ru: наименьшее расстояние до оси арматуры плиты}
    unit: mm
    keys: [two_way, fire_rating]
    between: {fire_rating: next}
    columns: [15, 30, 60, 90, 120, 150, 180]
    rows:
      false: [10, 15, 25, 35, 45, 60, 70]
      true: [10, 10, 10, 15, 20, 30, 40]

reasons:
  slab_supports:
    en: the table is for slabs with bottom bars that are carried on two or four sides, not for flat slabs on columns
    ru: "таблица относится к плитам с нижней арматурой, опёртым по двум сторонам или по контуру, но не к безбалочным"

quantities:
  fire_slab:
    title: {en: a rated slab or stair, ru: плита или лестница с нормируемой огнестойкостью}
    type: condition
    for: member
    formula: type in (slab, roof_slab, podium_slab, stair) and fire_tabulated
  two_way:
    title: {en: "carried on four sides, with spans in a ratio under 1.5", ru: "опирание по контуру при отношении пролётов меньше 1,5"}
    type: condition
    for: member
    formula: if given(span_ratio) then span_ratio < 1.5 and all(placed for bars if face == bottom) else assume(span_ratio, false)
  rating_from_15:
    title: {en: "rating, from the table's first column", ru: "предел огнестойкости, не ниже первого в таблице"}
    symbol: R
    unit: min
    for: member
    formula: max(fire_rating, 15 min)

rules:
  thickness:
    title:
      en: "Thickness of a slab for its fire rating (SP 468, table 14.5, second hand)"
      ru: "Толщина плиты по огнестойкости (СП 468, табл. 14.5, по справочнику)"
    when: fire_slab
    require: h >= slab_thickness[rating_from_15]
    within: unheated and (not (flat or all(known(placed) and not placed for bars if face == bottom)) or out_of_scope(slab_supports))
    covers: [fire, fire_degree]
  axis_distance:
    title:
      en: "Axis distance of a slab's bars for its fire rating (SP 468, table 14.5, second hand)"
      ru: "Расстояние до оси арматуры плиты по огнестойкости (СП 468, табл. 14.5, по справочнику)"
    for: bars
    when: fire_slab and not flat and face == bottom and placed
    require: a_own_face >= slab_axis[two_way, rating_from_15]
    within: unheated

example_member: {type: slab, h: 140, cover: 30, bottom_x: d10@200, bottom_y: d10@200}
examples:
  - {given: {fire: RE10}, expect: {thickness: pass 0.2143, axis_distance: pass 0.2857, axis_distance top_x: not_applicable}, working: 30/140; 10/35}
  - {given: {fire: REI45}, expect: {thickness: pass 0.5714, axis_distance: pass 0.7143}, working: 80/140; 25/35}
  - {given: {fire: REI90}, expect: {axis_distance bottom_x: pass 1, axis_distance bottom_y: pass 0.7778}, working: 35/35; 35/45}
  - {given: {fire: REI120, span_ratio: 1.5}, expect: {axis_distance: fail 1.2857}, working: 45/35}
  - {given: {fire: REI150, span_ratio: 1.49}, expect: {thickness: pass 1, axis_distance: pass 0.8571}, working: 140/140; 30/35}
  - {given: {fire: REI180, type: stair}, expect: {thickness: fail 1.1071, axis_distance: fail 2}, working: 155/140; 70/35}
  - {given: {fire: REI60, flat: true}, expect: {thickness: out_of_scope, axis_distance: not_applicable}, working: —}
  - {given: {fire: REI60, bottom_x: none, bottom_y: none}, expect: {thickness: out_of_scope}, working: —}
  - {given: {fire: REI60, type: raft, h: 500}, expect: {thickness: not_applicable}, working: —}
  - {given: {fire: REI120, span_ratio: 1, bottom_y: none}, expect: {axis_distance: fail 1.2857}, working: 45/35}
