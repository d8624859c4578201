clause: "М.4.8"
title: {en: Position and share of couplers, ru: Расположение и доля муфтовых стыков}
summary:
  en: >-
    All ribbed bars may be coupled in one section if the steel is within 3 %, both of the whole section and at each face of b·h0;
    otherwise half. In a vertical member the splice lies between a fifth and a quarter of the storey above the floor.
  ru: >-
    Если арматуры не больше 3 % и от всего сечения, и у каждой грани от b·h0, в одном сечении можно стыковать все стержни
    периодического профиля, иначе половину. В вертикальном элементе стык располагают на высоте от пятой части до четверти этажа над перекрытием.
topics: [detailing, laps]

quantities:
  mu_coupled:
    title: {en: ratio of longitudinal steel, ru: процент продольного армирования}
    symbol: μ_s
    unit: "%"
    for: member
    formula: max(As_total / A, max(if face in (bottom, top) and placed then As / (b * h0) else 0 for bars))

rules:
  share:
    title: {en: Share of the bars coupled in one section, ru: Доля муфтовых стыков в одном сечении}
    for: coupler
    require: coupled_share <= (if mu_coupled <= 3 % and not is_smooth then 100 % else 50 %)
  level:
    title: {en: Height of the splice in its storey, ru: Положение стыка по высоте этажа}
    for: coupler
    when: type in (column, pylon, wall) and (given(coupler_level) or given(storey))
    require: coupler_level >= storey / 5 and coupler_level <= storey / 4

unchecked:
  coupler_levels:
    for: coupler
    when: type in (column, pylon, wall) and not (given(coupler_level) or given(storey))
    fields: [level, storey]
    message: {en: Height of couplers in their storey, ru: Положение муфт по высоте этажа}

example_member: {type: column, b: 400, h: 537, steel: A500, bars: 8d32}
examples:
  - {given: {couplers: [{level: 600, storey: 3000}, {level: 750, storey: 3000}]}, expect: {share: pass 1, level: pass, coupler_levels: quiet}, working: 6434/214800 = 2.995 %; 600 ≤ z ≤ 750}
  - {given: {h: 536, couplers: [{share: 60, level: 599, storey: 3000}, {share: 50, level: 751, storey: 3000}]}, expect: {share: fail 1.2, level 1: fail, level 2: fail}, working: 3.001 %; 60/50}
  - {given: {couplers: [{d: 32}]}, expect: {level: not_applicable, coupler_levels: raised}, working: —}
  - given: {type: beam, b: 250, h: 600, bf: 1500, hf: 150, a: 80, bars: , bottom: 3d32/3d32, top: none, couplers: [{d: 32}]}
    expect: {share: fail 2}
    values: {mu_coupled: 3.7119}
    working: 4825/(250·520), though 4825/337500 = 1.43 %
  - {given: {couplers: [{steel: A240}]}, expect: {share: fail 2}, working: 100/50}
  - {given: {h: 536.1651462127, couplers: [{d: 32}]}, expect: {share: pass 1}, working: 6433.98/(400·536.165) = 3 %}
