clause: "10.3.10"
title: {en: Bars carried to the supports, ru: "Стержни, доводимые до опоры"}
summary:
  en: >-
    At least half of a beam's span steel, and at least two bars, reach the support; a narrow beam's single bar runs
    through. In a slab it is a third. Checked when the span section lists those bars.
  ru: >-
    В балке до опоры доводят не меньше половины пролётной арматуры и не меньше двух стержней; единственный стержень узкой
    балки не обрывают. В плите доводят не меньше трети. Проверяется, если эти стержни указаны в пролётном сечении.
topics: [detailing, anchorage]

rules:
  area:
    title: {en: Steel that reaches the support, ru: "Площадь арматуры, доведённой до опоры"}
    for: bars
    when: face in (bottom, contour) and (if axis == x then given(to_support) else given(to_support_y))
    require: (if axis == x then As_to_support else As_to_support_y) >= As / (if is_plate then 3 else 2)
  bar_count:
    title: {en: Bars that reach the support, ru: "Число стержней, доведённых до опоры"}
    when: type == beam and given(to_support)
    require: n_to_support >= (if not is_round and b <= 150 mm and sum(n for bars if face == bottom) == 1 then 1 else 2)

unchecked:
  curtailment:
    when: type in (beam, slab, roof_slab, podium_slab, stair) and bottom_in_tension and not given(to_support)
    fields: [to_support]
    message: {en: Bars carried to the supports (10.3.10), ru: "Стержни, доводимые до опор (10.3.10)"}

example_member: {type: beam, b: 300}
examples:
  - {given: {bottom: 4d20, to_support: 3d20}, expect: {area: pass 0.6667, bar_count: pass 0.6667}, working: 2/3}
  - {given: {bottom: 4d20, to_support: 2d20}, expect: {area: pass 1, bar_count: pass 1}, working: 2/2}
  - {given: {bottom: 3d20, to_support: 1d20}, expect: {area: fail 1.5, bar_count: fail 2}, working: 1.5/1; 2/1}
  - {given: {b: 150, bottom: 1d20, to_support: 1d20}, expect: {bar_count: pass 1}, working: 1/1}
  - {given: {b: 151, bottom: 1d20, to_support: 1d20}, expect: {bar_count: fail 2}, working: 2/1}
  - given: {type: slab, b: , bottom_x: d12@100, to_support: d12@300, bottom_y: d12@100, to_support_y: d12@400}
    expect: {area bottom_x: pass 1, area bottom_y: fail 1.3333}
    working: 300/300; 400/300
  - {given: {bars: 8d20, to_support: 4d20}, expect: {area: pass 1}, working: 4/4}
  - {given: {bottom: 3d20}, expect: {curtailment: raised}, working: the bars that reach the support are not told}
