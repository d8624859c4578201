clause: "6.2.4"
title: {en: Preferred classes of steel, ru: Предпочтительные классы арматуры}
summary:
  en: >-
    Without prestress, working bars should be A400, A500 or A600, or B500 or Вр500 in welded meshes and cages; stronger
    classes need a justification. Stirrups should be A240, A400, A500, B500 or Вр500. The classes for prestress are not encoded.
  ru: >-
    Без преднапряжения для рабочих стержней предпочтительны А400, А500, А600, а в сварных сетках и каркасах ещё В500 и
    Вр500; более прочные классы требуют обоснования. Для хомутов предпочтительны А240, А400, А500, В500, Вр500. Классы
    напрягаемой арматуры не реализованы.
topics: [detailing, materials]

rules:
  bar_class:
    title: {en: Class of the working bars, ru: Класс рабочей арматуры}
    for: bars
    level: recommended
    when: placed and is_working
    require: steel in (A400, A500, A600, B500, Vr500)
  stirrup_class:
    title: {en: Class of the stirrups, ru: Класс поперечной арматуры}
    level: recommended
    when: stirrups_placed
    require: stirrup_steel in (A240, A400, A500, B500, Vr500)

example_member: {type: beam, bottom: 2d20, top: none}
examples:
  - {given: {steel: A500, stirrups: 2d8@200 A240}, expect: {bar_class: pass, stirrup_class: pass}, working: —}
  - {given: {steel: A240, stirrups: 2d10@200 A600}, expect: {bar_class: fail, stirrup_class: fail}, working: —}
