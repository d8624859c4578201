clause: "9.1.4"
title: {en: Loss from heat curing, ru: Потери от температурного перепада}
summary:
  en: >-
    Tendons that are heated between cold stops lose 1.25 MPa for each degree. Where the difference is not told, it is 65
    °C, unless the design says that the member is cast in place or not heat cured. A mould that is heated with the
    member has curing_difference: 0.
  ru: >-
    Арматура, нагреваемая между холодными упорами, теряет 1,25 МПа на каждый градус. Если перепад не задан, он равен 65
    °C, кроме случаев, когда указано, что элемент монолитный или твердеет без тепловой обработки. Для формы, нагреваемой
    вместе с изделием, задайте curing_difference: 0.
topics: [strength]

quantities:
  curing_untold:
    title: {en: nothing says how the concrete was cured, ru: условия твердения бетона не заданы}
    type: condition
    quiet: true
    for: member
    formula: not (given(curing_difference) or given(heat_cured) or given(construction))
  delta_t_curing:
    title: {en: difference in temperature, ru: температурный перепад}
    symbol: Δt
    unit: °C
    for: member
    formula: >-
      if given(curing_difference) then curing_difference else if heat_cured or curing_untold then
      assume(curing_difference, 65 °C) else 0
  loss_curing:
    title: {en: loss from the difference in temperature, ru: потери от температурного перепада}
    symbol: Δσ_sp2
    unit: MPa
    for: member
    number: "9.5"
    formula: 1.25 MPa * delta_t_curing / 1 °C

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {}, values: {loss_curing: 81.25}, working: 1.25·65}
  - {given: {curing_difference: 20}, values: {loss_curing: 25}, working: 1.25·20}
  - {given: {heat_cured: false}, values: {loss_curing: 0}, working: —}
  - {given: {construction: }, values: {loss_curing: 81.25}, working: 1.25·65}
  - {given: {construction: cast}, values: {loss_curing: 0}, working: —}
