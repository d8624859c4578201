clause: punching
title: {en: Punching joints and openings, ru: Узлы продавливания и отверстия}
summary:
  en: >-
    A joint is an inner one unless it gives the distance to a free edge. Its axes start at the centre of the loaded area and
    point away from those edges. Openings are placed in these axes, and belong to every joint of their member.
    The effective depth is that of the top bars, or of a foundation's bottom ones; the other face counts too if tension names it alone,
    or if the force is negative and that face's bars are told.
  ru: >-
    Узел считается внутренним, если не задано расстояние до свободного края плиты. Оси начинаются в центре площадки нагружения
    и направлены от краёв внутрь плиты. Отверстия задаются в этих осях и относятся ко всем узлам своего элемента.
    Рабочая высота берётся по верхней арматуре, в фундаментах — по нижней; другая грань учитывается, если в поле tension указана только она
    или если сила отрицательна, а арматура этой грани задана.
topics: [strength, punching]

options:
  punching_contour:
    closed: {en: closed, ru: замкнутый}
    open_x: {en: open to the x edge, ru: незамкнутый у края по x}
    open_y: {en: open to the y edge, ru: незамкнутый у края по y}
    open_xy: {en: open to both edges, ru: незамкнутый у угла}
    outer: {en: beyond the shear bars, ru: за поперечной арматурой}
    outer_x: {en: beyond the shear bars and open to the x edge, ru: за поперечной арматурой у края по x}
    outer_y: {en: beyond the shear bars and open to the y edge, ru: за поперечной арматурой у края по y}
    outer_xy: {en: beyond the shear bars and open to both edges, ru: за поперечной арматурой у угла}
    diagonal: {en: round the cross, ru: по диагоналям}
    diagonal_x: {en: round the cross and open to the x edge, ru: по диагоналям у края по x}
    diagonal_y: {en: round the cross and open to the y edge, ru: по диагоналям у края по y}
    diagonal_xy: {en: round the cross and open to both edges, ru: по диагоналям у угла}

entities:
  opening:
    title: {en: opening, ru: отверстие}
    key: openings
    types: [wall, slab, roof_slab, podium_slab, stair, raft, footing, blinding]
    role: detail
  perimeter:
    title: {en: contour, ru: контур}
    role: detail
    cases: contour_kind

fields:
  cx: {title: {en: size of the loaded area along x, ru: размер площадки нагружения вдоль x}, symbol: c_x, <<: &size {unit: mm, least: {default: 100}, for: punching}, derived: if given(column_D) then column_D else unknown(cx)}
  cy: {title: {en: size of the loaded area along y, ru: размер площадки нагружения вдоль y}, symbol: c_y, <<: *size, derived: if given(column_D) then column_D else unknown(cy)}
  column_D: {key: D, title: {en: diameter of a round loaded area, ru: диаметр круглой площадки нагружения}, symbol: D, <<: *size}
  edge_x: {title: {en: loaded area to a free edge along x, ru: от площадки нагружения до свободного края вдоль x}, symbol: a_x, <<: &edge {unit: mm, min: 0, least: {default: 10}, for: punching}}
  edge_y: {title: {en: loaded area to a free edge along y, ru: от площадки нагружения до свободного края вдоль y}, symbol: a_y, <<: *edge}
  F: {title: {en: punching force, ru: продавливающая сила}, unit: kN, min: -1e9, for: punching}
  Mx: {title: {en: whole joint moment along x, ru: полный момент в узле вдоль x}, symbol: M_x, <<: &moment {unit: kN·m, min: -1e9, derived: 0, for: punching}}
  My: {title: {en: whole joint moment along y, ru: полный момент в узле вдоль y}, symbol: M_y, <<: *moment}
  shear_steel:
    title:
      en: "shear bars, spaced away from the column and along its side: d8@50x100 A240"
      ru: "поперечные стержни с шагом от колонны и вдоль её грани: d8@50x100 A240"
    type: condition
    notation: stirrups
    for: punching
  first_row:
    title: {en: loaded area to the first row of shear bars, ru: от площадки нагружения до первого ряда поперечных стержней}
    symbol: s_0
    unit: mm
    least: {default: 20}
    for: punching
  zone:
    title: {en: loaded area to the last row of shear bars, ru: от площадки нагружения до последнего ряда поперечных стержней}
    symbol: l_sw
    unit: mm
    least: {default: 50}
    for: punching
  arm_x:
    title: {en: "shear bars as a cross: width of the arms along x, between their outer bars", ru: "крестообразная арматура: ширина полос вдоль x по крайним стержням"}
    symbol: b_sw,x
    <<: &arm {unit: mm, least: {default: 40}, for: punching}
  arm_y:
    title: {en: "shear bars as a cross: width of the arms along y, between their outer bars", ru: "крестообразная арматура: ширина полос вдоль y по крайним стержням"}
    symbol: b_sw,y
    <<: *arm
  signed:
    title:
      en: "the signs of Mx and My count: positive moves the force along +x or +y"
      ru: "знаки Mx и My учитываются: положительный момент смещает силу в сторону +x или +y"
    type: condition
    default: false
    for: punching
  duration: {title: {en: duration of the load, ru: действие нагрузки}, type: duration, default: long, for: punching}

  opening_x: {key: x, title: {en: centre of the opening along x, ru: координата x центра отверстия}, symbol: x_op, <<: &centre {unit: mm, min: -1e6, required: true, for: opening}}
  opening_y: {key: y, title: {en: centre of the opening along y, ru: координата y центра отверстия}, symbol: y_op, <<: *centre}
  size_x: {title: {en: size of the opening along x, ru: размер отверстия вдоль x}, symbol: l_x, <<: &opening {unit: mm, least: {default: 20}, required: true, for: opening}}
  size_y: {title: {en: size of the opening along y, ru: размер отверстия вдоль y}, symbol: l_y, <<: *opening}
  contour_kind: {title: {en: kind of contour, ru: вид расчётного контура}, type: punching_contour, quiet: true, for: perimeter, part_of: punching}

quantities:
  at_support_face:
    title: {en: these bars are at the face that a column usually stretches, ru: "стержни у грани, обычно растянутой у колонны"}
    type: condition
    quiet: true
    for: bars
    formula: face != (if type in (raft, footing) then top else bottom)
  h0_usual_face:
    title: {en: mean effective depth of the usually stretched face, ru: приведённая рабочая высота по обычно растянутой грани}
    symbol: h_0
    unit: mm
    for: punching
    formula: sum(h0 for bars if at_support_face) / 2
  h0_other_face:
    title: {en: mean effective depth of the other face, ru: приведённая рабочая высота по другой грани}
    symbol: h'_0
    unit: mm
    for: punching
    formula: sum(h0 for bars if face == each or not at_support_face) / 2
  h0:
    title: {en: mean effective depth at the joint, ru: приведённая рабочая высота в узле}
    symbol: h_0
    unit: mm
    for: punching
    formula: >-
      if not (given(tension) and tension == (if type in (raft, footing) then top else bottom))
      and not (given(F) and F < 0 and known(h0_other_face)) then h0_usual_face
      else if all(bars_told for bars if at_support_face) then min(h0_usual_face, h0_other_face) else h0_other_face
  is_cross:
    title: {en: the shear bars form a cross, ru: поперечная арматура расположена крестообразно}
    type: condition
    quiet: true
    for: punching
    formula: given(arm_x) or given(arm_y)
  joint_loaded:
    title: {en: the joint's strength is in question, ru: требуется проверка прочности узла}
    type: condition
    quiet: true
    for: punching
    formula: not given(shear_steel) or given(F) or Mx != 0 or My != 0

refusals:
  round_and_rectangular_joint:
    for: punching
    when: given(column_D) and (given(cx) or given(cy))
    fields: [D]
    message: {en: a loaded area is either round or has cx and cy, ru: "площадка задаётся либо диаметром, либо размерами cx и cy"}
    hint: {en: Keep one of the two., ru: Оставьте что-то одно.}
  opening_at_centre:
    for: opening
    when: abs(opening_x) <= size_x / 2 and abs(opening_y) <= size_y / 2
    fields: [x, y]
    message: {en: the opening holds the centre of the loaded area, ru: центр площадки нагружения попадает в отверстие}
    hint: {en: x and y run from that centre to the centre of the opening., ru: x и y отсчитываются от центра площадки до центра отверстия.}

demands:
  punching:
    for: punching
    when: joint_loaded
    topics: [strength, punching]
    message: {en: no selected rule checks punching strength, ru: прочность на продавливание не проверяется ни одним из выбранных правил}
  opening:
    for: opening
    when: not any(true for punching)
    topics: [strength, punching]
    message: {en: an opening is checked only beside a punching joint, ru: отверстие учитывается только рядом с узлом продавливания}

examples:
  - given: {type: slab, h: 200, cover: 28, top_x: d12@200, top_y: d12@200, punching: [{cx: 400, cy: 400}]}
    values: {h0 punching: 160}
    working: (166 + 154)/2
  - given: {type: raft, h: 800, cover: 40, bottom_x: d20@200, bottom_y: d20@200, punching: [{cx: 400, cy: 400}]}
    values: {h0 punching: 740}
    working: (750 + 730)/2
  - {given: {type: slab, openings: [{x: 100, y: -150, size_x: 200, size_y: 300}]}, expect: {opening_at_centre: raised, opening: raised}, working: 100 ≤ 100; 150 ≤ 150}
  - {given: {type: slab, punching: [{F: 1}], openings: [{x: 101, y: 0, size_x: 200, size_y: 300}]}, expect: {opening_at_centre: quiet, opening: quiet}, working: 101 > 100}
  - {given: {type: slab, openings: [{x: 0, y: 151, size_x: 200, size_y: 300}]}, expect: {opening_at_centre: quiet}, working: 151 > 150}
  - given: &transfer {type: slab, h: 300, cover: 60, cover_top: 20, tension: bottom, bottom_x: d20@100, bottom_y: d20@100, top_x: d12@200, top_y: d12@200, punching: [{F: 1}]}
    values: {h0 punching: 220}
    working: 300 − 60 − 20 < 300 − 20 − 12
  - {given: {<<: *transfer, tension: both}, values: {h0 punching: 268}, working: 300 − 20 − 12}
  - {given: {<<: *transfer, tension: both, punching: [{F: -0.5}]}, values: {h0 punching: 220}, working: a force of the other sign may stretch either face}
  - {given: {<<: *transfer, tension: both, punching: [{F: 0}]}, values: {h0 punching: 268}, working: 300 − 20 − 12}
  - {given: {<<: *transfer, cover_top: 80}, values: {h0 punching: 208}, working: 300 − 80 − 12 < 220}
  - {given: {<<: *transfer, top_x: , top_y: }, values: {h0 punching: 220}, working: 300 − 60 − 20}
  - {given: {<<: *transfer, type: raft, cover_top: 80, tension: top}, values: {h0 punching: 208}, working: 300 − 80 − 12 < 220}
  - {given: {type: wall, h: 200, cover: 20, tension: bottom, vertical: d12@200, horizontal: d12@200, punching: [{F: 1}]}, values: {h0 punching: 168}, working: 200 − 20 − 12}
