clause: "6.2.5"
title: {en: Steel in the cold, ru: Арматура при низких температурах}
summary:
  en: >-
    Any class serves under static load down to −40 °C, but A400 of grade 35GS and A240 of grade St3kp only down to −30 °C.
    Colder sites need special guidance. Checked when the grade or the winter temperature is given.
  ru: >-
    При статической нагрузке до −40 °C годится любой класс, но А400 из стали 35ГС и А240 из Ст3кп — только до −30 °C.
    Для более низких температур нужны специальные указания. Проверяется, если задана марка стали или зимняя температура.
topics: [detailing, materials]

reasons:
  steel_in_severe_frost:
    en: below −40 °C the class and grade of steel follow special guidance
    ru: при температуре ниже −40 °C класс и марку стали выбирают по специальным указаниям

rules:
  grade:
    title: {en: The steel suits the winter temperature, ru: Марка стали соответствует зимней температуре}
    when: not plain and (given(steel_grade) or given(winter_temperature))
    require: >-
      winter_temperature >= -30 °C or steel_grade == other
      or not (given(steel_grade) or any(placed and steel in (A240, A400) for bars)
              or (stirrups_placed and stirrup_steel in (A240, A400) and shear_steel_due))
    within: not severe_frost or out_of_scope(steel_in_severe_frost)

example_member: {type: beam, steel: A400, bottom: 2d20, top: none}
examples:
  - {given: {steel_grade: 35GS, winter_temperature: -30}, expect: {grade: pass}, working: −30 ≥ −30}
  - {given: {steel_grade: 35GS, winter_temperature: -31}, expect: {grade: fail}, working: −31 < −30}
  - {given: {winter_temperature: -35}, expect: {grade: no_data}, working: −35 < −30}
  - {given: {winter_temperature: -35, steel_grade: other}, expect: {grade: pass}, working: −35 ≥ −40}
  - {given: {winter_temperature: -35, steel: A500, stirrups: 2d10@200 A500}, expect: {grade: pass}, working: −35 ≥ −40}
  - {given: {winter_temperature: -35, steel: A500, stirrups: 2d8@200 A240, stirrups_by_design: true}, expect: {grade: no_data}, working: −35 < −30}
  - {given: {winter_temperature: -35, steel: A500, stirrups: 2d8@200 A240, stirrups_by_design: false}, expect: {grade: pass}, working: −35 ≥ −40}
  - {given: {winter_temperature: -45, steel: A500, stirrups: none}, expect: {grade: out_of_scope}, working: −45 < −40}
