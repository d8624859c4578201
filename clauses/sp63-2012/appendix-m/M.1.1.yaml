clause: "М.1.1"
title: {en: "Couplers: scope", ru: "Муфты: область применения"}
summary:
  en: The rules for mechanical splices cover ordinary bars of 10 to 40 mm.
  ru: Правила для механических соединений распространяются на ненапрягаемую арматуру диаметром 10–40 мм.
topics: [detailing, laps]

reasons:
  coupled_diameter:
    en: the rules for couplers cover bars of 10 to 40 mm
    ru: правила для муфт даны для стержней диаметром 10–40 мм

rules:
  diameter:
    title: {en: The rules for couplers cover these bars, ru: Диаметр стержней в области применения муфт}
    for: coupler
    require: (coupled_d >= 10 mm and coupled_d <= 40 mm) or (given(coupled_d) and out_of_scope(coupled_diameter))
    covers: [coupler]

example_member: {type: column}
examples:
  - {given: {couplers: [{d: 10}, {d: 40}]}, expect: {diameter: pass}, working: 10 ≤ d ≤ 40}
  - {given: {couplers: [{d: 9.9}, {d: 40.1}]}, expect: {diameter 1: out_of_scope, diameter 2: out_of_scope}, working: 9.9 < 10; 40.1 > 40}
