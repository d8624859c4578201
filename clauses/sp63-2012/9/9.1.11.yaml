clause: "9.1.11"
title: {en: Concrete stress at transfer, ru: Напряжения в бетоне при обжатии}
summary:
  en: >-
    At transfer the concrete takes at most 0.9 of its strength at a face that the loads relieve, and 0.7 at one that
    they compress further. Pretensioned tendons are straight, so their ends govern: a moment that relieves a face is not
    counted.
  ru: >-
    При обжатии напряжение бетона не выше 0,9 передаточной прочности у грани, которую нагрузка разгружает, и 0,7 у
    грани, которую она догружает. При натяжении на упоры арматура прямая и опаснее концы элемента, поэтому разгружающий
    момент не учитывается.
topics: [strength]

quantities:
  A_transfer:
    title: {en: area of the transformed section, ru: площадь приведённого сечения}
    symbol: A_red
    unit: mm2
    for: member
    formula: sum(A_red for bars if face == bottom)
  A_concrete:
    title: {en: area of the concrete, ru: площадь бетона}
    symbol: A
    unit: mm2
    for: member
    formula: A_transfer - sum(alpha_elastic * As_told for bars if face != side)
  I_transfer:
    title: {en: inertia of the transformed section, ru: момент инерции приведённого сечения}
    symbol: I_red
    unit: mm4
    for: member
    formula: sum(I_red for bars if face == bottom)
  z_centroid:
    title: {en: depth of its centroid below the top, ru: расстояние от верхней грани до его центра тяжести}
    symbol: z_c
    unit: mm
    for: member
    formula: sum(h - y_red for bars if face == bottom)
  face_sign:
    title: {en: 1 at the bottom and −1 at the top, ru: 1 для нижней грани и −1 для верхней}
    symbol: s
    for: bars
    formula: if face == top then -1 else 1
  M_relieving:
    title: {en: moment at transfer that relieves this face, ru: "момент при обжатии, разгружающий эту грань"}
    symbol: M
    unit: kN·m
    for: bars
    formula: if post_tensioned then face_sign * M_transfer else min(0, face_sign * M_transfer)
  sigma_bp:
    title: {en: stress in the concrete of this face at transfer, ru: напряжение бетона у этой грани при обжатии}
    symbol: σ_bp
    unit: MPa
    for: bars
    number: "9.14"
    formula: P_first / A_red + (face_sign * M_prestress_first - M_relieving) * y_red / I_red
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
    when: prestressed and face in (bottom, top) and (is_tendon or sigma_bp > 0)
    require: sigma_bp <= sigma_bp_max

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - given: {tension: bottom}
    values: {sigma_bp bottom: 6.89914, sigma_bp top: -2.90601, sigma_bp_max top: 16.8}
    expect: {compression: pass 0.3194}
    working: 6.899/21.6
  - {given: {tension: bottom, Rbp: 7.665708, M_transfer: 20}, expect: {compression: pass 1}, working: 6.899/0.9}
  - {given: {tension: both, Rbp: 10, M_transfer: -10}, expect: {compression: fail 1.0574}, working: 7.402/7}
  - given: {tensioning: post, duct: metal, tendon_angle: 0.2, jack_distance: 6000, M_transfer: 81}
    values: {sigma_bp bottom: 4.40767, sigma_bp top: 0.661884}
    working: P = 481.3
  - {given: {tension: bottom}, expect: {compression top: not_applicable}, working: σbp < 0}
