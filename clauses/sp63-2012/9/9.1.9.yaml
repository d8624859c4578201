clause: "9.1.9"
title: {en: Creep, ru: Потери от ползучести}
summary:
  en: >-
    The loss follows the concrete's stress at the tendons just after transfer, which the member's own weight relieves.
    It is 0.85 as large after heat curing. The modulus and creep factor are those of the concrete's class.
  ru: >-
    Потери пропорциональны напряжению бетона на уровне арматуры сразу после обжатия с учётом собственного веса. После
    тепловой обработки они умножаются на 0,85. Модуль упругости и коэффициент ползучести берутся по классу бетона.
topics: [strength]

quantities:
  a_own:
    title: {en: face to the centroid of its own bars or tendons, ru: от грани до центра тяжести её собственной или напрягаемой арматуры}
    symbol: a
    unit: mm
    quiet: true
    for: bars
    formula: if is_tendon then a else a_told
  y_sj:
    - &y_sj
      title: {en: centroid of the section down to the bars, ru: от центра тяжести сечения вниз до арматуры}
      symbol: y_sj
      unit: mm
      for: bars
      formula: (if face == top then a_own else if face == bottom then h - a_own else h / 2) - z_centroid
    - {<<: *y_sj, for: passive, formula: (if passive_face == top then passive_a else h - passive_a) - z_centroid}
  sigma_bp_bars:
    - &sigma_bp_bars
      title: {en: stress in the concrete at the bars after transfer, ru: напряжение бетона на уровне арматуры после обжатия}
      symbol: σ_bpj
      unit: MPa
      for: bars
      number: "9.14"
      formula: P_first / A_transfer + (M_prestress_first - M_transfer) * y_sj / I_transfer
    - {<<: *sigma_bp_bars, for: passive}
  mu_sp:
    title: {en: share of the tendons in the section, ru: коэффициент армирования напрягаемой арматурой}
    symbol: μ_spj
    for: bars
    formula: Asp / A_concrete
  phi_transfer:
    title: {en: creep factor for the prestress, ru: коэффициент ползучести при обжатии}
    symbol: φ_b,cr
    for: member
    formula: phi_b_cr
  k_creep:
    title: {en: loss from creep for a unit stress in the concrete, ru: потери от ползучести на единицу напряжения бетона}
    symbol: k_cr
    number: "9.9"
    for: bars
    formula: >-
      (if heat_cured then 0.85 else 1) * 0.8 * alpha_transfer * phi_transfer / (1 + alpha_transfer * mu_sp * (1 + y_sj^2
      * A_transfer / I_transfer) * (1 + 0.8 * phi_transfer))
  loss_creep:
    title: {en: loss from creep, ru: потери от ползучести}
    symbol: Δσ_sp6
    unit: MPa
    for: bars
    number: "9.9"
    formula: k_creep * max(0, sigma_bp_bars)

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {}, values: {sigma_bp_bars bottom: 6.08204, sigma_bp_bars top: -2.25234, loss_creep bottom: 46.2343}, working: 7.602·6.082}
  - {given: {M_transfer: 81}, values: {loss_creep bottom: 20.5334}, working: 7.602·2.701}
  - {given: {heat_cured: false}, values: {loss_creep bottom: 65.032}, working: 8.943·7.272}
  - {given: {M_transfer: 200}, values: {loss_creep bottom: 0}, working: σbp < 0}
  - {given: {b: 120, bf: 400, hf: 80, bf_bottom: 300, hf_bottom: 140}, values: {loss_creep bottom: 52.6639}, working: 7.276·7.238}
