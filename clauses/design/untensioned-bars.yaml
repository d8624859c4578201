clause: untensioned_bars
title: {en: Ordinary bars beside tendons, ru: Ненапрягаемая арматура рядом с напрягаемой}
summary:
  en: >-
    The bars of a prestressed face are its tendons. Bars at that face that are not tensioned are listed apart, each set
    with its own class and depth. For stresses and stiffness both kinds stand at their common centroid.
  ru: >-
    Арматура грани с преднапряжением считается напрягаемой. Ненапрягаемые стержни у этой грани задаются отдельным списком,
    со своим классом и привязкой. В расчёте напряжений и жёсткости оба вида арматуры сосредоточены в общем центре тяжести.
topics: [strength, serviceability]

entities:
  passive:
    title: {en: ordinary bars, ru: ненапрягаемые стержни}
    key: ordinary_bars
    types: [beam]
    role: detail

fields:
  passive_face: {key: face, title: {en: face of the ordinary bars, ru: грань с ненапрягаемыми стержнями}, type: face, default: bottom, for: passive}
  passive_count: {key: count, title: {en: number of bars, ru: число стержней}, symbol: n, whole: true, min: 1, for: passive}
  d: {title: {en: bar diameter, ru: диаметр стержня}, symbol: d_s, unit: mm, min: 3, max: 80, for: passive}
  steel:
    title: {en: class of the ordinary bars, ru: класс ненапрягаемых стержней}
    type: steel_class
    notation: steel
    inherits: true
    for: passive
  passive_a:
    key: a
    title: {en: face to the axis of the bars, ru: от грани до оси стержней}
    symbol: a_s
    unit: mm
    least: {default: 10}
    for: passive

quantities:
  As_passive:
    title: {en: area of these ordinary bars, ru: площадь этих ненапрягаемых стержней}
    symbol: A_s
    unit: mm2
    for: passive
    formula: area_of_bars(passive_count, d)
  beside:
    title: {en: they lie at this face, ru: они расположены у этой грани}
    type: condition
    quiet: true
    formula: passive_face == group_face
  has_passive:
    title: {en: there are ordinary bars beside these tendons, ru: рядом с напрягаемой арматурой есть ненапрягаемая}
    type: condition
    quiet: true
    for: bars
    formula: any(beside for passive)
  a_layer:
    replaces: true
    where: has_passive
    title: {en: face to the common centroid of tendons and ordinary bars, ru: от грани до общего центра тяжести напрягаемой и ненапрягаемой арматуры}
    symbol: a
    unit: mm
    for: bars
    formula: (Asp * a + sum(As_passive * passive_a for passive if beside)) / As_layer

refusals:
  ordinary_bars_without_tendons:
    for: passive
    when: not any(is_tendon and beside for bars)
    fields: [face]
    message: {en: there are no tendons at this face, ru: у этой грани нет напрягаемой арматуры}
    hint: {en: "Give the bars of such a face in bottom, top or side.", ru: "Стержни такой грани задаются в bottom, top или side."}
  ordinary_bars_too_deep:
    for: passive
    when: 2 * passive_a >= h
    fields: [a]
    message: {en: these bars are not in their face's half of the section, ru: стержни лежат не в той половине сечения}
    hint: {en: a is measured from their own face., ru: Расстояние a отсчитывается от ближайшей к ним грани.}

example_member: {type: beam, b: 300, h: 600, prestress: 600, bottom: 3d20 A800, top: 2d12 A400, a: 50}
examples:
  - given: {ordinary_bars: [{count: 2, d: 16, a: 40}]}
    values: {As_layer bottom: 1344.6, a_layer bottom: 47.0093, As_layer top: 226.195}
    expect: {ordinary_bars_without_tendons: quiet}
    working: (942.5·50 + 402.1·40)/1344.6
  - {given: {ordinary_bars: [{face: top}]}, expect: {ordinary_bars_without_tendons: raised}, working: —}
  - {given: {ordinary_bars: [{a: 300}]}, expect: {ordinary_bars_too_deep: raised}, working: 2·300 = 600}
  - {given: {ordinary_bars: [{a: 299}]}, expect: {ordinary_bars_too_deep: quiet}, working: 2·299 < 600}
