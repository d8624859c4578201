clause: "10.3.14"
title: {en: Ties against buckling of bars, ru: Шаг хомутов против выпучивания стержней}
summary:
  en: >-
    Compressed linear members, and bent ones that need their compressed bars, have ties at no more than 15 diameters of
    the thinnest such bar and 500 mm. Over 1.5 % of steel at one face, that becomes 10 diameters and 300 mm. Half of a
    round section's steel is taken as one face.
  ru: >-
    В сжатых стержневых элементах и в изгибаемых с расчётной сжатой арматурой шаг хомутов не больше 15 диаметров самого
    тонкого сжатого стержня и 500 мм. Если у одной грани больше 1,5 % арматуры — не больше 10 диаметров и 300 мм.
    В круглом сечении к одной грани относится половина арматуры.
topics: [detailing, stirrups]

quantities:
  may_buckle:
    title: {en: compressed bars that ties must hold, ru: "сжатые стержни, которые нужно раскрепить"}
    type: condition
    for: bars
    formula: not plain and placed and ((is_linear and compressed) or needed_in_compression)
  mu_face:
    title: {en: share of steel at the face, ru: процент армирования у грани}
    symbol: μ'_s
    unit: "%"
    for: bars
    formula: >-
      if is_round then As / (2 * A)
      else if face == contour then area_along(spans_b) / (b * h0)
      else As / (b * h0)
  heavily_compressed:
    title: {en: a face has over 1.5 % of compressed steel, ru: "у одной из граней больше 1,5 % сжатой арматуры"}
    type: condition
    for: member
    formula: >-
      any(mu_face > 1.5 % for bars if face != side and may_buckle)
      or (is_linear and compressed and not is_round and As_side_face_all_rows / (h * b0) > 1.5 %)
  sw_for_buckling:
    title: {en: greatest spacing of the ties, ru: наибольший шаг хомутов}
    symbol: s_w,max
    unit: mm
    for: bars
    formula: if heavily_compressed then min(10 * d_min, 300 mm) else min(15 * d_min, 500 mm)

rules:
  present:
    title: {en: Compressed bars are tied, ru: Сжатые стержни раскреплены хомутами}
    when: not plain and ((is_linear and compressed) or any(may_buckle for bars))
    require: has_stirrups
  spacing:
    title: {en: Spacing of the ties, ru: Шаг хомутов у сжатых стержней}
    for: bars
    when: has_stirrups and may_buckle
    require: sw <= sw_for_buckling

example_member: {type: column, b: 400, h: 400, cover: 40}
examples:
  - {given: {bars: 4d25, stirrups: 2d8@350}, expect: {present: pass, spacing: pass 0.9333}, working: 350/375}
  - {given: {bars: 4d20, stirrups: 2d8@300}, expect: {spacing: pass 1}, working: 300/300}
  - {given: {bars: 4d25+4d16, stirrups: 2d8@300}, expect: {spacing: fail 1.25}, working: 300/240}
  - {given: {bars: 4d36, stirrups: 2d10@520}, expect: {spacing: fail 1.04}, working: 2036/(400·342) = 1.49 %; 520/500}
  - {given: {bars: 8d32, stirrups: 2d10@350}, expect: {spacing: fail 1.1667}, values: {mu_face: 1.75345}, working: 2413/(400·344); 350/300}
  - {given: {bottom: 4d28, top: 4d28, stirrups: 2d8@300}, expect: {spacing: fail 1.0714}, values: {mu_face bottom: 1.77963}, working: 2463/(400·346); 300/280}
  - {given: {bottom: 2d28, top: 2d28, side: 2d28, stirrups: 2d8@300}, expect: {spacing: fail 1.0714}, working: 2463/(400·346) = 1.78 %; 300/280}
  - {given: {b: , h: , D: 400, bars: 8d25, stirrups: 2d8@300}, expect: {spacing: fail 1.2}, values: {mu_face: 1.5625}, working: 8·25²/(2·400²); 300/250}
  - {given: {bars: 4d25, stirrups: none}, expect: {present: fail, spacing: not_applicable}, working: —}
  - {given: {type: beam, bottom: 3d20, top: 2d12, stirrups: 2d8@200}, expect: {present: not_applicable, spacing: not_applicable}, working: —}
  - {given: {type: beam, bottom: 3d20, top: 2d12, stirrups: 2d8@200, tension: bottom, compression_by_design: true}, expect: {spacing top: fail 1.1111}, working: 200/180}
  - {given: {type: beam, bars: 8d16, stirrups: 2d8@260, compression_by_design: true}, expect: {spacing: fail 1.0833}, working: 260/240}
  - {given: {type: beam, bars: 8d16, stirrups: 2d8@260, compression_by_design: false}, expect: {spacing: not_applicable}, working: —}
  - given: {b: 355.92610410613, bottom: 3d28, top: 3d28}
    values: {heavily_compressed: false}
    working: 1847.26/(355.926·346) is 1.5 %, and not over it
  - given: {h: 355.92610410613, bottom: 2d28, top: 2d28, side: 1d28}
    values: {heavily_compressed: false}
    working: the same at a side face
  - given: {h: 600, bottom: 2d25/2d25, top: 2d25/2d25, side: 2d28, row_gap: 50, stirrups: 2d8@300}
    expect: {spacing bottom: fail 1.2}
    working: (4·490.9 + 2·615.8)/(600·346) = 1.54 % at a side face; 300/250
