clause: "4.21"
title: {en: Settled stress in the concrete, ru: Установившиеся напряжения в бетоне}
summary:
  en: >-
    Creep under heat follows the stress at the tendons after the losses of SP 63, less that from own weight, in a
    section with heated moduli.
  ru: >-
    Ползучесть при нагреве зависит от напряжения бетона на уровне арматуры после основных потерь с учётом собственного
    веса; сечение приводится по модулям упругости при нагреве.
topics: [strength, heat]

quantities:
  P_settled:
    title: {en: force of these tendons after the cold losses, ru: усилие в этой арматуре после основных потерь}
    symbol: P_j
    unit: kN
    for: bars
    formula: Asp * max(0, sigma_sp - loss_total)
  y_settled:
    title: {en: centroid of the heated section down to the tendons, ru: от центра тяжести нагретого сечения вниз до арматуры}
    symbol: y_sp
    unit: mm
    for: bars
    formula: face_sign * (y_red - a)
  e0p:
    replaces: true
    where: heated
    title: {en: eccentricity of the prestress in the heated section, ru: эксцентриситет усилия обжатия в нагретом сечении}
    symbol: e_0p,t
    unit: mm
    for: bars
    formula: previous + y_red - (if face == top then z_centroid else h - z_centroid)
  sigma_bp_settled:
    title: {en: settled stress in the concrete at the tendons, ru: установившееся напряжение бетона на уровне арматуры}
    symbol: σ_bp
    unit: MPa
    number: "4.1"
    for: bars
    formula: >-
      sum(P_settled for bars if is_tendon) / A_red + (sum(P_settled * y_settled for bars if is_tendon) - M_transfer) *
      y_settled / I_red

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, tendon_length: 12000, Rbp: 24, t_b: 100}
examples:
  - {given: {}, values: {sigma_bp_settled bottom: 4.77638}, working: α = 190000/(0.8·29000)}
  - {given: {M_transfer: 81}, values: {sigma_bp_settled bottom: 1.88393}, working: —}
  - {given: {prestress: 100}, values: {P_settled bottom: 0}, working: 100 − 143 < 0}
  - {given: {}, values: {e0p bottom: 242.362, e0p top: -242.362}, working: 292.36 − 50}
