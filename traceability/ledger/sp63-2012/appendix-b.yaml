contents: [
  Б.1, Б.2, Б.3
]

entries:
  Б.3:
    state: partial
    title: {en: Welds and outer parts of embedded plates, ru: Сварные швы и внешние элементы закладных деталей}
    reason:
      en: The plate's thickness is checked; welds and attached steel go by SP 16.13330.
      ru: Проверяется толщина пластины; швы и примыкающие элементы рассчитывают по СП 16.13330.
    types: [all]
    when: has_embedded_plates
