clause: "9.11"
title: {en: Number of bars in a beam, ru: Число стержней в балке}
summary:
  en: As in SP 63, a beam over 150 mm wide has at least two bars in tension.
  ru: Как и по СП 63, в балке шире 150 мм должно быть не меньше двух растянутых стержней.
topics: [detailing, heat]

rules:
  bar_count: {adopts: sp63/10.3.9/bar_count}

examples:
  - {given: {type: beam, b: 200, bottom: 1d25, tension: bottom, t_b: 100}, expect: {bar_count: fail 2}, working: 2/1}
