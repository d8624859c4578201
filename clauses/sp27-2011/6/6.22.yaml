clause: "6.22"
title: {en: Strain and curvature without cracks, ru: Удлинение и кривизна без трещин}
summary:
  en: >-
    With a straight temperature line, the axis lengthens by the free strain at the centroid, and bends by the difference
    of the faces' strains over the depth. A positive curvature sags.
  ru: >-
    При линейном распределении температуры ось удлиняется на свободную деформацию в центре тяжести и искривляется на
    разность деформаций граней, делённую на высоту. Положительная кривизна — выпуклостью вниз.
topics: [heat]

functions:
  axis_strain(k_bottom, k_top): (k_bottom * tb_bottom * (depth - y_heated) + k_top * tb_top * y_heated) / depth
  axis_curvature(k_bottom, k_top): (k_bottom * tb_bottom - k_top * tb_top) / depth * gamma_t

quantities:
  eps_t:
    title: {en: thermal strain of the axis, ru: температурное удлинение оси}
    symbol: ε_t
    number: "6.37"
    givable: true
    max: 0.05
    formula: >-
      (if graded then axis_strain(alpha_bottom, alpha_top)
      else alpha_bottom * t_b) * gamma_t
  curvature_uncracked:
    title: {en: thermal curvature without cracks, ru: температурная кривизна без трещин}
    symbol: (1/r)_t
    unit: 1/m
    number: "6.38"
    formula: if graded then axis_curvature(alpha_bottom, alpha_top) else 0

example_member: {type: beam, b: 300, h: 600, plain: true, concrete: B25, loads: [{N: 1}]}
examples:
  - given: {t_b: 200}
    values: {eps_t: 0.0019, eps_t short: 0.00209, curvature_uncracked: 0}
    working: 9.5e-6·200; ·1.1
  - given: {t_bottom: 200, t_top: 50}
    values: {eps_t: 0.0012, curvature_uncracked: 0.00233333, curvature_uncracked long: 0.00227333}
    working: (1.9 + 0.5)/2; (1.9 − 0.5)/0.6; 1.1·(1.44 − 0.2)/0.6
  - given: {t_bottom: 200, t_top: 50, bf: 900, hf: 100}
    values: {eps_t: 0.00105417}
    working: (1.9·237.5 + 0.5·362.5)/600
