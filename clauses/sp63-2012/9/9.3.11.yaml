clause: "9.3.11"
title: {en: Steel stress at a crack, ru: Напряжение арматуры в трещине}
summary:
  en: >-
    Crack width follows 8.2.15, with the stress that the load adds to the tendons, from the cracked section under the
    moment and the prestressing force. Together with the prestress it must not pass the characteristic strength.
  ru: >-
    Ширина трещин определяется по п. 8.2.15 по приращению напряжения арматуры в сечении с трещиной от момента и усилия
    обжатия. Вместе с преднапряжением оно не должно превышать нормативного сопротивления.
topics: [serviceability, cracks]

quantities:
  sigma_s_crack:
    replaces: true
    where: prestressed
    title: {en: stress that the load adds to the bars at a crack, ru: приращение напряжения арматуры в трещине}
    symbol: σ_s
    unit: MPa
    number: "9.38"
    formula: >-
      max(0, alpha_crack * cracked_stress(b_service, h, overhangs_compressed, overhangs_stretched, hf_compressed,
      alpha_crack * As_layer, h0_layer, alpha_crack * As_opposite, a_opposite, 0, M_net, P_final + N, h - y_red,
      hf_stretched))
  psi_s:
    replaces: true
    where: prestressed
    title: {en: factor for concrete between cracks, ru: коэффициент работы бетона между трещинами}
    symbol: ψ_s
    formula: if Mcrc < 0 or N < 0 then 1 else previous
  A_bt:
    replaces: true
    where: has_bottom_flange
    title: {en: area of the concrete in tension, ru: площадь растянутого бетона}
    symbol: A_bt
    unit: mm2
    formula: >-
      previous + overhangs_bottom * flange_within(xt_crack, hf_bottom_service)
  d_crack:
    replaces: true
    where: has_passive
    title: {en: "diameter of the same area per perimeter, for tendons and ordinary bars", ru: приведённый диаметр напрягаемой и ненапрягаемой арматуры}
    symbol: d_s
    unit: mm
    for: bars
    formula: >-
      (As + sum(As_passive for passive if beside)) / (As / previous + sum(As_passive / d for passive if beside))
  phi2_crack:
    replaces: true
    where: has_passive
    title: {en: factor for the least favourable profile of the bars, ru: коэффициент профиля для наименее выгодной арматуры}
    symbol: φ_2
    formula: max(previous for passive if beside)

rules:
  tendon_stress:
    title: {en: Stress of the tendons at a crack, ru: Напряжение напрягаемой арматуры в трещине}
    replaces: sp63/8.2.16/steel_stress
    where: is_tendon
    require: sigma_s_crack <= Rs_ser - sigma_sp_final
  passive_stress:
    title: {en: Stress of the ordinary bars beside them, ru: Напряжение ненапрягаемой арматуры у той же грани}
    for: [bars, load]
    when: has_passive and face_in_service and face_cracked
    require: sigma_s_crack <= min(Rs_ser for passive if beside)

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - given: {loads: [{state: sls, M: 250, M_long: 200}]}
    values: {sigma_s_crack bottom short: 228.075, acrc_long short: 0.125887, acrc_short short: 0.227284}
    expect: {tendon_stress: pass 0.4907}
    working: 228.1/(800 − 335.2)
  - {given: {loads: [{state: sls, M: 362.548534}]}, expect: {tendon_stress: pass 1}, working: 464.8}
  - {given: {loads: [{state: sls, M: 420}]}, expect: {tendon_stress: fail 1.2630}, working: 587.0/464.8}
  - given: {b: 120, bf: 400, hf: 80, bf_bottom: 300, hf_bottom: 140, loads: [{state: sls, M: 250, M_long: 120}]}
    values: {A_bt bottom short: 36509.6, acrc_short short: 0.153292}
    working: σs = 210.5
  - given: {tensioning: electrothermal, curing_difference: 0, prestress: 720, loads: [{state: sls, M: 1}]}
    values: {psi_s top short: 1}
    working: Mcrc < 0
  - {given: {b: 120, bf_bottom: 300, hf_bottom: 140, prestress: 200, a_top: 200, loads: [{state: sls, M: -60}]}, values: {A_bt top short: 36000}, working: 120·300}
  - given: {ordinary_bars: [{count: 2, d: 16, steel: A400, a: 40}], loads: [{state: sls, M: 300}]}
    values: {d_crack bottom: 18.6087, phi2_crack bottom: 0.5}
    expect: {passive_stress: pass 0.6551}
    working: 262.0/400
  - {given: {ordinary_bars: [{count: 2, d: 16, steel: A400, a: 40}], loads: [{state: sls, M: 391.5481}]}, expect: {passive_stress: pass 1}, working: 400/400}
  - given: {ordinary_bars: [{count: 2, d: 16, steel: A240, a: 40}], loads: [{state: sls, M: 300}]}
    values: {phi2_crack bottom: 0.8}
    expect: {passive_stress: fail 1.0918}
    working: 262.0/240
