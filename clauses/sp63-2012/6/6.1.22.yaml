clause: "6.1.22"
title: {en: Diagrams of concrete in tension, ru: Диаграммы растянутого бетона}
summary:
  en: >-
    In tension the diagrams have the same shape, with Rbt for Rb. Under short-term load dense concrete tears at a
    strain of 0.00015, and the two-line diagram levels off at 0.00008.
  ru: >-
    При растяжении диаграммы имеют тот же вид, с заменой Rb на Rbt. При кратковременной нагрузке плотный бетон
    разрывается при деформации 0,00015, а двухлинейная диаграмма выходит на площадку при 0,00008.
topics: [materials]

quantities:
  eps_bt2_short:
    title: {en: short-term ultimate tensile strain, ru: кратковременная предельная деформация растяжения}
    symbol: ε_bt2
    formula: if is_dense then 0.00015 else out_of_scope(special_concrete)
  eps_bt1_red_short:
    title: {en: short-term reduced tensile strain, ru: кратковременная приведённая деформация растяжения}
    symbol: "ε_bt1,red"
    formula: if is_dense then 0.00008 else out_of_scope(special_concrete)
  Rbt_diagram:
    title: {en: tensile strength in the diagram, ru: сопротивление растяжению в диаграмме}
    symbol: R_bt
    unit: MPa
    for: load
    quiet: true
    formula: if plain and state == uls then Rbt else Rbt_ser
  two_line_tension:
    title: {en: two-line diagram of stretched concrete, ru: двухлинейная диаграмма растянутого бетона}
    type: concrete_law
    for: load
    formula: concrete_diagram(eps_bt1_red_short, Rbt_diagram, eps_bt1_red_short, Rbt_diagram, eps_bt0_short, eps_bt2_short)
  sigma_bt1:
    title: {en: stress at the end of the elastic line in tension, ru: напряжение в конце упругого участка при растяжении}
    symbol: σ_bt1
    unit: MPa
    for: load
    formula: 0.6 * Rbt_diagram
  three_line_tension:
    title: {en: three-line diagram of stretched concrete, ru: трёхлинейная диаграмма растянутого бетона}
    type: concrete_law
    for: load
    formula: concrete_diagram(sigma_bt1 / Eb, sigma_bt1, eps_bt0_short, Rbt_diagram, eps_bt0_short, eps_bt2_short)

example_member: {type: beam, concrete: B25}
examples:
  - {given: {}, values: {eps_bt2_short: 0.00015, eps_bt1_red_short: 0.00008}, working: —}
  - {given: {concrete_kind: light}, values: {eps_bt2_short: out_of_scope, eps_bt1_red_short: out_of_scope}, working: —}
  - {given: {plain: true, Rbt: 1, loads: [{M: 1}, {M: 1, state: sls}]}, values: {sigma_bt1 1: 0.6, sigma_bt1 2: 0.93}, working: 0.6·1; 0.6·1.55}
