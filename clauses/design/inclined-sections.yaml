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
    default: if given(to_support) and inclined_M >= 0 then As_to_support else sum(As for bars if crosses_section)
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

refusals:
  more_than_the_face_has:
    for: inclined
    when: given(inclined_As) and not round_contour and inclined_As > 1.01 * sum(As for bars if crosses_section)
    fields: [As]
    message: {en: more steel crosses the section than the face has, ru: "сечение пересекает больше арматуры, чем есть у грани"}
    hint: {en: Give the area of those of the face's bars that reach it., ru: "Задайте площадь только тех стержней, которые доходят до сечения."}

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
