clause: "4.6"
title: {en: Cracking moment with prestress, ru: Момент образования трещин при преднапряжении}
summary:
  en: >-
    The plastic factor is larger than that of SP 63, which the paper puts 25 % below it for rectangles and tees. Against
    that, γsp lowers the force, φ shortens the core distance, and cracks that opened at transfer take the share λ.
    Unless given, φ is at its lowest, 0.7.
  ru: >-
    Коэффициент γ больше, чем в СП 63: по статье для прямоугольных и тавровых сечений он снижен там на 25 %. Зато γsp
    уменьшает усилие, φ — ядровое расстояние, а начальные трещины отнимают долю λ. Если φ не задан, принимается
    наименьшее значение 0,7.
topics: [serviceability, cracks]

quantities:
  gamma_plastic:
    title: {en: plastic over elastic section modulus, ru: отношение упругопластического момента сопротивления к упругому}
    symbol: γ
    formula: >-
      if given(gamma_snip) then gamma_snip else if has_bottom_flange or (is_tee and face == top) then max(1,
      unknown(gamma_snip)) else W_pl / W_red / (1 - 25 %)
  r_snip:
    title: {en: core distance, ru: ядровое расстояние}
    symbol: r
    unit: mm
    formula: (if given(phi_core) then phi_core else assume(phi_core, 0.7)) * e_core
  Mcrc_without_lambda:
    title: {en: cracking moment without initial cracks, ru: момент образования трещин без начальных трещин}
    symbol: M_crc
    unit: kN·m
    formula: Rbt_ser * gamma_plastic * W_red + gamma_sp_snip * P_snip * (e0p + r_snip)
  gamma_at_transfer:
    title: {en: plastic factor at transfer; 1 where the paper gives none, ru: "коэффициент γ в стадии обжатия; 1, если в статье его нет"}
    symbol: γ
    for: bars
    formula: if has_bottom_flange or (is_tee and face == top) then 1 else gamma_plastic
  Mcrc_transfer_snip:
    title: {en: cracking moment at transfer, ru: момент образования трещин в стадии обжатия}
    symbol: M_crc(p)
    unit: kN·m
    for: bars
    formula: >-
      Rbt_ser_transfer * gamma_at_transfer * W_net + gamma_sp_high * (P_transfer * r_snip / e_core * W_net / A_net +
      face_sign * M_of_transfer)
  lambda_snip:
    title: {en: share of the cracking moment lost to initial cracks, ru: снижение момента образования трещин из-за начальных трещин}
    symbol: λ
    for: member
    formula: >-
      if all(M_opening <= Mcrc_transfer_snip for bars if along_tendons) then lambda_initial else max(0, lambda_cracks)
  Mcrc_snip:
    title: {en: cracking moment, ru: момент образования трещин}
    symbol: M_crc,λ
    unit: kN·m
    formula: if N != 0 then out_of_scope(axial_with_prestress) else (1 - lambda_snip) * Mcrc_without_lambda
  bent_against_prestress:
    title: {en: the load stretches the face that the prestress compresses, ru: "нагрузка растягивает грань, обжатую преднапряжением"}
    type: condition
    formula: prestressed and face_in_plane and M_face > 0 and e0p >= 0

rules:
  no_cracks:
    title: {en: No cracks under the moment, ru: Отсутствие трещин от момента}
    for: [bars, load]
    when: must_stay_uncracked and bent_against_prestress
    require: M_face <= Mcrc_snip
  uncracked:
    title: {en: Uncracked in service, ru: Работа без трещин при эксплуатации}
    for: [bars, load]
    when: not must_stay_uncracked and state == sls and bent_against_prestress
    require: M_face <= Mcrc_snip
    level: advice

fields:
  gamma_snip:
    title: {en: plastic factor by the former code, ru: коэффициент γ по прежним нормам}
    symbol: γ
    min: 1
    max: 2
    types: [beam]
  phi_core:
    title: {en: factor on the core distance, ru: коэффициент к ядровому расстоянию}
    symbol: φ
    min: 0.7
    max: 1
    types: [beam]

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, tendon_length: 12000, Rbp: 24}
examples:
  - given: {crack_control: no_cracks, prestress: 400, loads: [{M: 60}]}
    expect: {no_cracks: pass 0.5573, uncracked: not_applicable}
    working: 60/107.67
  - {given: {crack_control: no_cracks, prestress: 400, loads: [{M: 107.665526}]}, expect: {no_cracks: pass 1}, working: 107.67}
  - {given: {crack_control: no_cracks, prestress: 400, loads: [{M: 150}]}, expect: {no_cracks: fail 1.3932}, working: 150/107.67}
  - {given: {crack_control: no_cracks, prestress: 400, loads: [{M: -10}]}, expect: {no_cracks: not_applicable}, working: —}
  - {given: {phi_core: 1, lambda_cracks: 0.276, loads: [{state: sls, M: 100}]}, expect: {uncracked: pass 0.8635}, working: 100/115.80}
  - {given: {phi_core: 1, lambda_cracks: 0.276, loads: [{state: sls, M: 115.804081}]}, expect: {uncracked: pass 1}, working: 116/115.80}
  - {given: {phi_core: 1, lambda_cracks: 0.276, loads: [{state: sls, M: 150}]}, expect: {uncracked: fail 1.2953}, working: 150/115.80}
  - given: {b: 120, bf: 400, hf: 80, bf_bottom: 300, hf_bottom: 140, lambda_cracks: 0, gamma_snip: 1.5, loads: [{state: sls, M: 100}]}
    values: {Mcrc_snip bottom short: 146.038}
    working: γ = 1.5
  - given: {b: 120, bf: 400, hf: 80, bf_bottom: 300, hf_bottom: 140, lambda_cracks: 0, loads: [{state: sls, M: 129.512080}]}
    expect: {uncracked: pass 1}
    working: γ ≥ 1
  - given: {b: 120, bf: 400, hf: 80, bf_bottom: 300, hf_bottom: 140, lambda_cracks: 0, loads: [{state: sls, M: 160}]}
    expect: {uncracked: no_data}
    working: "γ = ?"
  - {given: {bf: 600, hf: 100}, values: {gamma_plastic bottom: 1.73333, gamma_plastic top: unknown}, working: 1.3/0.75}
  - {given: {loads: [{state: sls, M: 0}]}, expect: {uncracked: not_applicable}, working: M = 0}
  - given: {a: 150, M_transfer: -16, loads: [{state: sls, M: 100}]}
    values: {Mcrc_transfer_snip top: 15.104, lambda_initial: 0, lambda_snip: unknown}
    expect: {uncracked: no_data}
    working: 15.10 < 16 < 17.65
  - {given: {a: 150, M_transfer: -15}, values: {lambda_snip: 0}, working: 15 < 15.10}
  - {given: {bf: 600, hf: 100}, values: {gamma_at_transfer bottom: 1.73333, gamma_at_transfer top: 1}, working: 1.3/0.75}
  - {given: {lambda_cracks: 0, loads: [{state: sls, M: 10, N: -10}]}, expect: {uncracked: out_of_scope}, working: —}
