# How people head their columns and name their sheets. A field is also known by its key and by its titles.
# The first form is the one that a Russian starter workbook uses. Stored workbooks rest on these: never remove one.
# Case, spaces, punctuation and Cyrillic letters that look like Latin ones do not matter.

columns:
  member:
    id: [Имя, Элемент, Имя элемента, Наименование, Название, Позиция, Поз., Обозначение, Идентификатор, name, member]
    mark: [Марка, Марка элемента, Марка конструкции]
    elements: [Номера КЭ, КЭ, Элементы, Конечные элементы, Номера элементов, №№ элем, № КЭ]
    type: [Тип, Вид, Вид элемента, Тип элемента, Тип конструкции]
    b: [b, Ширина, Ширина сечения, width]
    h: [h, Высота, Толщина, Высота сечения, Толщина плиты, Толщина стены, depth, height, thickness]
    D: [Диаметр сечения, Диаметр, diameter]
    bf: [Ширина полки]
    hf: [Толщина полки, Высота полки]
    span: [Пролёт]
    length: [Длина, Длина элемента]
    l0: [Расчётная длина]
    l0_z: [Расчётная длина из плоскости]
    concrete: [Класс бетона, Бетон, concrete class]
    steel: [Класс арматуры, Сталь, Класс стали, Класс продольной арматуры, steel class]
    construction: [Изготовление, Способ изготовления]
    exposure: [Условия эксплуатации, Условия, Среда]
    cover: [Защитный слой, Защ. слой, Защитный слой бетона, Толщина защитного слоя, Защитный слой снизу]
    cover_top: [Защитный слой сверху, Верхний защитный слой]
    cover_side: [Защитный слой сбоку, Боковой защитный слой]
    cover_stirrups: [Защитный слой хомутов]
    a_top: [a верх, "a'", a′]
    row_gap: [Зазор между рядами]
    bottom: [Нижняя арматура, Низ, Нижняя, Арматура нижняя, Арматура низ, Нижнее армирование]
    top: [Верхняя арматура, Верх, Верхняя, Арматура верхняя, Арматура верх, Верхнее армирование]
    side: [Боковая арматура, Боковая, Боковые]
    bars: [Арматура по контуру, По контуру, Продольная арматура, Стержни]
    bottom_x: [Нижняя по x, Низ x, Нижняя x, Низ по x, Нижняя арматура x, Нижняя арматура по x]
    bottom_y: [Нижняя по y, Низ y, Нижняя y, Низ по y, Нижняя арматура y, Нижняя арматура по y]
    top_x: [Верхняя по x, Верх x, Верхняя x, Верх по x, Верхняя арматура x, Верхняя арматура по x]
    top_y: [Верхняя по y, Верх y, Верхняя y, Верх по y, Верхняя арматура y, Верхняя арматура по y]
    vertical: [Вертикальная арматура, Вертикальная]
    horizontal: [Горизонтальная арматура, Горизонтальная]
    stirrups: [Поперечная арматура, Хомуты, Поперечная, Поперечное армирование]
    to_support: [Доведено до опоры]
    tension: [Растянутые грани, Растянутая грань]
    stirrups_by_design: [Хомуты по расчёту, Поперечная арматура по расчёту]
    determinate: [Статически определимая]
    method: [Метод расчёта, Метод]
    responsibility: [Класс ответственности, Класс сооружения, Уровень ответственности, Ответственность]
    fire: [Огнестойкость, Предел огнестойкости]
    t_b: [Температура бетона]
    t_s: [Температура арматуры]
    heating: [Нагрев]
    composition: [Состав бетона, Номер состава]
  # Of every list that has the field.
  list:
    member: [Имя элемента, Марка, Марка элемента, Конструкция, id, mark]
    element: [Элемент, № элем, № элемента, Номер элемента, КЭ, № КЭ, Номер КЭ, ЭЛМ]
    name: [Название, Имя, Наименование]
    d: [Диаметр, Диаметр стержня]
    length: [Длина]
    stress: [Напряжённое состояние, Напряжение, Работа стержня]
    steel: [Класс арматуры]
    end: [Конец стержня]
    share: [Доля стыкуемых стержней, Доля, Процент стыковки]
    F: [F, Продавливающая сила]
  # Of the lists of loads. A force's `_long` part is its form followed by one of `long`.
  load:
    name: [Сочетание, Имя сочетания, Комбинация, combination]
    section: [Сечение, № сечен, № сечения, Номер сечения, НС]
    state: [Предельное состояние, Группа ПС, ПС, Группа предельных состояний]
    direction: [Направление]
    N: [N, Продольная сила]
    M: [M, Момент, Изгибающий момент]
    Q: [Q, Поперечная сила]
    Mz: [Mz]
    Qy: [Qy]
    T: [T, Крутящий момент]
  # A force table in the axes of a bar element, as LIRA-SAPR and SCAD print it.
  bar_forces:
    My: []
    Qz: []
    Mk: [Мкр]
  # What tells LIRA-SAPR's rows apart, and the columns that hold no section forces.
  lira:
    rsu_column: [№ столбца]
    rsu_kind: [Кран/сейсм]
    rsu_group: [Группа РСУ]
    criterion: [Критерий, Крит]
    load_cases: [№№ загруж, №№ загружений]
    rsn: [№ РСН]
    load_case: [№ загруж]
    element_type: [Тип элем]
    component: [Составл]
    soil_y: [Ry]
    soil_z: [Rz]
  settings:
    format: [Формат]
    project: [Проект, Объект, Название проекта]
    codes: [Нормы, Документы]
    compression: [Знак сжатия]
    tables: [Таблицы]
  forces:
    file: [Файл]
    long: [Файл длительных усилий, Длительные]
    state: [Предельное состояние, Группа ПС]
    combinations: [Номера РСН, РСН]
    long_combinations: [Номера длительных РСН]
    positive_moment: [Положительный момент растягивает]
    compression: [Знак сжатия]
    turned: [Повёрнутые сечения]
    leave_out: [Не учитывать]
  accepted:
    member: [Имя элемента, Элемент, Марка, id, mark]
    clause: [Пункт, Пункт норм]
    reason: [Обоснование, Причина]
    reference: [Согласование, Документ о согласовании, approval]
    group: [Группа стержней]
    detail: [Деталь]

# The headings of the sheet of settings.
setting: [Setting, Параметр]
value: [Value, Значение]
long: [дл, длит, длительная, длительный, длительное, длительная часть, l]
# Columns that are not read, and are never taken for a misspelt field.
harmless: [Примечание, Примечания, Комментарий, Количество, Кол-во, Этаж, Ось, Оси, Отметка, Масса, Объём, №, № п/п, N п/п,
           note, notes, comment, comments, remark, remarks, quantity, floor, level, "no", number, date, Дата]
# In place of an id.
totals: [итого, "итого:", всего, "всего:", total, "total:", totals]
counted_in: [шт, шт., pcs]

# A sheet's names; the first two are those of the starter workbook, in English and in Russian.
sheets:
  settings: [Project, Проект, Settings, Настройки, Параметры, Общие данные]
  forces: [Force tables, Таблицы усилий]
  accepted: [Accepted deviations, Отступления, Accepted, Согласованные отступления]
  # Help for people, which is not read.
  fields: [Fields, Поля]
  choices: [Choices, Списки]
  lists:
    loads: [Loads, Усилия, Нагрузки, Сочетания]
    shell_loads: [Shell loads, Усилия в оболочках]
    laps: [Laps, Нахлёстки, Стыки, Стыки внахлёстку]
    anchorages: [Anchorages, Анкеровка, Анкеровки]
    punching: [Punching, Продавливание]
    bends: [Bends, Загибы]
    bearings: [Bearings, Смятие]
    junctions: [Junctions, Пересечения балок]
    inclined_sections: [Inclined sections, Наклонные сечения]
    outline: [Outline, Контур сечения]
    placed_bars: [Placed bars, Стержни по координатам]
    openings: [Openings, Отверстия]
  # A member with no type of its own takes that of its sheet.
  members:
    beam: [Beams, Балки, Ригели]
    column: [Columns, Колонны]
    pylon: [Pylons, Пилоны]
    pile: [Piles, Сваи]
    wall: [Walls, Стены]
    slab: [Slabs, Плиты, Перекрытия]

# The starter workbook. A sheet of members is for the types listed, and the last one is for all the others too.
starter:
  defaults: [concrete, steel, exposure, construction, responsibility, fire]
  members:
    beam: {types: [beam], columns: [b, h, span, cover, bottom, top, side, stirrups]}
    column: {types: [column, pylon, pile], columns: [b, h, D, l0, cover, bars, bottom, top, stirrups]}
    wall: {types: [wall], columns: [h, l0, cover, vertical, horizontal, stirrups]}
    slab: {types: [slab], columns: [h, span, cover, bottom_x, bottom_y, top_x, top_y, stirrups]}
  every_member: [concrete, steel, exposure, elements]
  # A list that is not here shows all of its fields.
  lists:
    loads: [state, N, M, Q, Mz, Qy, T, N_long, M_long, Q_long]
    shell_loads: [state, Nx, Ny, Nxy, Mx, My, Mxy, Qx, Qy]
    laps: [d, length, stress, share]
    anchorages: [d, length, stress, end]
    punching: [cx, cy, F, Mx, My, shear_steel, first_row, zone]
    bearings: [cx, cy, "N", edge_x, edge_y, thickness]

# Types whose being in tension under every row of a force table suggests a wrong sign.
usually_compressed: [column, pylon]
