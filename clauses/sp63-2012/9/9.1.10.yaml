clause: "9.1.10"
title: {en: Total losses, ru: Полные потери}
summary:
  en: >-
    First losses occur before transfer, and which they are depends on the method of tensioning. Tendons in the tension
    zone lose at least 100 MPa in all. Ordinary bars that shrinkage and creep compress take away part of the force.
  ru: >-
    Первые потери происходят до обжатия; их состав зависит от способа натяжения. Полные потери арматуры растянутой зоны
    — не меньше 100 МПа. Ненапрягаемая арматура, сжатая усадкой и ползучестью, уменьшает усилие обжатия.
topics: [strength]

quantities:
  loss_first:
    title: {en: first losses, ru: первые потери}
    symbol: Δσ_sp(1)
    unit: MPa
    for: bars
    number: "9.10"
    formula: >-
      if post_tensioned then loss_anchors + loss_friction else loss_relaxation + loss_curing + loss_mould + loss_anchors
  sigma_sp_first:
    title: {en: prestress after first losses, ru: преднапряжение с учётом первых потерь}
    symbol: σ_sp(1)
    unit: MPa
    for: bars
    formula: max(0, sigma_sp - loss_first)
  P_first:
    title: {en: prestressing force after first losses, ru: усилие обжатия с учётом первых потерь}
    symbol: P_(1)
    unit: kN
    for: member
    number: "9.11"
    formula: sum(Asp * sigma_sp_first for bars if is_tendon)
  M_prestress_first:
    title: {en: moment of the prestress after first losses about the centroid, ru: момент усилия обжатия с учётом первых потерь относительно центра тяжести}
    symbol: M_P(1)
    unit: kN·m
    for: member
    formula: sum(Asp * sigma_sp_first * y_sj for bars if is_tendon)
  loss_summed:
    title: {en: sum of all losses, ru: сумма всех потерь}
    symbol: ΣΔσ_spi
    unit: MPa
    for: bars
    number: "9.12"
    formula: loss_first + (if post_tensioned then loss_relaxation else 0) + loss_shrinkage + loss_creep
  loss_total:
    title: {en: total losses, ru: полные потери}
    symbol: Δσ_sp(2)
    unit: MPa
    for: bars
    formula: if in_tension then max(loss_summed, 100 MPa) else loss_summed
  sigma_sp_final:
    title: {en: prestress after all losses, ru: преднапряжение с учётом всех потерь}
    symbol: σ_sp(2)
    unit: MPa
    for: bars
    formula: max(0, sigma_sp - loss_total)
  sigma_s_idle:
    - &sigma_s_idle
      title: {en: compression of ordinary bars by shrinkage and creep, ru: сжатие ненапрягаемой арматуры от усадки и ползучести}
      symbol: σ_s
      unit: MPa
      for: bars
      formula: loss_shrinkage + max(k_creep for bars if is_tendon) * max(0, sigma_bp_bars)
    - {<<: *sigma_s_idle, for: passive}
  P_of_bars:
    title: {en: force that the bars put on the concrete, ru: "усилие, передаваемое арматурой на бетон"}
    symbol: P_j
    unit: kN
    for: bars
    formula: >-
      if is_tendon then Asp * sigma_sp_final else if axis == y or As_told == 0 then 0 else -(if face == side then 2 else 1) * As_told
      * sigma_s_idle
  P_passive:
    title: {en: force that ordinary bars beside tendons take from the concrete, ru: сжимающее усилие в ненапрягаемых стержнях от усадки и ползучести}
    symbol: P_s
    unit: kN
    for: passive
    formula: As_passive * sigma_s_idle
  P_final:
    title: {en: prestressing force after all losses, ru: усилие обжатия с учётом всех потерь}
    symbol: P_(2)
    unit: kN
    for: member
    number: "9.13"
    formula: sum(P_of_bars for bars) - sum(P_passive for passive)
  e_prestress:
    title: {en: eccentricity of the prestress below the centroid, ru: эксцентриситет усилия обжатия вниз от центра тяжести}
    symbol: e_0p
    unit: mm
    for: member
    formula: (sum(P_of_bars * y_sj for bars) - sum(P_passive * y_sj for passive)) / P_final

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - given: {}
    values: {loss_first bottom: 184.583, P_first: 391.521, loss_total bottom: 264.818, P_final: 315.902, e_prestress: 244.187}
    working: 40 + 81.25 + 30 + 33.33; + 34 + 46.23
  - given: {tensioning: post, duct: metal, tendon_angle: 0.2, jack_distance: 6000}
    values: {loss_first bottom: 89.344, loss_total bottom: 216.178}
    working: 33.33 + 56.01; + 40 + 30 + 56.83
  - {given: {M_transfer: 81}, values: {sigma_s_idle top: 44.8552, P_final: 329.978, e_prestress: 259.869}, working: 942.5·360.9 − 226.2·44.9}
  - {given: {side: 1d12 A400}, values: {P_final: 304.778}, working: 315.9 − 11.1}
  - given: {tensioning: electrothermal, curing_difference: 0, prestress: 300, top: 2d12 A800, prestress_top: 100, tension: bottom}
    values: {loss_total bottom: 100, loss_total top: 3}
    working: 9 + 34 + 35 < 100; 0.03·100
  - {given: {prestress: 100}, values: {sigma_sp_first bottom: 0, sigma_sp_final bottom: 0}, working: 100 − 144.6 < 0}
  - given: {ordinary_bars: [{count: 2, d: 16, steel: A400, a: 120}]}
    values: {sigma_s_idle passive 1: 70.6992, P_final: 288.411, e_prestress: 248.815}
    working: 942.5·336.2 − 402.1·70.7
