contents: [
  К.1, К.2, К.3, К.4
]

entries:
  К.1:
    state: informative
    title: {en: Columns with confining meshes, ru: Колонны с косвенным армированием}
    reason:
      en: It points to the deformation model and to К.2-К.4.
      ru: Отсылка к деформационной модели и к К.2–К.4.
  К.2:
    state: planned
    title: {en: Stiffness of a confined section, ru: Жёсткость сечения с косвенным армированием}
    reason:
      en: A column's meshes cannot be listed, so it gains nothing from them.
      ru: Сетки в колонне задать нельзя, поэтому они не повышают её прочность.
  К.3:
    state: planned
    title: {en: Diagram of confined concrete, ru: Диаграмма бетона с косвенным армированием}
    reason:
      en: It serves only the confined core of К.2.
      ru: Нужна только для ядра сечения по К.2.
  К.4:
    state: damaged
    title: {en: Curved law of confined concrete, ru: Криволинейная диаграмма при косвенном армировании}
    reason:
      en: It rests on the damaged formulas of appendix Г.
      ru: Опирается на повреждённые формулы приложения Г.
