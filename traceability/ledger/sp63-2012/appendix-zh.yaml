contents: [
  Ж.1, Ж.2
]

entries:
  Ж.1:
    state: planned
    title: {en: Strut of a short corbel, ru: Сжатая полоса короткой консоли}
    reason:
      en: The design file has no corbels, and the figure that defines the load's arm is missing.
      ru: Консоли в файле проекта не задаются, а рисунок, определяющий плечо нагрузки, утрачен.
  Ж.2:
    state: planned
    title: {en: Tie of a short corbel, ru: Продольная арматура короткой консоли}
    reason:
      en: It needs the corbel of Ж.1 and the beam's joint with it.
      ru: Нужны консоль по Ж.1 и её стык с балкой.
