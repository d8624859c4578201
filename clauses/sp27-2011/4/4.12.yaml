clause: "4.12"
title: {en: Temperature of the greatest thermal forces, ru: Температура наибольших температурных усилий}
summary:
  en: >-
    At first heating the thermal forces peak at the design temperature, or earlier: at 500 °C in cement concretes, and
    at 400 °C in those on water glass or alumina cement.
  ru: >-
    При первом разогреве температурные усилия наибольшие при расчётной температуре или раньше: при 500 °C у бетонов на
    портландцементе и при 400 °C — на жидком стекле и глинозёмистом цементе.
topics: [heat]

tables:
  peak_table:
    title:
      en: temperature beyond which thermal forces fall
      ru: температура, выше которой температурные усилия убывают
    unit: °C
    keys: [composition]
    between: {composition: exact}
    rows:
      1: 250
      2 3 4 5 6 7 8 9 10 11 23 24: 500
      12 13 14 15 16 17 18 19 20 21 29 30: 400

quantities:
  t_peak:
    title: {en: temperature of the greatest thermal forces, ru: температура наибольших температурных усилий}
    symbol: t_M
    unit: °C
    for: member
    formula: min(t_hottest, peak_table[composition])

unchecked:
  peak_forces:
    when: (is_loaded or any(state == uls for shell_load)) and not determinate and known(t_peak) and t_hottest > t_peak
    fields: [determinate]
    message:
      en: >-
        Thermal forces of an indeterminate structure at their peak, below the design temperature (SP 27, 4.12): check
        the member at that temperature too
      ru: >-
        Наибольшие температурные усилия статически неопределимой конструкции, возникающие ниже расчётной температуры
        (СП 27, 4.12): проверьте элемент и при этой температуре

example_member: {type: beam, t_b: 700}
examples:
  - {given: {t_b: 150}, values: {t_peak: 150}, working: "min(150, 250)"}
  - {given: {composition: 11}, values: {t_peak: 500}, working: "min(700, 500)"}
  - {given: {composition: 19}, values: {t_peak: 400}, working: "min(700, 400)"}
  - {given: {composition: 11, t_b: 501, loads: [{M: 1}]}, expect: {peak_forces: raised}, working: 501 > 500}
  - {given: {composition: 11, t_b: 500, loads: [{M: 1}]}, expect: {peak_forces: quiet}, working: 500 ≤ 500}
  - {given: {type: slab, composition: 11, shell_loads: [{Mx: 1}]}, expect: {peak_forces: raised}, working: 700 > 500}
