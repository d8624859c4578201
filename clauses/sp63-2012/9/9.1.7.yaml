clause: "9.1.7"
title: {en: Friction, ru: Потери от трения}
summary:
  en: >-
    A tendon tensioned on the concrete loses stress by friction along its length and round its curves. Unless told, the
    section is taken at the far end from the jack.
  ru: >-
    При натяжении на бетон напряжение теряется на трение по длине и на криволинейных участках. Если расстояние не
    задано, сечение принимается у конца, дальнего от домкрата.
topics: [strength]

tables:
  wobble_table:
    title: {en: friction per metre of length, ru: коэффициент трения на метр длины}
    number: "9.1"
    keys: [duct]
    rows: {metal: 0.003, rigid_former surface: 0, flexible_former: 0.0015}
  strand_friction_table:
    title: {en: friction of bundles and strands on curves, ru: коэффициент трения пучков и канатов}
    number: "9.1"
    keys: [duct]
    rows: {metal: 0.35, rigid_former flexible_former surface: 0.55}
  bar_friction_table:
    title: {en: friction of ribbed bars on curves, ru: коэффициент трения стержней периодического профиля}
    number: "9.1"
    keys: [duct]
    rows: {metal: 0.4, rigid_former flexible_former surface: 0.65}

quantities:
  delta_friction:
    title: {en: friction on curves, ru: коэффициент трения на криволинейных участках}
    symbol: δ
    for: bars
    formula: if is_wire or is_strand then strand_friction_table[duct] else bar_friction_table[duct]
  loss_friction:
    title: {en: loss from friction, ru: потери от трения}
    symbol: Δσ_sp7
    unit: MPa
    for: bars
    formula: (1 - exp(-(wobble_table[duct] * jack_distance / 1 m + delta_friction * tendon_angle))) * sigma_sp

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - given: {tensioning: post, duct: metal, tendon_angle: 0.2, jack_distance: 6000}
    values: {loss_friction bottom: 56.0107}
    working: 600·(1 − exp(−0.018 − 0.08))
  - given: {tensioning: post, duct: metal, tendon_angle: 0.2, jack_distance: 6000, bottom: 4d15 K1500, strand_area: 141.6, prestress: 1100}
    values: {loss_friction bottom: 92.663}
    working: 1100·(1 − exp(−0.018 − 0.07))
  - {given: {duct: flexible_former, tendon_angle: 0.2}, values: {loss_friction bottom: 82.5413}, working: 600·(1 − exp(−0.018 − 0.13))}
  - {given: {duct: surface, tendon_angle: 0.2, bottom: 8d5 Vr1400}, values: {loss_friction bottom: 62.4995}, working: 600·(1 − exp(−0.11))}
