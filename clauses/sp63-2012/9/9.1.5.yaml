clause: "9.1.5"
title: {en: Loss from the mould, ru: Потери от деформации формы}
summary:
  en: >-
    Tendons tensioned in turn shorten the mould and slacken those before them. Without data the loss is 30 MPa; electric
    heating causes none.
  ru: >-
    При поочерёдном натяжении форма укорачивается, и ранее натянутые стержни ослабевают. Без данных о форме потери равны
    30 МПа; при электротермическом натяжении их нет.
topics: [strength]

quantities:
  Es_tensioning:
    title: {en: modulus of the steel at tensioning and transfer, ru: модуль упругости арматуры при натяжении и обжатии}
    symbol: E_s
    unit: MPa
    formula: Es
  loss_mould:
    title: {en: loss from the mould, ru: потери от деформации формы}
    symbol: Δσ_sp3
    unit: MPa
    for: bars
    number: "9.6"
    formula: >-
      if tensioning == electrothermal then 0 else if given(mould_shortening) then (tensioning_groups - 1) / (2 *
      tensioning_groups) * mould_shortening / tendon_length * Es_tensioning else assume(mould_shortening, 30 MPa)

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {}, values: {loss_mould bottom: 30}, working: —}
  - {given: {tensioning: electrothermal}, values: {loss_mould bottom: 0}, working: —}
  - {given: {mould_shortening: 3, tensioning_groups: 3, tendon_length: 12500}, values: {loss_mould bottom: 16}, working: 2/6·3/12500·200000}
