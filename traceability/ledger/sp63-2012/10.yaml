contents: [
  10.1.1, 10.2.1, 10.2.2, 10.2.3, 10.3.1, 10.3.2, 10.3.3, 10.3.4, 10.3.5, 10.3.6, 10.3.7, 10.3.8, 10.3.9, 10.3.10,
  10.3.11, 10.3.12, 10.3.13, 10.3.14, 10.3.15, 10.3.16, 10.3.17, 10.3.18, 10.3.19, 10.3.20, 10.3.21, 10.3.22,
  10.3.23, 10.3.24, 10.3.25, 10.3.26, 10.3.27, 10.3.28, 10.3.29, 10.3.30, 10.3.31, 10.3.32, 10.3.33, 10.4.1, 10.4.2,
  10.4.3, 10.4.4, 10.4.5, 10.4.6, 10.4.7, 10.4.8, 10.4.9, 10.4.10, 10.4.11, 10.4.12, table 10.1
]

entries:
  10.1.1:
    state: informative
    title: {en: Why detailing rules exist, ru: Назначение конструктивных требований}
    reason:
      en: It gives their purpose and no limit.
      ru: Объясняет их цель, ограничений не содержит.
  10.2.1:
    state: partial
    title: {en: Room for the bars, ru: Размещение арматуры в сечении}
    reason:
      en: That the bars fit is checked; the quality of the concrete by GOST 13015 is not.
      ru: Проверяется, что стержни помещаются; качество бетона по ГОСТ 13015 — нет.
  10.2.3:
    state: manual
    title: {en: "Shrinkage, thermal and settlement joints", ru: Температурно-усадочные и осадочные швы}
    reason:
      en: They belong to the whole building, and the clause gives no spacing.
      ru: Относятся к зданию в целом; расстояния между швами в пункте не даны.
    types: [wall, slab, roof_slab, podium_slab, raft]
  10.3.1:
    state: informative
    title: {en: What cover is for, ru: Назначение защитного слоя}
    reason:
      en: Bond, anchorage, corrosion and fire; the figures are in 10.3.2.
      ru: Сцепление, анкеровка, защита от коррозии и огня; значения даны в 10.3.2.
  10.3.4:
    state: partial
    title: {en: Cover to ducts and grooves, ru: Защитный слой каналов и пазов}
    reason:
      en: A duct that holds several strands is left.
      ru: Не реализованы каналы с несколькими канатами.
  10.3.7:
    state: partial
    title: {en: Nominal steel at openings and changes of section in plain concrete, ru: Конструктивная арматура у проёмов и перепадов сечения бетонных элементов}
    reason:
      en: The least share at a stretched face is checked. Bars at openings and steps show only on drawings.
      ru: Наименьший процент у растянутой грани проверяется. Стержни у проёмов и уступов видны только на чертежах.
    types: all
    when: plain
  10.3.11:
    state: partial
    title: {en: Transverse bars at every reinforced face, ru: Поперечные стержни у всех армированных граней}
    reason:
      en: The number of legs is checked. That they also cross the top and bottom shows only on drawings.
      ru: Число ветвей проверяется. Есть ли поперечные стержни у верхней и нижней граней, видно только на чертежах.
    types: [beam, column, pylon, pile]
  10.3.12:
    state: partial
    title: {en: Diameter of stirrups, ru: Диаметр хомутов}
    reason:
      en: Welded cages are left, since their limit comes from the welding standard.
      ru: "Не проверяются сварные каркасы: их диаметр назначают из условия сварки."
  10.3.16:
    state: manual
    title: {en: Closed stirrups under torsion, ru: Замкнутые хомуты при кручении}
    reason:
      en: Only a drawing shows the shape of a stirrup.
      ru: Форма хомута видна только на чертеже.
    types: [beam, column, pylon, pile]
  10.3.19:
    state: manual
    title: {en: Anchorage of shear and torsion steel, ru: Анкеровка поперечной арматуры}
    reason:
      en: See on the drawings that each end is welded or bent round a longitudinal bar.
      ru: Проверьте по чертежам, что концы приварены или охватывают продольные стержни.
    types: [beam, column, pylon, pile, slab, roof_slab, podium_slab, raft, footing]
  10.3.20:
    state: partial
    title: {en: End zones of prestressed members, ru: Концевые участки преднапряжённых элементов}
    reason:
      en: Light concrete is left, and so is the need for anchors on plain wire.
      ru: Не реализованы лёгкий бетон и требование анкеров для гладкой проволоки.
  10.3.21:
    state: informative
    title: {en: Ways of anchoring, ru: Способы анкеровки}
    reason:
      en: A list, which the field end follows; 10.3.22 limits their use.
      ru: Перечень, которому следует поле end; ограничения даны в 10.3.22.
  10.3.23:
    state: informative
    title: {en: What anchorage length depends on, ru: От чего зависит длина анкеровки}
    reason:
      en: A list of influences, which 10.3.24 and 10.3.25 put into figures.
      ru: Перечень факторов; численно они учтены в 10.3.24 и 10.3.25.
  10.3.24:
    state: partial
    title: {en: Basic anchorage length, ru: Базовая длина анкеровки}
    reason:
      en: Indented strand is taken as plain, with 2.2 for 2.4.
      ru: Канаты периодического профиля приняты как гладкие — 2,2 вместо 2,4.
  10.3.25:
    state: partial
    title: {en: Anchorage length, ru: Длина анкеровки}
    reason:
      en: Tendons keep the limits of ordinary bars. A reduction is held to 30 %, but its grounds are the designer's.
      ru: Для напрягаемой арматуры сохранены ограничения ненапрягаемой. Уменьшение длины ограничено 30 %, но обосновывает его проектировщик.
  10.3.28:
    state: manual
    title: {en: "End plates and heads on bars, where used", ru: "Анкерные пластины и головки, если они есть"}
    reason:
      en: The design file has no size for them. Check the bearing under each and its weld.
      ru: Их размеры в файле проекта не задаются. Проверьте смятие бетона под анкером и сварку.
    types: [beam, column, pylon]
  10.3.29:
    state: partial
    title: {en: Kinds of splice, ru: Типы стыков}
    reason:
      en: Laps and couplers are checked; welded splices cannot be listed.
      ru: Проверяются стыки внахлёстку и на муфтах; сварные задать нельзя.
  10.3.31:
    state: manual
    title: {en: "Welded splices, where used", ru: "Сварные стыки, если они есть"}
    reason:
      en: Their type and method go by GOST 14098, which we lack.
      ru: Тип и способ сварки выбирают по ГОСТ 14098, которого у нас нет.
    types: all
  10.3.32:
    state: manual
    title: {en: "Couplers, where used", ru: "Муфтовые соединения, если они есть"}
    reason:
      en: Only the maker's tests show that a coupler is as strong as its bars.
      ru: Равнопрочность муфты и стержней подтверждают только испытания изготовителя.
    types: all
  10.4.1:
    state: informative
    title: {en: Detailing of the main members, ru: Конструирование основных элементов}
    reason:
      en: It points to 10.2 and 10.3.
      ru: Отсылка к 10.2 и 10.3.
  10.4.3:
    state: partial
    title: {en: Reinforcement of walls, ru: Армирование стен}
    reason:
      en: Meshes and cross ties must be present. The clause gives no spacing for the ties, so none is checked under it.
      ru: Проверяется наличие сеток и связей. Шаг связей в пункте не задан и по нему не проверяется.
  10.4.4:
    state: manual
    title: {en: U-bars or hoops at wall ends, ru: П-образные или замкнутые хомуты на торцах стен}
    reason:
      en: A member is one section, and does not show a wall's ends.
      ru: Элемент описывает одно сечение, торцы стены в нём не видны.
    types: [wall]
  10.4.5:
    state: manual
    title: {en: U-bars where walls meet, ru: П-образные хомуты в сопряжениях стен}
    reason:
      en: Needed over the whole height where the horizontal bars cannot run through; see the drawings.
      ru: Нужны по всей высоте там, где горизонтальные стержни не проходят насквозь; см. чертежи.
    types: [wall]
  10.4.6:
    state: informative
    title: {en: Pylons, ru: Пилоны}
    reason:
      en: It gives no ratio of sides. A pylon is checked as a column; call it a wall to check it as one.
      ru: Соотношение сторон не указано. Пилон проверяется как колонна; чтобы проверить его как стену, задайте тип wall.
  10.4.7:
    state: manual
    title: {en: More steel at wall ends and openings, ru: Усиление у торцов и проёмов стен}
    reason:
      en: A recommendation on the layout over the whole wall, with no figure.
      ru: Рекомендация по раскладке на всей стене, без численных значений.
    types: [wall]
  10.4.9:
    state: manual
    title: {en: U-bars along the edges of flat slabs, ru: П-образные хомуты по краям плоских плит}
    reason:
      en: A member is one section, and does not show a slab's edges.
      ru: Элемент описывает одно сечение, края плиты в нём не видны.
    types: [slab, roof_slab, podium_slab, raft]
  10.4.10:
    state: informative
    title: {en: Laying out a slab's bars, ru: Раскладка арматуры плит}
    reason:
      en: It offers several layouts, any of which will do if the sections are strong enough.
      ru: Предлагает несколько схем; годится любая, если прочность сечений обеспечена.
  10.4.11:
    state: manual
    title: {en: Links in beam-column joints, ru: Хомуты в узлах балок с колоннами}
    reason:
      en: Look for closed or U-shaped links where the beam's bars are anchored. Figure 10.2 is missing from our source.
      ru: В зоне анкеровки арматуры балки нужны замкнутые или П-образные хомуты. Рисунка 10.2 в нашем источнике нет.
    types: [beam, column, pylon]
  10.4.12:
    state: partial
    title: {en: Hangers where beams cross, ru: Подвески в пересечениях балок}
    reason:
      en: The widths of their zones are checked. The clause has no formula for their area.
      ru: Проверяется ширина зон. Формулы для площади хомутов в пункте нет.
