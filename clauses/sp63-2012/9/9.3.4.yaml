clause: "9.3.4"
title: {en: Prestress as an outer force, ru: Обжатие как внешняя сила}
summary:
  en: >-
    In service the section is eccentrically compressed by the prestressing force after all losses. That force spreads
    over the whole section, so both flanges count with their full width.
  ru: >-
    По второй группе сечение рассчитывается как внецентренно сжатое усилием обжатия с учётом всех потерь. Усилие
    воспринимает всё сечение, поэтому обе полки учитываются с полной шириной.
topics: [serviceability]

quantities:
  N_section:
    replaces: true
    where: prestressed
    title: {en: prestressing force, ru: усилие обжатия}
    symbol: N_p
    unit: kN
    for: load
    formula: P_final
  e0p:
    title: {en: eccentricity of that force towards this face, ru: эксцентриситет усилия обжатия в сторону этой грани}
    symbol: e_0p
    unit: mm
    for: bars
    formula: face_sign * e_prestress
  y_force:
    replaces: true
    where: prestressed
    title: {en: compressed face to the prestressing force, ru: от сжатой грани до усилия обжатия}
    symbol: y_N
    unit: mm
    formula: previous + e0p
  alpha_elastic:
    replaces: true
    where: prestressed
    title: {en: ratio of the moduli, ru: коэффициент приведения арматуры к бетону}
    symbol: α
    formula: min(Es for bars if is_tendon) / Eb
  overhangs:
    replaces: true
    where: prestressed
    title: {en: summed overhangs of the top flange, ru: суммарная ширина свесов верхней полки}
    symbol: b_ov
    unit: mm
    for: member
    formula: if is_tee then bf - b_service else 0
  hf_service:
    replaces: true
    where: has_voids
    title: {en: thickness of the top flange for stresses and stiffness, ru: толщина верхней полки в расчёте напряжений и жёсткости}
    symbol: h'_f
    unit: mm
    for: member
    formula: hf_bottom_service
  overhangs_stretched:
    replaces: true
    where: has_bottom_flange
    title: {en: overhangs at the stretched face, ru: свесы у растянутой грани}
    symbol: b_ov,t
    unit: mm
    for: bars
    formula: if face == top then overhangs else overhangs_bottom
  overhangs_compressed:
    replaces: true
    where: has_bottom_flange
    title: {en: overhangs at the compressed face, ru: свесы у сжатой грани}
    symbol: b_ov,c
    unit: mm
    for: bars
    formula: if face == top then overhangs_bottom else overhangs
  hf_stretched:
    replaces: true
    where: has_bottom_flange
    title: {en: thickness of the flange at the stretched face, ru: толщина полки у растянутой грани}
    symbol: h_f
    unit: mm
    for: bars
    formula: if face == top then hf_service else hf_bottom_service
  hf_compressed:
    replaces: true
    where: has_bottom_flange
    title: {en: thickness of the flange at the compressed face, ru: толщина полки у сжатой грани}
    symbol: h'_f
    unit: mm
    for: bars
    formula: if face == top then hf_bottom_service else hf_service
  A_bottom_flange:
    title: {en: area of the overhangs of the bottom flange, ru: площадь свесов нижней полки}
    symbol: A_f
    unit: mm2
    for: member
    formula: overhangs_bottom * hf_bottom_service
  y_bottom_flange:
    title: {en: stretched face to the middle of the bottom flange, ru: от растянутой грани до середины нижней полки}
    symbol: y_f
    unit: mm
    for: bars
    formula: if face == top then h - hf_bottom_service / 2 else hf_bottom_service / 2
  A_red:
    replaces: true
    where: has_bottom_flange
    title: {en: area of the transformed section, ru: площадь приведённого сечения}
    symbol: A_red
    unit: mm2
    formula: previous + A_bottom_flange
  y_red:
    replaces: true
    where: has_bottom_flange
    title: {en: stretched face to the centroid, ru: от растянутой грани до центра тяжести}
    symbol: y_t
    unit: mm
    formula: previous + A_bottom_flange * y_bottom_flange / A_red
  I_red:
    replaces: true
    where: has_bottom_flange
    title: {en: inertia of the transformed section, ru: момент инерции приведённого сечения}
    symbol: I_red
    unit: mm4
    formula: previous + strip_inertia(A_bottom_flange, hf_bottom_service, y_bottom_flange - y_red)

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - given: {b: 120, bf: 400, hf: 80, bf_bottom: 300, hf_bottom: 140}
    values: {A_red bottom: 126792, y_red top: 308.361, I_red bottom: 5.50815e9, I_red top: 5.50815e9, y_force bottom: 550, y_force top: 50, overhangs_stretched top: 280, overhangs_compressed top: 180, hf_stretched top: 80, hf_compressed top: 140}
    working: 400·80 + 120·380 + 300·140 + 6.154·1168.7
  - {given: {bf: 3000, hf: 100}, values: {overhangs: 2700}, working: —}
  - {given: {}, values: {overhangs: 0}, working: —}
