contents: [
  Б.1, Б.2, Б.3
]

entries:
  Б.1:
    state: planned
    title: {en: Anchors at right angles to an embedded plate, ru: Нормальные анкеры закладных деталей}
    reason:
      en: The design file has no embedded parts.
      ru: Закладные детали в файле проекта не задаются.
  Б.2:
    state: planned
    title: {en: Inclined anchors, ru: Наклонные анкеры}
    reason:
      en: Formula (Б.7) builds on the anchor forces of Б.1.
      ru: Формула (Б.7) опирается на усилия в анкерах по Б.1.
  Б.3:
    state: planned
    title: {en: Thickness of an embedded plate, ru: Толщина пластины закладной детали}
    reason:
      en: It needs the plate's steel and welds, by SP 16.13330.
      ru: Нужны сталь пластины и сварные швы по СП 16.13330.
