clause: "10.3.2"
title: {en: Least cover, ru: Наименьший защитный слой бетона}
summary:
  en: >-
    Working bars need 20 to 40 mm of cover by their surroundings, 5 mm less in precast members, and another 5 mm less
    for bars that no calculation needs. Cover is never under the bar's diameter or 10 mm, with more for weak lightweight
    and for cellular concrete. Stirrups need their own cover. Piles, footings and the underside of a raft are in soil whatever
    surroundings the file names. The table has no row for a foundation without blinding.
  ru: >-
    Рабочей арматуре нужен защитный слой от 20 до 40 мм по условиям эксплуатации; в сборных элементах он на 5 мм меньше,
    для конструктивной арматуры — ещё на 5 мм. Он всегда не меньше диаметра стержня и 10 мм, а в слабом лёгком и в
    ячеистом бетоне — больше. Для хомутов слой проверяется отдельно. Сваи, фундаменты и низ фундаментной
    плиты считаются находящимися в грунте при любых заданных условиях. Строки для фундамента без подготовки в таблице нет.
topics: [detailing, cover]

reasons:
  no_blinding:
    en: table 10.1 gives no cover for the underside of a foundation without blinding
    ru: в таблице 10.1 нет защитного слоя для подошвы фундамента без бетонной подготовки

tables:
  cover_table:
    number: "10.1"
    title: {en: least cover of working bars, ru: наименьший защитный слой рабочей арматуры}
    unit: mm
    keys: [exposure]
    rows: {indoor: 20, indoor_humid: 25, outdoor: 30, soil: 40}

quantities:
  is_working:
    title: {en: working bars, ru: рабочая арматура}
    type: condition
    for: bars
    formula: >-
      not plain
      and (compressed or in_tension or needed_in_compression or any(T != 0 or Mz != 0 or N < 0 for load))
  cast_on_soil:
    title: {en: the underside lies on bare soil, ru: подошва лежит на грунте без подготовки}
    type: condition
    for: member
    formula: given(exposure) and exposure == soil_no_blinding and not type in (column, pylon, pile, wall)
  is_buried:
    title: {en: a foundation's face in soil, ru: грань фундамента в грунте}
    type: condition
    for: bars
    formula: type in (pile, footing) or (type == raft and face == bottom)
  c_exposure:
    title: {en: cover for the surroundings, ru: защитный слой по условиям эксплуатации}
    symbol: c_tab
    unit: mm
    for: member
    formula: >-
      if not given(exposure) then max(cover_table[indoor], unknown(exposure))
      else if exposure == soil_no_blinding then cover_table[soil]
      else cover_table[exposure]
  c_buried:
    title: {en: cover in a foundation, ru: защитный слой в фундаменте}
    symbol: c_fnd
    unit: mm
    for: member
    formula: max(c_exposure, cover_table[soil])
  c_underside:
    title: {en: cover of an underside without blinding, ru: защитный слой подошвы без подготовки}
    symbol: c_tab
    unit: mm
    for: member
    formula: max(c_buried, out_of_scope(no_blinding))
  c_precast:
    title: {en: allowance for precasting, ru: уменьшение для сборных элементов}
    symbol: Δc
    unit: mm
    for: member
    formula: if construction == precast then 5 mm else 0
  c_floor:
    title: {en: cover needed in any case, ru: наименьший защитный слой в любом случае}
    symbol: c_0
    unit: mm
    for: member
    formula: >-
      if is_cellular then 25 mm
      else if concrete_kind in (light, porous) and B <= 7.5 then (if outer_panel then 25 mm else 20 mm)
      else 10 mm
  c_required:
    title: {en: cover needed, ru: требуемый защитный слой}
    symbol: c_req
    unit: mm
    for: bars
    formula: >-
      max((if face in (bottom, contour) and cast_on_soil then c_underside else if is_buried then c_buried else c_exposure)
          - c_precast - (if is_working then 0 else 5 mm), d, c_floor)
  c_stirrups_required:
    title: {en: cover needed by the stirrups, ru: требуемый защитный слой хомутов}
    symbol: c_sw,req
    unit: mm
    for: member
    formula: >-
      max((if type == pile then c_buried else c_exposure) - c_precast
          - (if stirrups_by_design or any(T != 0 for load) then 0 else 5 mm), dsw, c_floor)

rules:
  bars:
    title: {en: Cover of the longitudinal bars, ru: Защитный слой продольной арматуры}
    for: bars
    when: placed
    require: c_least >= c_required
  passive_bars:
    title: {en: Cover of the ordinary bars beside tendons, ru: Защитный слой ненапрягаемой арматуры рядом с напрягаемой}
    for: passive
    require: passive_a - d / 2 >= max(c_exposure - c_precast, d, c_floor)
  stirrups:
    title: {en: Cover of the stirrups, ru: Защитный слой хомутов}
    when: is_linear and stirrups_placed
    require: c_stirrups >= c_stirrups_required

example_member: {type: beam, bottom: 3d16, top: 2d10, stirrups: 2d8@200, exposure: indoor, concrete: B25}
examples:
  - {given: {cover: 35}, expect: {bars: pass 0.5714, stirrups: pass 0.7407}, working: 20/35; 20/27}
  - {given: {cover: 30, exposure: outdoor}, expect: {bars: pass 1, stirrups: fail 1.1364}, working: 30/30; 25/22}
  - {given: {cover: 33, exposure: indoor_humid, stirrups_by_design: true}, expect: {stirrups: pass 1}, working: 25/25}
  - {given: {cover: 25}, expect: {stirrups: no_data}, working: 15 < 17 < 20}
  - {given: {cover: 25, stirrups_by_design: false, loads: [{T: 1}]}, expect: {stirrups: fail 1.1765}, working: 20/17}
  - {given: {a: 30, bottom: 2d22, construction: precast}, expect: {bars bottom: fail 1.1579}, working: 22/(30 − 11)}
  - {given: {cover: 35, exposure: soil, construction: precast}, expect: {bars: pass 1, stirrups: fail 1.1111}, working: 35/35; 30/27}
  - {given: {cover: 35, cover_side: 18}, expect: {bars bottom: fail 1.1111}, working: 20/18}
  - {given: {cover: 35, cover_top: 15, tension: bottom}, expect: {bars top: pass 1}, working: (20 − 5)/15}
  - {given: {cover: 35, cover_top: 15, tension: both}, expect: {bars top: fail 1.3333}, working: 20/15}
  - {given: {cover: 35, cover_top: 9, top: 2d8, tension: bottom, construction: precast}, expect: {bars top: fail 1.1111}, working: 10/9}
  - {given: {cover: 18, exposure: }, expect: {bars bottom: fail 1.1111}, working: 20/18}
  - {given: {cover: 50, exposure: }, expect: {bars: no_data}, working: —}
  - {given: {cover: 70, exposure: soil_no_blinding}, expect: {bars bottom: out_of_scope, bars top: pass}, working: 70 > 40}
  - {given: {cover: 35, exposure: soil_no_blinding}, expect: {bars bottom: fail 1.1429}, working: 40/35}
  - {given: {cover: 70, exposure: soil_no_blinding, bottom: , top: , bars: 4d16}, expect: {bars: out_of_scope}, working: 70 > 40}
  - {given: {type: footing, bottom: , top: , bottom_x: d16@200, cover: 25}, expect: {bars bottom_x: fail 1.6}, working: 40/25}
  - given: {type: raft, bottom: , top: , bottom_x: d16@200, top_x: d16@200, cover: 40, cover_top: 25}
    expect: {bars bottom_x: pass 1, bars top_x: pass 0.8}
    working: 40/40; 20/25
  - {given: {type: pile, cover: 32, stirrups_by_design: false}, expect: {bars: fail 1.25, stirrups: fail 1.4583}, working: 40/32; 35/24}
  - {given: {cover: 20, concrete: B5, concrete_kind: cellular}, expect: {bars: fail 1.25}, working: 25/20}
  - {given: {cover: 18, concrete: B7.5, concrete_kind: light, construction: precast}, expect: {bars: fail 1.1111}, working: 20/18}
  - given: {type: wall, bottom: , top: , vertical: d10@200, horizontal: d8@200, cover: 20, concrete: B7.5, concrete_kind: light}
    expect: {bars horizontal: fail 1.25, bars vertical: pass 0.8929, stirrups: not_applicable}
    working: 25/20; 25/28
  - {given: {cover: 35, side: 1d10, loads: [{T: 1}]}, values: {is_working side: true}, working: T ≠ 0}
  - {given: {cover: 35, side: 1d10, loads: [{Mz: 1}]}, values: {is_working side: true}, working: M_z ≠ 0}
  - {given: {cover: 35, side: 1d10, loads: [{N: -0.001}]}, values: {is_working side: true}, working: N < 0}
  - {given: {cover: 35, side: 1d10, loads: [{M: 1}]}, values: {is_working side: false}, working: —}
  - {given: {cover: 25, stirrups_by_design: false, loads: [{M: 1}]}, expect: {stirrups: pass 0.8824}, working: 15/17}
  - given: {cover: 30, side: 1d12, stirrups_by_design: false, loads: [{M: 50}]}
    values: {is_working side: false, c_required side: 15, c_stirrups_required: 15}
    working: plain bending needs neither side bars nor stirrups; 20 − 5
  - {given: {prestress: 480, construction: precast, ordinary_bars: [{d: 10, a: 20}]}, expect: {passive_bars: pass 1}, working: 15/(20 − 5)}
  - {given: {prestress: 480, ordinary_bars: [{d: 25, a: 32.5}]}, expect: {passive_bars: fail 1.25}, working: 25/20}
