clause: table 1
title: {en: Least and greatest share of steel, ru: Минимальный и максимальный проценты армирования}
summary:
  en: >-
    A raft needs 0.3 % in each layer in tension. Piles, columns, pylons and walls have a minimum that rises in steps with
    slenderness; it is checked only where it asks more than SP 63 10.3.6, which also holds the minimum of beams and slabs.
    All the working steel is at most 5 %, or 10 % where it is lapped, and the author advises 3.5 %. The share is of the
    width times the effective depth, or of the whole section for bars round the contour.
  ru: >-
    В фундаментной плите каждому растянутому слою нужно 0,3 % арматуры. У свай, колонн, пилонов и стен минимум ступенчато
    растёт с гибкостью; он проверяется, только когда строже п. 10.3.6 СП 63, по которому проверяются также балки и плиты.
    Всей рабочей арматуры должно быть не больше 5 %, в зоне нахлёстки — 10 %; автор советует не превышать 3,5 %. Процент
    считается от произведения ширины на рабочую высоту, а при арматуре по контуру — от всей площади сечения.
topics: [detailing, minimum_steel]

quantities:
  upright:
    title: {en: "a pile, column, pylon or wall", ru: "свая, колонна, пилон или стена"}
    type: condition
    quiet: true
    formula: type in (pile, column, pylon, wall)
  mu_stepped:
    title: {en: least share by steps of slenderness, ru: минимальный процент по ступеням гибкости}
    symbol: μ_s,min
    unit: "%"
    for: member
    formula: >-
      if slenderness_max <= 17 then 0.1 %
      else if slenderness_max <= 35 then 0.15 %
      else if slenderness_max < 87 then 0.2 %
      else 0.25 %
  mu_listed:
    title: {en: least share for the member's type, ru: минимальный процент для типа конструкции}
    symbol: μ_s,min
    unit: "%"
    for: member
    formula: if type == raft then 0.3 % else if upright then mu_stepped else mu_bending
  As_listed:
    title: {en: least area of the bars, ru: наименьшая площадь арматуры}
    symbol: A_s,min
    unit: mm2
    for: bars
    formula: if face == contour then 2 * mu_listed * A else mu_listed * b * h0
  As_working:
    title: {en: area of the working bars with their twins at the other face, ru: площадь рабочей арматуры с учётом парной грани}
    symbol: A_s,w
    unit: mm2
    for: bars
    formula: if not is_working then 0 else if face in (side, each) then 2 * As else As
  mu_total:
    title: {en: share of all the working steel, ru: процент всей рабочей арматуры}
    symbol: μ_s
    unit: "%"
    for: member
    formula: >-
      max(sum(As_working for bars if axis == x), sum(As_working for bars if axis == y))
      / (if round_contour then A else b * h0)
  lapped_share:
    title: {en: share of the bars that are doubled in the lap, ru: "доля стержней, удвоенных в стыке"}
    symbol: p
    unit: "%"
    for: lap
    formula: if given(share) then share else max(0, min(share, 100 %))

rules:
  raft_minimum:
    title:
      en: "Least steel of a raft (SP 430 5.2.7, second hand)"
      ru: "Минимальное армирование фундаментной плиты (СП 430, п. 5.2.7, по справочнику)"
    for: bars
    when: type == raft and not plain and in_tension
    require: As >= As_listed
  stepped_minimum:
    title:
      en: "Least steel by slenderness (manual to SP 63, table 5.2, second hand)"
      ru: "Минимальное армирование по гибкости (пособие к СП 63, табл. 5.2, по справочнику)"
    level: recommended
    for: bars
    when: upright and not plain and axis == x and in_tension and mu_stepped > mu_min
    require: As >= As_listed
  maximum:
    title:
      en: "Greatest steel outside laps (SP 430 5.2.9 and 5.2.11, second hand)"
      ru: "Максимальное армирование вне стыков (СП 430, пп. 5.2.9 и 5.2.11, по справочнику)"
    when: not plain
    require: mu_total <= 5 %
  maximum_in_lap:
    title:
      en: "Greatest steel within a lap (SP 430 5.2.9 and 5.2.11, second hand)"
      ru: "Максимальное армирование в зоне нахлёстки (СП 430, пп. 5.2.9 и 5.2.11, по справочнику)"
    for: lap
    when: not plain
    require: mu_total * (1 + lapped_share) <= 10 %
  advised_maximum:
    title:
      en: Steel that is still easy to place (the author's advice)
      ru: "Армирование, которое удобно разместить (рекомендация автора)"
    level: advice
    when: not plain
    require: mu_total <= 3.5 %

example_member: {type: column, cover: 40}
examples:
  - given: {type: raft, h: 800, bottom_x: d20@200, bottom_y: d25@200, top_x: d20@100, top_y: d20@100}
    expect: {raft_minimum bottom_x: fail 1.4324, raft_minimum bottom_y: pass 0.8892, stepped_minimum: not_applicable}
    values: {mu_total: 0.76921}
    working: 0.3 %·1000·750/1570.8; 0.3 %·1000·727.5/2454.4; (2454.4 + 3141.6)/(1000·727.5)
  - {given: {type: raft, h: 573.598775, bottom_x: d20@200, tension: bottom}, expect: {raft_minimum bottom_x: pass 1, raft_minimum top_x: not_applicable}, working: 0.3 %·523.6 = 1.5708}
  - {given: {type: slab, h: 200, bottom_x: d10@200}, expect: {raft_minimum: not_applicable}, values: {mu_listed: 0.1}, working: —}
  - {given: {D: 400, l0: 1700, bars: 6d12}, expect: {stepped_minimum: not_applicable}, values: {mu_stepped: 0.1}, working: λ = 17}
  - {given: {D: 400, l0: 1710, bars: 6d12}, expect: {stepped_minimum: pass 0.5556}, values: {mu_stepped: 0.15}, working: λ = 17.1; 0.3 %·400²/(6·12²)}
  - {given: {D: 400, l0: 3500, bars: 6d12}, values: {mu_stepped: 0.15}, working: λ = 35}
  - {given: {D: 600, l0: 5265, bars: 10d12}, expect: {stepped_minimum: pass 1}, working: λ = 35.1; 0.4 %·600² = 10·12²}
  - {given: {D: 400, l0: 8690, bars: 6d12}, expect: {stepped_minimum: not_applicable}, values: {mu_stepped: 0.2}, working: λ = 86.9; 0.2 < 0.2498}
  - {given: {D: 400, l0: 8700, bars: 6d12}, values: {mu_stepped: 0.25}, working: λ = 87}
  - given: {type: wall, h: 250, l0: 3000, cover: 25, vertical: d10@200, horizontal: d8@200}
    expect: {stepped_minimum vertical: fail 1.0797, stepped_minimum horizontal: not_applicable}
    values: {mu_total: 0.37047}
    working: λ = 41.6; 0.2 %·1000·212/392.7; 785.4/(1000·212)
  - {given: {D: 400, bars: 20d20, laps: [{d: 20, share: 100}]}, expect: {maximum: pass 1, maximum_in_lap: pass 1, advised_maximum: fail 1.4286}, working: 20·20²/400² = 5 %}
  - {given: {D: 400, bars: 14d20, laps: [{d: 20}]}, expect: {advised_maximum: pass 1, maximum_in_lap: pass 0.7}, working: 14·20²/400² = 3.5 %}
  - {given: {D: 400, bars: 12d32, laps: [{d: 32, share: 50}]}, expect: {maximum: fail 1.536, maximum_in_lap: fail 1.152}, working: 12·32²/400² = 7.68 %; ·1.5}
  - {given: {D: 400, bars: 12d40, laps: [{d: 40}]}, expect: {maximum_in_lap: fail 1.2}, working: 12·40²/400² = 12 %}
  - given: {b: 400, h: 400, bottom: 3d28, top: 3d28, side: 1d28}
    expect: {maximum: pass 0.7119, advised_maximum: fail 1.0169}
    working: 4926/(400·346) = 3.559 %
  - {given: {type: beam, b: 300, h: 600, bottom: 3d20, tension: bottom}, expect: {maximum: pass 0.1142, advised_maximum: pass 0.1632}, working: 942.5/(300·550) = 0.571 %}
  - {given: {type: blinding, h: 100}, expect: {maximum: not_applicable, advised_maximum: not_applicable}, working: —}
