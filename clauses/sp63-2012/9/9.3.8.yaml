clause: "9.3.8"
title: {en: Cracking moment with prestress, ru: Момент образования трещин при преднапряжении}
summary:
  en: >-
    The moment of the prestressing force about the far core point adds to that of the concrete. An I-section takes its
    plastic modulus from 8.2.10. Cracks that open at transfer are found, but their width is not. Fedorov, Krasovitsky
    and Levitsky note that the former code also allowed for the scatter of the prestress and for such cracks; a section
    that only these would crack gets a warning.
  ru: >-
    К моменту, воспринимаемому бетоном, добавляется момент усилия обжатия относительно дальней ядровой точки. Для
    двутавра упругопластический момент сопротивления берётся по п. 8.2.10. Трещины в стадии обжатия выявляются, но их
    ширина не вычисляется. Фёдоров, Красовицкий и Левитский отмечают, что прежние нормы учитывали ещё разброс
    преднапряжения и такие трещины; если трещины образуются только с их учётом, выдаётся предупреждение.
topics: [serviceability, cracks]

reasons:
  initial_cracks:
    en: this face cracks at transfer; the width of such cracks and their effect on stiffness are not worked out
    ru: у этой грани в стадии обжатия образуются трещины; их ширина и влияние на жёсткость не вычисляются

quantities:
  W_pl:
    replaces: true
    where: has_bottom_flange
    title: {en: plastic section modulus, ru: упругопластический момент сопротивления}
    symbol: W_pl
    unit: mm3
    formula: W_pl_integrated
  Mcrc:
    replaces: true
    where: prestressed
    title: {en: cracking moment, ru: момент образования трещин}
    symbol: M_crc
    unit: kN·m
    number: "9.36"
    formula: if service_by_model and N == 0 then Mcrc_by_model else Rbt_ser * W_pl + P_final * (e0p + e_core) + N * e_core
  Rbt_ser_transfer:
    title: {en: tensile strength at transfer for the second group, ru: сопротивление растяжению при обжатии для второй группы}
    symbol: R_bt,ser(p)
    unit: MPa
    for: member
    formula: >-
      k_bt * interpolate(Rbp, 5 MPa -> Rbtn_table[heavy, B5], 10 MPa -> Rbtn_table[heavy, B10], 15 MPa ->
      Rbtn_table[heavy, B15], 20 MPa -> Rbtn_table[heavy, B20], 25 MPa -> Rbtn_table[heavy, B25], 30 MPa ->
      Rbtn_table[heavy, B30], 35 MPa -> Rbtn_table[heavy, B35], 40 MPa -> Rbtn_table[heavy, B40], 45 MPa ->
      Rbtn_table[heavy, B45], 50 MPa -> Rbtn_table[heavy, B50], 55 MPa -> Rbtn_table[heavy, B55], 60 MPa ->
      Rbtn_table[heavy, B60])
  Mcrc_transfer:
    title: {en: cracking moment at transfer, ru: момент образования трещин в стадии обжатия}
    symbol: M_crc(p)
    unit: kN·m
    for: bars
    number: "9.36"
    formula: (Rbt_ser_transfer * W_pl / W_red + P_transfer / A_net) * W_net + face_sign * M_of_transfer
  M_opening:
    title: {en: moment at transfer that stretches this face, ru: "момент при обжатии, растягивающий эту грань"}
    symbol: M
    unit: kN·m
    for: bars
    formula: if post_tensioned then face_sign * M_transfer else max(0, face_sign * M_transfer)
  whole_at_transfer:
    title: {en: this face does not crack at transfer, ru: при обжатии трещины у этой грани не образуются}
    type: condition
    for: bars
    formula: M_opening <= Mcrc_transfer
  lambda_initial:
    title: {en: share of the cracking moment lost to initial cracks, ru: снижение момента образования трещин из-за начальных трещин}
    symbol: λ
    for: member
    formula: >-
      if given(lambda_cracks) then lambda_cracks else if all(whole_at_transfer for bars if along_tendons) then 0 else
      max(0, unknown(lambda_cracks))
  Mcrc_cautious:
    title: {en: cracking moment with scatter of the prestress and initial cracks, ru: момент образования трещин с учётом разброса преднапряжения и начальных трещин}
    symbol: M_crc,λ
    unit: kN·m
    formula: (1 - lambda_initial) * (Mcrc - (1 - gamma_sp_low) * P_final * abs(e0p + e_core))

rules:
  transfer_cracks:
    title: {en: No cracks at transfer, ru: Отсутствие трещин в стадии обжатия}
    for: bars
    when: prestressed and along_tendons
    require: whole_at_transfer or (known(whole_at_transfer) and out_of_scope(initial_cracks))
  narrowly_uncracked:
    title: {en: No cracks with γsp and λ allowed for (Fedorov and others), ru: Отсутствие трещин с учётом γsp и λ (Фёдоров и др.)}
    for: [bars, load]
    when: prestressed and face_in_service and M_face > 0 and not face_cracked
    require: M_face <= Mcrc_cautious
    level: advice

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, tendon_length: 12000, Rbp: 24}
examples:
  - given: {loads: [{state: sls, M: 100}]}
    values: {Mcrc bottom short: 155.94, Rbt_ser_transfer: 1.51, Mcrc_transfer top: -18.0401}
    expect: {transfer_cracks: out_of_scope, narrowly_uncracked: no_data}
    working: 45.24 + 110.70
  - given: {b: 120, bf: 400, hf: 80, bf_bottom: 300, hf_bottom: 140, loads: [{state: sls, M: 100}]}
    values: {W_pl bottom: 3.13165e7, Mcrc bottom short: 175.828}
    working: 54.80 + 121.02
  - {given: {prestress: 400, loads: [{state: sls, M: 60}]}, expect: {transfer_cracks: pass, narrowly_uncracked: pass 0.6165}, working: 60/97.32}
  - {given: {prestress: 400, loads: [{state: sls, M: 97.321836}]}, expect: {narrowly_uncracked: pass 1}, working: 97.32}
  - {given: {lambda_cracks: 0.276, loads: [{state: sls, M: 120}]}, expect: {narrowly_uncracked: fail 1.1441}, working: 120/(0.724·144.87)}
  - {given: {loads: [{state: sls, M: 200}]}, expect: {narrowly_uncracked: not_applicable}, working: M > Mcrc}
  - {given: {prestress: 400, M_transfer: -6.048255}, expect: {transfer_cracks: pass}, working: 6.05}
  - {given: {prestress: 400, M_transfer: -6.15}, expect: {transfer_cracks: out_of_scope}, working: "> 6.05"}
  - {given: {M_transfer: 81}, values: {M_opening top: 0}, working: —}
  - given: {tensioning: post, duct: metal, duct_d: 40, tendon_angle: 0.2, jack_distance: 6000, M_transfer: 81}
    values: {M_opening top: -81, Mcrc_transfer top: -40.0503}
    expect: {transfer_cracks: pass}
    working: —
  - {given: {concrete: B70, Rbp: 7.5}, values: {Rbt_ser_transfer: 0.7}, working: —}
  - {given: {concrete: B70, Rbp: 17.5}, values: {Rbt_ser_transfer: 1.225}, working: —}
  - {given: {concrete: B70, Rbp: 32.5}, values: {Rbt_ser_transfer: 1.85}, working: —}
  - {given: {concrete: B70, Rbp: 42.5}, values: {Rbt_ser_transfer: 2.175}, working: —}
  - {given: {concrete: B70, Rbp: 52.5}, values: {Rbt_ser_transfer: 2.525}, working: —}
  - {given: {concrete: B70, Rbp: 57.5}, values: {Rbt_ser_transfer: 2.675}, working: —}
  - {given: {prestress: 400, loads: [{state: sls, M: 0}]}, expect: {narrowly_uncracked: not_applicable}, working: M = 0}
