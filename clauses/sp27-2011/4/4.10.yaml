clause: "4.10"
title: {en: Heating stages, ru: Стадии нагрева}
summary:
  en: >-
    Short heating is the first heating-up, and long heating is service. Strengths are never higher in the long stage, so
    it is assumed. An indeterminate structure also needs a load row for the first heating, when thermal forces peak.
  ru: >-
    Кратковременный нагрев — это первый разогрев, длительный — эксплуатация. При длительном нагреве сопротивления не
    выше, поэтому по умолчанию принимается он. Для статически неопределимой конструкции нужно ещё сочетание для первого
    разогрева, когда температурные усилия наибольшие.
topics: [strength, heat]

reasons:
  long_stage_missing:
    en: no load row is for long heating
    ru: нет ни одного сочетания для длительного нагрева

quantities:
  member_stage:
    title: {en: heating stage of the member, ru: стадия нагрева элемента}
    type: duration
    for: member
    quiet: true
    formula: if given(heating) then heating else assume(heating, long)
  stage:
    - title: {en: heating stage, ru: стадия нагрева}
      type: duration
      for: member
      # Stirrups, laps and joints are worked out once for all the load rows.
      formula: if member_stage == short and any(given(row_heating) and row_heating == long for load) then long else member_stage
    - title: {en: heating stage, ru: стадия нагрева}
      type: duration
      for: load
      formula: if given(row_heating) then row_heating else member_stage

rules:
  long_stage:
    title: {en: Strength is checked for long heating, ru: Прочность проверена при длительном нагреве}
    when: member_stage == long and any(state == uls and given(row_heating) for load)
    require: any(stage == long for load if state == uls) or out_of_scope(long_stage_missing)

unchecked:
  long_heating:
    when: member_stage == short and not any(stage == long for load)
    fields: [heating]
    message:
      en: 'Long heating, under which strengths are lowest (SP 27, 4.10): check the member with "heating: long" too'
      ru: >-
        Длительный нагрев, при котором сопротивления наименьшие (СП 27, 4.10): проверьте элемент и с «heating: long»
  first_heating:
    when: >-
      not determinate and not (restrained and graded) and not any(stage == short for load)
      and (is_loaded or (stage == long and any(state == uls for shell_load)))
    fields: [loads, determinate, restrained]
    message:
      en: >-
        Thermal forces of an indeterminate structure at first heating (SP 27, 4.10): add a load row with "heating:
        short"
      ru: >-
        Температурные усилия статически неопределимой конструкции при первом разогреве (СП 27, 4.10): добавьте сочетание
        с «heating: short»

example_member: {type: beam, t_b: 100}
examples:
  - given: {loads: [{M: 1, heating: short}, {M: 1}]}
    expect: {long_stage: pass}
    values: {stage short 1: short, stage short 2: long}
    working: —
  - {given: {loads: [{M: 1, heating: short}]}, expect: {long_stage: out_of_scope}, working: —}
  - given: {heating: short, loads: [{M: 1, heating: short}]}
    expect: {long_stage: not_applicable}
    values: {stage: short}
    working: —
  - {given: {loads: [{M: 1}]}, expect: {first_heating: raised}, working: —}
  - {given: {loads: [{M: 1}, {M: 1, heating: short}]}, expect: {first_heating: quiet}, working: —}
  - {given: {heating: short, loads: [{M: 1}]}, expect: {long_heating: raised}, working: —}
  - {given: {heating: short, loads: [{M: 1}, {M: 1, heating: long}]}, expect: {long_heating: quiet}, working: —}
  - {given: {}, expect: {long_heating: quiet}, working: —}
  - given: {heating: short, t_b: 200, stirrups: 2d8@200 A240, loads: [{Q: 1, heating: long}]}
    values: {stage: long, qsw: 72.634}
    working: 170·0.85·100.53/200
  - {given: {type: slab, shell_loads: [{Mx: 1}]}, expect: {first_heating: raised}, working: —}
  - {given: {t_b: 100, restrained: true, loads: [{M: 1}]}, expect: {first_heating: raised}, working: —}
  - {given: {t_b: , t_bottom: 100, t_top: 20, restrained: true, loads: [{M: 1}]}, expect: {first_heating: quiet}, working: —}
