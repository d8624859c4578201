clause: "10.4.13"
title: {en: Side bars of deep beams, ru: Боковые стержни высоких балок}
summary:
  en: >-
    A beam deeper than 700 mm has side bars at most 400 mm apart. Each has 0.1 % of a strip of concrete as high as their spacing
    and half as wide as the web, or 200 mm if that is less.
  ru: >-
    В балке выше 700 мм у боковых граней ставят стержни с шагом до 400 мм. Площадь каждого — не меньше 0,1 % полосы бетона высотой
    в шаг и шириной в половину ребра, но не более 200 мм.
topics: [detailing, spacing]

quantities:
  is_deep_beam:
    title: {en: a beam deeper than 700 mm, ru: балка выше 700 мм}
    type: condition
    for: member
    formula: type == beam and h > 700 mm and not plain and not is_round
  side_bar_step:
    title: {en: spacing of the bars over the depth, ru: шаг стержней по высоте}
    symbol: s
    unit: mm
    for: bars
    formula: >-
      if round_contour then spacing_h
      else (h - sum(c + d_outer / 2 for bars if face in (bottom, top) and placed)) / (if placed then n + 1 else 1)

rules:
  side_spacing:
    title: {en: Spacing of the side bars, ru: Шаг боковых стержней}
    for: bars
    when: is_deep_beam and face == (if round_contour then contour else side)
    require: side_bar_step <= 400 mm
  side_area:
    title: {en: Area of a side bar, ru: Площадь бокового стержня}
    for: bars
    when: is_deep_beam and face in (side, contour) and placed
    require: pi * d_min^2 / 4 >= 0.1 % * side_bar_step * min(b / 2, 200 mm)

example_member: {type: beam, b: 300, h: 900, cover: 40, bottom: 3d20, top: 2d20}
examples:
  - {given: {side: 1d12}, expect: {side_spacing: pass 1, side_area: pass 0.5305}, working: 800/2/400; 0.001·400·150/113.1}
  - {given: {h: 701}, expect: {side_spacing: fail 1.5025, side_area: not_applicable}, working: 601/400}
  - {given: {h: 700}, expect: {side_spacing: not_applicable}, working: 700 ≤ 700}
  - {given: {b: 600, side: 1d10}, expect: {side_area: fail 1.0186}, working: 0.001·400·200/78.54}
  - {given: {b: 392.699, side: 1d10}, expect: {side_area: pass 1}, working: 0.001·400·196.35/78.54}
  - {given: {bottom: , top: , bars: 4d20}, expect: {side_spacing: fail 2}, working: 800/400}
  - {given: {bottom: , top: , bars: 4d20+2d8}, expect: {side_spacing: pass 1, side_area: fail 1.1937}, working: 800/2/400; 60/50.27}
