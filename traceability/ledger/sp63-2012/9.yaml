contents: [
  9.1.1, 9.1.2, 9.1.3, 9.1.4, 9.1.5, 9.1.6, 9.1.7, 9.1.8, 9.1.9, 9.1.10, 9.1.11, 9.1.12, 9.2.1, 9.2.2, 9.2.3, 9.2.4,
  9.2.5, 9.2.6, 9.2.7, 9.2.8, 9.2.9, 9.2.10, 9.2.11, 9.2.12, 9.2.13, 9.2.14, 9.2.15, 9.3.1, 9.3.2, 9.3.3, 9.3.4,
  9.3.5, 9.3.6, 9.3.7, 9.3.8, 9.3.9, 9.3.10, 9.3.11, 9.3.12, 9.3.13, 9.3.14, 9.3.15, 9.3.16, table 9.1
]

entries:
  9.1.2:
    state: informative
    title: {en: Kinds of loss, ru: Виды потерь}
    reason:
      en: It sorts them into first and second losses.
      ru: Потери разделены на первые и вторые.
  9.1.10:
    state: partial
    title: {en: Total losses, ru: Полные потери}
    reason:
      en: The tendons of a face share one class and one prestress.
      ru: У напрягаемой арматуры одной грани один класс и одно преднапряжение.
  9.2.1:
    state: partial
    title: {en: Stages to check, ru: Расчётные стадии}
    reason:
      en: Axial compression, tension in a section with flanges, torsion, bending in two planes, two-way slabs and light concrete are out of scope.
      ru: Сжатие, растяжение сечений с полками, кручение, косой изгиб, плиты, работающие в двух направлениях, и лёгкий бетон вне области проверки.
  9.2.2:
    state: informative
    title: {en: Methods for prestressed sections, ru: Методы расчёта преднапряжённых сечений}
    reason:
      en: It permits the same two as for other members.
      ru: Допускает те же два метода, что и для остальных элементов.
  9.2.4:
    state: informative
    title: {en: Transfer as eccentric compression, ru: Обжатие как внецентренное сжатие}
    reason:
      en: It points to 9.2.10-9.2.12.
      ru: Отсылка к 9.2.10–9.2.12.
  9.2.5:
    state: partial
    title: {en: Shear and local loads with prestress, ru: Поперечные силы и местные нагрузки при преднапряжении}
    reason:
      en: The gain from precompression is not counted.
      ru: Благоприятное влияние обжатия не учитывается.
  9.2.11:
    state: partial
    title: {en: Rectangles at transfer, ru: Прямоугольные сечения в стадии обжатия}
    reason:
      en: Where both faces have tendons, the ordinary bars of the less compressed one are not counted.
      ru: Если напрягаемая арматура есть у обеих граней, ненапрягаемая у менее обжатой не учитывается.
  9.2.13:
    state: informative
    title: {en: The deformation model with prestress, ru: Деформационная модель при преднапряжении}
    reason:
      en: It takes over the premises of 8.1.20.
      ru: Принимает предпосылки 8.1.20.
  9.2.14:
    state: partial
    title: {en: Its equations, ru: Её уравнения}
    reason:
      en: Axial compression and bending in two planes are left, and a bottom flange is not counted.
      ru: Не реализованы сжатие и косой изгиб; нижняя полка не учитывается.
  9.3.1:
    state: informative
    title: {en: Service checks with prestress, ru: Вторая группа при преднапряжении}
    reason:
      en: A list of three checks.
      ru: Перечень из трёх расчётов.
  9.3.2:
    state: informative
    title: {en: When cracking is checked, ru: Когда проверяют образование трещин}
    reason:
      en: It names the purposes of the check.
      ru: Названы цели этого расчёта.
  9.3.3:
    state: informative
    title: {en: Load factors in service checks, ru: Коэффициенты надёжности по нагрузке}
    reason:
      en: They enter the forces before the design file does.
      ru: Учитываются в усилиях до ввода в файл проекта.
  9.3.5:
    state: informative
    title: {en: Cracks with prestress, ru: Трещины при преднапряжении}
    reason:
      en: It points to 8.2 and to the clauses below.
      ru: Отсылка к 8.2 и следующим пунктам.
  9.3.6:
    state: informative
    title: {en: Methods for the cracking moment, ru: Методы определения момента образования трещин}
    reason:
      en: It chooses between 9.3.7 and 9.3.10.
      ru: Выбор между 9.3.7 и 9.3.10.
  9.3.7:
    state: informative
    title: {en: Elastic shortcut for cracking, ru: Упругий расчёт образования трещин}
    reason:
      en: It permits a shortcut for 9.3.8, which is worked in full.
      ru: Допускает упрощение п. 9.3.8, который рассчитывается полностью.
  9.3.9:
    state: partial
    title: {en: Cracking force of a prestressed tie, ru: Усилие образования трещин при растяжении}
    reason:
      en: A tie that only its prestress keeps uncracked is out of scope, since the printed formula has no such term.
      ru: Если трещин нет лишь благодаря обжатию, результат не определён, так как в формуле пункта обжатие не учтено.
  9.3.11:
    state: partial
    title: {en: Steel stress at a crack, ru: Напряжение арматуры в трещине}
    reason:
      en: The width of cracks that open at transfer is left.
      ru: Не вычисляется ширина трещин, образующихся в стадии обжатия.
  9.3.12:
    state: informative
    title: {en: Deflection with prestress, ru: Прогибы при преднапряжении}
    reason:
      en: It points to 8.2.19-8.2.32.
      ru: Отсылка к 8.2.19–8.2.32.
  9.3.14:
    state: partial
    title: {en: Curvature under one load, ru: Кривизна от одной нагрузки}
    reason:
      en: Only a simple span has its deflection found.
      ru: Прогиб вычисляется только для свободно опёртого элемента.
  9.3.15:
    state: informative
    title: {en: Curvature of a cracked prestressed section, ru: Кривизна преднапряжённого сечения с трещинами}
    reason:
      en: It permits a shortcut for 9.3.14, which is worked in full.
      ru: Допускает упрощение п. 9.3.14, который рассчитывается полностью.
