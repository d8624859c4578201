clause: "6.2.8"
title: {en: Design strengths of steel, ru: Расчётные сопротивления арматуры}
summary:
  en: >-
    The first printing keeps the strengths of 2012. Public programs report that amendment 1 lowers A400 to 340 MPa; one of them
    also lowers B500 to 415 MPa. These values apply only with second_hand_values: true.
  ru: >-
    В первоначальной редакции сопротивления те же, что в 2012 году. По данным открытых программ, изменение № 1 снижает
    сопротивление А400 до 340 МПа; в одной из них снижено и сопротивление В500, до 415 МПа. Эти значения действуют только
    при second_hand_values: true.
topics: [materials]

fields:
  second_hand_values:
    title:
      en: "second-hand values of amendment 1 (Rs = 340 MPa for A400, 415 MPa for B500)"
      ru: известные из вторых рук значения изменения № 1 (Rs = 340 МПа для А400, 415 МПа для В500)
    type: condition
    default: false

tables:
  Rs_amended:
    title: {en: "design strength by amendment 1, at second hand", ru: "расчётное сопротивление по изменению № 1, из вторых рук"}
    unit: MPa
    keys: [steel]
    rows: {A400: 340, B500: 415}

quantities:
  Rs_0:
    replaces: true
    where: steel in (A400, B500) and second_hand_values
    title: {en: design strength of steel in tension, ru: расчётное сопротивление арматуры растяжению}
    symbol: R_s
    unit: MPa
    formula: Rs_amended[steel]
  Rsc_0:
    replaces: true
    where: steel == A400 and second_hand_values
    title: {en: design strength of steel in compression, ru: расчётное сопротивление арматуры сжатию}
    symbol: R_sc
    unit: MPa
    formula: min(previous, Rs_0)

example_member: {type: beam, loads: [{M: 1}]}
examples:
  - {given: {steel: A400}, values: {Rs: 350, Rsc long: 350}, working: table 6.14}
  - {given: {steel: A400, second_hand_values: true}, values: {Rs: 340, Rsc long: 340}, working: R_sc ≤ R_s}
  - {given: {steel: B500, second_hand_values: true}, values: {Rs: 415, Rsc short: 380}, working: —}
  - {given: {steel: A500, second_hand_values: true}, values: {Rs: 435}, working: table 6.14}
