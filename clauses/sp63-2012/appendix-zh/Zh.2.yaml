clause: "Ж.2"
title: {en: Top bars of a short corbel, ru: Продольная арматура короткой консоли}
summary:
  en: >-
    The top bars hold the strut's thrust. In a rigid joint the beam pushes back, by no more than its welds with friction, or its own
    top bars, can carry. Welds are taken as made with Э42 electrodes unless Rwf is given.
  ru: >-
    Продольная арматура воспринимает распор сжатой полосы. В жёстком узле его уменьшает давление ригеля, но не больше, чем могут
    передать сварные швы с трением или верхняя арматура ригеля. Если Rwf не задано, принимаются электроды Э42.
topics: [strength, connections]

quantities:
  N_weld:
    title: {en: force that the welds and friction carry, ru: "усилие, воспринимаемое швами и трением"}
    symbol: N_w
    <<: &force {unit: kN, for: corbel}
    formula: >-
      1.4 * weld_leg * weld_length * (if given(weld_strength) then weld_strength else assume(weld_strength, 180 MPa)) + 0.3 * corbel_Q
  N_from_beam:
    title: {en: horizontal force from the beam, ru: горизонтальное усилие от ригеля}
    symbol: N_s
    <<: *force
    number: "Ж.4"
    formula: min((M_hogging + corbel_Q * l_sup / 2) / beam_h0, N_weld, beam_tie)
  N_corbel_tie:
    title: {en: force in the top bars, ru: усилие в продольной арматуре консоли}
    symbol: N
    <<: *force
    number: "Ж.2, Ж.3"
    formula: max(corbel_Q * corbel_arm / corbel_h0 - (if rigid then N_from_beam else 0), 0)

rules:
  tie:
    title: {en: Strength of the corbel's top bars, ru: Прочность продольной арматуры консоли}
    for: corbel
    require: N_corbel_tie <= Rs * corbel_As
    within: detail_strength_holds

example_member: {type: column, Rs: 400}
examples:
  - {given: {corbels: [{Q: 400, h0: 400, l1: 200, As: 500}]}, expect: {tie: pass 1}, values: {N_corbel_tie: 200}, working: 400·200/400/200}
  - given: {corbels: [{Q: 400, h0: 400, l1: 200, As: 500, rigid: true, l_sup: 150, M_hogging: -55, beam_h0: 500, weld_leg: 8, weld_length: 100, beam_tie: 500}]}
    expect: {tie: fail 1.25}
    values: {N_weld: 321.6}
    working: N_s = (−55 + 30)/0.5; 250/200; 1.4·8·100·0.18 + 120
  - given: {corbels: [{Q: 400, h0: 400, l1: 200, As: 500, rigid: true, l_sup: 150, M_hogging: 200, beam_h0: 500, weld_leg: 8, weld_length: 100, Rwf: 200, beam_tie: 300}]}
    values: {N_from_beam: 300, N_weld: 344, N_corbel_tie: 0}
    working: "min(460, 344, 300) > 200"
  - {given: {steel: A500, corbels: [{Q: 400, h0: 400, l1: 200, As: 500, steel: A240}]}, expect: {tie: out_of_scope}, working: 200 > 210·0.5}
