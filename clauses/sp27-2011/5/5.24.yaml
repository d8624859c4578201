clause: "5.24"
title: {en: Limit temperature of steel, ru: Предельная температура арматуры}
summary:
  en: Table 5.10 limits the temperature of each steel, lower for bars that the design counts on than for nominal ones.
  ru: >-
    Таблица 5.10 ограничивает температуру каждой стали; для арматуры, установленной по расчёту, предел ниже, чем для
    конструктивной.
topics: [materials, heat]

tables:
  working_limit_table:
    number: "5.10"
    title: {en: limit temperature of working bars, ru: предельная температура расчётной арматуры}
    unit: °C
    keys: [steel]
    rows:
      A240 A300 B500 Vr1200 Vr1300 Vr1400 Vr1500 K1400 K1500: 400
      A400 A500 A600 A800 A1000: 450
      30KhM 12Kh13 20Kh13: 500
      20Kh23N18: 550
      12Kh18N9T 45Kh14N14V2M 08Kh17T: 600
  nominal_limit_table:
    number: "5.10"
    title: {en: limit temperature of nominal bars, ru: предельная температура конструктивной арматуры}
    unit: °C
    keys: [steel]
    rows:
      A240 A300 B500 Vr1200 Vr1300 Vr1400 Vr1500 K1400 K1500: 450
      A400 A500 A600 A800 A1000: 500
      30KhM 12Kh13 20Kh13: 700
      20Kh23N18: 1000
      12Kh18N9T 45Kh14N14V2M 08Kh17T: 800

rules:
  bars:
    title: {en: Temperature of the bars, ru: Температура продольной арматуры}
    for: bars
    when: placed
    require: t_steel_max <= (if is_working then working_limit_table[steel] else nominal_limit_table[steel])
  stirrups:
    title: {en: Temperature of the stirrups, ru: Температура поперечной арматуры}
    when: stirrups_placed
    require: >-
      t_stirrups <= (if stirrups_by_design then working_limit_table[stirrup_steel]
      else nominal_limit_table[stirrup_steel])
  punching_bars:
    title: {en: Temperature of punching bars, ru: Температура поперечной арматуры при продавливании}
    for: punching
    when: given(shear_steel) and has_stirrups
    require: t_stirrups <= working_limit_table[stirrup_steel]
  anchorage:
    title: {en: Temperature of an anchored bar, ru: Температура арматуры в зоне анкеровки}
    for: anchorage
    <<: &own_temperature {when: given(t_detail), require: "t_detail <= working_limit_table[steel]"}
  lap:
    title: {en: Temperature of lapped bars, ru: Температура арматуры в стыке}
    for: lap
    <<: *own_temperature

example_member: {type: beam, bottom: 2d20, top: 2d12, tension: bottom, stirrups: 2d8@200 A240, composition: 11, steel: A400, t_b: 450}
examples:
  - given: {stirrups_by_design: false}
    expect: {bars bottom: pass 1, bars top: pass 0.9, stirrups: pass 1}
    working: 450/450; 450/500; 450/450
  - given: {stirrups_by_design: true, t_s_bottom: 495, t_sw: 450}
    expect: {bars bottom: fail 1.1, stirrups: fail 1.125}
    working: 495/450; 450/400
  - {given: {anchorages: [{d: 20, t: 450}], laps: [{d: 20, t: 540}]}, expect: {anchorage: pass 1, lap: fail 1.2}, working: 450/450; 540/450}
  - {given: {anchorages: [{d: 20, t: 540}], laps: [{d: 20, t: 450}]}, expect: {anchorage: fail 1.2, lap: pass 1}, working: 540/450; 450/450}
  - given: &plate {type: slab, bottom: , top: , stirrups: , punching: [{cx: 400, cy: 400, shear_steel: d8@60x60 A400}]}
    expect: {punching_bars: pass 1}
    working: 450/450
  - {given: {<<: *plate, t_b: 495}, expect: {punching_bars: fail 1.1}, working: 495/450}
