clause: "И.5"
title: {en: Interface in shear, ru: Контактный шов при сдвиге}
summary:
  en: A treated interface has the concrete's tensile strength in shear, and an untreated one half. Crossing bars raise it, to at most twice that strength.
  ru: Обработанный шов сопротивляется сдвигу как бетон растяжению, необработанный — вдвое слабее. Арматура повышает прочность, но не выше удвоенной прочности бетона.
topics: [strength, connections]

quantities:
  Qj_0:
    title: {en: shear strength of the interface, ru: прочность шва на сдвиг}
    symbol: Q_j,0
    unit: kN
    for: interface
    number: "И.3, И.4"
    formula: >-
      min((if treated then 1 else 0.5) * (if interface_As > 0 then 1 + Rs * interface_As / interface_area / 1 MPa else 1), 2)
      * Rbt_joint * interface_area

rules:
  shear:
    title: {en: Interface in shear, ru: Прочность шва на сдвиг}
    for: interface
    when: detail_N == 0
    require: abs(detail_Q) <= Qj_0
    within: crossing_bars_hold
    covers: [interface]

example_member: {type: beam, Rbt: 1, Rs: 400}
examples:
  - {given: {interfaces: [{area: 100000, Q: -50}]}, expect: {shear: pass 1}, working: 50/(0.5·100)}
  - {given: {interfaces: [{area: 100000, Q: 154, As: 100, treated: true}]}, expect: {shear: fail 1.1}, working: 154/(100·1.4)}
  - {given: {interfaces: [{area: 100000, Q: 150, As: 1000, Rbt: 0.8}]}, expect: {shear: pass 0.9375}, working: 0.5·5 > 2; 150/(2·80)}
  - {given: {interfaces: [{area: 1000, As: 1}]}, values: {Qj_0: 0.7}, working: 0.5·1.4}
  - {given: {Rs: , interfaces: [{area: 1000}]}, values: {Qj_0: 0.5}, working: 0.5·1}
