clause: "8.2.10"
title: {en: The section as it cracks, ru: Сечение при образовании трещин}
summary:
  en: >-
    Plane sections stay plane, compressed concrete and steel are elastic, and stretched concrete follows its two-line
    diagram to a strain of 0.00015. The neutral axis is found by iteration. This serves a tee whose flange is stretched.
  ru: >-
    Сечение остаётся плоским, сжатый бетон и арматура упруги, растянутый бетон работает по двухлинейной диаграмме до
    деформации 0,00015. Нейтральная ось находится итерациями. Так считается тавр с растянутой полкой.
topics: [serviceability, cracks]

quantities:
  W_pl_integrated:
    title: {en: elastic-plastic modulus from the stress diagram, ru: упругопластический момент сопротивления по эпюре напряжений}
    symbol: W_pl
    unit: mm3
    formula: >-
      plastic_modulus(b_service, h, overhangs_compressed, overhangs_stretched, hf_compressed, alpha_elastic * As_told, h - a_told,
      alpha_elastic * As_opposite, a_opposite, 0, Eb * eps_bt2_short / Rbt_ser, eps_bt1_red_short / eps_bt2_short, 0, 0, hf_stretched)

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12}
examples:
  - given: {bf: 900, hf: 100, bottom: 2d12, top: 3d20}
    values: {W_pl_integrated top: 59217000}
    working: Σσ·y·ΔA/R_bt,ser; n = 60000
