clause: "9.1.6"
title: {en: Loss from the anchors, ru: Потери от деформации анкеров}
summary:
  en: >-
    The set of the anchors, 2 mm unless told, spreads over the length between them, which is taken as the span unless
    told. Tendons tensioned on the concrete lose at least those 2 mm. Electric heating causes no such loss.
  ru: >-
    Обжатие анкеров (по умолчанию 2 мм) распределяется на длину между ними (по умолчанию равную пролёту). При натяжении
    на бетон оно не меньше 2 мм. При электротермическом натяжении этих потерь нет.
topics: [strength]

quantities:
  slip_usual:
    title: {en: set of the anchors without data, ru: обжатие анкеров при отсутствии данных}
    symbol: Δl_0
    unit: mm
    formula: 2 mm
  slip_counted:
    title: {en: set of the anchors, ru: расчётное обжатие анкеров}
    symbol: Δl
    unit: mm
    for: member
    formula: >-
      if not given(anchor_slip) then assume(anchor_slip, slip_usual) else if post_tensioned then max(anchor_slip,
      slip_usual) else anchor_slip
  loss_anchors:
    title: {en: loss from the anchors, ru: потери от деформации анкеров}
    symbol: Δσ_sp4
    unit: MPa
    number: "9.7"
    for: bars
    formula: if tensioning == electrothermal then 0 else slip_counted / tendon_length * Es_tensioning

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {}, values: {loss_anchors bottom: 33.3333}, working: 2/12000·200000}
  - {given: {tensioning: electrothermal}, values: {loss_anchors bottom: 0}, working: —}
  - given: {bottom: 4d15 K1500, strand_area: 141.6, prestress: 1100, anchor_slip: 5, tendon_length: 50000}
    values: {loss_anchors bottom: 19.5}
    working: 5/50000·195000
  - {given: {tensioning: post, anchor_slip: 0}, values: {loss_anchors bottom: 33.3333}, working: 2/12000·200000}
  - {given: {anchor_slip: 0}, values: {loss_anchors bottom: 0}, working: —}
