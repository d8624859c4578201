clause: "8.2.14"
title: {en: Cracking moment by the deformation model, ru: Момент трещинообразования по деформационной модели}
summary:
  en: >-
    The section cracks when its stretched face reaches the limit strain. Stretched concrete follows the two-line diagram and
    compressed concrete is elastic, as 6.1.24 allows. It is used in bending and compression when service_method asks for it.
  ru: >-
    Трещина образуется, когда деформация растянутой грани достигает предельной. Растянутый бетон работает по двухлинейной
    диаграмме, сжатый упруго, как допускает 6.1.24. Применяется при изгибе и сжатии, если это задано полем service_method.
topics: [serviceability, cracks]

quantities:
  Mcrc_by_model:
    title: {en: cracking moment by the deformation model, ru: момент трещинообразования по деформационной модели}
    symbol: M_crc
    unit: kN·m
    formula: >-
      Rbt_ser * plastic_modulus(b, h, overhangs_compressed, overhangs_stretched, hf_service, alpha_elastic * As_told, h - a_told,
      alpha_elastic * As_opposite, a_opposite, 0, Eb * eps_bt2_short / Rbt_ser, eps_bt1_red_short / eps_bt2_short, N / Rbt_ser, y_force)

example_member:
  {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12, service_method: deformation_model}
examples:
  - given: {loads: [{M: 1}, {N: 200}, {N: -100}]}
    values: {Mcrc bottom short 1: 55.9727, Mcrc bottom short 2: 83.5873, Mcrc bottom short 3: 29.8061}
    working: Σσ·y·ΔA; n = 60000
  - {given: {service_method: limit_forces, loads: [{M: 1}]}, values: {Mcrc bottom short: 40.5124}, working: 1.55·1.3·20.1054}
