clause: "8.2.32"
title: {en: Curvature by the deformation model, ru: Кривизна по деформационной модели}
summary:
  en: >-
    A cracked section is solved with the two-line diagram of compressed concrete. Dividing the stress of elastic bars by ψs
    adds to it 0.8 of their stress just after cracking. It is used when service_method asks for it.
  ru: >-
    Сечение с трещинами рассчитывается с двухлинейной диаграммой сжатого бетона. Деление напряжения упругой арматуры на ψs
    добавляет к нему 0,8 напряжения сразу после образования трещин. Применяется, если это задано полем service_method.
topics: [serviceability, deflection]

functions:
  model_curvature(alpha, E): >-
    stress_gradient(b_service, h, overhangs_compressed, overhangs_stretched, hf_compressed, alpha * As_layer, h0_layer,
    alpha * As_opposite, a_opposite, alpha * As_middle, M_face, N_section, y_force, Rb_ser, N_stiffening, hf_stretched)
    / E

quantities:
  N_stiffening:
    title: {en: force that the concrete between cracks adds to the bars, ru: добавка к усилию в арматуре от работы бетона между трещинами}
    symbol: ΔN_s
    unit: kN
    number: "8.160, 8.161"
    formula: 0.8 * sigma_s_crc * As_layer
  curvature_model_short:
    title: {en: curvature by the deformation model under short-term action, ru: кривизна по деформационной модели при непродолжительном действии}
    symbol: (1/r)_m,sh
    unit: 1/m
    formula: model_curvature(alpha_s1_short, Eb_red_ser_short)
  curvature_model_long:
    title: {en: curvature by the deformation model under long-term action, ru: кривизна по деформационной модели при продолжительном действии}
    symbol: (1/r)_m,l
    unit: 1/m
    formula: model_curvature(alpha_s1_long, Eb_red_ser_long)

example_member:
  {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12, service_method: deformation_model}
examples:
  - given: {loads: [{M: 150, M_long: 118}]}
    values: {curvature_instant bottom short: 0.00337416, curvature_sustained bottom long: 0.00300102}
    working: ε_b = 0.00072; 0.00082
  - given: {bottom: 4d32, loads: [{M: 500, N: 300}]}
    values: {curvature_instant bottom short: 0.00648312}
    working: ε_b = 0.00218 > 0.0015
