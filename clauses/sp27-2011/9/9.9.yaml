clause: "9.9"
title: {en: Nominal bars in plain concrete, ru: Конструктивная арматура бетонных элементов}
summary:
  en: The stretched face of a plain compression member has the nominal bars of SP 63, where the temperature allows any.
  ru: >-
    У растянутой грани сжатого бетонного элемента ставят конструктивную арматуру, как по СП 63, если это позволяет
    температура.
topics: [detailing, heat]

rules:
  stretched_face:
    adopts: sp63/10.3.7/stretched_face
    when: not (known(t_coolest) and t_coolest > nominal_limit_table[A400])
  stretched_side:
    adopts: sp63/10.3.7/stretched_side
    when: not (known(t_coolest) and t_coolest > nominal_limit_table[A400])

example_member: {type: column, b: 400, h: 400, cover: 40, plain: true, bottom: none, top: none, tension: bottom, composition: 11}
examples:
  - {given: {t_b: 500}, expect: {stretched_face bottom: fail}, working: A_s = 0}
  - {given: {t_b: 501}, expect: {stretched_face bottom: not_applicable}, working: 501 > 500}
  - {given: {t_b: 501, loads: [{N: 100, Mz: 15}]}, expect: {stretched_side: not_applicable}, working: 501 > 500}
