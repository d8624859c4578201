clause: table 12
title: {en: Fire resistance of columns, ru: Огнестойкость колонн}
summary:
  en: >-
    The least size and axis distance of a column or pylon of heavy concrete in a fire on four sides, up to R180. In tables
    12-15 a rating between two columns takes the higher, and the axis distance is that of the bar nearest to the fire,
    taken as the thinnest of its group. Tables 12 and 14 give bearing capacity only, so a rating with E or I is beyond them.
  ru: >-
    Наименьшие размер сечения и расстояние до оси арматуры колонны или пилона из тяжёлого бетона при обогреве с четырёх
    сторон, до R180. В таблицах 12–15 промежуточный предел округляется вверх, а расстояние берётся до оси ближайшего к огню
    стержня, за который принимается самый тонкий в группе. Таблицы 12 и 14 относятся только к несущей способности, поэтому
    пределы с E или I ими не подтверждаются.
topics: [detailing, fire]

reasons:
  bearing_only:
    en: the table gives bearing capacity (R) only, not integrity or insulation
    ru: "таблица подтверждает только несущую способность (R), но не целостность и теплоизоляцию"

tables:
  column_size:
    title: {en: least size of a column, ru: наименьший размер сечения колонны}
    unit: mm
    keys: [fire_rating]
    between: {fire_rating: next}
    rows: {30: 150, 60: 200, 90: 240, 120: 300, 150: 400, 180: 450}
  column_axis:
    title: {en: least axis distance in a column, ru: наименьшее расстояние до оси арматуры колонны}
    unit: mm
    keys: [fire_rating]
    between: {fire_rating: next}
    rows: {30: 10, 60: 25, 90: 35, 120: 40, 150: 50, 180: 50}

quantities:
  fire_tabulated:
    title: {en: rated reinforced heavy concrete, ru: железобетон из тяжёлого бетона с нормируемой огнестойкостью}
    type: condition
    for: member
    formula: fire_rated and not plain and not is_ring and concrete_kind == heavy
  rating_from_30:
    title: {en: "rating, from the table's first column", ru: "предел огнестойкости, не ниже первого в таблице"}
    symbol: R
    unit: min
    for: member
    formula: max(fire_rating, 30 min)
  bearing_rating_only:
    title: {en: only bearing capacity is asked of an unheated member, ru: от ненагреваемого элемента требуется только несущая способность}
    type: condition
    for: member
    formula: unheated and (not (given(fire) and fire_barrier) or out_of_scope(bearing_only))
  a_own_face:
    title: {en: face to the axis of its thinnest bar, ru: от грани до оси самого тонкого стержня}
    symbol: a
    unit: mm
    for: bars
    formula: c + d_min / 2
  a_from_side:
    title: {en: side face to the axis of the nearest bar, ru: от боковой грани до оси ближайшего стержня}
    symbol: a_side
    unit: mm
    for: bars
    formula: c_side + (if face == contour or rows > 1 then d_min else d_outer) / 2
  a_any_face:
    title: {en: least distance from a face to a bar's axis, ru: наименьшее расстояние от грани до оси стержня}
    symbol: a
    unit: mm
    for: bars
    formula: if face in (bottom, top) then min(a_own_face, a_from_side) else c_least + d_min / 2

rules:
  size:
    title:
      en: "Size of a column for its fire rating (SP 468, table 14.1, second hand)"
      ru: "Размер сечения колонны по огнестойкости (СП 468, табл. 14.1, по справочнику)"
    when: type in (column, pylon) and fire_tabulated and not is_tee
    require: (if is_round then D else min(b, h)) >= column_size[rating_from_30]
    covers: [fire, fire_degree]
    within: bearing_rating_only
  axis_distance:
    title:
      en: "Axis distance of a column's bars for its fire rating (SP 468, table 14.1, second hand)"
      ru: "Расстояние до оси арматуры колонны по огнестойкости (СП 468, табл. 14.1, по справочнику)"
    for: bars
    when: type in (column, pylon) and fire_tabulated and not is_tee and placed
    require: a_any_face >= column_axis[rating_from_30]
    within: unheated

example_member: {type: column, b: 300, h: 500, cover: 30, bottom: 2d20, top: 2d20}
examples:
  - {given: {fire: R15}, expect: {size: pass 0.5, axis_distance: pass 0.25}, working: 150/300; 10/40}
  - {given: {fire: R45}, expect: {size: pass 0.6667, axis_distance: pass 0.625}, working: 200/300; 25/40}
  - {given: {fire_degree: II}, expect: {size: pass 0.8, axis_distance: pass 0.875}, working: 240/300; 35/40}
  - {given: {fire: R120}, expect: {size: pass 1, axis_distance: pass 1}, working: 300/300; 40/40}
  - {given: {fire: R150, b: 600, h: 300}, expect: {size: fail 1.3333, axis_distance: fail 1.25}, working: 400/300; 50/40}
  - {given: {fire: R180, b: , h: , D: 500, bottom: , top: , bars: 4d25+4d16}, expect: {size: pass 0.9, axis_distance: fail 1.3158}, working: 450/500; 50/38}
  - {given: {fire: R120, cover_side: 28, bottom: 2d20+1d16}, expect: {axis_distance bottom: fail 1.0526}, values: {a_own_face bottom: 38, a_from_side bottom: 38}, working: 30 + 8; 28 + 10}
  - {given: {fire: R120, bottom: 2d20/2d16}, values: {a_from_side bottom: 38}, working: 30 + 8}
  - {given: {fire: R240}, expect: {size: out_of_scope, axis_distance: out_of_scope}, working: 240 > 180}
  - {given: {fire: REI60}, expect: {size: out_of_scope}, working: EI}
  - {given: {fire: R60, t_b: 100}, expect: {size: out_of_scope, axis_distance: out_of_scope}, working: 100 > 50}
  - {given: {fire: R60, concrete_kind: light}, expect: {size: not_applicable}, working: —}
  - {given: {}, expect: {size: not_applicable, axis_distance: not_applicable}, working: —}
