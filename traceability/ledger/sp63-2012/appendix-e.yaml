contents: [
  Е.1
]

entries:
  Е.1:
    state: planned
    title: {en: Shear keys, ru: Бетонные шпонки}
    reason:
      en: The design file has no keyed joints.
      ru: Шпоночные стыки в файле проекта не задаются.
