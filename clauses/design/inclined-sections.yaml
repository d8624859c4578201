clause: inclined_sections
title: {en: Inclined sections near the ends of bars, ru: Наклонные сечения у концов стержней}
summary:
  en: >-
    An inclined section starts where it crosses the stretched bars, at the face of a support or near a cut-off, and runs the way
    the moment grows. Its forces are given at the support's axis, with the offset from there to its start, or at its start.
  ru: >-
    Наклонное сечение начинается там, где оно пересекает растянутые стержни, — у грани опоры или у места обрыва — и идёт
    в сторону роста момента. Усилия задают либо на оси опоры, указывая расстояние offset до начала сечения, либо в самом его начале.
topics: [strength, shear]

entities:
  inclined:
    title: {en: inclined section, ru: наклонное сечение}
    key: inclined_sections
    role: detail

fields:
  inclined_Q: {key: Q, title: {en: shear force or support reaction, ru: поперечная сила или опорная реакция}, symbol: Q, unit: kN, min: -1e9, for: inclined}
  inclined_M: {key: M, title: {en: "moment where Q is given; positive stretches the bottom", ru: "момент там, где задана Q; положительный растягивает низ"}, symbol: M, unit: kN·m, min: -1e9, derived: 0, for: inclined}
  inclined_q: {key: q, title: {en: distributed load that lessens Q, ru: "распределённая нагрузка, уменьшающая Q"}, symbol: q, unit: kN/m, min: 0, derived: 0, for: inclined}
  inclined_offset:
    key: offset
    title: {en: from where Q is given to the start of the section, ru: "от места, где задана Q, до начала наклонного сечения"}
    symbol: a_0
    unit: mm
    min: 0
    least: {default: 10}
    derived: if given(inclined_M) then 0 else unknown(inclined_offset)
    for: inclined
  embedment:
    key: length
    title: {en: length of the bars beyond the section, ru: длина заделки стержней за наклонное сечение}
    symbol: l_s
    unit: mm
    min: 0
    least: {default: 20}
    for: inclined
  inclined_As:
    key: As
    title: {en: area of the bars that cross the section, ru: "площадь стержней, пересекающих наклонное сечение"}
    symbol: A_s
    unit: mm2
    least: {default: 12}
    default: >-
      if given(to_support) and inclined_M >= 0 then As_to_support
      else if given(bent_bars) then max(sum(As for bars if crosses_section) - As_bent_bars, 0)
      else sum(As for bars if crosses_section)
    for: inclined
  reduction:
    title: {en: shortening of the anchorage claimed for cross bars or bends, ru: уменьшение длины анкеровки за счёт поперечных стержней или загибов}
    symbol: Δ
    unit: "%"
    min: 0
    max: 100
    derived: 0
    for: inclined
  end_anchors:
    title: {en: the bars end in anchors that take their whole force, ru: "на концах стержней есть анкеры, воспринимающие всё усилие"}
    type: condition
    derived: false
    for: inclined
  hangers:
    title: {en: "legs of stirrups added in one place: 2d12 A500", ru: "ветви дополнительных хомутов, поставленных в одном месте: 2d12 A500"}
    <<: &added {type: condition, notation: carried, for: inclined}
  As_hangers: {title: {en: area of the added stirrups, ru: площадь дополнительных хомутов}, symbol: "A_sw,1", unit: mm2, part_of: hangers, for: inclined}
  hangers_steel: {title: {en: class of the added stirrups, ru: класс дополнительных хомутов}, part_of: hangers, <<: &class {type: steel_class, default: A240, for: inclined}}
  hangers_at:
    title: {en: start of the section to the added stirrups, ru: от начала наклонного сечения до дополнительных хомутов}
    symbol: a_1
    <<: &place {unit: mm, min: 0, least: {default: 10}, for: inclined}
  bent_bars:
    title: {en: "bent bars that cross the section: 2d12 A500", ru: "отгибы, пересекающие наклонное сечение: 2d12 A500"}
    <<: *added
  As_bent_bars: {title: {en: area of the bent bars, ru: площадь отгибов}, symbol: "A_s,inc", unit: mm2, part_of: bent_bars, for: inclined}
  bent_bars_steel: {title: {en: class of the bent bars, ru: класс отгибов}, part_of: bent_bars, <<: *class}
  bent_at:
    title: {en: start of the section to where the bent bars leave the stretched face, ru: от начала наклонного сечения до начала отгибов у растянутой грани}
    symbol: a_inc
    <<: *place
  bent_angle:
    title: {en: "angle of the bent bars to the axis, degrees", ru: "угол наклона отгибов к оси элемента, градусы"}
    symbol: θ
    min: 10
    max: 90
    default: 45
    for: inclined
  duration: {title: {en: duration of the load, ru: действие нагрузки}, type: duration, default: long, for: inclined}

quantities:
  crosses_section:
    title: {en: these bars are stretched in the inclined section, ru: арматура растянута в наклонном сечении}
    type: condition
    quiet: true
    formula: axis == x and (face == each or face == (if inclined_M < 0 then top else bottom))
  h0:
    title: {en: effective depth of the bars that cross, ru: рабочая высота пересекаемой арматуры}
    symbol: h_0
    unit: mm
    for: inclined
    formula: sum(h0 for bars if crosses_section)
  has_hangers:
    title: {en: there are added stirrups, ru: есть дополнительные хомуты}
    <<: &present {type: condition, quiet: true, for: inclined}
    formula: given(hangers) and As_hangers > 0
  has_bent_bars:
    title: {en: there are bent bars, ru: есть отгибы}
    <<: *present
    formula: given(bent_bars) and As_bent_bars > 0
  stirrup_steel:
    title: {en: class of the added stirrups and bent bars, ru: класс дополнительных хомутов и отгибов}
    type: steel_class
    quiet: true
    for: inclined
    formula: if has_hangers then hangers_steel else bent_bars_steel

refusals:
  more_than_the_face_has:
    for: inclined
    when: given(inclined_As) and not round_contour and inclined_As > 1.01 * sum(As for bars if crosses_section)
    fields: [As]
    message: {en: more steel crosses the section than the face has, ru: "сечение пересекает больше арматуры, чем есть у грани"}
    hint: {en: Give the area of those of the face's bars that reach it., ru: "Задайте площадь только тех стержней, которые доходят до сечения."}
  added_bars_of_two_classes:
    for: inclined
    when: has_hangers and has_bent_bars and hangers_steel != bent_bars_steel
    fields: [hangers, bent_bars]
    message: {en: the added stirrups and the bent bars are of different classes, ru: у дополнительных хомутов и отгибов разные классы}
    hint: {en: Give the weaker class for both., ru: Укажите для тех и других меньший из двух классов.}
  place_without_bars:
    for: inclined
    when: (given(hangers_at) and not given(hangers)) or ((given(bent_at) or given(bent_angle)) and not given(bent_bars))
    fields: [hangers_at, bent_at, bent_angle]
    message: {en: a place or angle is given for bars that are not, ru: "задано положение или угол стержней, но не сами стержни"}
    hint: {en: "Add hangers or bent_bars: 2d12 A500.", ru: "Добавьте hangers или bent_bars: 2d12 A500."}

demands:
  inclined_section:
    for: inclined
    when: true
    message: {en: no selected rule checks the moment on this inclined section, ru: момент в этом наклонном сечении не проверяется ни одним из выбранных правил}

example_member: {type: beam, bottom: 4d20, top: 2d10}
examples:
  - {given: {inclined_sections: [{Q: 1}, {Q: 1, M: -0.5}]}, values: {inclined_As inclined 1: 1256.64, inclined_As inclined 2: 157.08}, working: 4·314.16; 2·78.54}
  - {given: {to_support: 2d20, inclined_sections: [{Q: 1}, {Q: 1, M: -0.5}]}, values: {inclined_As inclined 1: 628.319, inclined_As inclined 2: 157.08}, working: 2·314.16}
  - {given: {inclined_sections: [{As: 1269}]}, expect: {more_than_the_face_has: quiet}, working: 1269 < 1.01·1256.64}
  - {given: {inclined_sections: [{As: 1270}]}, expect: {more_than_the_face_has: raised, inclined_section: raised}, working: 1270 > 1.01·1256.64}
  - {given: {inclined_sections: [{bent_bars: 1d20}, {bent_bars: 5d20}]}, values: {inclined_As inclined 1: 942.478, inclined_As inclined 2: 0}, working: 3·314.16}
  - {given: {inclined_sections: [{hangers: 2d12 A500, bent_bars: 2d12}]}, expect: {added_bars_of_two_classes: raised}, working: A500 ≠ A240}
  - given: {inclined_sections: [{hangers: 2d12 A500, hangers_at: 30, bent_bars: 2d12 A500, bent_at: 0}]}
    expect: {added_bars_of_two_classes: quiet, place_without_bars: quiet}
    working: —
  - {given: {inclined_sections: [{hangers_at: 30}]}, expect: {place_without_bars: raised}, working: —}
  - given: {inclined_sections: [{hangers: none, bent_bars: 2d12 A500}, {hangers: 2d12 A500, bent_bars: none}]}
    expect: {added_bars_of_two_classes: quiet}
    values: {has_hangers inclined 1: false, has_bent_bars inclined 2: false}
    working: —
