contents: [
  10.1.1, 10.2.1, 10.2.2, 10.2.3, 10.3.1, 10.3.2, 10.3.3, 10.3.4, 10.3.5, 10.3.6, 10.3.7, 10.3.8, 10.3.9, 10.3.10,
  10.3.11, 10.3.12, 10.3.13, 10.3.14, 10.3.15, 10.3.16, 10.3.17, 10.3.18, 10.3.19, 10.3.20, 10.3.21, 10.3.22,
  10.3.23, 10.3.24, 10.3.25, 10.3.26, 10.3.27, 10.3.28, 10.3.29, 10.3.30, 10.3.31, 10.3.32, 10.3.33, 10.4.1, 10.4.2,
  10.4.3, 10.4.4, 10.4.5, 10.4.6, 10.4.7, 10.4.8, 10.4.9, 10.4.10, 10.4.11, 10.4.12, table 10.1
]

entries:
  10.1.1:
    state: informative
    title: {en: Purpose of detailing, ru: Назначение конструктивных требований}
    reason:
      en: It says why the rules of this section exist.
      ru: "Поясняет, зачем нужны требования раздела."
  10.2.1:
    state: partial
    title: {en: Room for the bars, ru: Размещение арматуры в сечении}
    reason:
      en: The size needed to place concrete of good quality (GOST 13015) is not checked.
      ru: "Не проверяются размеры, нужные для получения бетона требуемого качества (ГОСТ 13015)."
  10.2.3:
    state: manual
    title: {en: Movement and settlement joints, ru: Температурно-усадочные и осадочные швы}
    reason:
      en: "Joints belong to the building's plan, and no distance is given."
      ru: Швы видны на плане здания; расстояний между ними пункт не задаёт.
    types: all
  10.3.1:
    state: informative
    title: {en: Purpose of cover, ru: Назначение защитного слоя}
    reason:
      en: Its values are in 10.3.2.
      ru: Значения даны в 10.3.2.
  10.3.3:
    state: planned
    title: {en: Cover at the ends of prestressed members, ru: Защитный слой у концов преднапряжённых элементов}
    reason:
      en: A design cannot describe tendons.
      ru: Напрягаемую арматуру задать нельзя.
  10.3.4:
    state: planned
    title: {en: Cover of tendon ducts, ru: Защитный слой каналов}
    reason:
      en: A design cannot describe ducts.
      ru: Каналы для напрягаемой арматуры задать нельзя.
  10.3.7:
    state: partial
    title: {en: Steel at openings and changes of section in plain concrete, ru: Арматура у проёмов и в местах изменения сечения бетонных элементов}
    reason:
      en: Only drawings show openings and changes of section.
      ru: Проёмы и изменения сечения видны только на чертежах.
    types: [beam, column, pylon, wall, footing]
    when: plain
  10.3.11:
    state: partial
    title: {en: Transverse bars at every reinforced face, ru: Поперечные стержни у всех армированных граней}
    reason:
      en: The legs are counted; bars across the top and bottom show only on drawings.
      ru: Число ветвей проверяется; стержни у верхней и нижней граней видны только на чертежах.
    types: [beam, column, pylon, pile]
  10.3.12:
    state: partial
    title: {en: Least diameter of stirrups, ru: Наименьший диаметр хомутов}
    reason:
      en: In welded cages the limit comes from the welding standard.
      ru: В сварных каркасах диаметр определяется стандартом на сварку.
  10.3.16:
    state: manual
    title: {en: Closed stirrups under torsion, ru: Замкнутые хомуты при кручении}
    reason:
      en: Only a drawing shows the shape of a stirrup.
      ru: Форма хомута видна только на чертеже.
    types: [beam, column, pylon, pile]
  10.3.17:
    state: partial
    title: {en: Layout of punching steel, ru: Поперечная арматура в зоне продавливания}
    reason:
      en: "Rows from h0/3 to h0/2 apart need the worst position of the cone, which is not sought."
      ru: При шаге рядов от h0/3 до h0/2 нужно искать самое невыгодное положение пирамиды; этого не делается.
  10.3.18:
    state: partial
    title: {en: Meshes under a bearing, ru: Сетки косвенного армирования при смятии}
    reason:
      en: Their place within the design area is not checked.
      ru: Положение сеток в пределах расчётной площади не проверяется.
  10.3.19:
    state: manual
    title: {en: Anchored ends of stirrups, ru: Анкеровка концов хомутов}
    reason:
      en: Only a drawing shows hooks and welds.
      ru: Крюки и сварка видны только на чертеже.
    types: [beam, column, pylon, pile]
  10.3.20:
    state: planned
    title: {en: End zones of prestressed members, ru: Концевые участки преднапряжённых элементов}
    reason:
      en: A design cannot describe tendons or their anchors.
      ru: Напрягаемую арматуру и её анкеры задать нельзя.
  10.3.21:
    state: informative
    title: {en: Ways to anchor a bar, ru: Способы анкеровки}
    reason:
      en: It lists the ends among which 10.3.22 chooses.
      ru: "Перечисляет способы, выбор которых ограничивает 10.3.22."
  10.3.23:
    state: informative
    title: {en: What anchorage length depends on, ru: От чего зависит длина анкеровки}
    reason:
      en: The factors are in 10.3.24 and 10.3.25.
      ru: Коэффициенты даны в 10.3.24 и 10.3.25.
  10.3.24:
    state: partial
    title: {en: Basic anchorage length, ru: Базовая длина анкеровки}
    reason:
      en: The bond factors of tendons are left out.
      ru: Нет коэффициентов сцепления напрягаемой арматуры.
  10.3.25:
    state: partial
    title: {en: Anchorage length, ru: Длина анкеровки}
    reason:
      en: "Tendons are left out, and the grounds for a claimed shortening are not checked."
      ru: Нет напрягаемой арматуры; обоснованность заданного уменьшения длины не проверяется.
  10.3.28:
    state: planned
    title: {en: Anchor plates and heads, ru: Специальные анкеры}
    reason:
      en: A design cannot give an anchor's bearing area.
      ru: Площадь контакта анкера с бетоном задать нельзя.
  10.3.29:
    state: partial
    title: {en: Kinds of splice, ru: Виды стыков арматуры}
    reason:
      en: Welded and mechanical splices are left out.
      ru: Нет сварных и механических стыков.
  10.3.31:
    state: informative
    title: {en: Welded splices, ru: Сварные стыки}
    reason:
      en: It points to GOST 14098.
      ru: Отсылает к ГОСТ 14098.
  10.3.32:
    state: planned
    title: {en: Strength and fit of couplers, ru: Прочность и установка муфт}
    reason:
      en: A design cannot describe couplers.
      ru: Муфты задать нельзя.
  10.4.1:
    state: informative
    title: {en: Detailing of main members, ru: Конструирование несущих конструкций}
    reason:
      en: It points to 10.2 and 10.3.
      ru: Отсылает к 10.2 и 10.3.
  10.4.3:
    state: partial
    title: {en: Reinforcing walls, ru: Армирование стен}
    reason:
      en: The spacing of cross ties has no stated limit and is not checked.
      ru: Шаг поперечных связей в пункте не ограничен числом и не проверяется.
  10.4.4:
    state: manual
    title: {en: U-bars or closed ties at wall ends, ru: П-образные или замкнутые хомуты у торцов стен}
    reason:
      en: A section does not show a wall's ends.
      ru: Торцы стены в сечении не видны.
    types: [wall]
  10.4.5:
    state: manual
    title: {en: U-bars where walls meet, ru: П-образные хомуты в сопряжениях стен}
    reason:
      en: A section does not show where walls meet.
      ru: Сопряжения стен в сечении не видны.
    types: [wall]
  10.4.6:
    state: informative
    title: {en: Reinforcing pylons, ru: Армирование пилонов}
    reason:
      en: "It gives no ratio of sides: type pylon follows the column rules, and type wall the wall rules."
      ru: "Соотношение сторон не задано: тип pylon проверяется как колонна, тип wall — как стена."
  10.4.7:
    state: informative
    title: {en: Distribution of steel in walls, ru: Распределение арматуры в стенах}
    reason:
      en: It advises on layout and sets no limit.
      ru: Даёт рекомендации по раскладке без числовых ограничений.
  10.4.9:
    state: manual
    title: {en: U-bars at the edges of flat slabs, ru: П-образные хомуты по краям плоских плит}
    reason:
      en: A section does not show a slab's edge.
      ru: Край плиты в сечении не виден.
    types: [slab, roof_slab, podium_slab, raft]
  10.4.10:
    state: informative
    title: {en: Distribution of steel in slabs, ru: Распределение арматуры в плитах}
    reason:
      en: It offers several layouts and sets no limit.
      ru: Предлагает варианты раскладки без числовых ограничений.
  10.4.11:
    state: manual
    title: {en: Closed ties or U-bars in beam-to-column joints, ru: Замкнутые хомуты или П-образные детали в узлах балок с колоннами}
    reason:
      en: "The joint is compared with figure 10.2, which our source lacks."
      ru: "Узел сверяют с рисунком 10.2, которого в нашем источнике нет."
    types: [beam]
  10.4.12:
    state: partial
    title: {en: Where beams cross, ru: Узлы пересечения балок}
    reason:
      en: The area of the added stirrups is not checked.
      ru: Площадь дополнительных хомутов не проверяется.
