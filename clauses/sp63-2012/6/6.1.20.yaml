clause: "6.1.20"
title: {en: Three-line diagram of concrete, ru: Трёхлинейная диаграмма бетона}
summary:
  en: >-
    Under short-term load dense concrete crushes at a strain of 0.0035 up to B60, falling from 0.0033 at B70 to 0.0028
    at B100. The three-line diagram is elastic up to 0.6·Rb, and reaches Rb at the strain εb0.
  ru: >-
    При кратковременной нагрузке предельная деформация плотного бетона равна 0,0035 до класса B60 и убывает от 0,0033
    для B70 до 0,0028 для B100. Трёхлинейная диаграмма упруга до 0,6·Rb и достигает Rb при деформации εb0.
topics: [materials]

quantities:
  eps_b2:
    title: {en: short-term ultimate compressive strain, ru: кратковременная предельная деформация сжатия}
    symbol: ε_b2
    givable: true
    max: 0.006
    formula: >-
      if not is_dense then out_of_scope(special_concrete)
      else if B <= 60 then 0.0035
      else interpolate(B, 70 -> 0.0033, 100 -> 0.0028)
  sigma_b1:
    title: {en: stress at the end of the elastic line, ru: напряжение в конце упругого участка}
    symbol: σ_b1
    unit: MPa
    formula: 0.6 * Rb
  eps_b1:
    title: {en: strain at the end of the elastic line, ru: деформация в конце упругого участка}
    symbol: ε_b1
    formula: sigma_b1 / Eb
  three_line_concrete:
    title: {en: three-line diagram of compressed concrete, ru: трёхлинейная диаграмма сжатого бетона}
    type: concrete_law
    number: "6.4-6.6"
    formula: concrete_diagram(eps_b1, sigma_b1, eps_b0_short, Rb, eps_b0_short, eps_b2)

example_member: {type: beam}
examples:
  - {given: {concrete: B60}, values: {eps_b2: 0.0035}, working: —}
  - {given: {concrete: B80}, values: {eps_b2: 0.00313333}, working: 0.0033 − 0.0005·10/30}
  - {given: {concrete: B20, concrete_kind: light}, values: {eps_b2: out_of_scope}, working: —}
  - {given: {concrete: B25, Rb: 15}, values: {sigma_b1: 9, eps_b1: 0.0003}, working: 0.6·15; 9/30000}
