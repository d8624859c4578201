contents: [
  8.2.1, 8.2.2, 8.2.3, 8.2.4, 8.2.5, 8.2.6, 8.2.7, 8.2.8, 8.2.9, 8.2.10, 8.2.11, 8.2.12, 8.2.13, 8.2.14, 8.2.15,
  8.2.16, 8.2.17, 8.2.18, 8.2.19, 8.2.20, 8.2.21, 8.2.22, 8.2.23, 8.2.24, 8.2.25, 8.2.26, 8.2.27, 8.2.28, 8.2.29,
  8.2.30, 8.2.31, 8.2.32
]

entries:
  8.2.1:
    state: informative
    title: {en: Checks of the service states, ru: Расчёты второй группы}
    reason:
      en: A list of the checks that follow.
      ru: Перечень последующих проверок.
  8.2.2:
    state: informative
    title: {en: The purpose of the cracking check, ru: Назначение расчёта по образованию трещин}
    reason:
      en: It says when 8.2.4 is used.
      ru: Сказано, когда применяется 8.2.4.
  8.2.3:
    state: informative
    title: {en: Load factors, ru: Коэффициенты надёжности по нагрузке}
    reason:
      en: "Forces come ready: 8.2.4 reads the ultimate rows where cracks are forbidden, and the other checks the service rows."
      ru: "Усилия задаются готовыми: при недопущении трещин 8.2.4 берёт сочетания первой группы, остальные проверки — второй."
  8.2.5:
    state: informative
    title: {en: Loads for the two widths, ru: Нагрузки для двух видов раскрытия}
    reason:
      en: It defines the two durations that 8.2.7 works out.
      ru: Определены два вида раскрытия, вычисляемые в 8.2.7.
  8.2.7:
    state: partial
    title: {en: "Inclined cracks, and cracks under torsion or in-plane shear", ru: "Наклонные трещины, трещины от кручения и сдвигающих сил"}
    reason:
      en: The code gives formulas for normal cracks of a bar alone.
      ru: В своде правил есть формулы только для нормальных трещин в стержневом сечении.
  8.2.8:
    state: informative
    title: {en: Methods for the cracking moment, ru: Методы определения момента трещинообразования}
    reason:
      en: A pointer to 8.2.10-8.2.14.
      ru: Ссылка на 8.2.10–8.2.14.
  8.2.19:
    state: informative
    title: {en: Loads for deflection, ru: Нагрузки для расчёта прогибов}
    reason:
      en: The field deflection_for makes its choice in the rule of 8.2.21.
      ru: Выбор нагрузки задаётся полем deflection_for и учитывается в проверке 8.2.21.
  8.2.20:
    state: informative
    title: {en: Limits on deflection, ru: Предельные прогибы}
    reason:
      en: A pointer to SP 20.13330; the design gives the limit.
      ru: Ссылка на СП 20.13330; предел задаётся в проекте.
  8.2.21:
    state: partial
    title: {en: "Deflection of two-way slabs, frames and deep beams", ru: "Прогибы плит с опиранием по контуру, рам и высоких балок"}
    reason:
      en: Only the bending of a single span is worked out, for rectangles and tees with one stiffness throughout. Any other deflection is checked if the design gives it.
      ru: Вычисляется только изгибный прогиб одного пролёта прямоугольного или таврового сечения с постоянной жёсткостью. Любой другой прогиб проверяется, если он задан в проекте.
  8.2.22:
    state: informative
    title: {en: Deflection without cracks, ru: Прогибы без трещин}
    reason:
      en: A pointer to mechanics and to 8.2.25.
      ru: Ссылка на строительную механику и на 8.2.25.
  8.2.23:
    state: informative
    title: {en: Which curvature applies, ru: Выбор способа определения кривизны}
    reason:
      en: It directs to 8.2.26 or 8.2.27, as the formulas of 8.2.25 do.
      ru: Отсылает к 8.2.26 или 8.2.27, что и делают формулы 8.2.25.
  8.2.29:
    state: informative
    title: {en: A shorter formula for stiffness, ru: Упрощённая формула жёсткости}
    reason:
      en: An optional shortcut; the full formula of 8.2.27 is used.
      ru: Необязательное упрощение; применяется полная формула 8.2.27.
  8.2.32:
    state: partial
    title: {en: Curvature by the deformation model, ru: Кривизна по деформационной модели}
    reason:
      en: Only cracked rectangles and tees in plane bending, with the two-line diagram and elastic bars.
      ru: Только прямоугольники и тавры с трещинами при плоском изгибе, с двухлинейной диаграммой и упругой арматурой.
