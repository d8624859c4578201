clause: table 10
title: {en: Aggressive gases and solids, ru: Агрессивные газовые и твёрдые среды}
summary:
  en: >-
    Cover and crack width in aggressive gases and solids, from table Ж.3 of SP 28. Precast members need 20 mm of cover,
    or 25 mm in strongly aggressive surroundings, and cast ones 5 mm more. The cover is taken to the outermost steel.
  ru: >-
    Защитный слой и ширина раскрытия трещин по таблице Ж.3 СП 28. Сборным элементам нужен слой 20 мм, в сильноагрессивной
    среде — 25 мм, монолитным — на 5 мм больше. Слой отсчитывается до ближайшей к поверхности арматуры.
topics: [detailing, cover, serviceability, cracks]

tables:
  gas_cover:
    title: {en: least cover of a precast member, ru: наименьший защитный слой сборного элемента}
    unit: mm
    keys: [gas_degree]
    rows: {weak: 20, medium: 20, strong: 25}
  gas_crack_width:
    title: {en: greatest crack width, ru: предельная ширина раскрытия трещин}
    unit: mm
    keys: [duration, gas_degree]
    columns: [weak, medium, strong]
    rows:
      short: [0.25, 0.15, 0.10]
      long: [0.20, 0.10, 0.05]

quantities:
  acrc_ult_gas:
    - &limit
      title: {en: greatest crack width in aggressive gases and solids, ru: предельная ширина раскрытия трещин в агрессивной среде}
      symbol: a_crc,ult
      unit: mm
      for: load
      formula: gas_crack_width[duration, gas_degree]
    - {<<: *limit, for: shell_load}

rules:
  cover:
    title:
      en: "Cover in aggressive gases and solids (SP 28, table Ж.3, second hand)"
      ru: "Защитный слой в агрессивной газовой или твёрдой среде (СП 28, табл. Ж.3, по справочнику)"
    when: gas_degree != non_aggressive and not plain
    require: c_any_steel >= gas_cover[gas_degree] + c_cast
    within: within_corrosion_tables
    covers: [aggressive]
  crack_width: &width
    title:
      en: "Crack width in aggressive gases and solids (SP 28, table Ж.3, second hand)"
      ru: "Раскрытие трещин в агрессивной газовой или твёрдой среде (СП 28, табл. Ж.3, по справочнику)"
    for: [bars, load]
    when: gas_degree != non_aggressive and face_in_service and not bare_crack
    require: acrc_of_run <= acrc_ult_gas
    within: within_corrosion_tables and within_scope
    covers: [aggressive_cracks]
  shell_crack_width:
    <<: *width
    for: [bars, shell_load]
    covers: [aggressive_shell_cracks]
  section_crack_width:
    <<: *width
    for: load
    when: gas_degree != non_aggressive and state == sls and other_section_cracks and not plain
    require: (if duration == long then acrc_long else acrc_short) <= acrc_ult_gas

example_member: {type: beam, b: 300, h: 600, concrete: B25, steel: A500, bottom: 3d20, top: 2d12, stirrups: 2d8@200, loads: [{state: sls, M: 100}]}
examples:
  - {given: {aggressive_gas: weak, cover: 33}, expect: {cover: pass 1}, values: {acrc_ult_gas short: 0.25, acrc_ult_gas long: 0.20}, working: 25/(33 − 8)}
  - {given: {aggressive_gas: medium, cover: 33, construction: precast}, expect: {cover: pass 0.8}, values: {acrc_ult_gas short: 0.15, acrc_ult_gas long: 0.1}, working: 20/25}
  - {given: {aggressive_gas: strong, cover: 33}, expect: {cover: fail 1.2}, values: {acrc_ult_gas short: 0.1, acrc_ult_gas long: 0.05}, working: 30/25}
  - {given: {aggressive_gas: medium, raise_aggressiveness: true, cover: 33}, expect: {cover: fail 1.2}, working: 30/25}
  - {given: {aggressive_gas: strong, raise_aggressiveness: true, cover: 50}, expect: {cover: out_of_scope}, working: 3 + 1}
  - {given: {cover: 33}, expect: {cover: not_applicable, crack_width: not_applicable}, working: —}
  - given: {aggressive_gas: weak, cover: 35, top: none, loads: [{state: sls, M: 150, M_long: 118}]}
    expect: {crack_width long: fail 1.3002, crack_width short: fail 1.3169}
    working: 0.26005/0.2; 0.32922/0.25
  - given: {aggressive_gas: weak, cover: 35, top: none, loads: [{state: sls, M: 98.15}]}
    expect: {crack_width: pass 1}
    working: 0.26005·(98.15 − 0.8·40.07)/(118 − 0.8·40.07) = 0.2
  - given: {aggressive_gas: weak, type: pile, b: , h: , D: 400, cover: 40, bottom: , top: , bars: 8d20, loads: [{state: sls, M: 50.866}, {state: sls, M: 60}, {M: 60}]}
    expect: {section_crack_width long 1: pass 1, section_crack_width long 2: fail 1.2722, section_crack_width 3: not_applicable}
    working: 1.4·0.18179/0.2
  - given: {aggressive_gas: weak, type: pile, b: , h: , D: 400, cover: 40, bottom: , top: , bars: 8d20, loads: [{state: sls, M: 60, M_long: 0}]}
    expect: {section_crack_width: pass 0.727}
    working: 0.18179/0.25
  - given: {aggressive_gas: weak, type: slab, b: , h: 200, cover: 25, bottom: , top: , stirrups: , loads: , bottom_x: d12@200, top_x: d10@200,
            shell_loads: [{state: sls, Mx: 23.6078}, {state: sls, Mx: 50}, {state: sls, Mx: 10}]}
    expect: {shell_crack_width 1: pass 1, shell_crack_width 2: fail 3.142, shell_crack_width 3: pass 0}
    working: 1.4·0.4488/0.2
