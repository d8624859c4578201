clause: "9.2.8"
title: {en: Limiting compressed depth with tendons, ru: Граничная высота сжатой зоны при преднапряжении}
summary:
  en: >-
    A tendon reaches its proof stress at a strain that its prestress has partly used up, which deepens the limiting zone
    of 8.1.6. Ordinary bars without a yield plateau follow the same formula with no prestress.
  ru: >-
    Часть деформации до условного предела текучести уже выбрана преднапряжением, поэтому граничная высота зоны по п.
    8.1.6 больше. Для ненапрягаемой арматуры с условным пределом текучести формула та же, но без преднапряжения.
topics: [strength]

quantities:
  sigma_sp_helping:
    - &sigma_sp_helping
      title: {en: prestress where it helps, ru: преднапряжение при благоприятном влиянии}
      symbol: σ_sp
      unit: MPa
      for: bars
      formula: if is_tendon then gamma_sp_low * sigma_sp_final else 0
    - {<<: *sigma_sp_helping, for: passive, formula: 0}
  eps_s_el:
    replaces: true
    where: prestressed and is_tendon_steel
    title: {en: further strain at which the tendons reach Rs, ru: приращение деформации арматуры до достижения Rs}
    symbol: ε_s,el
    number: "9.16"
    formula: (Rs + 400 MPa - sigma_sp_helping) / Es
  passive_stretched:
    title: {en: the load stretches these ordinary bars, ru: нагрузка растягивает эти ненапрягаемые стержни}
    type: condition
    quiet: true
    formula: pulled_through or passive_face == (if M < 0 then top else bottom)
  eps_far_yield:
    replaces: true
    where: any(passive_stretched for passive)
    title: {en: strain at the depth h0 at which tendons and ordinary bars have all reached Rs, ru: "деформация на уровне h0, при которой вся растянутая арматура достигает Rs"}
    symbol: ε_s,el
    for: load
    formula: max(previous, max((eps_b2 + eps_s_el) * h0 / (h - passive_a) - eps_b2 for passive if passive_stretched))

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {loads: [{M: 300}]}, values: {xi_R short: 0.374999}, working: (695 + 400 − 0.9·335.2)/200000}
  - {given: {top: 4d28 A600, loads: [{M: -300}]}, values: {xi_R short: 0.345679}, working: 0.8/(1 + (520 + 400)/200000/0.0035)}
  - given: {ordinary_bars: [{count: 2, d: 16, steel: A600, a: 120}], loads: [{M: 300}, {M: 0}, {M: -1}]}
    values: {xi_R short 1: 0.31127, passive_stretched passive short 3: false}
    working: 0.3457·480/533.1
  - {given: {ordinary_bars: [{count: 2, d: 16, steel: A400, a: 40}], loads: [{M: 0}]}, values: {passive_stretched passive short: true}, working: —}
