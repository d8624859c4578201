contents: [
  7.1.1, 7.1.2, 7.1.3, 7.1.4, 7.1.5, 7.1.6, 7.1.7, 7.1.8, 7.1.9, 7.1.10, 7.1.11, 7.1.12, table 7.1
]

entries:
  7.1.1:
    state: informative
    title: {en: Checks of plain members, ru: Расчёты бетонных элементов}
    reason:
      en: A list of the checks that follow.
      ru: Перечень проверок, изложенных далее.
  7.1.4:
    state: partial
    title: {en: Shear in plain members, ru: Поперечная сила в бетонных элементах}
    reason:
      en: Only rectangles are checked, at the centroid.
      ru: Проверяются только прямоугольные сечения, на уровне центра тяжести.
  7.1.5:
    state: informative
    title: {en: Local compression of plain concrete, ru: Местное сжатие бетонных элементов}
    reason:
      en: A pointer to 8.1.43-8.1.45.
      ru: Ссылка на 8.1.43–8.1.45.
  7.1.6:
    state: informative
    title: {en: Nominal steel, ru: Конструктивная арматура}
    reason:
      en: A pointer to 10.3.7.
      ru: Ссылка на 10.3.7.
