clause: fire
title: {en: Required fire rating, ru: Требуемый предел огнестойкости}
summary:
  en: >-
    A member's rating is its field fire, or else follows from the building's degree of fire resistance, by the table of
    a university course project. Every member above the foundations, floors and roofs included, is then taken as one
    that the building's stability rests on; only stairs have a lower rating. Give fire where less is due.
  ru: >-
    Предел огнестойкости задаётся полем fire, а без него определяется по степени огнестойкости здания (таблица из учебного
    курсового проекта). Тогда все элементы выше фундаментов, включая перекрытия и покрытия, считаются несущими элементами
    здания; меньший предел имеют только лестницы. Если достаточно меньшего предела, задайте fire.
topics: [detailing, fire]

options:
  fire_degree:
    special: {ru: особая}
    I:
    II:
    III:

fields:
  fire_barrier:
    title: {en: the rating includes integrity or insulation (E or I), ru: предел включает целостность или теплоизоляцию (E или I)}
    type: condition
    part_of: fire
  fire_degree:
    title: {en: "the building's degree of fire resistance: I, II, III", ru: "степень огнестойкости здания: I, II, III"}
    type: fire_degree
    types: [beam, column, pylon, wall, slab, roof_slab, podium_slab, stair]
  span_ratio:
    title:
      en: long span over short span of a slab carried on all four sides
      ru: "отношение большего пролёта к меньшему у плиты, опёртой по контуру"
    symbol: l_y/l_x
    min: 1
    types: [slab, roof_slab, podium_slab, stair]

reasons:
  special_degree:
    en: the ratings of the special degree depend on the building's height; give fire
    ru: при особой степени огнестойкости предел зависит от высоты здания; задайте fire

tables:
  rating_by_degree:
    title: {en: fire rating by the building's degree, ru: предел огнестойкости по степени огнестойкости здания}
    unit: min
    keys: [type, fire_degree]
    columns: [I, II, III]
    rows:
      beam column pylon wall slab roof_slab podium_slab: [120, 90, 45]
      stair: [60, 60, 45]

quantities:
  fire_rated:
    title: {en: a fire rating is required, ru: предел огнестойкости нормируется}
    type: condition
    quiet: true
    for: member
    formula: given(fire) or given(fire_degree)
  fire_rating:
    title: {en: required fire rating, ru: требуемый предел огнестойкости}
    symbol: R
    unit: min
    for: member
    formula: >-
      if given(fire) or not given(fire_degree) then fire
      else if fire_degree == special then out_of_scope(special_degree)
      else rating_by_degree[type, fire_degree]

demands:
  fire_degree:
    when: given(fire_degree) and not given(fire)
    message:
      en: no selected rule checks the fire rating that the building's degree asks for
      ru: предел огнестойкости по степени огнестойкости здания не проверяется ни одним из выбранных правил

examples:
  - {given: {type: column, fire_degree: I}, values: {fire_rating: 120, fire_rated: true}, working: I → R120}
  - {given: {type: slab, fire_degree: II}, values: {fire_rating: 90}, working: II → R90}
  - {given: {type: wall, fire_degree: III}, values: {fire_rating: 45}, working: III → R45}
  - {given: {type: stair, fire_degree: I}, values: {fire_rating: 60}, working: I → R60}
  - {given: {type: stair, fire_degree: II}, values: {fire_rating: 60}, working: II → R60}
  - {given: {type: stair, fire_degree: III}, values: {fire_rating: 45}, working: III → R45}
  - {given: {type: slab, fire_degree: I, fire: REI60}, values: {fire_rating: 60}, working: REI60}
  - {given: {type: beam, fire_degree: special}, values: {fire_rating: out_of_scope}, working: R180 / R240}
  - {given: {type: beam}, values: {fire_rated: false}, working: —}
