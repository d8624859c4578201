clause: "7.33"
title: {en: Punching with moments, ru: Продавливание с моментами}
summary:
  en: >-
    The contours and the check are those of SP 63, but the moments may take as large a share as the force, not half of
    it.
  ru: Контуры и проверка те же, что в СП 63, но доля моментов ограничена всей долей силы, а не её половиной.
topics: [strength, punching, heat]
includes: ["7.35", "7.36", "7.37", "7.38"]

quantities:
  moment_share:
    title: {en: share of the capacity that the moments take, ru: "доля несущей способности, занятая моментами"}
    symbol: k_M
    replaces: true
    formula: if with_moments then min(Mx_punching / Mx_ult + My_punching / My_ult, force_share) else 0

rules:
  punching: {adopts: sp63/8.1.49/punching}

example_member: {type: slab, h: 220, cover: 30, top_x: d10@200, top_y: d10@200, concrete: B25, t_b: 150}
examples:
  - given: {punching: [{cx: 400, cy: 400, F: 200, Mx: 40, My: 20}]}
    expect: {punching: fail 1.5}
    working: 0.8447 + 30/45.78
  - {given: {punching: [{cx: 400, cy: 400, F: 200, Mx: 200}]}, expect: {punching: fail 1.6893}, working: 2·0.8447}
  - {given: {punching: [{cx: 400, cy: 400, F: 200}]}, values: {moment_share punching perimeter: 0}, working: —}
