clause: table 7
title: {en: Spacing of bars, ru: Шаг арматуры}
summary:
  en: >-
    What the table adds to SP 63 10.3.5, 10.3.8, 10.3.13-10.3.17 and 10.3.30. Bars of a bored pile are 70 mm and two
    aggregate sizes clear of each other, in laps too. Ties within a lap of a compressed member are at most 10 diameters
    apart. A wall's ties, written vertical × horizontal, close up from 2 % of steel, laps included. One hoop of a beam
    holds up to five bars in tension or three in compression. The author adds usual spacings.
  ru: >-
    То, что таблица добавляет к пп. 10.3.5, 10.3.8, 10.3.13–10.3.17 и 10.3.30 СП 63. Просвет между стержнями буронабивной
    сваи, в том числе в стыках, — не меньше 70 мм и двух размеров заполнителя. В стыке сжатого элемента шаг хомутов не больше
    10 диаметров. Шпильки стены (шаг по вертикали × по горизонтали) ставят чаще, начиная с 2 % арматуры с учётом нахлёсток.
    Один хомут балки охватывает до пяти растянутых или трёх сжатых стержней. Автор приводит также привычные шаги.
topics: [detailing, spacing]

quantities:
  pile_gap_min:
    title: {en: clear gap needed in a bored pile, ru: требуемый просвет в буронабивной свае}
    symbol: s_cl,min
    unit: mm
    for: member
    formula: if given(aggregate_size) then max(70 mm, 2 * aggregate_size) else assume(aggregate_size, 70 mm)
  pile_gap:
    title: {en: narrowest clear gap between the pile's bars, ru: наименьший просвет между стержнями сваи}
    symbol: s_cl
    unit: mm
    for: member
    formula: if round_contour then gap_contour else min(min(gap_in_row for row if face != side), gap_side)
  d_thinnest:
    title: {en: smallest longitudinal diameter, ru: наименьший диаметр продольной арматуры}
    symbol: d_s,min
    unit: mm
    for: member
    formula: min(d_min for bars if axis == x and placed)
  lap_is_tied:
    title: {en: a lap in a compressed member with ties, ru: стык в сжатом элементе с хомутами}
    type: condition
    for: lap
    formula: is_linear and compressed and not plain and (given(tie_spacing) or stirrups_placed)
  wall_is_tied:
    title: {en: a wall with ties, ru: стена со шпильками}
    type: condition
    for: member
    formula: type == wall and not plain and stirrups_placed
  mu_wall:
    title: {en: "share of vertical steel at both faces, with laps", ru: процент вертикальной арматуры у двух граней с учётом нахлёсток}
    symbol: μ_s
    unit: "%"
    for: member
    formula: As_total / (b * h0) * (if any(true for lap) then 1 + max(lapped_share for lap) else 1)
  wall_tie_step:
    title: {en: horizontal spacing of the ties, ru: шаг шпилек по горизонтали}
    symbol: s_w,h
    unit: mm
    for: member
    formula: if given(sw_across) then sw_across else b / legs
  wall_is_heavy:
    title: {en: the wall has 2 % of steel or more, ru: в стене не меньше 2 % арматуры}
    type: condition
    for: member
    formula: mu_wall >= 2 %
  bars_per_hoop:
    title: {en: bars of a row that one hoop may hold, ru: "число стержней ряда, охватываемых одним хомутом"}
    symbol: n_max
    for: bars
    formula: if compressed or needed_in_compression then 3 else 5
  spacing_usual:
    title: {en: usual least spacing for the diameter, ru: привычный наименьший шаг для диаметра}
    symbol: s_adv
    unit: mm
    for: bars
    formula: if d <= 25 mm then 100 mm else if d <= 28 mm then 125 mm else if d <= 36 mm then 150 mm else 200 mm

rules:
  pile_bars:
    title:
      en: "Clear gap between a bored pile's bars (SP 381 8.3.12, second hand)"
      ru: "Просвет между стержнями буронабивной сваи (СП 381, п. 8.3.12, по справочнику)"
    when: bored and not plain
    require: pile_gap >= pile_gap_min
  pile_laps:
    title:
      en: "Clear gap between a bored pile's laps (SP 381 8.3.12, second hand)"
      ru: "Просвет в зоне нахлёстки буронабивной сваи (СП 381, п. 8.3.12, по справочнику)"
    for: lap
    when: bored and not plain
    require: (if given(lap_gap) then lap_gap else assume(lap_gap, pile_gap - d)) >= pile_gap_min
  lap_ties:
    title:
      en: "Spacing of ties within a lap (SP 430 7.9, second hand)"
      ru: "Шаг хомутов в зоне нахлёстки (СП 430, п. 7.9, по справочнику)"
    for: lap
    when: lap_is_tied
    require: tie_spacing <= 10 * min(d, d_thinnest)
  advised_lap_ties:
    title: {en: Spacing of ties within a lap (the author's advice), ru: Шаг хомутов в зоне нахлёстки (рекомендация автора)}
    level: advice
    for: lap
    when: lap_is_tied
    require: tie_spacing <= 300 mm
  wall_ties_vertical:
    title:
      en: "Vertical spacing of a wall's ties (manual to SP 63, 5.24, second hand)"
      ru: "Шаг шпилек стены по вертикали (пособие к СП 63, п. 5.24, по справочнику)"
    level: recommended
    when: wall_is_tied
    require: sw <= (if wall_is_heavy then min(15 * d_thinnest, 500 mm) else min(20 * d_thinnest, 600 mm))
  wall_ties_horizontal:
    title:
      en: "Horizontal spacing of a wall's ties (manual to SP 63, 5.24, second hand)"
      ru: "Шаг шпилек стены по горизонтали (пособие к СП 63, п. 5.24, по справочнику)"
    level: recommended
    when: wall_is_tied
    require: wall_tie_step <= (if wall_is_heavy then min(400 mm, 2 * max(layer_spacing for bars if axis == x)) else 600 mm)
  wall_ties_on_bars:
    title:
      en: A wall's ties fall on its horizontal bars (the author's advice)
      ru: Шпильки стены попадают на горизонтальные стержни (рекомендация автора)
    level: advice
    for: bars
    when: wall_is_tied and axis == y and placed
    require: sw == floor(sw / layer_spacing) * layer_spacing
  beam_hoops:
    title:
      en: "Legs of a beam's stirrups for the bars in a row (SP 430 7.11, second hand)"
      ru: "Число ветвей хомутов балки по числу стержней в ряду (СП 430, п. 7.11, по справочнику)"
    level: recommended
    for: bars
    when: type == beam and face in (bottom, top) and stirrups_placed and is_working and n_outer > bars_per_hoop
    require: legs >= 2 * ceil(n_outer / bars_per_hoop)
  stirrup_gap:
    title: {en: Clear gap between transverse bars (the author's advice), ru: Просвет между поперечными стержнями (рекомендация автора)}
    level: advice
    when: type != blinding and stirrups_placed
    require: sw - dsw >= 50 mm
  usual_spacing:
    title: {en: Usual spacing of bars for their diameter (the author's advice), ru: Привычный шаг стержней для их диаметра (рекомендация автора)}
    level: advice
    for: bars
    when: (is_linear or type == wall) and not plain and axis == x and face != side and placed and (is_plate or n_outer > 1)
    require: spacing >= spacing_usual

example_member: {type: column, b: 400, h: 400, cover: 40}
examples:
  - given: {type: pile, b: , h: , D: 400, bars: 6d20, laps: [{d: 20}]}
    expect: {pile_bars: pass 0.5385, pile_laps: pass 0.6364}
    working: 300·sin 30° − 20 = 130; 70/130; 70/110
  - given: {type: pile, b: , h: , D: 300, bars: 6d20, aggregate_size: 40, laps: [{d: 20}, {d: 20, gap: 80}]}
    expect: {pile_bars: pass 1, pile_laps 1: fail 1.3333, pile_laps 2: pass 1}
    working: 200·sin 30° − 20 = 80; 2·40/80; 80/60
  - {given: {type: pile, bottom: 5d20, top: 2d20, aggregate_size: 20}, expect: {pile_bars: fail 1.2727}, working: 70/((320 − 100)/4)}
  - {given: {type: pile, bottom: 2d20, top: 2d20, side: 3d20}, expect: {pile_bars: fail 1.2727}, working: 70/((280 − 60)/4)}
  - {given: {type: pile, construction: precast, bars: 16d20, laps: [{d: 20}]}, expect: {pile_bars: not_applicable, pile_laps: not_applicable}, working: —}
  - given: {bars: 8d20, stirrups: 2d8@200, laps: [{d: 20}]}
    expect: {lap_ties: pass 1, advised_lap_ties: pass 0.6667, stirrup_gap: pass 0.2604, usual_spacing: pass 0.6667, wall_ties_vertical: not_applicable}
    working: 200/(10·20); 200/300; 50/192; 100/150
  - {given: {bars: 4d25+4d16, stirrups: 2d8@200, laps: [{d: 25}]}, expect: {lap_ties: fail 1.25}, working: 200/(10·16)}
  - {given: {bars: 4d36, stirrups: 2d10@400, laps: [{d: 36, tie_spacing: 300}]}, expect: {lap_ties: pass 0.8333, advised_lap_ties: pass 1, usual_spacing: pass 0.5282}, working: 300/360; 150/284}
  - {given: {bars: 4d40, stirrups: 2d10@350, laps: [{d: 40}]}, expect: {advised_lap_ties: fail 1.1667, usual_spacing: pass 0.7143}, working: 350/300; 200/280}
  - {given: {bars: 12d28, stirrups: 2d10@60}, expect: {usual_spacing: fail 1.2842, stirrup_gap: pass 1}, working: 125/97.33; 50/50}
  - {given: {b: 405, h: 405, bars: 12d25, stirrups: 2d10@50}, expect: {usual_spacing: pass 1, stirrup_gap: fail 1.25}, working: 100/100; 50/40}
  - given: {type: wall, b: , h: 200, vertical: d12@200, horizontal: d10@200, stirrups: d6@400x400}
    expect: {wall_ties_vertical: fail 1.6667, wall_ties_horizontal: pass 0.6667, wall_ties_on_bars: pass, usual_spacing: pass 0.5}
    working: 1131/(1000·144) = 0.79 %; 400/240; 400/600; 100/200
  - given: {type: wall, b: , h: 800, vertical: d32@200, horizontal: d10@250, stirrups: d8@600x600}
    expect: {wall_ties_vertical: pass 1, wall_ties_horizontal: pass 1, wall_ties_on_bars: fail}
    working: 8042/(1000·734) = 1.1 %; 600/600; 600/250 = 2.4
  - given: {type: wall, b: , h: 250, vertical: d16@150, horizontal: d10@200, stirrups: d6@200x450, laps: [{d: 16, share: 50}]}
    expect: {wall_ties_vertical: pass 0.8333, wall_ties_horizontal: fail 1.5, lap_ties: not_applicable}
    values: {mu_wall: 2.09440}
    working: 1.5·2681/(1000·192); 200/240; 450/300
  - given: {type: wall, b: , h: 475.150407905, vertical: d36@250, horizontal: d10@200, stirrups: d10@600x500}
    expect: {wall_ties_vertical: fail 1.2, wall_ties_horizontal: fail 1.25}
    working: 8143.01/(1000·407.150) = 2 %; 600/500; 500/400
  - given: {type: beam, bottom: 6d16, top: 4d12, tension: bottom, stirrups: 2d8@200, laps: [{d: 16}]}
    expect: {beam_hoops bottom: fail 2, beam_hoops top: not_applicable, lap_ties: not_applicable}
    working: 6 > 5; 4/2
  - given: {type: beam, bottom: 5d16, top: 4d12, tension: bottom, compression_by_design: true, stirrups: 4d8@200}
    expect: {beam_hoops bottom: not_applicable, beam_hoops top: pass 1}
    working: 5 ≤ 5; 4 > 3; 4/4
  - given: {type: beam, bottom: 1d16, top: 3d12, tension: bottom, compression_by_design: true, stirrups: 2d8@200}
    expect: {beam_hoops: not_applicable, usual_spacing bottom: not_applicable}
    working: 3 ≤ 3
  - given: {type: wall, b: , h: 200, vertical: d12@200, horizontal: d10@200, stirrups: 2d6@200}
    expect: {wall_ties_horizontal: pass 0.8333}
    working: two ties in a metre stand at 500; 500/600
