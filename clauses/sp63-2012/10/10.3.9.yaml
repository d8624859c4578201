clause: "10.3.9"
title: {en: Least number of bars in a beam, ru: Наименьшее число стержней в балке}
summary:
  en: A beam or rib wider than 150 mm has at least two bars in tension; a narrower one may have one.
  ru: В балке или ребре шире 150 мм должно быть не меньше двух растянутых стержней; в более узких достаточно одного.
topics: [detailing, minimum_steel]

rules:
  bar_count:
    title: {en: Number of bars in tension, ru: Число растянутых стержней}
    for: bars
    when: type == beam and not plain and in_tension
    require: n >= (if is_round or b > 150 mm then 2 else 1)

example_member: {type: beam, tension: bottom}
examples:
  - {given: {b: 300, bottom: 3d20}, expect: {bar_count: pass 0.6667}, working: 2/3}
  - {given: {b: 150, bottom: 1d20}, expect: {bar_count: pass 1}, working: 1/1}
  - {given: {b: 151, bottom: 1d20}, expect: {bar_count: fail 2}, working: 2/1}
