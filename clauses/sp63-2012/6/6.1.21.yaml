clause: "6.1.21"
title: {en: Two-line diagram of concrete, ru: Двухлинейная диаграмма бетона}
summary:
  en: >-
    Stress grows in proportion to strain until it reaches Rb, and then stays level. Under short-term load that takes a
    strain of 0.0015 in dense concrete and 0.0022 in lightweight.
  ru: >-
    Напряжение растёт пропорционально деформации до Rb и дальше не меняется. При кратковременной нагрузке Rb
    достигается при деформации 0,0015 у плотного бетона и 0,0022 у лёгкого.
topics: [materials]

quantities:
  eps_b1_red_short:
    title: {en: short-term reduced compressive strain, ru: кратковременная приведённая деформация сжатия}
    symbol: "ε_b1,red"
    formula: if is_dense then 0.0015 else if concrete_kind == light then 0.0022 else out_of_scope(special_concrete)
  two_line_concrete:
    title: {en: two-line diagram of compressed concrete, ru: двухлинейная диаграмма сжатого бетона}
    type: concrete_law
    number: "6.7, 6.8"
    formula: concrete_diagram(eps_b1_red_short, Rb, eps_b1_red_short, Rb, eps_b0_short, eps_b2)

example_member: {type: beam, concrete: B25}
examples:
  - {given: {}, values: {eps_b1_red_short: 0.0015}, working: —}
  - {given: {concrete_kind: light}, values: {eps_b1_red_short: 0.0022}, working: —}
  - {given: {concrete_kind: porous}, values: {eps_b1_red_short: out_of_scope}, working: —}
