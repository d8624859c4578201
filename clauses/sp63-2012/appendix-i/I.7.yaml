clause: "И.7"
title: {en: Interface in compression, ru: Контактный шов при сжатии}
summary:
  en: The weaker concrete and the crossing bars carry compression together.
  ru: Сжатие совместно воспринимают более слабый бетон и арматура, пересекающая шов.
topics: [strength, connections]

quantities:
  Nj_compression:
    title: {en: compressive strength of the interface, ru: прочность шва на сжатие}
    symbol: N_j,0
    unit: kN
    for: interface
    number: "И.6, И.7"
    formula: Rb_joint * interface_area + (if given(interface_As) then Rsc * interface_As else 0)

rules:
  compression:
    title: {en: Interface in compression, ru: Прочность шва на сжатие}
    for: interface
    when: detail_N > 0
    require: detail_N <= Nj_compression
    within: crossing_bars_hold
    covers: [interface]

example_member: {type: beam, Rb: 10, Rsc: 400}
examples:
  - {given: {interfaces: [{area: 100000, N: 1040, As: 100}]}, expect: {compression: pass 1}, working: 1040/(1000 + 40)}
  - {given: {interfaces: [{area: 100000, N: 1000, Rb: 8}]}, expect: {compression: fail 1.25}, working: 1000/800}
  - {given: {interfaces: [{area: 1000, N: 0.001}, {area: 1000, Q: 1}]}, expect: {compression 1: pass, compression 2: not_applicable}, values: {Nj_compression interface 1: 10}, working: —}
