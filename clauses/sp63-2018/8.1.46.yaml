clause: "8.1.46"
title: {en: "Punching: contours and moments", ru: "Продавливание: контуры и моменты"}
summary:
  en: >-
    The load that opposes the force within the base of the punching pyramid is deducted from it. Near an edge, only the part of
    the base that is symmetric about the loaded area counts; with an opening in the base, none does.
  ru: >-
    Из продавливающей силы вычитается встречная нагрузка в пределах основания пирамиды. У края учитывается только часть
    основания, симметричная относительно площадки нагружения; если в основание попадает отверстие, вычет не делается.
topics: [strength, punching]

fields:
  q_opposing:
    title: {en: "least pressure that opposes the force, such as that of the soil", ru: "наименьшее встречное давление, например отпор грунта"}
    symbol: p
    unit: kPa
    min: 0
    max: 5000
    for: punching

quantities:
  pyramid_reach_x:
    title: {en: loaded area to the edge of the pyramid's base along x, ru: от площадки нагружения до края основания пирамиды вдоль x}
    symbol: a_p,x
    <<: &reach {unit: mm, for: punching}
    formula: if given(edge_x) then min(h0, edge_x) else h0
  pyramid_reach_y:
    title: {en: loaded area to the edge of the pyramid's base along y, ru: от площадки нагружения до края основания пирамиды вдоль y}
    symbol: a_p,y
    <<: *reach
    formula: if given(edge_y) then min(h0, edge_y) else h0
  A_pyramid:
    title: {en: base of the pyramid that counts, ru: учитываемая площадь основания пирамиды}
    symbol: A_p
    unit: m2
    for: punching
    formula: >-
      if any(abs(opening_x) < (size_x + cx) / 2 + h0 and abs(opening_y) < (size_y + cy) / 2 + h0 for opening) then 0
      else (if given(column_D) then pi / 4 else 1) * (cx + 2 * pyramid_reach_x) * (cy + 2 * pyramid_reach_y)
  F_punching:
    replaces: true
    where: given(q_opposing)
    title: {en: punching force less the opposing load, ru: продавливающая сила за вычетом встречной нагрузки}
    symbol: F_net
    unit: kN
    for: punching
    formula: max(previous - q_opposing * A_pyramid, 0)

example_member: {type: raft, h: 560, cover: 40, Rbt: 1, bottom_x: d20@200, bottom_y: d20@200}
examples:
  - {given: {punching: [&joint {cx: 400, cy: 600, F: -2000, q_opposing: 250}]}, values: {A_pyramid: 2.24, F_punching: 1440}, working: h_0 = 500; 2000 − 250·1.4·1.6}
  - {given: {punching: [{<<: *joint, edge_x: 100, edge_y: 200}]}, values: {F_punching: 1850}, working: 2000 − 250·0.6·1.0}
  - {given: {punching: [{<<: *joint, F: 500}]}, values: {F_punching: 0}, working: 500 < 560}
  - {given: {punching: [{D: 400, F: 2000, q_opposing: 250}]}, values: {F_punching: 1615.15}, working: 2000 − 250·π·0.7²}
  - {given: {punching: [*joint], openings: [{x: -799, y: -949, size_x: 200, size_y: 300}]}, values: {F_punching: 2000}, working: 799 < 300 + 500; 949 < 450 + 500}
  - given: {punching: [*joint], openings: [{x: 800, y: 0, size_x: 200, size_y: 300}, {x: 0, y: 950, size_x: 200, size_y: 300}]}
    values: {F_punching: 1440}
    working: both openings only touch the base
