clause: "И.4"
title: {en: Interface in tension, ru: Контактный шов при растяжении}
summary:
  en: The bars that cross an interface carry all of its tension. Without bars, a treated one has a quarter of the concrete's strength, and an untreated one none.
  ru: Растяжение армированного шва целиком воспринимает арматура. Без неё обработанный шов имеет четверть прочности бетона, необработанный — нулевую.
topics: [strength, connections]

quantities:
  Nj_tension:
    title: {en: tensile strength of the interface, ru: прочность шва на растяжение}
    symbol: N_j,0
    unit: kN
    for: interface
    number: "И.1, И.2"
    formula: if interface_As > 0 then Rs * interface_As else if treated then 0.25 * Rbt_joint * interface_area else 0
  crossing_bars_hold:
    title: {en: "the strength of the crossing bars, if any, is known", ru: "сопротивление стержней в шве, если они есть, известно"}
    type: condition
    quiet: true
    for: interface
    formula: interface_As == 0 or detail_strength_holds

rules:
  tension:
    title: {en: Interface in tension, ru: Прочность шва на растяжение}
    for: interface
    when: detail_N < 0
    require: abs(detail_N) <= Nj_tension
    within: crossing_bars_hold
    covers: [interface]

example_member: {type: beam, Rbt: 1, Rs: 400}
examples:
  - {given: {interfaces: [{area: 100000, N: -25, treated: true}]}, expect: {tension: pass 1}, working: 25/(0.25·100)}
  - {given: {interfaces: [{area: 100000, N: -0.5, As: 1}]}, expect: {tension: fail 1.25}, working: 0.5/0.4}
  - {given: {interfaces: [{area: 100000, N: -0.001}]}, expect: {tension: fail}, values: {Nj_tension: 0}, working: "γ_bt,j = 0"}
  - {given: {interfaces: [{area: 100000, Q: 1}]}, expect: {tension: not_applicable}, working: N = 0}
  - given: {Rs: , steel: A800, prestress: 600, interfaces: [{area: 100000, N: -100, As: 157}, {area: 100000, N: -20, treated: true}]}
    expect: {tension 1: out_of_scope, tension 2: pass 0.8}
    working: 435·0.157 < 100 < 695·0.157; 20/25
