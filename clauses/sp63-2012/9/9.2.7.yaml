clause: "9.2.7"
title: {en: Prestressed sections in service, ru: Преднапряжённые сечения в стадии эксплуатации}
summary:
  en: >-
    Bending is checked by 8.1.8. Tendons without a yield plateau may work at up to 1.1·Rs while the compressed zone is
    shallow. The code does not say how much, so the course guide's formula is used, with the depth that 1.1·Rs would
    give; gamma_s3: 1 forgoes the gain. Ordinary bars beside them add their own strength in tension, and are left out in
    compression.
  ru: >-
    Изгиб проверяется по п. 8.1.8. При малой высоте сжатой зоны арматура с условным пределом текучести может работать с
    напряжением до 1,1·Rs. Зависимость в своде правил не дана, поэтому взята формула учебного пособия с высотой зоны,
    отвечающей 1,1·Rs; чтобы не учитывать повышение, задайте gamma_s3: 1. Ненапрягаемые стержни у той же грани
    учитываются со своим сопротивлением при растяжении и не учитываются при сжатии.
topics: [strength]

quantities:
  limit_forces_pinned:
    replaces: true
    where: prestressed
    title: {en: only limit forces are used, ru: расчёт только по предельным усилиям}
    type: condition
    for: member
    formula: previous or not (model_pinned or any(N != 0 for load))
  As_t:
    replaces: true
    where: prestressed
    title: {en: area of the bars in tension, ru: площадь растянутой арматуры}
    symbol: A_s
    unit: mm2
    for: load
    formula: sum(As_layer for bars if stretched)
  gamma_s3_max:
    title: {en: greatest factor for tendons beyond their proof stress, ru: наибольший коэффициент работы арматуры выше условного предела текучести}
    symbol: γ_s3,max
    formula: 1.1
  Ns_passive:
    title: {en: strength of the ordinary bars beside these tendons, ru: предельное усилие ненапрягаемых стержней у этой грани}
    symbol: N_s
    unit: kN
    for: bars
    formula: sum(Rs * As_passive for passive if beside)
  M_passive:
    title: {en: "moment of the ordinary bars about the tendons; positive if the bars are farther from the face", ru: "момент ненапрягаемых стержней относительно напрягаемых; положителен, если они дальше от грани"}
    symbol: M_s
    unit: kN·m
    for: bars
    formula: sum(Rs * As_passive * (passive_a - a) for passive if beside)
  resultant_shift:
    title: {en: greatest shift of the resultant from the tendons inwards, ru: наибольшее смещение равнодействующей от напрягаемой арматуры внутрь сечения}
    symbol: Δa
    unit: mm
    for: bars
    formula: max(M_passive / (Rs * Asp + Ns_passive), M_passive / (gamma_s3_max * Rs * Asp + Ns_passive))
  h0:
    replaces: true
    where: any(has_passive for bars if stretched)
    title: {en: effective depth to the resultant of tendons and ordinary bars, ru: рабочая высота до равнодействующей напрягаемой и ненапрягаемой арматуры}
    symbol: h_0
    unit: mm
    for: load
    formula: previous - sum(resultant_shift for bars if stretched)
  N_zone_greatest:
    title: {en: force on the compressed concrete at the greatest stress of the tendons, ru: усилие в сжатом бетоне при наибольшем напряжении напрягаемой арматуры}
    symbol: N_b
    unit: kN
    for: load
    formula: sum(gamma_s3_max * Rs * Asp + Ns_passive for bars if stretched) - Rsc_c * As_c
  x_greatest:
    title: {en: depth of the compressed zone under that force, ru: высота сжатой зоны при этом усилии}
    symbol: x_max
    unit: mm
    for: load
    formula: >-
      max(N_zone_greatest / (Rb * b_zone), if flange_compressed then (N_zone_greatest - Rb * (b_zone - b) * hf) / (Rb *
      b) else 0)
  gamma_s3_allowed:
    title: {en: factor that the compressed zone allows, ru: "коэффициент, допускаемый высотой сжатой зоны"}
    symbol: γ_s3,ξ
    for: load
    formula: min(max(1.25 - 0.25 * x_greatest / (xi_R * h0), 1), gamma_s3_max)
  gamma_s3:
    title: {en: factor for tendons beyond their proof stress, ru: коэффициент работы арматуры выше условного предела текучести}
    symbol: γ_s3
    for: load
    givable: true
    min: 1
    max: 1.1
    formula: gamma_s3_allowed
  gamma_s3_used:
    title: {en: factor taken for the tendons, ru: принятый коэффициент для напрягаемой арматуры}
    symbol: γ_s3
    for: load
    formula: if any(has_yield_plateau for bars if stretched) then 1 else min(gamma_s3, gamma_s3_allowed)
  Rs_t:
    replaces: true
    where: prestressed and any(is_tendon for bars if stretched)
    title: {en: mean stress in the bars in tension, ru: среднее напряжение растянутой арматуры}
    symbol: R_s,m
    unit: MPa
    for: load
    formula: (gamma_s3_used * sum(Rs * Asp for bars if stretched) + sum(Ns_passive for bars if stretched)) / As_t

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {loads: [{M: 300}]}, values: {gamma_s3 short: 1.09757, Mult short: 352.118}, working: x = 125.4}
  - {given: {b: 260, loads: [{M: 300}]}, values: {gamma_s3 short: 1.07361, Mult short: 339.557}, working: x = 141.2}
  - given: {b: 120, bf: 400, hf: 80, bf_bottom: 300, hf_bottom: 140, loads: [{M: 300}]}
    values: {gamma_s3 short: 1.09458, Mult short: 359.749}
    working: x = 126.0
  - {given: {bf: 900, hf: 100, loads: [{M: 300}]}, values: {Rs_t short: 764.5}, working: 1.1·695}
  - {given: {gamma_s3: 1, loads: [{M: 300}]}, values: {Rs_t short: 695}, working: —}
  - {given: {b: 150, gamma_s3: 1.1, loads: [{M: 300}]}, values: {Rs_t short: 695}, working: ξ > ξR}
  - {given: {bottom: 4d15 K1500, strand_area: 141.6, prestress: 1100, loads: [{M: 300}]}, values: {As_t short: 566.4}, working: 4·141.6}
  - {given: {loads: [{M: -30}]}, values: {Rs_t short: 350}, working: —}
  - given: {ordinary_bars: [{count: 2, d: 16, steel: A400, a: 40}], loads: [{M: 300}]}
    values: {h0 short: 551.634, gamma_s3 short: 1.06484, Mult short: 402.745}
    working: 1.065·695·942.5 + 350·402.1
  - {given: {ordinary_bars: [{count: 2, d: 16, steel: A400, a: 120}], loads: [{M: 300}]}, values: {h0 short: 537.619, Mult short: 389.751}, working: 550 − 70·140.7/795.8}
  - {given: {bottom: 3d20 A500, prestress: 400, loads: [{M: 100}]}, values: {Rs_t short: 435}, working: —}
  - {given: {loads: [{M: 100}]}, values: {limit_forces_pinned: true}, working: —}
