clause: "5.5"
title: {en: Least classes and marks, ru: Наименьшие классы и марки}
summary:
  en: >-
    Refractory concrete needs a thermal-shock mark that suits the heating. Members below groundwater or open to rain
    need a watertightness mark, and those that may freeze a frost mark. A mark is checked where the design tells it.
  ru: >-
    Жаростойкому бетону нужна марка по термической стойкости, отвечающая режиму нагрева. Конструкциям ниже уровня
    грунтовых вод и под осадками нужна марка по водонепроницаемости, а при возможном замораживании — по морозостойкости.
    Марки проверяются, если они заданы.
topics: [materials, heat]

quantities:
  water_cycled:
    title: {en: the mix is marked in water cycles, ru: термостойкость состава нормируется в водных теплосменах}
    type: condition
    for: member
    formula: refractory and (composition <= 21 or composition in (23, 29))
  air_cycled:
    title: {en: the mix is marked in air cycles, ru: термостойкость состава нормируется в воздушных теплосменах}
    type: condition
    for: member
    formula: composition in (22, 24, 27, 30, 32, 35, 36, 37)
  thermal_cycles_min:
    title: {en: least thermal-shock mark, ru: наименьшая марка по термической стойкости}
    symbol: T_min
    for: member
    formula: if air_cycled then (if cyclic then 20 else 10) else if not cyclic then 5 else if quenched then 25 else 15
  submerged:
    title: {en: below the groundwater level, ru: ниже уровня грунтовых вод}
    type: condition
    for: member
    formula: given(above_groundwater) and above_groundwater < 0
  watertightness_due:
    title: {en: a watertightness mark is due, ru: требуется марка по водонепроницаемости}
    type: condition
    for: member
    formula: not plain and (not refractory or water_cycled) and (submerged or (given(exposure) and exposure == outdoor))

rules:
  reinforced_class:
    title: {en: Class of reinforced refractory concrete, ru: Класс жаростойкого бетона железобетонной конструкции}
    level: recommended
    instead_of: [sp63/6.1.6/lowest_class]
    when: refractory and not plain
    require: B >= 12.5
  prestressed_concrete:
    title: {en: Class of prestressed concrete, ru: Класс бетона преднапряжённой конструкции}
    when: prestressed
    require: B >= 25
  thermal_shock:
    title: {en: Thermal-shock mark, ru: Марка по термической стойкости}
    when: given(thermal_cycles) and (water_cycled or air_cycled)
    require: thermal_cycles >= thermal_cycles_min
  watertightness:
    title: {en: Watertightness mark, ru: Марка по водонепроницаемости}
    when: watertightness_due and (submerged or given(watertightness))
    require: watertightness >= (if submerged then 6 else 10)
  frost:
    title: {en: Frost mark, ru: Марка по морозостойкости}
    instead_of: [sp63/6.1.4/frost_mark]
    when: given(frost) and composition in (1, 2, 3, 6, 7, 13, 20, 21)
    require: frost >= 25
  wetted_class:
    title: {en: Class of wetted ordinary concrete, ru: Класс увлажняемого обычного бетона}
    level: recommended
    when: not refractory and wetting == periodic
    require: B >= 25
  wetted_watertightness:
    title: {en: Watertightness of wetted ordinary concrete, ru: Водонепроницаемость увлажняемого обычного бетона}
    level: recommended
    when: not refractory and wetting == periodic
    require: watertightness >= (if t_hottest <= 120 °C then 6 else 8)

unchecked:
  thermal_shock_untold:
    when: refractory and (water_cycled or air_cycled) and not given(thermal_cycles)
    fields: [thermal_cycles]
    message:
      en: The thermal-shock mark of refractory concrete (SP 27, 5.5)
      ru: Марка жаростойкого бетона по термической стойкости (СП 27, 5.5)
  watertightness_untold:
    when: watertightness_due and not submerged and not given(watertightness)
    fields: [concrete]
    message:
      en: The watertightness mark of a heated member open to rain (SP 27, 5.5)
      ru: Марка по водонепроницаемости нагретого элемента под атмосферными осадками (СП 27, 5.5)

example_member: {type: beam, t_b: 300}
examples:
  - given: {composition: 21, concrete: B12.5 F25, thermal_cycles: 5}
    expect: {reinforced_class: pass 1, thermal_shock: pass 1, frost: pass 1}
    working: 12.5/12.5; 5/5; 25/25
  - given: {composition: 22, concrete: B5 F15, thermal_cycles: 5}
    expect: {reinforced_class: fail 2.5, thermal_shock: fail 2, frost: not_applicable}
    working: 12.5/5; 10/5
  - {given: {composition: 37, thermal_cycles: 20, t_swing: 200}, expect: {thermal_shock: pass 1}, working: 20/20}
  - {given: {composition: 23, thermal_cycles: 15, t_swing: 200}, expect: {thermal_shock: pass 1}, working: 15/15}
  - given: {composition: 29, thermal_cycles: 15, t_swing: 200, quenched: true}
    expect: {thermal_shock: fail 1.6667}
    working: 25/15
  - {given: {composition: 25, thermal_cycles: 15}, expect: {thermal_shock: not_applicable}, working: —}
  - given: {composition: 11, exposure: outdoor}
    expect: {thermal_shock_untold: raised, watertightness_untold: raised}
    working: —
  - given: {concrete: B25 W6 F15, above_groundwater: -1}
    expect: {watertightness: pass 1, frost: fail 1.6667}
    working: 6/6; 25/15
  - given: {concrete: B25 W8, above_groundwater: 0, exposure: outdoor}
    expect: {watertightness: fail 1.25}
    working: 10/8
  - given: {concrete: B25 W6, wetting: periodic, t_b: 120}
    expect: {wetted_class: pass 1, wetted_watertightness: pass 1}
    working: 25/25; 6/6
  - given: {concrete: B20 W6, wetting: periodic, t_b: 121}
    expect: {wetted_class: fail 1.25, wetted_watertightness: fail 1.3333}
    working: 25/20; 8/6
  - {given: {concrete: B25, prestress: 400}, expect: {prestressed_concrete: pass 1}, working: 25/25}
  - {given: {concrete: B20, prestress: 400}, expect: {prestressed_concrete: fail 1.25}, working: 25/20}
