clause: "И.6"
title: {en: Interface in shear and tension, ru: Контактный шов при сдвиге с растяжением}
summary:
  en: The shares of the strength used by shear and by tension add up to at most 1.
  ru: Сумма долей прочности на сдвиг и на растяжение не больше 1.
topics: [strength, connections]

rules:
  shear_and_tension:
    title: {en: Interface in shear and tension, ru: Прочность шва на сдвиг с растяжением}
    for: interface
    when: detail_N < 0 and detail_Q != 0 and Nj_tension > 0
    require: abs(detail_Q) / Qj_0 + abs(detail_N) / Nj_tension <= 1

example_member: {type: beam, Rbt: 1, Rs: 400}
examples:
  - {given: {interfaces: [{area: 100000, Q: 60, N: -10, treated: true}]}, expect: {shear_and_tension: pass 1}, working: 60/100 + 10/25}
  - {given: {interfaces: [{area: 100000, Q: 35, N: -30, As: 100}]}, expect: {shear_and_tension: fail 1.25}, working: 35/70 + 30/40}
  - {given: {Rbt: 0.004, interfaces: [{area: 1000, Q: 0.001, N: -0.0005, treated: true}]}, expect: {shear_and_tension: pass 0.75}, working: 1/4 + 0.5/1}
  - {given: {interfaces: [{area: 100000, Q: 1, treated: true}, {area: 100000, N: -1, treated: true}, {area: 100000, Q: 1, N: -1}]}, expect: {shear_and_tension: not_applicable}, working: N = 0; Q = 0; no tensile strength}
