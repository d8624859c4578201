clause: "9.43"
title: {en: Roofs of a working space, ru: Покрытия рабочего пространства}
summary:
  en: A flat roof that spans over 4 m is suspended. No load may stretch the hot face of a suspended roof.
  ru: >-
    Плоское покрытие пролётом более 4 м делают подвесным. Нагрузка не должна растягивать нагреваемую грань подвесного
    покрытия.
topics: [detailing, heat]

rules:
  span:
    title: {en: Span of a roof that is not suspended, ru: Пролёт неподвесного покрытия}
    when: given(furnace_roof) and furnace_roof == supported
    require: span <= 4 m
  hot_face:
    title:
      en: The hot face of a suspended roof is not stretched
      ru: Нагреваемая грань подвесного покрытия не растянута
    for: load
    when: given(furnace_roof) and furnace_roof == suspended
    require: not M > 0

example_member: {type: slab, t_b: 300}
examples:
  - {given: {furnace_roof: supported, span: 4000}, expect: {span: pass 1}, working: 4/4}
  - {given: {furnace_roof: supported, span: 5000}, expect: {span: fail 1.25}, working: 5/4}
  - given: {furnace_roof: suspended, loads: [{M: -5}, {Q: 5}]}
    expect: {hot_face: pass, span: not_applicable}
    working: M ≤ 0
  - {given: {furnace_roof: suspended, loads: [{M: 5}]}, expect: {hot_face: fail}, working: M > 0}
