contents: [
  7.1, 7.2, 7.3, 7.4, 7.5, 7.6, 7.7, 7.8, 7.9, 7.10, 7.11, 7.12, 7.13, 7.14, 7.15, 7.16, 7.17, 7.18, 7.19, 7.20,
  7.21, 7.22, 7.23, 7.24, 7.25, 7.26, 7.27, 7.28, 7.29, 7.30, 7.31, 7.32, 7.33, 7.34, 7.35, 7.36, 7.37, 7.38, 7.39,
  table 7.1, table 7.2
]

entries:
  7.1:
    state: informative
    title: {en: Plain members, ru: Бетонные элементы}
    reason:
      en: It names the checks of 7.4 and 7.28.
      ru: Перечень расчётов по 7.4 и 7.28.
  7.2:
    state: informative
    title: {en: Stress in plain members, ru: Напряжения в бетонных элементах}
    reason:
      en: The basis of 7.4.
      ru: Предпосылки к 7.4.
  7.15:
    state: partial
    title: {en: Bow from uneven heating, ru: Прогиб от неравномерного нагрева}
    reason:
      en: Formula (7.22) is damaged. An unevenly heated compression member is out of scope until e_t is given.
      ru: >-
        Формула (7.22) повреждена. Неравномерно нагретый сжатый элемент остаётся вне области применения, пока не задан
        e_t.
  7.19:
    state: partial
    title: {en: Deformation model, ru: Деформационная модель}
    reason:
      en: Columns heated on four sides are not parted into rings; the concrete has one diagram.
      ru: "Колонны, нагреваемые с четырёх сторон, не делятся на слои: у бетона одна диаграмма."
  7.20:
    state: informative
    title: {en: Model of inclined sections, ru: Модель наклонных сечений}
    reason:
      en: The basis of 7.23.
      ru: Предпосылки к 7.23.
  7.21:
    state: informative
    title: {en: Shear on inclined sections, ru: Поперечная сила в наклонном сечении}
    reason:
      en: The basis of 7.24.
      ru: Предпосылки к 7.24.
  7.22:
    state: informative
    title: {en: Moment on inclined sections, ru: Момент в наклонном сечении}
    reason:
      en: The basis of 7.26.
      ru: Предпосылки к 7.26.
  7.27:
    state: informative
    title: {en: Local compression, ru: Местное сжатие}
    reason:
      en: The basis of 7.28 and 7.29.
      ru: Предпосылки к 7.28 и 7.29.
  7.30:
    state: informative
    title: {en: Punching, ru: Продавливание}
    reason:
      en: The basis of 7.31 to 7.34.
      ru: Предпосылки к 7.31–7.34.
