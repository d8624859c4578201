contents: [
  Ж.1, Ж.2
]

entries:
  Ж.2:
    state: partial
    title: {en: Anchorage of a corbel's top bars and layout of its stirrups, ru: Анкеровка продольной арматуры и расстановка хомутов консоли}
    reason:
      en: The bars' strength is checked; only a drawing shows that they reach the free end and are anchored there.
      ru: Проверяется прочность арматуры; доведена ли она до свободного конца и заанкерена ли, видно только на чертеже.
    types: [column, pylon, wall]
    when: has_corbels
