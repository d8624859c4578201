clause: "9.1.11"
title: {en: Concrete stress at transfer, ru: Напряжения в бетоне при обжатии}
summary:
  en: >-
    At transfer the concrete takes at most 0.9 of its strength at a face that the loads relieve, and 0.7 at one that
    they compress further. Pretensioned tendons are straight, so their ends govern: a moment that relieves a face is not
    counted. Nor is a loss that rests on an assumed length. Ducts are still empty, and tendons in them add no stiffness.
  ru: >-
    При обжатии напряжение бетона не выше 0,9 передаточной прочности у грани, которую нагрузка разгружает, и 0,7 у
    грани, которую она догружает. При натяжении на упоры арматура прямая и опаснее концы элемента, поэтому разгружающий
    момент не учитывается. Не учитываются и потери, зависящие от незаданной длины. Каналы ещё не заполнены, и арматура в
    них в приведённое сечение не входит.
topics: [strength]

quantities:
  alpha_transfer:
    title: {en: ratio of the moduli at transfer, ru: коэффициент приведения арматуры при обжатии}
    symbol: α
    for: member
    formula: alpha_elastic
  A_transfer:
    title: {en: area of the transformed section, ru: площадь приведённого сечения}
    symbol: A_red
    unit: mm2
    for: member
    formula: A_concrete + sum(alpha_transfer * As_told for bars if along_tendons)
  A_concrete:
    title: {en: area of the concrete, ru: площадь бетона}
    symbol: A
    unit: mm2
    for: member
    formula: b_service * h + overhangs * hf_service + A_bottom_flange
  I_transfer:
    title: {en: inertia of the transformed section, ru: момент инерции приведённого сечения}
    symbol: I_red
    unit: mm4
    for: member
    formula: >-
      sum(transformed_inertia(b_service, h, overhangs, overhangs_bottom, hf_service, alpha_transfer * As_told, h -
      a_told, alpha_transfer * As_opposite, a_opposite, 0, h, hf_bottom_service) for bars
      if along_tendons and face == bottom)
  z_centroid:
    title: {en: top to the centroid of the transformed section, ru: от верхней грани до центра тяжести приведённого сечения}
    symbol: z_c
    unit: mm
    for: member
    formula: >-
      sum(transformed_centroid(b_service, h, overhangs, overhangs_bottom, hf_service, alpha_transfer * As_told, h -
      a_told, alpha_transfer * As_opposite, a_opposite, 0, h, hf_bottom_service) for bars
      if along_tendons and face == bottom)
  face_sign:
    title: {en: "sign of the face: 1 at the bottom, −1 at the top", ru: "знак грани: 1 для нижней, −1 для верхней"}
    symbol: s
    for: bars
    formula: if face == top then -1 else 1
  M_relieving:
    title: {en: moment at transfer that relieves this face, ru: "момент при обжатии, разгружающий эту грань"}
    symbol: M
    unit: kN·m
    for: bars
    formula: if post_tensioned then face_sign * M_transfer else min(0, face_sign * M_transfer)
  loss_unproven:
    title: {en: loss that rests on an assumed length or curing, ru: "потери, зависящие от незаданной длины или условий твердения"}
    symbol: Δσ_sp,0
    unit: MPa
    for: bars
    formula: >-
      (if given(tendon_length) then 0 else loss_anchors + (if given(mould_shortening) and not post_tensioned then loss_mould else 0))
      + (if post_tensioned then (if given(jack_distance) then 0 else loss_friction) else if curing_untold then loss_curing else 0)
  sigma_sp_transfer:
    title: {en: prestress for the checks at transfer, ru: преднапряжение в проверках стадии обжатия}
    symbol: σ_sp(1)
    unit: MPa
    for: bars
    formula: max(0, sigma_sp - loss_first + loss_unproven)
  P_transfer:
    title: {en: prestressing force for the checks at transfer, ru: усилие обжатия в проверках стадии обжатия}
    symbol: P_(1)
    unit: kN
    for: member
    formula: sum(Asp * sigma_sp_transfer for bars if is_tendon)
  A_ducts:
    title: {en: area of the ducts, ru: площадь каналов}
    symbol: A_duct
    unit: mm2
    for: bars
    formula: if in_duct then area_of_bars(n / bundle, duct_d) else 0
  A_ungrouted:
    title: {en: area that works only after grouting, ru: "площадь, включаемая в работу только после инъецирования"}
    symbol: ΔA
    unit: mm2
    for: bars
    formula: if is_tendon and post_tensioned then A_ducts + alpha_transfer * Asp else 0
  A_net:
    title: {en: area of the section at transfer, ru: площадь сечения в стадии обжатия}
    symbol: A_red,n
    unit: mm2
    for: member
    formula: A_transfer - sum(A_ungrouted for bars)
  centroid_rise:
    title: {en: rise of the centroid for want of grout, ru: смещение центра тяжести вверх из-за незаполненных каналов}
    symbol: Δy
    unit: mm
    for: member
    formula: sum(A_ungrouted * y_sj for bars if is_tendon) / A_net
  I_net:
    title: {en: inertia of the section at transfer, ru: момент инерции сечения в стадии обжатия}
    symbol: I_red,n
    unit: mm4
    for: member
    formula: I_transfer - sum(A_ungrouted * y_sj^2 for bars if is_tendon) - A_net * centroid_rise^2
  W_net:
    title: {en: section modulus for this face at transfer, ru: момент сопротивления для этой грани в стадии обжатия}
    symbol: W_red,n
    unit: mm3
    for: bars
    formula: I_net / (h / 2 + face_sign * (h / 2 - z_centroid + centroid_rise))
  M_of_transfer:
    title: {en: moment of the prestress about the centroid at transfer, ru: момент усилия обжатия относительно центра тяжести в стадии обжатия}
    symbol: M_P(1)
    unit: kN·m
    for: member
    formula: sum(Asp * sigma_sp_transfer * (y_sj + centroid_rise) for bars if is_tendon)
  sigma_bp:
    title: {en: stress in the concrete of this face at transfer, ru: напряжение бетона у этой грани при обжатии}
    symbol: σ_bp
    unit: MPa
    number: "9.14"
    for: bars
    formula: P_transfer / A_net + (face_sign * M_of_transfer - M_relieving) / W_net
  relieved_by_loads:
    title: {en: no load compresses this face, ru: внешние нагрузки эту грань не сжимают}
    type: condition
    for: bars
    formula: not (if face == top then bottom_in_tension else top_in_tension)
  sigma_bp_max:
    title: {en: greatest stress at transfer, ru: наибольшее напряжение при обжатии}
    symbol: σ_bp,max
    unit: MPa
    for: bars
    formula: (if relieved_by_loads then 0.9 else 0.7) * Rbp

rules:
  compression:
    title: {en: Compression of the concrete at transfer, ru: Напряжения в бетоне при обжатии}
    for: bars
    when: prestressed and along_tendons and (is_tendon or sigma_bp > 0)
    require: sigma_bp <= sigma_bp_max

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, tendon_length: 12000, Rbp: 24}
examples:
  - given: {tension: bottom}
    values: {sigma_bp bottom: 6.89914, sigma_bp top: -2.90601, sigma_bp_max top: 16.8}
    expect: {compression: pass 0.3194}
    working: 6.899/21.6
  - {given: {tension: bottom, Rbp: 7.665708, M_transfer: 20}, expect: {compression: pass 1}, working: 6.899/0.9}
  - {given: {tension: both, Rbp: 10, M_transfer: -10}, expect: {compression: fail 1.0574}, working: 7.402/7}
  - given: {tensioning: post, duct: metal, duct_d: 40, tendon_angle: 0.2, jack_distance: 6000, M_transfer: 81}
    values: {sigma_bp bottom: 5.2189, sigma_bp top: 0.32018}
    working: P = 481.3; A = 180000 + 1392 − 3770
  - given: {tensioning: post, duct: metal, duct_d: 40, tendon_angle: 0.2, tension: bottom, Rbp: 12}
    expect: {compression: fail 1.0236}
    working: P = 942.5·566.7; 11.054/10.8
  - given: {tensioning: post, duct: surface, tendon_angle: 0.2, jack_distance: 6000}
    values: {sigma_bp bottom: 9.00791, A_ducts bottom: 0}
    working: P = 465.1; A = 180000 + 1392
  - {given: {tensioning: post, duct: metal, duct_d: 60, bottom: 2(2d20) A800}, values: {A_ducts bottom: 5654.87}, working: 2·2827.4}
  - {given: {tendon_length: , tension: bottom, Rbp: 8}, expect: {compression: fail 1.0351}, working: P = 942.5·448.75; 7.453/7.2}
  - {given: {prestress: 100}, values: {sigma_sp_transfer bottom: 0}, working: 100 − 144.6 < 0}
  - {given: {tension: bottom}, expect: {compression top: not_applicable}, working: σbp < 0}
  - {given: {construction: }, values: {sigma_sp_transfer bottom: 496.667}, working: 600 − 40 − 30 − 33.33}
  - given: {tensioning: post, duct: metal, tendon_angle: 0.2, jack_distance: 6000, tendon_length: }
    values: {sigma_sp_transfer bottom: 543.989}
    working: 600 − 56.01
  - {given: {mould_shortening: 3, tensioning_groups: 3, tendon_length: }, values: {sigma_sp_transfer bottom: 478.75}, working: 600 − 40 − 81.25}
