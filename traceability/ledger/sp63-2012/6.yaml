contents: [
  6.1.1, 6.1.2, 6.1.3, 6.1.4, 6.1.5, 6.1.6, 6.1.7, 6.1.8, 6.1.9, 6.1.10, 6.1.11, 6.1.12, 6.1.13, 6.1.14, 6.1.15,
  6.1.16, 6.1.17, 6.1.18, 6.1.19, 6.1.20, 6.1.21, 6.1.22, 6.1.23, 6.1.24, 6.1.25, 6.1.26, 6.1.27, 6.1.28, 6.1.29,
  6.2.1, 6.2.2, 6.2.3, 6.2.4, 6.2.5, 6.2.6, 6.2.7, 6.2.8, 6.2.9, 6.2.10, 6.2.11, 6.2.12, 6.2.13, 6.2.14, 6.2.15,
  table 6.1, table 6.2, table 6.3, table 6.4, table 6.5, table 6.6, table 6.7, table 6.8, table 6.9, table 6.10,
  table 6.11, table 6.12, table 6.13, table 6.14, table 6.15
]

entries:
  6.1.2:
    state: informative
    title: {en: Specifying the concrete, ru: Назначение бетона в проекте}
    reason:
      en: A duty to state the kind and its properties; 6.1.4 checks those that are stated.
      ru: Обязанность указать вид бетона и показатели; указанные проверяет 6.1.4.
  6.1.3:
    state: informative
    title: {en: Classes and marks of concrete, ru: Классы и марки бетона}
    reason:
      en: It defines B, Bt, F, W, D and Sp.
      ru: Определения показателей B, Bt, F, W, D и Sp.
  6.1.5:
    state: informative
    title: {en: Design age, ru: Проектный возраст}
    reason:
      en: The class is read at 28 days unless the designer sets another age; no check depends on it.
      ru: Класс относят к 28 суткам, если не назначен другой возраст; проверки от этого не зависят.
  6.1.7:
    state: manual
    title: {en: Fine-grained concrete under repeated load or with tendons, ru: Мелкозернистый бетон при повторных нагрузках и преднапряжении}
    reason:
      en: Such use needs tests, and the design file tells neither of repeated load nor of the grout round tendons.
      ru: Такое применение требует испытаний, а повторные нагрузки и раствор для инъекции каналов в файле проекта не задаются.
    types: all
    when: is_fine_grained
  6.1.8:
    state: partial
    title: {en: Frost resistance, ru: Морозостойкость}
    reason:
      en: F75 in the open air is checked. Marks for colder sites and other surroundings come from SP 28.13330, which we lack.
      ru: Проверяется F75 на открытом воздухе. Для более холодных районов и других условий марку назначают по СП 28.13330, которого у нас нет.
  6.1.9:
    state: manual
    title: {en: Watertightness mark by SP 28.13330, ru: Марка по водонепроницаемости по СП 28.13330}
    reason:
      en: For concrete against soil or water, compare its W with that code; this clause gives no figure.
      ru: Для бетона в грунте или воде сверьте марку W с этим сводом правил; в самом пункте значений нет.
    types: [wall, raft, footing, pile, podium_slab]
  6.1.13:
    state: informative
    title: {en: Deformation properties of concrete, ru: Деформационные характеристики бетона}
    reason:
      en: A list; the values follow in 6.1.14-6.1.18.
      ru: Перечень; значения даны в 6.1.14–6.1.18.
  6.1.19:
    state: informative
    title: {en: Choice of the concrete's diagram, ru: Выбор диаграммы бетона}
    reason:
      en: It permits curved, trilinear and bilinear diagrams alike.
      ru: Допускает криволинейные, трёхлинейные и двухлинейные диаграммы.
  6.1.24:
    state: informative
    title: {en: Which diagram serves cracking, ru: Диаграмма для расчёта образования трещин}
    reason:
      en: It selects among the diagrams of 6.1.20-6.1.22 for the cracking moment.
      ru: Выбирает из диаграмм 6.1.20–6.1.22 нужные для момента образования трещин.
  6.1.25:
    state: informative
    title: {en: Diagrams for deflection, ru: Диаграммы для расчёта деформаций}
    reason:
      en: It only names the diagrams to take if curvature is found by the deformation model.
      ru: Пункт лишь указывает диаграммы на случай, когда кривизну находят по деформационной модели.
  6.1.26:
    state: informative
    title: {en: Diagrams for crack width, ru: Диаграммы для расчёта раскрытия трещин}
    reason:
      en: It only names the diagrams to take if crack width is found by the deformation model.
      ru: Пункт лишь указывает диаграммы на случай, когда раскрытие трещин находят по деформационной модели.
  6.1.27:
    state: partial
    title: {en: Strains of concrete below −40 °C, ru: Деформации бетона при температуре ниже −40 °C}
    reason:
      en: Down to −40 °C the factor is 1. The code gives none for colder sites, and we apply none.
      ru: До −40 °C коэффициент равен 1. Для более холодных районов он в нормах не дан и нами не вводится.
    types: all
    when: severe_frost
  6.1.28:
    state: informative
    title: {en: Biaxial and triaxial stress, ru: Плоское и объёмное напряжённое состояние}
    reason:
      en: It calls for a strength criterion and gives none.
      ru: Требует критерия прочности, но не приводит его.
  6.1.29:
    state: informative
    title: {en: Fibre concrete, ru: Фибробетон}
    reason:
      en: It gives no values, and section 1 excludes such structures.
      ru: Значений нет, а раздел 1 такие конструкции исключает.
  6.2.1:
    state: informative
    title: {en: Specifying the steel, ru: Назначение арматуры в проекте}
    reason:
      en: A duty to state its kind, which the field steel does.
      ru: Обязанность указать вид арматуры; для этого служит поле steel.
  6.2.3:
    state: informative
    title: {en: Classes of steel, ru: Классы арматуры}
    reason:
      en: It explains the letters and numbers of the classes.
      ru: Объясняет буквы и числа в обозначениях классов.
  6.2.4:
    state: partial
    title: {en: Classes of steel to prefer, ru: Предпочтительные классы арматуры}
    reason:
      en: The steel grades of A240 are left.
      ru: Не проверяются марки стали класса А240.
  6.2.5:
    state: partial
    title: {en: Steel for cold sites, ru: Арматура при низких температурах}
    reason:
      en: The steels advised below −55 °C, steel for embedded parts, and the choice under dynamic load are left.
      ru: Не проверяются стали, рекомендуемые ниже −55 °C, сталь закладных деталей и выбор арматуры при динамических нагрузках.
  6.2.6:
    state: manual
    title: {en: Steel of lifting loops, ru: Сталь монтажных петель}
    reason:
      en: The design file lists no loops. Look for A240 of grade Ст3сп, or Ст3пс where erection is not below −40 °C.
      ru: Петли в файле проекта не задаются. Нужна А240 марки Ст3сп; Ст3пс — только при монтаже не ниже −40 °C.
    types: all
    when: is_precast
  6.2.10:
    state: informative
    title: {en: Deformation properties of steel, ru: Деформационные характеристики арматуры}
    reason:
      en: A list; the values follow in 6.2.11 and 6.2.12.
      ru: Перечень; значения даны в 6.2.11 и 6.2.12.
