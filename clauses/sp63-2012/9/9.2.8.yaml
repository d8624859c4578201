clause: "9.2.8"
title: {en: Limiting compressed depth with tendons, ru: Граничная высота сжатой зоны при преднапряжении}
summary:
  en: >-
    A tendon reaches its proof stress at a strain that its prestress has partly used up, which deepens the limiting zone
    of 8.1.6.
  ru: >-
    Часть деформации до условного предела текучести уже выбрана преднапряжением, поэтому граничная высота зоны по п.
    8.1.6 больше.
topics: [strength]

quantities:
  eps_s_el:
    replaces: true
    where: is_tendon and not has_yield_plateau
    title: {en: further strain at which the tendons reach Rs, ru: приращение деформации арматуры до достижения Rs}
    symbol: ε_s,el
    number: "9.16"
    formula: (Rs + 400 MPa - gamma_sp_low * sigma_sp_final) / Es

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {loads: [{M: 300}]}, values: {xi_R short: 0.374999}, working: (695 + 400 − 0.9·335.2)/200000}
