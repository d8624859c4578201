contents: [
  4.1, 4.2, 4.3, 4.4, 4.5, 4.6, 4.7, 4.8, 4.9, 4.10, 4.11, 4.12, 4.13, 4.14, 4.15, 4.16, 4.17, 4.18, 4.19, 4.20,
  4.21, 4.22, 4.23, 4.24, 4.25, table 4.1
]

entries:
  4.1:
    state: informative
    title: {en: Reliability, ru: Надёжность}
    reason:
      en: A general principle.
      ru: Общее положение.
  4.4:
    state: partial
    title: {en: Light colour of coatings on wetted concrete, ru: Светлая окраска увлажняемого бетона}
    reason:
      en: The discarded layer is checked; the colour of coatings is left.
      ru: Проверяется исключаемый слой; цвет покрытий не проверяется.
  4.6:
    state: informative
    title: {en: Choice of a refractory mix, ru: Выбор жаростойкого бетона}
    reason:
      en: It points to appendix А and table 5.1.
      ru: Отсылка к приложению А и таблице 5.1.
  4.8:
    state: partial
    title: {en: Design values, ru: Расчётные значения}
    reason:
      en: The factor is applied to thermal effects that svod works out. Those in the load rows are the user's to factor.
      ru: >-
        Коэффициент применяется к температурным воздействиям, которые вычисляет svod. В сочетаниях его учитывает
        пользователь.
  4.10:
    state: partial
    title: {en: Heating stages, ru: Стадии нагрева}
    reason:
      en: >-
        Each load row is checked at its stage. The forces of each stage, and after cooling, come from the user's
        analysis.
      ru: >-
        Каждое сочетание проверяется в своей стадии. Усилия в каждой стадии и после остывания берутся из расчёта
        пользователя.
  4.11:
    state: informative
    title: {en: Forces in indeterminate structures, ru: Усилия в статически неопределимых конструкциях}
    reason:
      en: It concerns the structural analysis, which svod does not make.
      ru: Относится к статическому расчёту, который svod не выполняет.
  4.14:
    state: informative
    title: {en: Temperatures for thermal forces, ru: Температуры для расчёта усилий}
    reason:
      en: It says which air temperatures to enter.
      ru: Указывает, какие температуры воздуха задавать.
  4.17:
    state: partial
    title: {en: Prestressed members, ru: Предварительно напряжённые конструкции}
    reason:
      en: Tendons in the compressed zone or beside ordinary bars, axial force, the deformation model and cracks at transfer are left.
      ru: Не реализованы напрягаемая арматура в сжатой зоне, смешанное армирование, продольная сила, деформационная модель и трещины в стадии обжатия.
  4.19:
    state: damaged
    title: {en: Stress at transfer, ru: Напряжения при обжатии}
    reason:
      en: The limits are lost from our source; only their temperatures remain.
      ru: Предельные значения в нашем источнике утрачены, остались только температуры.
  4.20:
    state: partial
    title: {en: Further losses of prestress, ru: Дополнительные потери преднапряжения}
    reason:
      en: The relief of creep for stretched concrete and for prestress in two directions is not counted.
      ru: Не учитывается снижение потерь от ползучести для растянутого бетона и при двухосном обжатии.
  4.22:
    state: informative
    title: {en: Thermal forces with prestress, ru: Температурные усилия при преднапряжении}
    reason:
      en: It points to sections 6 and 8.
      ru: Отсылка к разделам 6 и 8.
  4.23:
    state: informative
    title: {en: Deflection with prestress, ru: Прогиб при преднапряжении}
    reason:
      en: It points to 8.24.
      ru: Отсылка к 8.24.
  4.25:
    state: informative
    title: {en: Losses are not regained, ru: Необратимость потерь}
    reason:
      en: A statement of fact.
      ru: Справочное положение.
