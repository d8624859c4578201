clause: "9.2.11"
includes: ["9.2.12"]
title: {en: Strength at transfer, ru: Прочность в стадии обжатия}
summary:
  en: >-
    The section is eccentrically compressed by the force of 9.2.10, with the strength of the concrete at transfer and
    any flange at the compressed face. Moments are taken about the bars of the other face. Give a lifting moment as a
    negative M_transfer.
  ru: >-
    Сечение внецентренно сжато силой по п. 9.2.10; учитываются передаточная прочность бетона и полка у обжатой грани.
    Моменты берутся относительно арматуры другой грани. Момент при подъёме задаётся отрицательным M_transfer.
topics: [strength]

quantities:
  Rb_transfer:
    title: {en: design compressive strength at transfer, ru: расчётное сопротивление сжатию при обжатии}
    symbol: R_b(p)
    unit: MPa
    for: member
    formula: >-
      gamma_b3 * interpolate(Rbp, 5 MPa -> Rb_table[heavy, B5], 10 MPa -> Rb_table[heavy, B10], 15 MPa ->
      Rb_table[heavy, B15], 20 MPa -> Rb_table[heavy, B20], 25 MPa -> Rb_table[heavy, B25], 30 MPa -> Rb_table[heavy,
      B30], 35 MPa -> Rb_table[heavy, B35], 40 MPa -> Rb_table[heavy, B40], 45 MPa -> Rb_table[heavy, B45], 50 MPa ->
      Rb_table[heavy, B50], 55 MPa -> Rb_table[heavy, B55], 60 MPa -> Rb_table[heavy, B60])
  h0_transfer:
    title: {en: compressed face to the bars of the other, ru: от обжатой грани до арматуры другой грани}
    symbol: h_0
    unit: mm
    for: bars
    formula: h - (sum(a_own for bars if along_tendons) - a_own)
  holds_at_transfer:
    title: {en: ordinary bars at a face, ru: ненапрягаемая арматура у грани}
    type: condition
    for: bars
    formula: along_tendons and not is_tendon and As_told > 0
  Ns_transfer:
    title: {en: strength of the ordinary bars of the other face, ru: усилие в ненапрягаемой арматуре другой грани}
    symbol: N_s
    unit: kN
    for: member
    formula: sum(Rs * As for bars if holds_at_transfer)
  xi_R_transfer:
    title: {en: limiting relative depth at transfer, ru: граничная относительная высота при обжатии}
    symbol: ξ_R
    for: member
    formula: k_xi_R / (1 + sum(Rs / Es for bars if holds_at_transfer) / 0.003)
  bf_transfer:
    title: {en: width at the compressed face, ru: ширина у обжатой грани}
    symbol: b'_f
    unit: mm
    for: bars
    formula: >-
      if face == top and is_tee then bf_effective else if face == bottom and has_bottom_flange then bf_bottom else b
  hf_transfer:
    title: {en: thickness of the flange there, ru: толщина полки у этой грани}
    symbol: h'_f
    unit: mm
    for: bars
    formula: if bf_transfer == b then 0 else if face == top then hf else hf_bottom
  N_ducts:
    title: {en: force that the ducts take from the compressed zone, ru: "снижение усилия в сжатой зоне из-за каналов"}
    symbol: N_duct
    unit: kN
    for: bars
    formula: if Np + Ns_transfer > Rb_transfer * bf_transfer * a then Rb_transfer * A_ducts else 0
  Nsc_passive:
    title: {en: strength of these ordinary bars in compression at transfer, ru: предельное усилие этих стержней на сжатие в стадии обжатия}
    symbol: N_sc,j
    unit: kN
    for: passive
    formula: min(Rsc, 330 MPa) * As_passive
  Nsc_transfer:
    title: {en: force in the ordinary bars of the compressed face, ru: усилие в ненапрягаемой арматуре у обжатой грани}
    symbol: N_sc
    unit: kN
    for: bars
    formula: min(sum(Nsc_passive for passive if beside), Np + Ns_transfer)
  a_sc_transfer:
    title: {en: compressed face to that force, ru: от обжатой грани до этого усилия}
    symbol: a'
    unit: mm
    for: bars
    formula: sum(Nsc_passive * passive_a for passive if beside) / sum(Nsc_passive for passive if beside)
  N_compressing:
    title: {en: force on the gross compressed zone, ru: усилие на сжатую зону без вычета каналов}
    symbol: N_b
    unit: kN
    for: bars
    formula: Np + N_ducts - Nsc_transfer
  transfer_in_flange:
    title: {en: the compressed zone stays in the flange, ru: граница сжатой зоны проходит в полке}
    type: condition
    for: bars
    number: "9.22"
    formula: N_compressing <= Rb_transfer * bf_transfer * hf_transfer - Ns_transfer
  b_transfer:
    title: {en: width of the compressed zone at its edge, ru: ширина сжатой зоны у её границы}
    symbol: b
    unit: mm
    for: bars
    formula: if transfer_in_flange then bf_transfer else b
  N_overhangs:
    title: {en: force on the overhangs of the flange, ru: усилие в свесах полки}
    symbol: N_ov
    unit: kN
    for: bars
    formula: Rb_transfer * (bf_transfer - b_transfer) * hf_transfer
  x_transfer_yield:
    title: {en: compressed depth if the bars yield, ru: высота сжатой зоны при текучести арматуры}
    symbol: x
    unit: mm
    for: bars
    number: "9.24"
    formula: (N_compressing + Ns_transfer - N_overhangs) / (Rb_transfer * b_transfer)
  x_transfer:
    title: {en: compressed depth at transfer, ru: высота сжатой зоны при обжатии}
    symbol: x
    unit: mm
    for: bars
    number: "9.25"
    formula: >-
      if x_transfer_yield <= xi_R_transfer * h0_transfer then x_transfer_yield else (N_compressing + Ns_transfer * (1 +
      xi_R_transfer) / (1 - xi_R_transfer) - N_overhangs) / (Rb_transfer * b_transfer + 2 * Ns_transfer / (h0_transfer *
      (1 - xi_R_transfer)))
  Np_ep:
    title: {en: moment about the bars of the other face, ru: момент относительно арматуры другой грани}
    symbol: M_p
    unit: kN·m
    for: bars
    number: "9.19"
    formula: Np_near * (h0_transfer - a) - M_relieving
  Mult_transfer:
    title: {en: ultimate moment at transfer, ru: предельный момент в стадии обжатия}
    symbol: M_ult
    unit: kN·m
    for: bars
    number: "9.23"
    formula: >-
      block_moment(Rb_transfer, b_transfer, x_transfer, h0_transfer) + N_overhangs * (h0_transfer - 0.5 *
      hf_transfer) - N_ducts * (h0_transfer - a) + (if has_passive then Nsc_transfer * (h0_transfer - a_sc_transfer) else 0)

rules:
  transfer:
    title: {en: Strength at transfer, ru: Прочность в стадии обжатия}
    for: bars
    when: is_tendon
    require: Np_ep <= Mult_transfer
    method: limit_forces

unchecked:
  lifting_at_transfer:
    when: prestressed and construction == precast and M_transfer >= 0
    fields: [M_transfer]
    message:
      en: Lifting a prestressed member straight after transfer; give that moment as a negative M_transfer
      ru: Подъём преднапряжённого элемента сразу после обжатия; задайте момент при подъёме в поле M_transfer со знаком минус

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, tendon_length: 12000, Rbp: 24}
examples:
  - {given: {}, values: {Rb_transfer: 13.9, Mult_transfer bottom: 106.601}, expect: {transfer: pass 0.5725}, working: 61.02/106.60}
  - {given: {M_transfer: -45.577021}, expect: {transfer: pass 1}, working: 61.02 + 45.58}
  - {given: {top: none, M_transfer: -10}, expect: {transfer: fail 1.0818}, working: x = 28.7}
  - {given: {b: 120, bf: 400, hf: 80, bf_bottom: 300, hf_bottom: 140}, values: {Mult_transfer bottom: 106.601}, working: x = 47.7 < 140}
  - given: {b: 120, bf: 400, hf: 80, bf_bottom: 300, hf_bottom: 140, tensioning: electrothermal, curing_difference: 0, prestress: 720, Rbp: 10}
    values: {x_transfer bottom: 389.24, Mult_transfer bottom: 176.487}
    working: ξ > ξR = 0.505
  - given: {b: 120, tensioning: electrothermal, curing_difference: 0, prestress: 720, Rbp: 10}
    values: {x_transfer bottom: 506.313}
    working: ξ > ξR = 0.505
  - given: {b: 120, bf: 400, hf: 80, bf_bottom: 300, hf_bottom: 140, top: 2d12 A800, prestress_top: 500}
    values: {bf_transfer top: 400, hf_transfer top: 80, Ns_transfer: 0}
    working: —
  - {given: {casting: vertical}, values: {Rb_transfer: 11.815}, working: 0.85·13.9}
  - {given: {concrete: B70, Rbp: 7.5}, values: {Rb_transfer: 4.4}, working: —}
  - {given: {concrete: B70, Rbp: 17.5}, values: {Rb_transfer: 10}, working: —}
  - {given: {concrete: B70, Rbp: 32.5}, values: {Rb_transfer: 18.25}, working: —}
  - {given: {concrete: B70, Rbp: 42.5}, values: {Rb_transfer: 23.5}, working: —}
  - {given: {concrete: B70, Rbp: 52.5}, values: {Rb_transfer: 28.75}, working: —}
  - {given: {concrete: B70, Rbp: 57.5}, values: {Rb_transfer: 31.5}, working: —}
  - {given: {}, values: {hf_transfer bottom: 0}, working: —}
  - given: {tensioning: post, duct: metal, duct_d: 40, tendon_angle: 0.2, jack_distance: 6000}
    values: {x_transfer bottom: 83.9238, Mult_transfer bottom: 154.569}
    working: (218.4 + 79.2 + 13.9·3.770)/(13.9·0.3)
  - {given: {tensioning: post, duct: metal, duct_d: 40, tendon_angle: 0, prestress: 400}, values: {N_ducts bottom: 0}, working: x = 36 < 50}
  - {given: {}, expect: {lifting_at_transfer: raised}, working: —}
  - {given: {M_transfer: -1}, expect: {lifting_at_transfer: quiet}, working: —}
  - {given: {ordinary_bars: [{count: 2, d: 16, steel: A400, a: 40}]}, values: {x_transfer bottom: 15.8568, Mult_transfer bottom: 105.509}, working: (119.7 + 79.2 − 0.33·402.1)/4.17}
  - {given: {ordinary_bars: [{count: 2, d: 10, steel: A240, a: 40}]}, values: {x_transfer bottom: 39.769}, working: Rsc = 210}
  - {given: {ordinary_bars: [{count: 4, d: 20, steel: A400, a: 40}]}, values: {Mult_transfer bottom: 103.388}, working: x = 0; 198.8·0.52}
  - given: {top: 2d12 A800, prestress_top: 500, ordinary_bars: [{face: top, count: 2, d: 16, steel: A400, a: 100}]}
    values: {h0_transfer bottom: 560, Nsc_transfer bottom: 0}
    working: 600 − 40
  - given:
      {type: slab, b: , h: 200, bottom: , top: , a: 40, a_top: 25, bottom_x: d12@200 A800, top_x: d6@200 A400, bottom_y: d8@200 A400, top_y: d6@200 A400,
       tensioning: electrothermal, curing_difference: 0, loads: [{M: 50}]}
    values: {P_final: 282.743, e_prestress: 59.2975, sigma_bp bottom_x: 4.44371, Mcrc bottom_x short: 41.9675, Mult short: 63.6227}
    expect: {transfer: pass 0.6309}
    working: 565.5·(600 − 100); x = 22.5
