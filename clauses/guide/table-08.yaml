clause: table 8
title: {en: Least cover without blinding, ru: Защитный слой фундамента без подготовки}
summary:
  en: >-
    The table repeats SP 63 10.3.2 and adds one row: the bottom bars of a cast foundation without blinding need 70 mm,
    or 65 mm if no calculation needs them. For those bars this check takes the place of 10.3.2.
  ru: >-
    Таблица повторяет п. 10.3.2 СП 63 и добавляет одну строку: нижней арматуре монолитного фундамента без бетонной
    подготовки нужно 70 мм, конструктивной — 65 мм. Для этих стержней проверка заменяет п. 10.3.2.
topics: [detailing, cover]

quantities:
  c_underside:
    replaces: true
    where: construction == cast
    title: {en: cover of an underside without blinding, ru: защитный слой подошвы без подготовки}
    symbol: c_tab
    unit: mm
    for: member
    formula: 70 mm
  on_bare_soil:
    title: {en: bottom bars of a member cast on bare soil, ru: нижняя арматура монолитного элемента без подготовки}
    type: condition
    for: bars
    formula: cast_on_soil and face in (bottom, contour) and construction == cast
  c_nominal_allowance:
    title: {en: allowance for bars that no calculation needs, ru: уменьшение для конструктивной арматуры}
    symbol: Δc
    unit: mm
    for: bars
    formula: if is_working then 0 else 5 mm

rules:
  underside:
    title:
      en: "Cover of the underside without blinding (SP 63.13330.2018, table 10.1, second hand)"
      ru: "Защитный слой подошвы без подготовки (СП 63.13330.2018, табл. 10.1, по справочнику)"
    replaces: sp63/10.3.2/bars
    # A heated member gets the same cover through SP 27's rule, which reads c_underside.
    where: on_bare_soil and known(unheated)
    for: bars
    require: c >= max(c_underside - c_nominal_allowance, d)
  other_faces:
    title:
      en: "Cover of those bars at a beam's other faces (SP 63.13330.2018, table 10.1, second hand)"
      ru: "Защитный слой тех же стержней у других граней балки (СП 63.13330.2018, табл. 10.1, по справочнику)"
    for: bars
    when: on_bare_soil and is_linear and not is_round and placed
    require: (if face == contour then min(c_side, c_top) else c_side) >= max(c_exposure - c_nominal_allowance, d)
    within: within_scope

example_member: {type: raft, h: 800, exposure: soil_no_blinding, concrete: B25, bottom_x: d20@200, bottom_y: d20@200}
examples:
  - {given: {cover: 70}, expect: {underside bottom_x: pass 1, underside bottom_y: pass 0.7778, underside top_x: not_applicable, other_faces: not_applicable}, working: 70/70; 70/90}
  - {given: {cover: 40}, expect: {underside: fail 1.75}, working: 70/40}
  - {given: {cover: 65, tension: top}, expect: {underside: pass 1}, working: 65/65}
  - {given: {cover: 40, exposure: soil}, expect: {underside: not_applicable}, working: —}
  - {given: {cover: 70, construction: precast}, expect: {underside: not_applicable}, values: {c_underside: out_of_scope}, working: —}
  - given: {type: beam, b: 400, bottom_x: , bottom_y: , bottom: 3d20, cover: 70, cover_side: 40}
    expect: {underside: pass 1, other_faces: pass 1}
    working: 70/70; 40/40
  - given: {type: beam, b: 400, bottom_x: , bottom_y: , bars: 8d20, cover: 50, cover_top: 32}
    expect: {underside: fail 1.4, other_faces: fail 1.25}
    working: 70/50; 40/32
