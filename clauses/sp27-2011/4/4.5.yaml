clause: "4.5"
title: {en: Plain members, ru: Бетонные элементы}
summary:
  en: >-
    Plain concrete suits steady heating and a compressive force inside the section. Plain refractory concrete is meant
    for linings, which bear nothing.
  ru: >-
    Бетонные элементы рассчитаны на постоянный нагрев и сжимающую силу в пределах сечения. Неармированный жаростойкий
    бетон предназначен для ненесущих футеровок.
topics: [strength, heat]

rules:
  force_inside:
    title: {en: The force lies inside a plain section, ru: Сила приложена в пределах бетонного сечения}
    for: load
    level: recommended
    when: plain and state == uls
    require: abs(M) <= N * depth / 2
  use:
    title:
      en: A loaded plain member is ordinary and steadily heated
      ru: Нагруженный бетонный элемент — из обычного бетона при постоянном нагреве
    level: recommended
    when: plain and is_loaded
    require: not refractory and not cyclic

example_member: {type: column, b: 400, h: 400, plain: true, t_b: 100}
examples:
  - {given: {loads: [{N: 100, M: -20}]}, expect: {force_inside: pass 1, use: pass}, working: 20/(100·0.2)}
  - given: {loads: [{N: 100, M: 25}], composition: 11}
    expect: {force_inside: fail 1.25, use: fail}
    working: 25/(100·0.2)
  - {given: {loads: [{N: 100}], t_swing: 50}, expect: {use: fail}, working: 50 > 0.3·100}
