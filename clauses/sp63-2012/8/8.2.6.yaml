clause: "8.2.6"
title: {en: Limits on crack width, ru: Предельная ширина раскрытия трещин}
summary:
  en: >-
    To protect ordinary bars, a crack may stay open by 0.3 mm and open briefly by 0.4 mm. High-strength bars, wire and
    strand allow 0.1 or 0.2 mm less. Where permeability matters, the limits are 0.2 and 0.3 mm at most.
  ru: >-
    По сохранности обычной арматуры продолжительное раскрытие ограничено 0,3 мм, непродолжительное — 0,4 мм. Для
    высокопрочных стержней, проволоки и канатов пределы меньше на 0,1 или 0,2 мм. При ограничении проницаемости они
    не больше 0,2 и 0,3 мм.
topics: [serviceability, cracks]

tables:
  acrc_ult_table:
    title: {en: crack width that protects the steel, ru: ширина раскрытия по сохранности арматуры}
    unit: mm
    keys: [steel, duration]
    columns: [long, short]
    rows:
      A240 A400 A500 A600 B500: [0.3, 0.4]
      A800 A1000 Vr1200 Vr1300 Vr1400 K1400 K1500 K1600: [0.2, 0.3]
      Vr1500: [0.1, 0.2]
      Vr500 Vr1600 K1700: [-, -]

quantities:
  is_thin_strand:
    title: {en: thin strand with the strictest limits, ru: тонкие канаты с самыми строгими пределами раскрытия трещин}
    type: condition
    formula: steel in (K1500, K1600) and d_min < 12 mm
  acrc_ult_steel:
    title: {en: limit that protects the steel, ru: предел по сохранности арматуры}
    symbol: a_crc,ult,s
    unit: mm
    formula: >-
      if is_thin_strand then (if duration == long then 0.1 mm else 0.2 mm)
      else acrc_ult_table[steel, duration]
  acrc_ult:
    title: {en: limit on crack width, ru: предельная ширина раскрытия}
    symbol: a_crc,ult
    unit: mm
    formula: >-
      if crack_control == permeability then min(acrc_ult_steel, if duration == long then 0.2 mm else 0.3 mm)
      else acrc_ult_steel

rules:
  long_term_width:
    title: {en: Long-term crack width, ru: Продолжительное раскрытие трещин}
    for: [bars, load]
    when: duration == long and face_in_service and not bare_crack
    require: acrc_face_long <= acrc_ult
    covers: [service]
  short_term_width:
    title: {en: Short-term crack width, ru: Непродолжительное раскрытие трещин}
    for: [bars, load]
    when: duration == short and face_in_service and not bare_crack
    require: acrc_face_short <= acrc_ult
    covers: [service]

unchecked:
  cracks:
    when: not plain and not any(state == sls for load) and not any(state == sls for shell_load)
    topics: [serviceability]
    fields: [loads]
    message:
      en: "Cracks and deflection, which need load rows with state: sls"
      ru: "Трещины и прогибы: для них нужны сочетания второй группы (sls)"
  inclined_cracks:
    when: any((state == sls or (must_stay_uncracked and not plain)) and (Q != 0 or Qy != 0) for load)
    topics: [serviceability]
    message:
      en: Inclined cracks (8.2.7), for which the code gives no formula
      ru: Наклонные трещины (8.2.7) — формул для них в своде правил нет

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: none}
examples:
  - given: {loads: [{state: sls, M: 150, M_long: 118}]}
    expect: {long_term_width: pass 0.8668, short_term_width: pass 0.823, long_term_width top: not_applicable}
    working: 0.26005/0.3; 0.32922/0.4
  - {given: {loads: [{state: sls, M: 131.2}]}, expect: {long_term_width: pass 1}, working: 1.4·0.5·0.7557·283.57·400/200000}
  - {given: {loads: [{state: sls, M: 189.95, M_long: 100}]}, expect: {short_term_width: pass 1}, working: 0.3413 + 0.4·0.14685}
  - {given: {loads: [{state: sls, M: 180}]}, expect: {long_term_width: fail 1.4922, short_term_width: fail 1.1191}, working: 0.44766/0.3; 0.44766/0.4}
  - given: {crack_control: permeability, loads: [{state: sls, M: 150, M_long: 118}]}
    expect: {long_term_width: fail 1.3003, short_term_width: fail 1.0974}
    working: 0.26005/0.2; 0.32922/0.3
  - {given: {steel: A800, loads: [{state: sls, M: 150, M_long: 118}]}, expect: {long_term_width: fail 1.3003, short_term_width: fail 1.0974}, working: 0.26005/0.2; 0.32922/0.3}
  - {given: {steel: K1500, bottom: 3d12, loads: [{M: 1}]}, values: {acrc_ult bottom long: 0.2, acrc_ult bottom short: 0.3}, working: d = 12}
  - {given: {steel: K1600, bottom: 3d11.9, loads: [{M: 1}]}, values: {acrc_ult bottom long: 0.1, acrc_ult bottom short: 0.2}, working: d < 12}
  - {given: {steel: Vr1500, bottom: 9d3, crack_control: permeability, loads: [{M: 1}]}, values: {acrc_ult bottom long: 0.1, acrc_ult bottom short: 0.2}, working: 0.1 < 0.2}
  - {given: {steel: K1700, bottom: 3d9, loads: [{state: sls, M: 50}]}, expect: {long_term_width: out_of_scope}, working: —}
  - {given: {loads: [{state: sls, M: 40}]}, expect: {long_term_width: pass 0, short_term_width: pass 0}, working: 40 < 40.07}
  - {given: {loads: [{state: sls, N: 500}]}, expect: {long_term_width bottom: pass 0, long_term_width top: not_applicable}, working: M = 0}
  - {given: {loads: [{state: sls, M: -5, M_long: 0}]}, expect: {long_term_width top: pass 0, long_term_width bottom: not_applicable}, working: 5 < 37.8}
  - {given: {loads: [{state: sls, M_long: -5}]}, expect: {long_term_width top: pass 0, long_term_width bottom: not_applicable}, working: 5 < 37.8}
  - {given: {loads: [{state: sls, M: -50}]}, expect: {long_term_width: not_applicable, short_term_width: not_applicable}, working: A_s = 0}
  - {given: {top: , loads: [{state: sls, M: -50}]}, expect: {long_term_width: no_data}, working: "A_s = ?"}
  - {given: {top: , loads: [{state: sls, M: 150, M_long: 118}]}, expect: {long_term_width: pass 0.8668}, working: A'_s = 0}
  - {given: {loads: [{M: 180}]}, expect: {long_term_width: not_applicable}, working: —}
  - {given: {loads: [{M: 180, Q: 5}]}, expect: {cracks: raised, inclined_cracks: quiet}, working: —}
  - {given: {loads: [{state: sls, M: 5}]}, expect: {cracks: quiet, inclined_cracks: quiet}, working: —}
  - {given: {type: slab, b: , bottom: , top: , shell_loads: [{state: sls, Mx: 5}]}, expect: {cracks: quiet}, working: —}
  - {given: {loads: [{state: sls, Q: 5}]}, expect: {inclined_cracks: raised}, working: Q ≠ 0}
  - {given: {crack_control: no_cracks, loads: [{M: 10, Q: 300}]}, expect: {inclined_cracks: raised}, working: Q ≠ 0}
