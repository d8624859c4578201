clause: "6.2.9"
title: {en: Design strength of transverse steel, ru: Расчётное сопротивление поперечной арматуры}
summary:
  en: Table 6.15 gives the strength of stirrups for four classes. No class counts for more than 300 MPa.
  ru: В таблице 6.15 дано сопротивление хомутов для четырёх классов. Больше 300 МПа не принимают ни для какого класса.
topics: [materials]

tables:
  Rsw_table:
    number: "6.15"
    title: {en: design strength of stirrups, ru: расчётное сопротивление хомутов}
    unit: MPa
    keys: [stirrup_steel]
    rows: {A240: 170, A400: 280, A500: 300, B500: 300}

quantities:
  Rsw_0:
    title: {en: design strength of transverse steel, ru: расчётное сопротивление поперечной арматуры}
    symbol: R_sw
    unit: MPa
    formula: Rsw_table[stirrup_steel]
  Rsw:
    title: {en: design strength of transverse steel, ru: расчётное сопротивление поперечной арматуры}
    symbol: R_sw
    unit: MPa
    givable: true
    min: 50
    max: 1000
    formula: Rsw_0

rules:
  greatest_strength:
    title: {en: A given strength of stirrups, ru: Заданное сопротивление поперечной арматуры}
    when: given(Rsw)
    require: Rsw <= 300 MPa

example_member: {type: beam}
examples:
  - {given: {stirrups: 2d8@200 A400}, values: {Rsw: 280}, working: —}
  - {given: {stirrups: 2d8@200}, values: {Rsw: 170}, working: A240}
  - {given: {stirrups: 2d5@200 Vr500}, values: {Rsw: out_of_scope}, working: —}
  - {given: {Rsw: 285}, expect: {greatest_strength: pass 0.95}, working: 285/300}
  - {given: {Rsw: 300}, expect: {greatest_strength: pass 1}, working: 300/300}
  - {given: {Rsw: 330}, expect: {greatest_strength: fail 1.1}, working: 330/300}
