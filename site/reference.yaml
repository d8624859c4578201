# What the reference needs beside the clause base. A page, topic or section that is not named here still appears.

# The order of the manual's pages; "*" stands for the others.
manual: [first-check, design-file, tables, report, review, normal-sections, shear, service, prestress, details, heat,
  guide, editions, "*", rules, python, traceability, speed, architecture]

# Search takes the words of a line for one word. Their endings do not matter.
synonyms:
  - нахлёст нахлёстка внахлёст внахлёстку перепуск перехлёст разбежка вразбежку выпуск
  - минимальный наименьший минимум
  - максимальный наибольший максимум
  - стержни стержень
  - балка балок
  - сетка сеток
  - анкеровка заанкеривание анкировка заделка
  - слой слоя слои слое
  - шов шва швы
  - загиб оправка
  - поперечная поперечка
  - таблица табл
  - трещина трещиностойкость
  - пустоты пустотный многопустотный пустотка
  - бетонный неармированный
  - сварной сварка
  - опрессованный обжимной
  - фиксация фиксатор лягушка лягушек
  - образный пэшка пэшек  # П-образный
  - огнестойкость rei
  - shear срез
  - scad скад
  # A Greek letter, spelt out, stands for its best-known symbol.
  - ξR кси
  - ψs пси
  - φn фи
  - gamma гамма
  - μ_s,min мю
  - least minimum minimal min
  - greatest maximum
  - lap lapped splice
  - stirrup link
ignored: п пункт формула в во на по для и с при какой какая каков эта что clause formula the a of for in and what is

topics:
  anchorage: {en: Anchorage, ru: Анкеровка}
  bearing: {en: Local compression, ru: Местное сжатие}
  bending: {en: Bending and axial force, ru: Изгиб и продольная сила}
  bends: {en: Bends of bars, ru: Загибы стержней}
  connections: {en: "Embedded parts, corbels and joints", ru: "Закладные детали, консоли и стыки"}
  cover: {en: Cover, ru: Защитный слой}
  cracks: {en: Cracks, ru: Трещины}
  deflection: {en: Deflection, ru: Прогибы}
  detailing: {en: Detailing, ru: Конструктивные требования}
  diameters: {en: Bar diameters, ru: Диаметры стержней}
  existing: {en: Existing structures, ru: Существующие конструкции}
  fire: {en: Fire resistance, ru: Огнестойкость}
  heat: {en: High temperatures, ru: Повышенные и высокие температуры}
  laps: {en: Laps and splices, ru: Стыки арматуры}
  materials: {en: Materials, ru: Материалы}
  minimum_steel: {en: Least reinforcement, ru: Минимальное армирование}
  punching: {en: Punching, ru: Продавливание}
  serviceability: {en: Serviceability, ru: Вторая группа предельных состояний}
  shear: {en: Shear, ru: Поперечная сила}
  slenderness: {en: Slenderness, ru: Гибкость}
  spacing: {en: Spacing of bars, ru: Расстояния между стержнями}
  stability: {en: Overall stability, ru: Общая устойчивость}
  stirrups: {en: Stirrups and ties, ru: Хомуты и шпильки}
  strength: {en: Strength, ru: Прочность}

# By standard, then by the first one or two parts of a clause's number.
sections:
  sp63:
    1: {en: Scope, ru: Область применения}
    4: {en: General requirements, ru: Общие требования}
    5: {en: Principles of calculation, ru: Требования к расчёту}
    6.1: {en: Concrete, ru: Бетон}
    6.2: {en: Reinforcement, ru: Арматура}
    7: {en: Plain concrete, ru: Бетонные конструкции}
    8.1: {en: Strength, ru: Прочность}
    8.2: {en: Cracks and deflection, ru: Трещины и прогибы}
    9: {en: Prestressed members, ru: Преднапряжённые конструкции}
    10: {en: Detailing, ru: Конструктивные требования}
    11: {en: Construction and use, ru: Изготовление и эксплуатация}
    12: {en: Repair and strengthening, ru: Восстановление и усиление}
    13: {en: Fatigue, ru: Выносливость}
    Б: {en: Embedded parts, ru: Закладные детали}
    В: {en: Structural systems, ru: Конструктивные системы}
    Г: {en: Stress-strain diagrams, ru: Диаграммы деформирования}
    Д: {en: Round and annular columns, ru: Круглые и кольцевые колонны}
    Е: {en: Shear keys, ru: Бетонные шпонки}
    Ж: {en: Corbels, ru: Короткие консоли}
    И: {en: Precast and cast composite members, ru: Сборно-монолитные конструкции}
    К: {en: Confining reinforcement, ru: Косвенное армирование}
    Л: {en: Polymer bars, ru: Композитная арматура}
    М: {en: Mechanical splices, ru: Механические соединения}
    Н: {en: Swaged couplers, ru: Опрессованные муфты}
  sp27:
    1: {en: Scope, ru: Область применения}
    4: {en: General, ru: Общие указания}
    5: {en: Materials, ru: Материалы}
    6: {en: Thermal actions, ru: Воздействие температуры}
    7: {en: Strength, ru: Прочность}
    8: {en: Cracks and deflection, ru: Трещины и прогибы}
    9: {en: Detailing, ru: Конструктивные требования}

# A cell is the limit that `rule` sets for `member`, with $row, $column and the table's `with` filled in.
# The member has enough length or steel to pass in every cell.
ready:
  anchorage:
    title: {en: Anchorage lengths, ru: Таблицы длин анкеровки}
    about:
      en: >-
        Straight ribbed bars in heavy concrete, fully used, under long-term load, in a member that is not cast upright.
        Lengths are in mm, rounded up to 10.
      ru: >-
        Прямые стержни периодического профиля в тяжёлом бетоне, при полном использовании сечения и длительной нагрузке,
        в элементе, который бетонируют не в вертикальном положении. Длины в мм, с округлением вверх до 10.
    code: sp63-2012
    rule: sp63/10.3.25/length
    round_up_to: 10
    corner: {en: "d, mm", ru: "d, мм"}
    rows: &diameters [6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40]
    columns: &classes [B15, B20, B25, B30, B35, B40, B45, B50, B60]
    member: {type: beam, concrete: $column, steel: $steel, anchorages: [{d: $row, length: 9000, stress: $stress}]}
    tables:
      - title: {en: A500 in tension, ru: "A500, растяжение"}
        with: {steel: A500, stress: tension}
      - title: {en: A500 in compression, ru: "A500, сжатие"}
        with: {steel: A500, stress: compression}
      - title: {en: A400 in tension, ru: "A400, растяжение"}
        with: {steel: A400, stress: tension}
      - title: {en: A400 in compression, ru: "A400, сжатие"}
        with: {steel: A400, stress: compression}

  laps:
    title: {en: Lap lengths, ru: Таблицы длин нахлёстки}
    about:
      en: >-
        Laps of straight ribbed bars in heavy concrete, fully used, under long-term load, in a member that is not cast
        upright. Lengths are in mm, rounded up to 10.
      ru: >-
        Стыки прямых стержней периодического профиля в тяжёлом бетоне, при полном использовании сечения и длительной
        нагрузке, в элементе, который бетонируют не в вертикальном положении. Длины в мм, с округлением вверх до 10.
    code: sp63-2012
    rule: sp63/10.3.30/length
    round_up_to: 10
    corner: {en: "d, mm", ru: "d, мм"}
    rows: *diameters
    columns: *classes
    member: {type: beam, concrete: $column, steel: $steel, laps: [{d: $row, length: 9000, stress: $stress, share: $share}]}
    tables:
      - title: {en: "A500 in tension, up to half lapped in one section", ru: "A500, растяжение, в одном сечении до 50 % стержней"}
        with: {steel: A500, stress: tension, share: 50}
      - title: {en: "A500 in tension, all lapped in one section", ru: "A500, растяжение, все стержни в одном сечении"}
        with: {steel: A500, stress: tension, share: 100}
      - title: {en: A500 in compression, ru: "A500, сжатие"}
        with: {steel: A500, stress: compression, share: 50}
      - title: {en: "A400 in tension, up to half lapped in one section", ru: "A400, растяжение, в одном сечении до 50 % стержней"}
        with: {steel: A400, stress: tension, share: 50}
      - title: {en: "A400 in tension, all lapped in one section", ru: "A400, растяжение, все стержни в одном сечении"}
        with: {steel: A400, stress: tension, share: 100}
      - title: {en: A400 in compression, ru: "A400, сжатие"}
        with: {steel: A400, stress: compression, share: 50}

  least-steel:
    title: {en: "Least steel in slabs, walls and columns", ru: "Таблицы минимальной арматуры плит, стен и колонн"}
    about:
      en: >-
        The least area of longitudinal bars, rounded up. Strength, and the limits on spacing and slenderness, are
        separate checks.
      ru: >-
        Наименьшая площадь продольной арматуры, с округлением вверх. Прочность, шаг стержней и предельная гибкость
        проверяются отдельно.
    code: sp63-2012
    rule: sp63/10.3.6/tension_face
    round_up_to: 1
    tables:
      - title: {en: "Slabs: mm² per metre at a face in tension", ru: "Плиты: мм² на метр у растянутой грани"}
        corner: {en: "h ↓, a →, mm", ru: "h ↓, a →, мм"}
        rows: [120, 140, 160, 180, 200, 220, 250, 300, 400, 500, 600, 800, 1000]
        columns: [25, 30, 35, 40, 50, 60]
        group: bottom_x
        member: {type: slab, h: $row, a: $column, tension: bottom, bottom_x: d16@100, bottom_y: d16@100}
      - title:
          en: "Walls: vertical bars, mm² per metre at each face, with a = 40 mm"
          ru: "Стены: вертикальная арматура, мм² на метр у каждой грани, при a = 40 мм"
        corner: &by_length {en: "h ↓, l₀ →, mm", ru: "h ↓, l₀ →, мм"}
        rows: [160, 180, 200, 220, 250, 300, 350, 400]
        columns: &lengths [2100, 2400, 2700, 3000, 3300, 3600, 4200, 4800, 6000]
        group: vertical
        member: {type: wall, h: $row, l0: $column, a: 40, vertical: d16@100, horizontal: d8@200}
      - title:
          en: "Square columns with bars round the contour: mm² in all"
          ru: "Квадратные колонны с арматурой по контуру: мм² на всё сечение"
        corner: *by_length
        rule: sp63/10.3.6/contour
        rows: [250, 300, 350, 400, 450, 500, 600, 700, 800]
        columns: *lengths
        group: bars
        member: {type: column, b: $row, h: $row, l0: $column, cover: 40, bars: 8d25}
