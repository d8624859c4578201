clause: "8.1.8"
title: {en: Strength in bending, ru: Прочность при изгибе}
summary:
  en: >-
    The moment may not exceed what the section can carry. Each face is checked for the load rows that stretch it, both
    whole and by their long-term part. If the section fails with its compressed bars counted, or they are not told,
    it is tried without them. If it fails and has side bars, the deformation model decides.
  ru: >-
    Момент не должен превышать несущую способность сечения. Каждая грань проверяется на растягивающие её сочетания —
    полные и длительные. Если с учётом сжатой арматуры проверка не проходит или эта арматура не задана, сечение
    проверяется без неё. Если проверка не проходит, а у сечения есть боковые стержни, решает деформационная модель.
topics: [strength, bending]

reasons:
  combined_actions:
    en: the same load row has forces in the other plane or a torque, which are not checked together with this one
    ru: в том же сочетании есть усилия в другой плоскости или кручение, а совместное действие не проверяется

quantities:
  M_with_compressed:
    title: {en: ultimate moment with the compressed bars, ru: предельный момент с учётом сжатой арматуры}
    symbol: M_ult,s
    unit: kN·m
    for: load
    formula: if x_balance <= 0 then M_symmetric else if zone_in_web then M_tee else M_rectangle
  Mult:
    title: {en: ultimate moment, ru: предельный момент}
    symbol: M_ult
    unit: kN·m
    for: load
    formula: >-
      if known(M_with_compressed) and (As_c == 0 or abs(M) <= M_with_compressed) then M_with_compressed
      else max(M_with_compressed, M_without_compressed)
  bending_decides:
    title: {en: limit forces decide the bending, ru: изгиб решается по предельным усилиям}
    type: condition
    quiet: true
    for: load
    formula: >-
      pure_bending and Mz == 0
      and (limit_forces_pinned or not (n_side > 0 and known(abs(M) > Mult) and abs(M) > Mult))

rules:
  bending:
    title: {en: Bending moment, ru: Изгибающий момент}
    for: [bars, load]
    when: bending_decides and stretched
    require: abs(M) <= Mult
    covers: [M]
    method: limit_forces

unchecked:
  strength:
    when: not shear_told and not plain
    fields: [loads]
    message:
      en: Strength, and so whether slabs and columns need shear steel (10.3.13)
      ru: Прочность, а значит, и потребность плит и колонн в поперечной арматуре по расчёту (10.3.13)

example_member: {type: beam, b: 300, h: 600, a: 40, concrete: B15, steel: A400, bottom: 2d25+1d18, top: none}
examples:
  - given: {Rb: 7.65, loads: [{M: 200}]}
    expect: {bending bottom: pass 0.9925, bending top: not_applicable}
    working: x = 350·1236.2/(7.65·300) = 188.5; M_ult = 350·1236.2·(560 − 94.27) = 201.51
  - {given: {Rb: 7.65, loads: [{M: 201.51}]}, expect: {bending: pass 1}, working: 201.51/201.51}
  - {given: {loads: [{M: 203}]}, expect: {bending: fail 1.0074}, working: "γ_b1 = 0.9: 203/201.51"}
  - {given: {loads: [{M: 203, M_long: 150}]}, expect: {bending: pass 0.9874}, working: "γ_b1 = 1: x = 169.7; 203/205.59"}
  - {given: {loads: [{M: 100, M_long: -5}]}, expect: {bending bottom: pass, bending top: fail}, working: A_s = 0}
  - {given: {top: , loads: [{M: 200}]}, expect: {bending: pass 0.9925}, working: "A'_s = ?"}
  - {given: {top: , loads: [{M: 203}]}, expect: {bending: no_data}, working: "A'_s = ?"}
  - {given: {loads: [{M: 100, Mz: 5}]}, expect: {bending: not_applicable}, working: M_z ≠ 0}
  - {given: {loads: [{M: 100, T: 5}]}, expect: {bending: pass 0.4963}, working: 100/201.51}
  - given: {type: slab, b: , h: 200, a: , cover: 25, concrete: B25, steel: A500, bottom: , top: , bottom_x: d16@200, top_x: d12@200, loads: [{M: 65, M_long: 0}]}
    expect: {bending: pass 0.9783}
    working: "A'_s = 565: 64.45; A'_s = 0: x = 30.16, 437.31·(167 − 15.08) = 66.44"
