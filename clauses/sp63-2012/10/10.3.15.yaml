clause: "10.3.15"
title: {en: Layout of ties, ru: Конструкция хомутов сжатых элементов}
summary:
  en: >-
    In a compressed linear member at least every other bar sits in a bend of a tie, and the bends are at most 400 mm
    apart. One hoop may hold a face up to 400 mm wide with up to four bars. Each leg is taken to hold one bar of the
    outer row at each end. The end bars of inner rows count among the bars of the side faces.
  ru: >-
    В сжатом стержневом элементе хотя бы каждый второй стержень должен стоять в перегибе хомута, а перегибы — не дальше
    400 мм друг от друга. Грань шириной до 400 мм с числом стержней до четырёх можно охватить одним хомутом. Считается, что
    каждая ветвь удерживает по одному стержню наружного ряда на каждом конце. Крайние стержни внутренних рядов входят в число
    стержней боковых граней.
topics: [detailing, stirrups]

quantities:
  tied_rectangle:
    title: {en: a compressed rectangle with ties, ru: сжатое прямоугольное сечение с хомутами}
    type: condition
    for: member
    formula: is_linear and compressed and not plain and not is_round and has_stirrups
  face_width:
    - {for: bars, formula: b, <<: &width {unit: mm, symbol: b_face, title: {en: width of the face, ru: ширина грани}}}
    - {for: member, formula: h, <<: *width}
  face_spans:
    - {for: bars, formula: spans_b, <<: &spans {symbol: m, title: {en: spans between the face's bars, ru: число промежутков между стержнями грани}}}
    - {for: member, formula: spans_h, <<: *spans}
  face_spacing:
    - {for: bars, formula: spacing_b, <<: &spacing {unit: mm, symbol: s, title: {en: spacing of the face's bars, ru: шаг стержней грани}}}
    - {for: member, formula: spacing_h, <<: *spacing}
  face_bars:
    - {for: bars, formula: face_spans + 1, <<: &count {symbol: n, title: {en: bars at the face, ru: число стержней у грани}}}
    - {for: member, formula: face_spans + 1 + sum(1 for row if inner_row_at_sides), <<: *count}
  legs_alternate:
    title: {en: legs that hold every other bar, ru: число ветвей для охвата стержней через один}
    symbol: n_sw,1
    formula: floor(face_bars / 2) + 1
  legs_needed:
    title: {en: legs that the face needs, ru: требуемое число ветвей}
    symbol: n_sw,min
    formula: >-
      if face_width <= 400 mm and face_bars <= 4 then 2
      else if 2 * face_spacing <= 400 mm then legs_alternate
      else max(legs_alternate, face_spans + 1)

rules:
  legs:
    title: {en: Legs that hold the bars along b, ru: "Ветви, удерживающие стержни вдоль b"}
    for: bars
    when: tied_rectangle and face != side and n_outer > 1
    require: legs >= legs_needed
  legs_across:
    title: {en: Legs that hold the bars along h, ru: "Ветви, удерживающие стержни вдоль h"}
    when: tied_rectangle
    require: legs_across >= legs_needed
  bend_spacing:
    title: {en: Distance between the bends of the ties, ru: Расстояние между перегибами хомутов}
    when: tied_rectangle
    require: max(max(if n_outer > 1 then spacing_b else 0 for bars if face != side), spacing_h) <= 400 mm

example_member: {type: column, b: 400, h: 400, cover: 40}
examples:
  - {given: {bars: 12d20, stirrups: 2d8@200}, expect: {legs: pass 1, legs_across: pass 1, bend_spacing: pass 0.25}, working: 4 ≤ 4; 100/400}
  - {given: {bars: 12d20, stirrups: 4d8@200}, expect: {legs: pass 0.5, legs_across: pass 0.5}, working: 2/4}
  - {given: {bars: 16d20, stirrups: 2d8@200}, expect: {legs: fail 1.5, legs_across: fail 1.5}, working: ⌈4/2⌉ + 1 = 3}
  - {given: {b: 401, h: 401, bars: 12d20, stirrups: 2d8@200}, expect: {legs: fail 1.5}, working: ⌈3/2⌉ + 1 = 3}
  - {given: {b: 500, h: 500, bars: 8d20, stirrups: 2d8@200}, expect: {legs: pass 1}, working: 2·200 ≤ 400}
  - {given: {b: 505, h: 505, bars: 8d20, stirrups: 2d8@200}, expect: {legs: fail 1.5}, working: 2·202.5 > 400}
  - {given: {h: 500, bottom: 2d20, top: 2d20, stirrups: 2d8@200}, expect: {bend_spacing: pass 1}, working: 400/400}
  - {given: {b: 550, bottom: 2d20, top: 2d20, stirrups: 2d8@200}, expect: {bend_spacing: fail 1.125}, working: 450/400}
  - {given: {h: 1000, bottom: 3d20, top: 3d20, side: 2d20, stirrups: 3d8@200}, expect: {legs_across: no_data}, working: "n_sw,b = ?"}
  - {given: {h: 1000, bottom: 3d20, top: 3d20, side: 2d20, stirrups: 2d8@200, legs_across: 4}, expect: {legs_across: pass 1}, working: 2·300 > 400; 3 + 1}
  - {given: {b: 500, h: 500, bottom: 4d20, top: 4d20, side: 2d20, stirrups: 4d8@200}, expect: {legs_across: pass 0.75}, working: (⌈3/2⌉ + 1)/4}
  - {given: {b: 500, h: 500, bottom: 5d20, top: 5d20, side: 2d20, stirrups: 4d8@200}, expect: {legs_across: no_data}, working: "n_sw,b = ?"}
  - {given: {bottom: 1d20, top: 1d20, stirrups: 2d8@200}, expect: {legs: not_applicable, bend_spacing: pass 0.75}, working: 300/400}
  - given: {bottom: 1d20, top: 2d20, stirrups: 2d8@200}
    expect: {legs bottom: not_applicable, bend_spacing: pass 0.75}
    working: a lone bar spans nothing; 300/400
  - given: {b: 600, bottom: 3d20, top: 3d20, stirrups: 3d8@200}
    expect: {legs_across: pass 1}
    working: there are at least two legs across, and a 400 mm face with two bars needs two
  - given: {h: 500, bottom: 2d20/2d20, top: 2d20/2d20, row_gap: 50, stirrups: 2d8@200}
    expect: {legs_across: fail 1.5, bend_spacing: pass 1}
    working: two bars in a row stand between the corners of a face over 400 mm; ⌊4/2⌋ + 1 = 3
  - given: {bottom: 2d20/2d20, top: 2d20/2d20, row_gap: 50, stirrups: 2d8@200}
    expect: {legs_across: pass 1}
    working: four bars at a face of 400 mm
  - given: {bottom: 2d20/2d20, top: 2d20/2d20, side: 1d20, row_gap: 50, stirrups: 2d8@200}
    expect: {legs_across: fail 1.5}
    working: ⌊5/2⌋ + 1 = 3
