clause: "4.20"
title: {en: Further losses of prestress, ru: Дополнительные потери преднапряжения}
summary:
  en: >-
    The losses of SP 63, worked out for the cold member, are followed by those of table 4.1: shrinkage, creep,
    relaxation, and the steel expanding more than the concrete. They are never regained, so the longest heating serves
    every load row. Unless told, the concrete has its natural moisture. Creep is counted even where the load stretches
    the concrete at the tendons.
  ru: >-
    К потерям по СП 63, вычисленным для холодного элемента, добавляются потери по таблице 4.1: от усадки, ползучести,
    релаксации и разности температурных деформаций арматуры и бетона. Они необратимы, поэтому для всех сочетаний берётся
    самый длительный нагрев. По умолчанию бетон имеет естественную влажность. Ползучесть учитывается и тогда, когда
    нагрузка растягивает бетон на уровне арматуры.
topics: [strength, heat]

options:
  tendon_heating:
    brief: {en: short heating, ru: кратковременный нагрев}
    steady: {en: long steady heating, ru: длительный постоянный нагрев}
    cycling: {en: long cyclic heating, ru: длительный циклический нагрев}

reasons:
  mix_not_for_prestress:
    en: losses of prestress are given only for mixes 1, 2, 3, 6, 7, 10 and 11
    ru: потери преднапряжения даны только для составов № 1, 2, 3, 6, 7, 10 и 11

tables:
  heat_shrinkage_table:
    number: "4.1"
    title: {en: further loss from shrinkage, ru: дополнительные потери от усадки}
    unit: MPa
    keys: [loss_regime]
    rows: {brief: 40, steady: 80, cycling: 60}
  heat_creep_table:
    number: "4.1"
    title: {en: further loss from creep for a unit stress, ru: дополнительные потери от ползучести на единицу напряжения}
    keys: [moist, loss_regime]
    columns: [brief, steady, cycling]
    rows:
      true: [10, 15, 18]
      false: [4, 6, 8]
  heat_relaxation_table:
    number: "4.1"
    title: {en: further relaxation for each degree, ru: дополнительная релаксация на градус}
    keys: [steel]
    rows: {Vr1200 Vr1300 Vr1400 Vr1500 K1400 K1500: 0.0012, A600 A800 A1000: 0.001}

quantities:
  Rsn_tensioning:
    replaces: true
    title: {en: characteristic strength of the tendons before heating, ru: нормативное сопротивление арматуры до нагрева}
    symbol: R_s,n
    unit: MPa
    for: bars
    formula: Rsn
  Es_tensioning:
    replaces: true
    title: {en: modulus of the steel before heating, ru: модуль упругости арматуры до нагрева}
    symbol: E_s
    unit: MPa
    formula: Es_0
  alpha_transfer:
    replaces: true
    title: {en: ratio of the moduli before heating, ru: коэффициент приведения арматуры до нагрева}
    symbol: α
    for: member
    formula: min(Es_0 for bars if is_tendon) / Eb_0
  phi_transfer:
    replaces: true
    title: {en: creep factor before heating, ru: коэффициент ползучести до нагрева}
    symbol: φ_b,cr
    for: member
    formula: >-
      if composition in (1, 2, 3, 6, 7, 10, 11) then creep_table[humidity_band, concrete] else
      out_of_scope(mix_not_for_prestress)
  loss_shrinkage:
    replaces: true
    where: refractory
    title: {en: loss from shrinkage of refractory concrete, ru: потери от усадки жаростойкого бетона}
    symbol: Δσ_sp5
    unit: MPa
    for: bars
    formula: previous + 10 MPa
  loss_regime:
    title: {en: heating that causes the losses, ru: режим нагрева для расчёта потерь}
    type: tendon_heating
    for: member
    formula: >-
      if cyclic then cycling else if member_stage == long or any(stage == long for load) then steady else brief
  delta_t_tendon:
    title: {en: rise in temperature since tensioning, ru: разность температур арматуры при эксплуатации и при натяжении}
    symbol: Δt_s
    unit: °C
    for: bars
    formula: t_steel - 20 °C
  loss_heat_creep:
    title: {en: further loss from creep, ru: дополнительные потери от ползучести}
    symbol: Δσ_cr,t
    unit: MPa
    for: bars
    formula: >-
      heat_creep_table[if given(moist) then moist else assume(moist, true), loss_regime] * max(0, sigma_bp_settled)
  loss_heat_relaxation:
    title: {en: further loss from relaxation, ru: дополнительные потери от релаксации}
    symbol: Δσ_r,t
    unit: MPa
    for: bars
    formula: if t_steel > 40 °C then heat_relaxation_table[steel] * delta_t_tendon / 1 °C * sigma_sp else 0
  alpha_at_tendons:
    title: {en: expansion of the concrete at the tendons, ru: коэффициент температурной деформации бетона на уровне арматуры}
    symbol: α_bt
    unit: 1/°C
    for: bars
    formula: >-
      (alpha_bt_table[composition, if loss_regime == brief then short else long, t_around] + alpha_stone) * 1e-6 / 1 °C
  loss_heat_strain:
    title: {en: loss from unequal expansion, ru: потери от разности температурных деформаций}
    symbol: Δσ_α,t
    unit: MPa
    for: bars
    formula: if t_steel > t_apart then (alpha_st - alpha_at_tendons) * delta_t_tendon * Es else 0
  loss_heat:
    title: {en: further losses from heating, ru: дополнительные потери от нагрева}
    symbol: Δσ_sp,t
    unit: MPa
    for: bars
    formula: heat_shrinkage_table[loss_regime] + loss_heat_creep + loss_heat_relaxation + loss_heat_strain
  sigma_sp_final:
    replaces: true
    where: heated
    title: {en: prestress after all losses and heating, ru: преднапряжение с учётом всех потерь и нагрева}
    symbol: σ_sp(2)
    unit: MPa
    for: bars
    formula: max(0, previous - loss_heat)

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, tendon_length: 12000, Rbp: 24, t_b: 100}
examples:
  - given: {loads: [{M: 300}]}
    values: {loss_total bottom: 263.721, loss_heat_strain bottom: 0, loss_heat bottom: 199.646, sigma_sp_final bottom: 136.633, xi_R short: 0.373}
    working: 80 + 15·4.776 + 0.001·80·600
  - {given: {heating: short, moist: false}, values: {loss_heat bottom: 107.106}, working: 40 + 4·4.776 + 48}
  - {given: {heating: short, loads: [{M: 1, heating: long}]}, values: {loss_regime: steady}, working: —}
  - {given: {t_swing: 50}, values: {loss_regime: cycling}, working: 50 > 0.3·100}
  - {given: {t_b: 120}, values: {loss_heat_strain bottom: 133.319}, working: (12.2 − 5.04)·10⁻⁶·100·190000·0.98}
  - {given: {t_b: 120, heating: short, carbonate: true}, values: {loss_heat_strain bottom: 24.206}, working: (12.2 − 9.9 − 1)·10⁻⁶·100·190000·0.98}
  - {given: {t_s: 40}, values: {loss_heat_relaxation bottom: 0}, working: 40 ≤ 40}
  - {given: {t_s: 41, bottom: 4d12 K1500, prestress: 1000}, values: {loss_heat_relaxation bottom: 25.2, loss_relaxation bottom: 46.6667}, working: 0.0012·21·1000}
  - {given: {composition: 11, t_b: 20}, values: {loss_shrinkage bottom: 42.3, sigma_sp_final bottom: 316.565}, working: 0.85·0.0002·190000 + 10}
  - {given: {composition: 4}, values: {phi_transfer: out_of_scope}, working: —}
  - {given: {prestress: 300}, values: {sigma_sp_final bottom: 0}, working: 300 − 200 − 120 < 0}
  - {given: {M_transfer: 200}, values: {loss_heat_creep bottom: 0}, working: σbp < 0}
