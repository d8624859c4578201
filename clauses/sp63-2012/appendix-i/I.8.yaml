clause: "И.8"
title: {en: Interface in shear and compression, ru: Контактный шов при сдвиге со сжатием}
summary:
  en: Compression adds its own value to the shear strength, up to 0.4 of the compressive strength; beyond 0.6 the gain falls back to nothing.
  ru: Сжимающая сила прибавляется к прочности на сдвиг, пока не достигнет 0,4 прочности на сжатие; после 0,6 прибавка убывает до нуля.
topics: [strength, connections]

quantities:
  Qj_compressed:
    title: {en: shear strength of the compressed interface, ru: прочность обжатого шва на сдвиг}
    symbol: Q_j,ult
    unit: kN
    for: interface
    number: "И.8-И.10"
    formula: Qj_0 + Nj_compression * interpolate(detail_N / Nj_compression, 0 -> 0, 0.4 -> 0.4, 0.6 -> 0.4, 1 -> 0)

rules:
  shear_and_compression:
    title: {en: Interface in shear and compression, ru: Прочность шва на сдвиг со сжатием}
    for: interface
    when: detail_N > 0 and detail_Q != 0
    require: abs(detail_Q) <= Qj_compressed

example_member: {type: beam, Rb: 10, Rbt: 1}
examples:
  - {given: {interfaces: [{area: 100000, N: 200, Q: 250}]}, expect: {shear_and_compression: pass 1}, working: 250/(50 + 200)}
  - {given: {interfaces: [{area: 100000, N: 500, Q: 495}]}, expect: {shear_and_compression: fail 1.1}, working: 495/(50 + 400)}
  - {given: {interfaces: [{area: 100000, N: 900, Q: 75}]}, expect: {shear_and_compression: pass 0.5}, working: 75/(50 + 100)}
  - given: {interfaces: [{area: 100000, N: 0.001, Q: 1}, {area: 100000, N: 1}, {area: 100000, Q: 1}]}
    expect: {shear_and_compression 1: pass, shear_and_compression 2: not_applicable, shear_and_compression 3: not_applicable}
    working: —
