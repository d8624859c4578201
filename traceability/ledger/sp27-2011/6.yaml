contents: [
  6.1, 6.2, 6.3, 6.4, 6.5, 6.6, 6.7, 6.8, 6.9, 6.10, 6.11, 6.12, 6.13, 6.14, 6.15, 6.16, 6.17, 6.18, 6.19, 6.20,
  6.21, 6.22, 6.23, 6.24, 6.25, 6.26, 6.27, 6.28, 6.29, 6.30, 6.31, 6.32, 6.33, 6.34, 6.35, 6.36, 6.37, 6.38,
  table 6.1, table 6.2, table 6.3
]

entries:
  6.3:
    state: informative
    title: {en: Design air temperatures, ru: Расчётные температуры воздуха}
    reason:
      en: It says which temperatures to enter.
      ru: Указывает, какие температуры задавать.
  6.4:
    state: informative
    title: {en: Temperatures for thermal forces, ru: Температуры для расчёта усилий}
    reason:
      en: It repeats 4.14.
      ru: Повторяет 4.14.
  6.14:
    state: informative
    title: {en: Thermal strains, ru: Температурные деформации}
    reason:
      en: It introduces 6.22 to 6.25.
      ru: Введение к 6.22–6.25.
  6.15:
    state: informative
    title: {en: Reduction to unheated concrete, ru: Приведение к ненагретому бетону}
    reason:
      en: It introduces 6.16 to 6.21.
      ru: Введение к 6.16–6.21.
  6.17:
    state: partial
    title: {en: Reduced section above 400 °C, ru: Приведённое сечение при нагреве выше 400 °C}
    reason:
      en: Rectangles and tees are parted. A member has one concrete, so sections of two are left.
      ru: >-
        Прямоугольные и тавровые сечения делятся на части. У элемента один бетон, поэтому сечения из двух не
        рассматриваются.
  6.18:
    state: partial
    title: {en: Sections in three parts, ru: Сечения из трёх частей}
    reason:
      en: >-
        I-sections are parted, but are checked only when prestressed. A member has one concrete, so sections of several
        are left.
      ru: >-
        Двутавровые сечения делятся на части, но проверяются только при преднапряжении. У элемента один бетон, поэтому
        сечения из нескольких не рассматриваются.
  6.21:
    state: partial
    title: {en: Reduced section, ru: Приведённое сечение}
    reason:
      en: >-
        The centroid and the inertia are worked out. Formulas (6.25) and (6.26), for the strain of each part, survive
        only as fragments.
      ru: Вычисляются центр тяжести и момент инерции. От формул (6.25) и (6.26) для деформаций частей остались обрывки.
  6.22:
    state: partial
    title: {en: Strain and curvature without cracks, ru: Удлинение и кривизна без трещин}
    reason:
      en: Only a straight temperature line is encoded; formula (6.34) for a curved one is lost.
      ru: Реализовано линейное распределение температуры; формула (6.34) для нелинейного утрачена.
  6.26:
    state: informative
    title: {en: Limits of thermal strain, ru: Предельные температурные деформации}
    reason:
      en: It leaves them to other documents.
      ru: Отсылка к другим документам.
  6.28:
    state: informative
    title: {en: Analysis of indeterminate structures, ru: Расчёт статически неопределимых конструкций}
    reason:
      en: It gives the method of forces, and svod analyses no frames.
      ru: Излагает метод сил, а svod статических расчётов не выполняет.
  6.29:
    state: informative
    title: {en: Plastic hinges, ru: Пластические шарниры}
    reason:
      en: It explains the limit state.
      ru: Пояснение к предельному состоянию.
  6.30:
    state: informative
    title: {en: When thermal forces count, ru: Когда учитывать температурные усилия}
    reason:
      en: It tells the analyst whether to put them in the load rows.
      ru: Указывает расчётчику, включать ли их в сочетания.
  6.31:
    state: informative
    title: {en: Stiffness along a member, ru: Жёсткость по длине элемента}
    reason:
      en: It tells the analyst which stiffness to model.
      ru: Указывает расчётчику, какую жёсткость задавать.
  6.32:
    state: informative
    title: {en: Curvature along a member, ru: Кривизна по длине элемента}
    reason:
      en: A simplification that 8.22 uses.
      ru: Упрощение, используемое в 8.22.
  6.33:
    state: informative
    title: {en: First approximation, ru: Первое приближение}
    reason:
      en: It tells the analyst where to start iterating.
      ru: Указывает расчётчику, с чего начинать приближения.
  6.35:
    state: damaged
    title: {en: Moment on cooling, ru: Момент при остывании}
    reason:
      en: Formula (6.50) has lost its coefficient and sign. The moment may be entered as a load row.
      ru: В формуле (6.50) утрачены коэффициент и знак. Момент можно задать отдельным сочетанием.
  6.38:
    state: informative
    title: {en: Analysis of whole buildings, ru: Расчёт зданий}
    reason:
      en: It asks for a spatial model in a certified program.
      ru: Требует пространственной модели в сертифицированной программе.
