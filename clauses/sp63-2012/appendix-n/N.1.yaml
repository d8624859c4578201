clause: "Н.1"
title: {en: Bars that may be swaged, ru: Арматура для опрессованных стыков}
summary:
  en: A sleeve may be swaged onto ribbed bars of A400 to A800, and never onto plain ones. A combined coupler is swaged too.
  ru: Муфту можно опрессовывать на стержнях периодического профиля А400–А800, но не на гладких. Комбинированное соединение тоже опрессовывается.
topics: [detailing, laps]

rules:
  swaged_class:
    title: {en: The bars suit a swaged sleeve, ru: Класс стержней допускает опрессовку}
    for: coupler
    when: coupler_kind in (swaged, combined)
    require: steel in (A400, A500, A600, A800)

example_member: {type: column, steel: A500}
examples:
  - {given: {couplers: [{kind: swaged}]}, expect: {swaged_class: pass}, working: —}
  - {given: {couplers: [{kind: swaged, steel: A240}, {kind: combined, steel: A1000}]}, expect: {swaged_class 1: fail, swaged_class 2: fail}, working: —}
  - {given: {couplers: [{kind: cut_thread, steel: A240}]}, expect: {swaged_class: not_applicable}, working: —}
