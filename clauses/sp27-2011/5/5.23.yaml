clause: "5.23"
title: {en: Steels, ru: Виды арматуры}
summary:
  en: >-
    The code provides for classes A240 to A1000, B500, wire and strand to 1500 MPa, and seven alloy steels. Working bars
    above 400 °C are of an alloy steel.
  ru: >-
    Предусмотрены классы от А240 до А1000, В500, проволока и канаты до 1500 МПа и семь легированных сталей. Рабочую
    арматуру, нагреваемую выше 400 °C, выполняют из легированной стали.
topics: [materials, heat]

tables:
  alloy_table:
    title: {en: an alloy steel (1) or not (0), ru: легированная сталь (1) или нет (0)}
    keys: [steel]
    rows:
      A240 A300 A400 A500 A600 A800 A1000 B500 Vr1200 Vr1300 Vr1400 Vr1500 K1400 K1500: 0
      30KhM 12Kh13 20Kh13 08Kh17T 12Kh18N9T 20Kh23N18 45Kh14N14V2M: 1

quantities:
  is_alloy:
    title: {en: an alloy steel, ru: легированная сталь}
    type: condition
    quiet: true
    formula: alloy_table[steel] == 1
  stirrups_alloy:
    title: {en: stirrups of an alloy steel, ru: хомуты из легированной стали}
    type: condition
    quiet: true
    formula: alloy_table[stirrup_steel] == 1
  t_carbon_steel:
    title: {en: highest temperature of working bars that are not alloy, ru: наибольшая температура нелегированной рабочей арматуры}
    symbol: t_s,lim
    unit: °C
    formula: 400 °C
  is_smooth:
    title: {en: smooth bars, ru: гладкая арматура}
    type: condition
    replaces: true
    formula: steel == A240 or is_alloy

rules:
  alloy:
    title: {en: Bars above 400 °C are of an alloy steel, ru: При нагреве выше 400 °C арматура из легированной стали}
    for: bars
    instead_of: [sp63/6.2.4/bar_class, sp63/6.2.4/stirrup_class]
    when: placed and is_working
    require: t_steel_max <= t_carbon_steel or is_alloy
  alloy_elsewhere:
    title:
      en: Shear steel, laps and anchorages above 400 °C are of an alloy steel
      ru: При нагреве выше 400 °C поперечная арматура и стержни в стыках и зонах анкеровки — из легированной стали
    when: refractory and not plain and t_concrete_max > t_carbon_steel
    require: >-
      (not stirrups_placed or not stirrups_by_design or t_stirrups <= t_carbon_steel or stirrups_alloy)
      and all(t_stirrups <= t_carbon_steel or stirrups_alloy for punching if given(shear_steel) and has_stirrups)
      and all(t_detail <= t_carbon_steel or is_alloy for anchorage if given(t_detail))
      and all(t_detail <= t_carbon_steel or is_alloy for lap if given(t_detail))

example_member: {type: beam, bottom: 2d20, top: none, composition: 11, steel: A400, t_b: 401}
examples:
  - {given: {t_b: 400}, expect: {alloy: pass}, values: {is_smooth: false}, working: 400 ≤ 400}
  - {given: {}, expect: {alloy: fail}, working: 401 > 400}
  - given: {steel: 12Х18Н9Т, stirrups: 2d8@200 20Х13}
    expect: {alloy: pass}
    values: {is_smooth: true, stirrups_alloy: true}
    working: —
  - {given: {steel: A240, stirrups: 2d8@200 A240}, values: {is_smooth: true, stirrups_alloy: false}, working: —}
  - given: {stirrups: 2d8@200 A400, stirrups_by_design: true}
    expect: {alloy_elsewhere: fail}
    working: 401 > 400
  - given: {stirrups: 2d8@200 A400, stirrups_by_design: true, t_sw: 400, laps: [{d: 20, t: 400}], anchorages: [{d: 20, t: 400}]}
    expect: {alloy_elsewhere: pass}
    working: 400 ≤ 400
  - {given: {t_b: 300, laps: [{d: 20, t: 401}]}, expect: {alloy_elsewhere: fail}, working: 401 > 400}
  - {given: {t_b: 300, anchorages: [{d: 20, t: 401}]}, expect: {alloy_elsewhere: fail}, working: 401 > 400}
  - given: &plate {type: slab, bottom: , top: , stirrups: none, punching: [{shear_steel: d8@60x60 A400}]}
    expect: {alloy_elsewhere: fail}
    working: 401 > 400
  - {given: {<<: *plate, t_sw: 400}, expect: {alloy_elsewhere: pass}, working: 400 ≤ 400}
  - {given: {<<: *plate, punching: [{shear_steel: d8@60x60 20Kh13}, {shear_steel: none}]}, expect: {alloy_elsewhere: pass}, working: —}
