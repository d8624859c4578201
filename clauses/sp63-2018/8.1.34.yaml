clause: "8.1.34"
title: {en: Axial force and shear, ru: Влияние продольной силы на поперечную}
summary:
  en: >-
    A bending member without prestress has φn = 1. So a beam or slab gains nothing from compression; where its axial force lowers
    φn, the lower value is kept.
  ru: >-
    Для изгибаемых конструкций без предварительного напряжения φn = 1. Поэтому сжатие не повышает прочность балок и плит;
    если продольная сила снижает φn, принимается меньшее значение.
topics: [strength, shear]

quantities:
  phi_n:
    replaces: true
    where: N_shear > 0 and not type in (column, pylon, pile, wall) and not prestressed
    title: {en: factor for the axial force, ru: коэффициент влияния продольной силы}
    symbol: φ_n
    formula: min(previous, 1)

example_member: {type: beam, b: 400, h: 500, bars: 4d20, steel: A400, Rb: 10, Rbt: 1}
examples:
  - {given: {loads: [{N: 200}]}, values: {phi_n short: 1}, working: "min(1 + 1/10, 1)"}
  - {given: {type: column, loads: [{N: 200}]}, values: {phi_n short: 1.1}, working: 1 + 1/10}
  - {given: {loads: [{N: -80}]}, values: {phi_n short: 0.8}, working: 1 − 0.4/2}
  - {given: {loads: [{N: 0.001}], Rb: 0.0001}, values: {phi_n short: 1}, working: "min(1 + 0.05, 1)"}
