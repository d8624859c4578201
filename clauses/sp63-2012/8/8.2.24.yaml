clause: "8.2.24"
title: {en: Total curvature, ru: Полная кривизна}
summary:
  en: >-
    The total curvature is that of the long-term load acting for long, plus what the rest of the load adds at once. For a
    section without cracks the same sum gives formula (8.140).
  ru: >-
    Полная кривизна складывается из кривизны от продолжительного действия длительной нагрузки и прироста от
    непродолжительного действия остальной. Для сечения без трещин та же сумма даёт формулу (8.140).
topics: [serviceability, deflection]

quantities:
  curvature_total:
    title: {en: total curvature, ru: полная кривизна}
    symbol: 1/r
    unit: 1/m
    number: "8.140, 8.141"
    formula: whole_load(curvature_instant) - long_term(curvature_instant) + long_term(curvature_sustained)

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12}
examples:
  - {given: {loads: [{M: 150, M_long: 118}]}, values: {curvature_total bottom short: 0.00417065}, working: 0.00363231 − 0.00270363 + 0.00324196}
  - {given: {loads: [{M: 40, M_long: 30}]}, values: {curvature_total bottom short: 0.000558629}, working: 10/152718 + 30/60833.6}
  - {given: {loads: [{M: 150, M_long: -20}]}, values: {curvature_total bottom short: 0.00363231}, working: M_l < 0}
  - {given: {bf: 900, hf: 100, loads: [{M: 150, M_long: 118}]}, values: {curvature_total bottom short: 0.00303384}, working: 0.00273113 − 0.00197323 + 0.00227594}
  - given: {b: 200, h: 450, bf: 400, hf: 250, cover: , a_top: 50, concrete: B30, bottom: none, top: 2d20+2d22, loads: [{state: sls, M: -154.23, M_long: -141.55}]}
    values: {curvature_total top short: 0.00932668, curvature_sustained top long: 0.00865469}
    working: 0.00708719 − 0.00641519 + 0.00865469
