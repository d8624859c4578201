clause: "8.2.27"
title: {en: Stiffness with cracks, ru: Жёсткость с трещинами}
summary:
  en: Only the bars and the compressed concrete work, at its reduced modulus. The concrete between cracks stiffens the stretched bars by 1/ψs.
  ru: Работают только арматура и сжатый бетон с приведённым модулем. Бетон между трещинами повышает жёсткость растянутой арматуры в 1/ψs раз.
topics: [serviceability, deflection]

functions:
  mean_centroid(alpha, depth): >-
    transformed_centroid(b_service, h, overhangs_compressed, overhangs_stretched, hf_compressed, alpha / psi_s *
    As_layer, h0_layer, alpha * As_opposite, a_opposite, alpha * As_middle, depth, hf_stretched)
  mean_inertia(alpha, depth): >-
    transformed_inertia(b_service, h, overhangs_compressed, overhangs_stretched, hf_compressed, alpha / psi_s *
    As_layer, h0_layer, alpha * As_opposite, a_opposite, alpha * As_middle, depth, hf_stretched)

quantities:
  y_cm_short:
    title: {en: centroid of the cracked section under short-term action, ru: центр тяжести сечения с трещинами при непродолжительном действии}
    symbol: y_cm,sh
    unit: mm
    formula: mean_centroid(alpha_s1_short, xm_short)
  I_mean_short:
    title: {en: inertia of the cracked section under short-term action, ru: момент инерции сечения с трещинами при непродолжительном действии}
    symbol: I_red,sh
    unit: mm4
    number: "8.148"
    formula: mean_inertia(alpha_s1_short, xm_short)
  D_cracked_short:
    title: {en: short-term stiffness with cracks, ru: жёсткость с трещинами при непродолжительном действии}
    symbol: D_sh
    unit: kN·m2
    number: "8.143"
    formula: Eb_red_ser_short * I_mean_short
  y_cm_long:
    title: {en: centroid of the cracked section under long-term action, ru: центр тяжести сечения с трещинами при продолжительном действии}
    symbol: y_cm,l
    unit: mm
    formula: mean_centroid(alpha_s1_long, xm_long)
  I_mean_long:
    title: {en: inertia of the cracked section under long-term action, ru: момент инерции сечения с трещинами при продолжительном действии}
    symbol: I_red,l
    unit: mm4
    number: "8.148"
    formula: mean_inertia(alpha_s1_long, xm_long)
  D_cracked_long:
    title: {en: long-term stiffness with cracks, ru: жёсткость с трещинами при продолжительном действии}
    symbol: D_l
    unit: kN·m2
    number: "8.143"
    formula: Eb_red_ser_long * I_mean_long

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12}
examples:
  - given: {loads: [{M: 150, M_long: 118}]}
    values: {D_cracked_short bottom short: 41296, D_cracked_long bottom long: 36397.7, y_cm_short bottom short: 204.032, y_cm_long bottom long: 259.706}
    working: 12333·3.3483e9; 6607.1·5.5088e9
