clause: "4.3"
title: {en: Steady and cyclic heating, ru: Постоянный и циклический нагрев}
summary:
  en: >-
    Heating is cyclic when the temperature swings by over 30 % of its design value, with a period of 3 hours to 30 days.
    An untold period is taken to lie in that range.
  ru: >-
    Нагрев циклический, если температура колеблется более чем на 30 % расчётного значения с периодом от 3 часов до 30
    суток. Незаданный период считается попадающим в эти пределы.
topics: [heat]

quantities:
  t_process:
    title: {en: design process temperature, ru: расчётная технологическая температура}
    symbol: t_i
    unit: °C
    for: member
    formula: if given(t_inside) then t_inside else assume(t_inside, t_hottest)
  cyclic:
    title: {en: the heating is cyclic, ru: нагрев циклический}
    type: condition
    for: member
    formula: >-
      t_swing > 0 and t_swing > 30 % * t_process and (if given(cycle_hours) then cycle_hours >= 3
      and cycle_hours <= 30 * 24 else assume(cycle_hours, true))

example_member: {type: beam, t_b: 100}
examples:
  - {given: {}, values: {cyclic: false}, working: Δt = 0}
  - {given: {t_swing: 30}, values: {cyclic: false}, working: 30 ≤ 0.3·100}
  - {given: {t_swing: 0.9, t_inside: 2}, values: {cyclic: true}, working: 0.9 > 0.3·2}
  - {given: {t_swing: 30.2}, values: {cyclic: true}, working: 30.2 > 0.3·100}
  - {given: {t_swing: 50, t_inside: 200}, values: {cyclic: false}, working: 50 ≤ 0.3·200}
  - {given: {t_swing: 50, cycle_hours: 3}, values: {cyclic: true}, working: 3 ≥ 3}
  - {given: {t_swing: 50, cycle_hours: 2.98}, values: {cyclic: false}, working: 2.98 < 3}
  - {given: {t_swing: 50, cycle_hours: 720}, values: {cyclic: true}, working: 720 ≤ 720}
  - {given: {t_swing: 50, cycle_hours: 721}, values: {cyclic: false}, working: 721 > 720}
