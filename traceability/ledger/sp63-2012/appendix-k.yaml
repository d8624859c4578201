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
