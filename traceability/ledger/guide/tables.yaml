# The guide's reference tables, and the sections that hold something besides them. Its second table 20 is "table 20a".
contents: [table 1, table 2, table 3, table 4, table 5, table 6, table 7, "4", table 8, table 9, table 10, table 11, table 12,
  table 13, table 14, table 15, table 16, table 17, "6", table 18, "7.2", table 19, table 20, "8", table 21, table 20a, table 22,
  table 23, table 24, table 25, А]
entries:
  table 7:
    state: partial
    title: {en: Clear distance between couplers, ru: Расстояние в свету между муфтами}
    reason:
      en: SP 63 checks two diameters between listed couplers; the guide's 30 mm is seen on the drawings.
      ru: Просвет в два диаметра между заданными муфтами проверяется по СП 63, а 30 мм по справочнику — по чертежам.
  "4":
    state: partial
    title: {en: "Waterproofing, coatings and access to inspect them", ru: "Гидроизоляция, защитные покрытия и доступ для их осмотра"}
    reason:
      en: The one-step rise is encoded. Whether a surface can be inspected, and how it is protected, is for a person to judge.
      ru: Повышение на один уровень учтено. Доступность поверхности для осмотра и её вторичную защиту оценивает специалист.
    types: [all]
    when: in_aggressive_surroundings
  table 11:
    state: partial
    title: {en: Seepage of an aggressive liquid through cracks, ru: Фильтрация агрессивной жидкости через трещины}
    reason:
      en: A liquid that can seep through counts as at least moderately aggressive to the bars; the engineer must tell it so.
      ru: При возможной фильтрации жидкость считается для арматуры не менее чем среднеагрессивной; эту степень задаёт инженер.
  table 9:
    state: informative
    title: {en: Crack width in ordinary surroundings, ru: Ширина раскрытия трещин в неагрессивной среде}
    reason:
      en: Its four limits repeat SP 63 8.2.6, under which they are reported.
      ru: Все четыре значения повторяют п. 8.2.6 СП 63, по которому и выводится результат.
  table 18:
    state: informative
    title: {en: Effective length factors, ru: Коэффициенты расчётной длины}
    reason:
      en: "Its ten factors are those of SP 63 8.1.17. The author's usual 0.8 is supports: flexible_flexible, and is not assumed."
      ru: "Все десять коэффициентов совпадают с п. 8.1.17 СП 63. Обычное для автора значение 0,8 задаётся как supports: flexible_flexible."
  "7.2":
    state: partial
    title: {en: Group factor from the piles' coordinates, ru: Коэффициент взаимного влияния по координатам свай}
    reason:
      en: A design file has no plan of the piles, so the author's approximation is used; the exact factor may be given as alpha_group.
      ru: Плана свай в файле проекта нет, поэтому применяется формула автора; точное значение можно задать полем alpha_group.
  "8":
    state: informative
    title: {en: Setting up an analysis program, ru: Задание параметров в расчётной программе}
    reason:
      en: Advice on the menus of LIRA-SAPR, with a worked table of eccentricities; it asks nothing of a design.
      ru: Советы по работе с окнами ЛИРА-САПР и таблица-пример эксцентриситетов; требований к конструкции нет.
  table 21:
    state: informative
    title: {en: First guess of axis distances in slabs, ru: Ориентировочные привязки арматуры плит}
    reason:
      en: Starting values for slabs and rafts before they are detailed; the manual's page on the guide lists them.
      ru: Начальные значения для плит до конструирования; приведены на странице руководства о справочнике.
  table 20a:
    state: informative
    title: {en: First guess of axis distances in walls, ru: Ориентировочные привязки арматуры стен}
    reason:
      en: Printed as a second table 20. Starting values for walls; the manual's page on the guide lists them.
      ru: Напечатана как вторая таблица 20. Начальные значения для стен приведены на странице руководства о справочнике.
  table 22:
    state: informative
    title: {en: First guess of bars for cracks in slabs, ru: Ориентировочная арматура плит для расчёта трещин}
    reason:
      en: Spacings and diameters to enter before a slab's bars are chosen; svod works with the real ones.
      ru: Шаги и диаметры, которые задают до подбора арматуры плиты; svod считает по фактическим.
  table 23:
    state: informative
    title: {en: First guess of bars for cracks in walls, ru: Ориентировочная арматура стен для расчёта трещин}
    reason:
      en: Spacings and diameters to enter before a wall's bars are chosen; they are no limits.
      ru: Шаги и диаметры, которые задают до подбора арматуры стены; ограничениями они не являются.
  table 24:
    state: informative
    title: {en: First guess of axis distances in columns and beams, ru: Ориентировочные привязки арматуры колонн и балок}
    reason:
      en: Starting values for columns and beams; the manual's page on the guide lists them.
      ru: Начальные значения для колонн и балок; приведены на странице руководства о справочнике.
  table 25:
    state: informative
    title: {en: First guess of bars for cracks in columns and beams, ru: Ориентировочная арматура колонн и балок для расчёта трещин}
    reason:
      en: Diameters to enter before the bars of a column, pile or beam are chosen.
      ru: Диаметры, которые задают до подбора арматуры колонны, сваи или балки.
  А:
    state: informative
    title: {en: Worked example of a pile's effective length, ru: Пример определения расчётной длины сваи}
    reason:
      en: It applies section 7.2, and is run as the published case guide-pile-length.
      ru: Пример к разделу 7.2; выполняется как опубликованный пример guide-pile-length.
