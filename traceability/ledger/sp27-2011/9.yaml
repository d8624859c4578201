contents: [
  9.1, 9.2, 9.3, 9.4, 9.5, 9.6, 9.7, 9.8, 9.9, 9.10, 9.11, 9.12, 9.13, 9.14, 9.15, 9.16, 9.17, 9.18, 9.19, 9.20,
  9.21, 9.22, 9.23, 9.24, 9.25, 9.26, 9.27, 9.28, 9.29, 9.30, 9.31, 9.32, 9.33, 9.34, 9.35, 9.36, 9.37, 9.38, 9.39,
  9.40, 9.41, 9.42, 9.43, 9.44, 9.45, 9.46, 9.47, 9.48, 9.49, table 9.1
]

entries:
  9.1:
    state: informative
    title: {en: Detailing, ru: Конструктивные требования}
    reason:
      en: It introduces the section.
      ru: Введение к разделу.
  9.2:
    state: informative
    title: {en: Sizes of sections, ru: Размеры сечений}
    reason:
      en: It lists what the sizes must allow for.
      ru: Перечень того, что учитывают при выборе размеров.
  9.4:
    state: informative
    title: {en: Joints in structures, ru: Деформационные швы}
    reason:
      en: It points to 6.27.
      ru: Отсылка к 6.27.
  9.5:
    state: informative
    title: {en: Purpose of cover, ru: Назначение защитного слоя}
    reason:
      en: It lists what cover provides.
      ru: Перечень того, что обеспечивает защитный слой.
  9.9:
    state: partial
    title: {en: Nominal bars in plain concrete, ru: Конструктивная арматура бетонных элементов}
    reason:
      en: Bars at openings and at changes of section are left.
      ru: Арматура у проёмов и в местах изменения сечения не проверяется.
  9.17:
    state: partial
    title: {en: Shape of ties, ru: Форма хомутов}
    reason:
      en: That stirrups close under torsion shows only on a drawing.
      ru: Замкнутость хомутов при кручении видна только на чертеже.
  9.19:
    state: manual
    title: {en: Anchorage of transverse bars, ru: Анкеровка поперечной арматуры}
    reason:
      en: Only a drawing shows it.
      ru: Видна только на чертеже.
    types: all
    when: under_heat
  9.20:
    state: informative
    title: {en: Kinds of anchorage, ru: Способы анкеровки}
    reason:
      en: It lists them.
      ru: Перечень способов.
  9.22:
    state: informative
    title: {en: What anchorage depends on, ru: От чего зависит анкеровка}
    reason:
      en: It lists the factors that 9.23 and 9.24 take in.
      ru: Перечень факторов, учтённых в 9.23 и 9.24.
  9.27:
    state: manual
    title: {en: Anchor plates and heads, ru: Анкерные устройства}
    reason:
      en: Their bearing and welding are in the drawings.
      ru: Смятие под ними и сварка проверяются по чертежам.
    types: all
    when: under_heat
  9.30:
    state: manual
    title: {en: Welded splices, ru: Сварные стыки}
    reason:
      en: They follow GOST 14098.
      ru: Выполняются по ГОСТ 14098.
    types: all
    when: under_heat
  9.31:
    state: manual
    title: {en: Couplers, ru: Муфты}
    reason:
      en: Their strength comes from tests.
      ru: Их прочность подтверждается испытаниями.
    types: all
    when: under_heat
  9.33:
    state: partial
    title: {en: Joints between precast units, ru: Стыки сборных элементов}
    reason:
      en: Width and mortar are checked; the shape of a joint is left.
      ru: Проверяются толщина шва и раствор, но не форма стыка.
  9.34:
    state: manual
    title: {en: Bar connections of refractory precast units, ru: Стыки арматуры сборных жаростойких элементов}
    reason:
      en: Only a drawing shows them. The length of an anchor may be checked under anchorages.
      ru: Видны только на чертеже. Длину анкера можно проверить в списке anchorages.
    types: all
    when: refractory
  9.35:
    state: partial
    title: {en: Expansion joints, ru: Температурно-усадочные швы}
    reason:
      en: The width is checked; seals for a space under pressure are left.
      ru: Проверяется ширина; уплотнение швов при давлении в рабочем пространстве не проверяется.
  9.39:
    state: partial
    title: {en: Layered and ribbed panels, ru: Слоистые и ребристые панели}
    reason:
      en: Sizes are checked; haunches and keys are left.
      ru: Проверяются размеры, но не вуты и шпонки.
  9.40:
    state: partial
    title: {en: Panels on a steel sheet, ru: Панели на стальном листе}
    reason:
      en: Round anchors are checked; strip anchors, frames and fixings are left.
      ru: Проверяются круглые анкеры; полосовые анкеры, каркасы и крепления не проверяются.
  9.41:
    state: partial
    title: {en: Spatial anchors, ru: Пространственные анкеры}
    reason:
      en: The distance to the panel's edge is left.
      ru: Расстояние до края панели не проверяется.
  9.43:
    state: partial
    title: {en: Roofs of a working space, ru: Покрытия рабочего пространства}
    reason:
      en: That a suspended roof bears only its own weight is left.
      ru: Отсутствие внешних нагрузок на подвесном покрытии не проверяется.
  9.44:
    state: partial
    title: {en: Vaults and domes, ru: Своды и купола}
    reason:
      en: Listed joints and meshes are checked; whether a vault needs them is left.
      ru: Заданные швы и сетки проверяются, а их необходимость — нет.
  9.45:
    state: manual
    title: {en: Frames round openings, ru: Обрамление отверстий}
    reason:
      en: Only a drawing shows them.
      ru: Видно только на чертеже.
    types: all
    when: refractory
  9.47:
    state: informative
    title: {en: Steel casings, ru: Стальные кожухи}
    reason:
      en: A permission.
      ru: Разрешающее положение.
  9.48:
    state: manual
    title: {en: Protection against abrasion, ru: Защита от истирания}
    reason:
      en: It depends on the process.
      ru: Зависит от технологии.
    types: all
    when: refractory
  9.49:
    state: manual
    title: {en: What the drawings must state, ru: Указания на чертежах}
    reason:
      en: It concerns the drawings.
      ru: Относится к оформлению чертежей.
    types: all
    when: under_heat
