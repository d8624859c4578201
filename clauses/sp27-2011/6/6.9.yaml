clause: "6.9"
title: {en: Thick walls of a flue, ru: Толстые стенки каналов}
summary:
  en: >-
    The flow spreads on its way out of a flue, so each resistance is referred to the inner surface by the ratio of the
    areas. This is done whenever the bore is told.
  ru: >-
    По пути наружу тепловой поток в стенке канала рассеивается, поэтому каждое сопротивление приводят к внутренней
    поверхности по отношению площадей. Это делается всегда, когда задан размер канала в свету.
topics: [heat]

quantities:
  spread_concrete:
    title: {en: mean area of the concrete over the inner area, ru: отношение средней площади бетона к внутренней}
    symbol: k_A
    for: member
    number: "6.14"
    formula: if given(bore) then 1 + (2 * sum(lining_thickness for lining if not outer) + depth) / bore else 1
  spread_lining:
    title: {en: mean area of the layer over the inner area, ru: отношение средней площади слоя к внутренней}
    symbol: k_A
    for: lining
    number: "6.14"
    formula: >-
      if given(bore) then 1 + 2 * sum_before(lining_thickness / bore, ordinal) + (lining_thickness + (if outer
      then 2 * depth else 0)) / bore else 1
  spread_outer:
    title: {en: outer area over the inner area, ru: отношение наружной площади к внутренней}
    symbol: k_A,e
    for: member
    number: "6.14"
    formula: if given(bore) then 1 + 2 * (sum(lining_thickness for lining) + depth) / bore else 1

examples:
  - given: {type: wall, h: 200, bore: 1000, t_inside: 300, linings: [{material: 1, thickness: 100}, {material: 16, thickness: 50}, {material: 19, thickness: 40, outer: true}]}
    values: {spread_lining lining 1: 1.1, spread_lining lining 2: 1.25, spread_concrete: 1.5, spread_lining lining 3: 1.74, spread_outer: 1.78}
    working: 1100/1000; 1250/1000; 1500/1000; 1740/1000; 1780/1000
  - given: {type: wall, h: 200, t_inside: 300, linings: [{material: 1, thickness: 100}]}
    values: {spread_lining lining: 1}
    working: —
