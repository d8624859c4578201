clause: "9.2.5"
title: {en: Shear with prestress, ru: Поперечные силы при преднапряжении}
summary:
  en: >-
    Inclined sections are checked by 8.1. The gain from precompression (8.1.34) is left out, since the force is not yet
    transferred at a support. Precompression high enough to do harm is out of scope. With tendons tensioned on the
    concrete, any bearing may be an anchor, so it is checked with no more than the strength at transfer.
  ru: >-
    Наклонные сечения проверяются по п. 8.1. Благоприятное влияние обжатия (п. 8.1.34) не учитывается: у опоры усилие
    ещё не передано бетону. Обжатие, которое снижает прочность, даёт результат «вне области применения». При натяжении на бетон любая
    площадка смятия может быть анкером, поэтому сопротивление бетона для неё принимается не выше, чем в стадии обжатия.
topics: [strength, shear]

reasons:
  heavy_precompression:
    en: the mean precompression is over 0.75·Rb, and may lower the strength in shear
    ru: среднее обжатие выше 0,75·Rb и может снизить прочность по поперечной силе

quantities:
  sigma_precompression:
    title: {en: mean precompression before losses, ru: среднее обжатие без учёта потерь}
    symbol: σ_cp
    unit: MPa
    for: member
    formula: sum(Asp * sigma_sp for bars if is_tendon) / A_concrete
  shear_alone:
    replaces: true
    where: prestressed
    title: {en: nothing else in the load acts with the shear, ru: с поперечной силой не взаимодействуют другие усилия}
    type: condition
    for: load
    formula: >-
      previous and (sigma_precompression <= 0.75 * Rb or (known(sigma_precompression - Rb) and
      out_of_scope(heavy_precompression)))
  transfer_share:
    title: {en: share of its strength that the concrete has at transfer, ru: "доля сопротивления, набранная бетоном к моменту обжатия"}
    symbol: k_p
    for: bearing
    formula: min(Rb_transfer / Rb, 1)
  Rb_loc:
    replaces: true
    where: prestressed and post_tensioned
    title: {en: strength in local compression at transfer, ru: сопротивление смятию в стадии обжатия}
    symbol: R_b,loc(p)
    unit: MPa
    for: bearing
    formula: transfer_share * previous
  Ns_inclined:
    replaces: true
    where: prestressed
    title: {en: force in the bars that cross the section, ru: усилие в продольной арматуре наклонного сечения}
    symbol: N_s
    unit: kN
    for: inclined
    formula: previous * sum(steel_share for bars if crosses_section)

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {Rb: 4.2, loads: [{Q: 10}]}, values: {sigma_precompression: 3.14159, shear_alone short: true}, working: 942.5·600/180000 ≤ 3.15}
  - {given: {Rb: 4.18, loads: [{Q: 10}]}, values: {shear_alone short: out_of_scope}, working: 3.142 > 3.135}
  - given: {bottom: 4d15 K1500, strand_area: 141.6, prestress: 1100, inclined_sections: [{Q: 100, offset: 100, length: 5000}]}
    values: {Ns_inclined inclined: 736.32}
    working: 1300·566.4
  - {given: {tensioning: post, Rbp: 20, bearings: &anchor [{cx: 150, cy: 150, N: 330, edge_x: 0, edge_y: 0}]}, values: {Rb_loc bearing: 11.5}, working: 11.5 < 0.9·17}
  - {given: {tensioning: post, Rbp: 30, bearings: *anchor}, values: {Rb_loc bearing: 15.3}, working: 17 > 0.9·17}
  - {given: {Rbp: 20, bearings: *anchor}, values: {Rb_loc bearing: 15.3}, working: 0.9·17}
