contents: [
  8.1, 8.2, 8.3, 8.4, 8.5, 8.6, 8.7, 8.8, 8.9, 8.10, 8.11, 8.12, 8.13, 8.14, 8.15, 8.16, 8.17, 8.18, 8.19, 8.20,
  8.21, 8.22, 8.23, 8.24, 8.25, 8.26, 8.27, 8.28, 8.29, 8.30, 8.31, 8.32, 8.33, 8.34, 8.35, table 8.1, table 8.2
]

entries:
  8.1:
    state: informative
    title: {en: Service checks, ru: Расчёты по второй группе}
    reason:
      en: It lists them.
      ru: Перечень расчётов.
  8.2:
    state: informative
    title: {en: Purpose of the cracking check, ru: Назначение расчёта по образованию трещин}
    reason:
      en: It says what the cracking moment is for.
      ru: Поясняет, для чего нужен момент образования трещин.
  8.3:
    state: partial
    title: {en: Cracked faces, ru: Грани с трещинами}
    reason:
      en: Sections other than a rectangle or tee bent in one plane pass only while they stay uncracked, by 8.8.
      ru: Сечения, кроме прямоугольного и таврового при изгибе в одной плоскости, проходят только без трещин, по 8.8.
  8.6:
    state: partial
    title: {en: When cracking is checked, ru: Когда проверяют образование трещин}
    reason:
      en: Cracks from heat alone, without a load row, are not checked.
      ru: Трещины от одного нагрева, без сочетания нагрузок, не проверяются.
  8.7:
    state: informative
    title: {en: Choice of a cracking moment, ru: Выбор способа расчёта}
    reason:
      en: It points to 8.8 and 8.9.
      ru: Отсылка к 8.8 и 8.9.
  8.8:
    state: partial
    title: {en: Cracking with inelastic concrete, ru: Образование трещин с учётом неупругих деформаций}
    reason:
      en: >-
        Under axial tension, or with bars above 100 °C (70 °C in refractory concrete), it needs the damaged thermal
        stresses of 8.9.
      ru: >-
        При растягивающей силе и при температуре арматуры выше 100 °C (в жаростойком бетоне — 70 °C) нужны температурные
        напряжения по 8.9, формулы которых повреждены.
  8.9:
    state: partial
    title: {en: Cracking moment, ru: Момент образования трещин}
    reason:
      en: >-
        Formulas (8.3) and (8.6) are damaged: as read they make the moment negative. Beyond the reach of 8.8 it is zero
        unless Mcrc_t is given.
      ru: >-
        Формулы (8.3) и (8.6) повреждены: в прочитанном виде момент отрицателен. Вне области действия 8.8 он равен нулю,
        если не задан Mcrc_t.
  8.10:
    state: damaged
    title: {en: Section modulus without bars, ru: Момент сопротивления без арматуры}
    reason:
      en: Formula (8.8) is absent, and serves only the damaged formula (8.3).
      ru: Формула (8.8) отсутствует и нужна только для повреждённой формулы (8.3).
  8.11:
    state: damaged
    title: {en: Cracking force of a tie, ru: Усилие образования трещин при растяжении}
    reason:
      en: Formula (8.9) has the damaged thermal stresses of (8.3). A tie is taken as cracked.
      ru: >-
        В формулу (8.9) входят повреждённые температурные напряжения из (8.3). Растянутый элемент считается имеющим
        трещины.
  8.12:
    state: partial
    title: {en: Cracking by the deformation model, ru: Образование трещин по деформационной модели}
    reason:
      en: The diagram in tension has two lines, as in SP 63, and not three. The model reaches as far as 8.8.
      ru: Диаграмма растяжения двухлинейная, как в СП 63, а не трёхлинейная. Область действия та же, что у 8.8.
  8.13:
    state: partial
    title: {en: Width of cracks, ru: Ширина раскрытия трещин}
    reason:
      en: The thermal terms of formula (8.10) are damaged, so the width is an upper bound unless eps_crack is given.
      ru: >-
        Температурные слагаемые формулы (8.10) повреждены, поэтому, если не задан eps_crack, ширина вычисляется с
        запасом.
  8.17:
    state: partial
    title: {en: Concrete between cracks, ru: Работа бетона между трещинами}
    reason:
      en: Under axial tension it is not counted, since formula (8.9) is damaged.
      ru: При растягивающей силе не учитывается, так как формула (8.9) повреждена.
  8.19:
    state: informative
    title: {en: Deformation checks, ru: Расчёт по деформациям}
    reason:
      en: It names the loads, and leaves the limits to SP 20.
      ru: Называет нагрузки и отсылает за пределами к СП 20.
  8.20:
    state: partial
    title: {en: Deflection, ru: Прогиб}
    reason:
      en: As in SP 63, deflection follows from the curvature of one section; formula (8.26) over many sections is left.
      ru: >-
        Как и в СП 63, прогиб находится по кривизне одного сечения; формула (8.26) по нескольким сечениям не
        реализована.
  8.24:
    state: partial
    title: {en: Deflection from uneven heating, ru: Прогиб от неравномерного нагрева}
    reason:
      en: The extra curvature at welded splices is left, so a refractory member with such splices is out of scope.
      ru: >-
        Повышенная кривизна в сварных стыках не вычисляется, поэтому жаростойкий элемент с такими стыками — вне области
        применения.
  8.25:
    state: informative
    title: {en: Cracked and uncracked lengths, ru: Участки с трещинами и без них}
    reason:
      en: It introduces 8.26.
      ru: Введение к 8.26.
  8.33:
    state: informative
    title: {en: Deflection by stiffness, ru: Прогиб по жёсткости}
    reason:
      en: An alternative way to the same result.
      ru: Другой путь к тому же результату.
  8.34:
    state: damaged
    title: {en: Curvature by tables, ru: Кривизна по таблицам}
    reason:
      en: An optional shortcut. The keys of its tables are fragments, and formula (8.67) is lost.
      ru: Необязательное упрощение. От определений ключей таблиц остались обрывки, формула (8.67) утрачена.
  table 8.1:
    state: damaged
    title: {en: Factor φ1, ru: Коэффициент φ1}
    reason:
      en: The definitions of its keys are fragments.
      ru: От определений её ключей остались обрывки.
  table 8.2:
    state: damaged
    title: {en: Factor φ2, ru: Коэффициент φ2}
    reason:
      en: Its header is damaged, and some cells are displaced.
      ru: Заголовок повреждён, часть ячеек смещена.
