clause: "8.2.28"
title: {en: Neutral axis of a cracked section, ru: Нейтральная ось сечения с трещиной}
summary:
  en: >-
    In bending, the first moments of the compressed and the stretched parts balance about the neutral axis; a rectangle
    has a closed formula. With a flange or an axial force, the equation of equilibrium is solved by iteration.
  ru: >-
    При изгибе статические моменты сжатой и растянутой частей относительно нейтральной оси равны; для прямоугольника есть
    готовая формула. При наличии полки или продольной силы уравнение равновесия решается итерациями.
topics: [serviceability, cracks, deflection]

functions:
  mean_depth(alpha): >-
    if pull_unbalanced then out_of_scope(no_compressed_zone) else compressed_depth(b_service, h, overhangs_compressed,
    overhangs_stretched, hf_compressed, alpha / psi_s * As_layer, h0_layer, alpha * As_opposite, a_opposite, alpha *
    As_middle, M_face, N_section, y_force, hf_stretched)

quantities:
  mu_alpha:
    title: {en: transformed share of all the bars, ru: приведённый коэффициент армирования}
    symbol: μα
    formula: alpha_crack * (As_layer + As_opposite) / (b * h0_layer)
  x_crack:
    title: {en: depth of the compressed zone at a crack, ru: высота сжатой зоны в сечении с трещиной}
    symbol: x
    unit: mm
    number: "8.151, 8.153"
    formula: >-
      if N == 0 and not is_tee and face != contour
      then h0_layer * (sqrt(mu_alpha^2 + 2 * alpha_crack * (As_layer + As_opposite * a_opposite / h0_layer) / (b * h0_layer)) - mu_alpha)
      else compressed_depth(b, h, overhangs_compressed, overhangs_stretched, hf_service, alpha_crack * As_layer, h0_layer,
        alpha_crack * As_opposite, a_opposite, alpha_crack * As_middle, M_face, N, y_force)
  xm_short:
    title: {en: mean depth of the compressed zone under short-term action, ru: средняя высота сжатой зоны при непродолжительном действии}
    symbol: x_m,sh
    unit: mm
    number: "8.149, 8.153"
    formula: mean_depth(alpha_s1_short)
  xm_long:
    title: {en: mean depth of the compressed zone under long-term action, ru: средняя высота сжатой зоны при продолжительном действии}
    symbol: x_m,l
    unit: mm
    number: "8.149, 8.153"
    formula: mean_depth(alpha_s1_long)

reasons:
  no_compressed_zone:
    en: the pull stretches the whole section, whose curvature needs bars at both faces
    ru: сечение растянуто полностью, и для расчёта кривизны нужна арматура у обеих граней

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12}
examples:
  - given: {loads: [{M: 150}, {M: 150, N: 200}, {M: 100, N: -100}]}
    values: {x_crack bottom short 1: 184.905, x_crack bottom short 2: 238.785, x_crack bottom short 3: 148.666}
    working: α_s1 = 16.216; μα = 0.11382
  - {given: {bf: 900, hf: 100, loads: [{M: 150}]}, values: {x_crack bottom short: 119.987}, working: x > h'_f}
  - given: {loads: [{M: 150, M_long: 118}]}
    values: {xm_short bottom short: 204.032, xm_short bottom long: 210.393, xm_long bottom long: 259.706}
    working: α_s2 = 16.216/0.78393; 16.216/0.72534; 30.270/0.72534
  - {given: {type: column, h: 300, bottom: , top: , bars: 8d20, loads: [{M: 50}]}, values: {x_crack bars short: 107.48}, working: 150·x² = 16.216·2513.3·(150 − x)}
  - {given: {top: none, loads: [{N: -400, M: 20}]}, values: {xm_short bottom short: out_of_scope, xm_long bottom long: out_of_scope}, working: e = 50 < 246.4}
