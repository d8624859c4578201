contents: [
  9.1.1, 9.1.2, 9.1.3, 9.1.4, 9.1.5, 9.1.6, 9.1.7, 9.1.8, 9.1.9, 9.1.10, 9.1.11, 9.1.12, 9.2.1, 9.2.2, 9.2.3, 9.2.4,
  9.2.5, 9.2.6, 9.2.7, 9.2.8, 9.2.9, 9.2.10, 9.2.11, 9.2.12, 9.2.13, 9.2.14, 9.2.15, 9.3.1, 9.3.2, 9.3.3, 9.3.4,
  9.3.5, 9.3.6, 9.3.7, 9.3.8, 9.3.9, 9.3.10, 9.3.11, 9.3.12, 9.3.13, 9.3.14, 9.3.15, 9.3.16, table 9.1
]

entries:
  9.1.1:
    state: planned
    title: {en: Greatest prestress, ru: Наибольшее преднапряжение}
    reason:
      en: The design file cannot describe tendons or their stress.
      ru: В файле проекта нельзя задать напрягаемую арматуру и её напряжение.
  9.1.2:
    state: informative
    title: {en: Kinds of loss, ru: Виды потерь}
    reason:
      en: It sorts them into first and second losses.
      ru: Потери разделены на первые и вторые.
  9.1.3:
    state: planned
    title: {en: Relaxation, ru: Потери от релаксации}
    reason:
      en: It needs the prestress and the method of tensioning.
      ru: Нужны преднапряжение и способ натяжения.
  9.1.4:
    state: planned
    title: {en: Loss from heat curing, ru: Потери от температурного перепада}
    reason:
      en: It needs the difference in temperature between tendon and bed.
      ru: Нужна разность температур арматуры и упоров.
  9.1.5:
    state: planned
    title: {en: Loss from the mould, ru: Потери от деформации формы}
    reason:
      en: It needs the mould's shortening and the order of tensioning.
      ru: Нужны сближение упоров и порядок натяжения.
  9.1.6:
    state: planned
    title: {en: Loss from the anchors, ru: Потери от деформации анкеров}
    reason:
      en: It needs their slip and the length of the bed.
      ru: Нужны обжатие анкеров и расстояние между упорами.
  9.1.7:
    state: planned
    title: {en: Friction, ru: Потери от трения}
    reason:
      en: It needs the profile and lining of the duct.
      ru: Нужны очертание и поверхность канала.
  9.1.8:
    state: planned
    title: {en: Shrinkage, ru: Потери от усадки}
    reason:
      en: It applies to tendons alone, which cannot be listed.
      ru: Относится только к напрягаемой арматуре, которую нельзя задать.
  9.1.9:
    state: planned
    title: {en: Creep, ru: Потери от ползучести}
    reason:
      en: It needs the concrete's stress at each tendon.
      ru: Нужно напряжение бетона на уровне каждой группы стержней.
  9.1.10:
    state: planned
    title: {en: Total losses, ru: Полные потери}
    reason:
      en: It sums those of 9.1.3-9.1.9.
      ru: Суммирует потери по 9.1.3–9.1.9.
  9.1.11:
    state: planned
    title: {en: Concrete stress at transfer, ru: Напряжения в бетоне при обжатии}
    reason:
      en: It needs the force after first losses and the transfer strength.
      ru: Нужны усилие с учётом первых потерь и передаточная прочность.
  9.1.12:
    state: planned
    title: {en: Transfer length, ru: Длина зоны передачи напряжений}
    reason:
      en: It needs the tendon's stress and bond factors.
      ru: Нужны напряжение в арматуре и её коэффициенты сцепления.
  9.2.1:
    state: informative
    title: {en: Stages to check, ru: Расчётные стадии}
    reason:
      en: It names service and transfer.
      ru: Названы стадии эксплуатации и обжатия.
  9.2.2:
    state: informative
    title: {en: Methods for prestressed sections, ru: Методы расчёта преднапряжённых сечений}
    reason:
      en: It permits the same two as for other members.
      ru: Допускает те же два метода, что и для остальных элементов.
  9.2.3:
    state: planned
    title: {en: Strength against the cracking force, ru: Прочность и усилие образования трещин}
    reason:
      en: It needs the cracking moment of 9.3.8.
      ru: Нужен момент образования трещин по 9.3.8.
  9.2.4:
    state: informative
    title: {en: Transfer as eccentric compression, ru: Обжатие как внецентренное сжатие}
    reason:
      en: It points to 9.2.10-9.2.12.
      ru: Отсылка к 9.2.10–9.2.12.
  9.2.5:
    state: informative
    title: {en: Shear and local loads with prestress, ru: Поперечные силы и местные нагрузки при преднапряжении}
    reason:
      en: It points to 8.1.
      ru: Отсылка к 8.1.
  9.2.6:
    state: planned
    title: {en: Accuracy of tensioning, ru: Точность натяжения}
    reason:
      en: Its factor applies to the prestress of 9.1.10.
      ru: Коэффициент вводится к преднапряжению по 9.1.10.
  9.2.7:
    state: planned
    title: {en: Prestressed sections in service, ru: Преднапряжённые сечения в стадии эксплуатации}
    reason:
      en: Bending is checked for ordinary bars alone.
      ru: Изгиб проверяется только с ненапрягаемой арматурой.
  9.2.8:
    state: planned
    title: {en: Limiting compressed depth with tendons, ru: Граничная высота сжатой зоны при преднапряжении}
    reason:
      en: It needs the prestress after all losses.
      ru: Нужно преднапряжение с учётом всех потерь.
  9.2.9:
    state: planned
    title: {en: Tendons in the compressed zone, ru: Напрягаемая арматура в сжатой зоне}
    reason:
      en: Their stress depends on a prestress that cannot be given.
      ru: Её напряжение зависит от преднапряжения, которое нельзя задать.
  9.2.10:
    state: planned
    title: {en: Force at transfer, ru: Усилие в стадии обжатия}
    reason:
      en: It needs the tendons' areas and first losses.
      ru: Нужны площади напрягаемой арматуры и первые потери.
  9.2.11:
    state: planned
    title: {en: Rectangles at transfer, ru: Прямоугольные сечения в стадии обжатия}
    reason:
      en: It needs the force of 9.2.10.
      ru: Нужно усилие по 9.2.10.
  9.2.12:
    state: planned
    title: {en: Flanged sections at transfer, ru: Тавровые сечения в стадии обжатия}
    reason:
      en: It extends 9.2.11 to flanges.
      ru: Распространяет 9.2.11 на сечения с полками.
  9.2.13:
    state: informative
    title: {en: The deformation model with prestress, ru: Деформационная модель при преднапряжении}
    reason:
      en: It takes over the premises of 8.1.20.
      ru: Принимает предпосылки 8.1.20.
  9.2.14:
    state: planned
    title: {en: Its equations, ru: Её уравнения}
    reason:
      en: Our model has no initial strain in the bars.
      ru: В нашей модели нет начальных деформаций арматуры.
  9.2.15:
    state: planned
    title: {en: Its strength conditions, ru: Её условия прочности}
    reason:
      en: They apply to the strains of 9.2.14.
      ru: Относятся к деформациям по 9.2.14.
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
  9.3.4:
    state: informative
    title: {en: Prestress as an external force, ru: Обжатие как внешняя сила}
    reason:
      en: A premise of the formulas that follow.
      ru: Предпосылка следующих формул.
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
    state: planned
    title: {en: Elastic shortcut for cracking, ru: Упругий расчёт образования трещин}
    reason:
      en: It simplifies 9.3.8.
      ru: Упрощает 9.3.8.
  9.3.8:
    state: planned
    title: {en: Cracking moment with prestress, ru: Момент образования трещин при преднапряжении}
    reason:
      en: It needs the prestressing force and its eccentricity.
      ru: Нужны усилие обжатия и его эксцентриситет.
  9.3.9:
    state: planned
    title: {en: Cracking force of a prestressed tie, ru: Усилие образования трещин при растяжении}
    reason:
      en: Prestressed ties cannot be described.
      ru: Преднапряжённые растянутые элементы задать нельзя.
  9.3.10:
    state: planned
    title: {en: "Cracking by the model, with prestress", ru: Образование трещин по модели при преднапряжении}
    reason:
      en: It needs the equations of 9.2.14.
      ru: Нужны уравнения 9.2.14.
  9.3.11:
    state: planned
    title: {en: Steel stress at a crack, ru: Напряжение арматуры в трещине}
    reason:
      en: It needs the force of 9.1.10 on a cracked section.
      ru: Нужно усилие по 9.1.10 в сечении с трещиной.
  9.3.12:
    state: informative
    title: {en: Deflection with prestress, ru: Прогибы при преднапряжении}
    reason:
      en: It points to 8.2.19-8.2.32.
      ru: Отсылка к 8.2.19–8.2.32.
  9.3.13:
    state: planned
    title: {en: Total curvature with prestress, ru: Полная кривизна при преднапряжении}
    reason:
      en: Camber from prestress is not worked out.
      ru: Выгиб от обжатия не вычисляется.
  9.3.14:
    state: planned
    title: {en: Curvature under one load, ru: Кривизна от одной нагрузки}
    reason:
      en: It needs the moment of the prestressing force.
      ru: Нужен момент усилия обжатия.
  9.3.15:
    state: planned
    title: {en: Curvature of a cracked prestressed section, ru: Кривизна преднапряжённого сечения с трещинами}
    reason:
      en: It is an alternative to 9.3.14.
      ru: Вариант расчёта по 9.3.14.
  9.3.16:
    state: planned
    title: {en: "Curvature by the model, with prestress", ru: Кривизна по модели при преднапряжении}
    reason:
      en: It extends 9.2.14 to service loads.
      ru: Распространяет 9.2.14 на эксплуатационные нагрузки.
  table 9.1:
    state: planned
    title: {en: Friction factors, ru: Коэффициенты трения}
    reason:
      en: It serves 9.1.7 alone.
      ru: Нужна только для 9.1.7.
