clause: "6.2.4"
title: {en: Preferred classes of steel, ru: Предпочтительные классы арматуры}
summary:
  en: >-
    Without prestress, working bars should be A400, A500 or A600, or B500 or Вр500 in welded meshes and cages; stronger
    classes need a justification. Stirrups should be A240, A400, A500, B500 or Вр500.
    Tendons are A600 to A1000, wire from Вр1200 or strand; the other bars of a prestressed member are no stronger than A600.
  ru: >-
    Без преднапряжения для рабочих стержней предпочтительны А400, А500, А600, а в сварных сетках и каркасах ещё В500 и
    Вр500; более прочные классы требуют обоснования. Для хомутов предпочтительны А240, А400, А500, В500, Вр500. Напрягаемая
    арматура — А600–А1000, проволока от Вр1200 или канаты; остальная арматура такого элемента — не прочнее А600.
topics: [detailing, materials]

quantities:
  untensioned_class_listed:
    title: {en: the class suits the ordinary bars of a prestressed member, ru: класс допустим для ненапрягаемой арматуры преднапряжённого элемента}
    type: condition
    formula: steel in (A240, A400, A500, A600, B500, Vr500)
  tendon_class_listed:
    title: {en: the class is listed for tendons, ru: класс предусмотрен для напрягаемой арматуры}
    type: condition
    formula: is_tendon_steel and not steel in (K1800, K1900)

rules:
  bar_class:
    title: {en: Class of the working bars, ru: Класс рабочей арматуры}
    for: bars
    level: recommended
    when: placed and is_working and not prestressed
    require: steel in (A400, A500, A600, B500, Vr500)
  prestressed_class:
    title: {en: Class of the steel of a prestressed member, ru: Класс арматуры преднапряжённого элемента}
    for: bars
    when: prestressed and placed
    require: if is_tendon then tendon_class_listed else untensioned_class_listed
  passive_class:
    title: {en: Class of the ordinary bars beside tendons, ru: Класс ненапрягаемой арматуры рядом с напрягаемой}
    for: passive
    require: untensioned_class_listed
  stirrup_class:
    title: {en: Class of the stirrups, ru: Класс поперечной арматуры}
    level: recommended
    when: stirrups_placed
    require: stirrup_steel in (A240, A400, A500, B500, Vr500)

example_member: {type: beam, bottom: 2d20, top: none}
examples:
  - {given: {type: beam, prestress: 480, bottom: 2d12 A800, top: 2d10 A240}, expect: {prestressed_class: pass, bar_class: not_applicable}, working: A800; A240}
  - {given: {type: beam, prestress: 480, bottom: 2d5 Vr1400, prestress_top: 480, top: 2d12 K1500}, expect: {prestressed_class: pass}, working: Вр1400; K1500}
  - {given: {type: beam, prestress: 400, bottom: 2d12 A500, top: none}, expect: {prestressed_class: fail}, working: A500}
  - {given: {type: beam, prestress: 480, bottom: 2d12 A800, top: 2d10 A800}, expect: {prestressed_class: fail}, working: A800}
  - {given: {steel: A500, stirrups: 2d8@200 A240}, expect: {bar_class: pass, stirrup_class: pass}, working: —}
  - {given: {steel: A240, stirrups: 2d10@200 A600}, expect: {bar_class: fail, stirrup_class: fail}, working: —}
  - {given: {type: beam, prestress: 1300, bottom: 2d6.9 K1800}, expect: {prestressed_class: fail}, working: K1800}
  - {given: {prestress: 480, ordinary_bars: [{steel: A500}]}, expect: {passive_class: pass}, working: A500}
  - {given: {prestress: 480, ordinary_bars: [{steel: A800}]}, expect: {passive_class: fail}, working: A800}
