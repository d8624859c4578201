clause: "8.3"
title: {en: Cracked faces, ru: Грани с трещинами}
summary:
  en: A face that cracks in service needs bars, and its cracks are checked.
  ru: У грани, на которой при эксплуатации образуются трещины, должна быть арматура, а их ширину проверяют.
topics: [serviceability, cracks, heat]

quantities:
  pulled_open:
    title: {en: tension cracks the face, ru: грань трескается от растяжения}
    type: condition
    replaces: true
    formula: N < 0 and M_face > N * (y_force - a_opposite)

rules:
  bars_at_cracks: {adopts: sp63/8.2.4/bars_at_cracks}
  no_cracks: {adopts: sp63/8.2.4/no_cracks}

example_member: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400, t_b: 100}
examples:
  - {given: {loads: [{state: sls, N: -1}]}, expect: {bars_at_cracks top: fail}, working: A_s = 0}
  - given: {loads: [{state: sls, M: 30}]}
    expect: {bars_at_cracks: pass}
    values: {pulled_open bottom short: false}
    working: N = 0
  - {given: {crack_control: no_cracks, loads: [{M: 30}]}, expect: {no_cracks: fail 1.2407}, working: 30/24.179}
  - {given: {crack_control: no_cracks, t_b: 101, loads: [{M: 10}]}, expect: {no_cracks: out_of_scope}, working: "M_crc = ?"}
  - {given: {crack_control: no_cracks, Mcrc_t: 20, loads: [{M: 10}]}, expect: {no_cracks: pass 0.5}, working: 10/20}
