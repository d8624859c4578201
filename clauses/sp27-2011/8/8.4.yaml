clause: "8.4"
title: {en: Limits of crack width, ru: Предельная ширина трещин}
summary:
  en: >-
    Cracks may be 0.3 mm wide for long and 0.4 mm briefly, or 0.1 mm less where tightness matters; high-strength steels
    keep the stricter limits of SP 63. A width that rests on the safe side of a damaged formula can pass, but not fail.
  ru: >-
    Допускаются трещины 0,3 мм при продолжительном раскрытии и 0,4 мм при непродолжительном, а по условию проницаемости
    — на 0,1 мм меньше; для высокопрочной арматуры сохранены более строгие пределы СП 63. Ширина, найденная с запасом
    вместо нечитаемой формулы, может пройти проверку, но нарушением не считается.
topics: [serviceability, cracks, heat]
includes: ["8.5"]

quantities:
  acrc_ult_steel:
    title: {en: crack width that keeps the steel sound, ru: "ширина трещин, допустимая по сохранности арматуры"}
    symbol: a_crc,ult
    unit: mm
    replaces: true
    formula: if is_alloy or steel == A300 then (if duration == long then 0.3 mm else 0.4 mm) else previous
  width_is_bound:
    title: {en: the width is only an upper bound, ru: ширина трещин известна лишь с запасом}
    type: condition
    quiet: true
    formula: cracking_bounded or (bars_hot_in_service and not given(eps_crack))
  width_unsettled:
    title: {en: width of the cracks, ru: ширина раскрытия трещин}
    symbol: a_crc
    unit: mm
    formula: >-
      if bars_hot_in_service and not given(eps_crack) then out_of_scope(width_damaged)
      else out_of_scope(cracking_damaged)
  acrc_face_long:
    title: {en: long-term crack width when heated, ru: ширина продолжительного раскрытия трещин при нагреве}
    symbol: a_crc,l
    unit: mm
    number: "8.1"
    replaces: true
    formula: if known(previous - acrc_ult) and previous > acrc_ult and width_is_bound then width_unsettled else previous
  acrc_face_short:
    title: {en: short-term crack width when heated, ru: ширина непродолжительного раскрытия трещин при нагреве}
    symbol: a_crc,sh
    unit: mm
    number: "8.2"
    replaces: true
    formula: if known(previous - acrc_ult) and previous > acrc_ult and width_is_bound then width_unsettled else previous

rules:
  long_term_width: {adopts: sp63/8.2.6/long_term_width}
  short_term_width: {adopts: sp63/8.2.6/short_term_width}

example_member: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400, t_b: 100}
examples:
  - given: {loads: [{state: sls, M: 100, M_long: 80}]}
    expect: {long_term_width: pass 0.69604, short_term_width: pass 0.64498}
    working: "M_crc = 24.18: 0.2088/0.3; 0.2580/0.4"
  - {given: {loads: [{state: sls, M: 120}]}, expect: {long_term_width: fail 1.1550}, working: "ψ_s = 0.8388: 0.3465/0.3"}
  - given: {t_b: 101, eps_crack: 0, loads: [{state: sls, M: 120}]}
    expect: {long_term_width: out_of_scope, short_term_width: out_of_scope}
    working: "ψ_s = 1: 0.413 > 0.4"
  - given: {Mcrc_t: 20, loads: [{state: sls, M: 120}]}
    expect: {long_term_width: fail 1.1934}
    working: "ψ_s = 0.8667: 0.358/0.3"
  - given: {Mcrc_t: 20, t_b: 200, loads: [{state: sls, M: 30}]}
    expect: {long_term_width: out_of_scope}
    working: 1.4·0.5·400·0.00158 > 0.3
  - given: {steel: 20Kh13, loads: [{state: sls, M: 10}]}
    values: {acrc_ult bottom long: 0.3, acrc_ult bottom short: 0.4}
    working: —
  - given: {steel: A300, crack_control: permeability, loads: [{state: sls, M: 10}]}
    values: {acrc_ult bottom long: 0.2, acrc_ult bottom short: 0.3}
    working: —
