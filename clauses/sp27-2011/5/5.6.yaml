clause: "5.6"
title: {en: Limit temperature of a class, ru: Предельная температура применения бетона}
summary:
  en: >-
    The class of a refractory concrete is its limit in hundreds of degrees, as in GOST 20910. That is enough up to a
    stress of 0.1 MPa; above it the strength checks set the limit.
  ru: >-
    Класс жаростойкого бетона — его предельная температура в сотнях градусов, как в ГОСТ 20910. Этого достаточно при
    напряжениях до 0,1 МПа; при больших температуру ограничивает расчёт прочности.
topics: [materials, heat]

quantities:
  t_concrete_limit:
    title: {en: limit temperature of the concrete, ru: предельно допустимая температура применения бетона}
    symbol: t_lim
    unit: °C
    for: member
    formula: 100 °C * temperature_class_table[composition]

examples:
  - {given: {type: beam, composition: 11}, values: {t_concrete_limit: 1200}, working: 100·12}
