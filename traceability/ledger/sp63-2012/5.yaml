contents: [
  5.1.1, 5.1.2, 5.1.3, 5.1.4, 5.1.5, 5.1.6, 5.1.7, 5.1.8, 5.1.9, 5.1.10, 5.1.11, 5.1.12, 5.1.13, 5.1.14, 5.1.15,
  5.2.1, 5.2.2, 5.2.3, 5.2.4, 5.2.5, 5.2.6, 5.2.7, 5.2.8, 5.2.9, 5.2.10, 5.2.11, 5.2.12, 5.2.13, 5.2.14, 5.2.15,
  5.2.16, 5.3.1, 5.3.2, 5.3.3, 5.3.4, 5.3.5, 5.4.1, 5.4.2, 5.4.3, 5.4.4, 5.5.1, 5.5.2, 5.5.3, 5.5.4, 5.5.5
]

entries:
  5.1.1:
    state: informative
    title: {en: Limit states, ru: Предельные состояния}
    reason:
      en: It lists the two groups of checks, which sections 7-9 spell out.
      ru: Перечислены две группы расчётов, раскрытые в разделах 7–9.
  5.1.2:
    state: informative
    title: {en: Structural analysis, ru: Определение усилий}
    reason:
      en: It guides the analysis whose forces a design file brings ready.
      ru: Относится к статическому расчёту, усилия из которого задаются готовыми.
  5.1.3:
    state: informative
    title: {en: Design situations, ru: Расчётные ситуации}
    reason:
      en: The designer chooses the situations and enters them as load rows.
      ru: Ситуации выбирает проектировщик и задаёт сочетаниями.
  5.1.4:
    state: informative
    title: {en: Loads and surroundings, ru: Нагрузки и воздействия среды}
    reason:
      en: It names the actions to allow for, and gives no values.
      ru: Названы воздействия, которые надо учесть; значений нет.
  5.1.5:
    state: informative
    title: {en: Forces to check, ru: Виды усилий}
    reason:
      en: A list of forces; any that no rule checks is reported as out of scope.
      ru: Перечень усилий; непроверенное усилие попадает в отчёт как вне области применения.
  5.1.7:
    state: informative
    title: {en: Properties of materials, ru: Учёт свойств материалов}
    reason:
      en: A principle that section 6 puts into numbers.
      ru: Принцип, числа для которого даны в разделе 6.
  5.1.8:
    state: informative
    title: {en: Allowing for prestress, ru: Учёт предварительного напряжения}
    reason:
      en: A principle that section 9 puts into formulas.
      ru: Принцип, формулы для которого даны в разделе 9.
  5.1.9:
    state: manual
    title: {en: Strength at construction joints, ru: Прочность по рабочим швам бетонирования}
    reason:
      en: A design file does not show where the joints are.
      ru: Положение швов в файле проекта не отражено.
    types: [beam, column, pylon, wall, slab, roof_slab, podium_slab, raft]
    when: cast_with_loads
  5.1.10:
    state: manual
    title: {en: Strength of joints between precast members, ru: Прочность стыков сборных элементов}
    reason:
      en: A member is one section, and its joints are seen only on drawings.
      ru: Элемент — это одно сечение, а его стыки видны только на чертежах.
    types: all
    when: precast_with_loads
  5.1.11:
    state: informative
    title: {en: Plane and spatial structures, ru: Плоские и пространственные конструкции}
    reason:
      en: It describes the element model that 8.1.53-8.1.59 use.
      ru: Описана модель выделенного элемента, применяемая в 8.1.53–8.1.59.
  5.1.12:
    state: informative
    title: {en: Limit equilibrium, ru: Метод предельного равновесия}
    reason:
      en: It permits a method of analysis for a whole structure.
      ru: Разрешён метод расчёта конструкции в целом.
  5.1.13:
    state: informative
    title: {en: Massive structures, ru: Массивные конструкции}
    reason:
      en: It describes a model of solid elements, without formulas.
      ru: Описана модель объёмных элементов, без формул.
  5.1.14:
    state: informative
    title: {en: Tests on models, ru: Испытания моделей}
    reason:
      en: It permits testing beside calculation.
      ru: Разрешены испытания в дополнение к расчёту.
  5.1.15:
    state: informative
    title: {en: Polymer composite bars, ru: Композитная полимерная арматура}
    reason:
      en: A pointer to appendix Л.
      ru: Ссылка на приложение Л.
  5.2.1:
    state: informative
    title: {en: Methods for strength, ru: Методы расчёта по прочности}
    reason:
      en: It assigns the methods that 8.1 spells out.
      ru: Названы методы, изложенные в 8.1.
  5.2.2:
    state: informative
    title: {en: The condition of strength, ru: Условие прочности}
    reason:
      en: Formula (5.1) is the pattern of every strength check.
      ru: Формула (5.1) — общий вид всех проверок прочности.
  5.2.3:
    state: informative
    title: {en: Two models of plain concrete, ru: Две схемы расчёта бетонных элементов}
    reason:
      en: A pointer to 5.2.4 and 5.2.5.
      ru: Ссылка на 5.2.4 и 5.2.5.
  5.2.5:
    state: informative
    title: {en: Plain concrete in tension, ru: Учёт растянутого бетона в бетонных элементах}
    reason:
      en: Its cases are checked under 7.1.9, 7.1.10 and 7.1.12.
      ru: Названные случаи проверяются по 7.1.9, 7.1.10 и 7.1.12.
  5.2.6:
    state: informative
    title: {en: Buckling of plain members, ru: Продольный изгиб бетонных элементов}
    reason:
      en: A principle; the numbers are in 7.1.7 and 7.1.11.
      ru: Принцип; числа даны в 7.1.7 и 7.1.11.
  5.2.7:
    state: informative
    title: {en: Premises of limit forces, ru: Предпосылки расчёта по предельным усилиям}
    reason:
      en: They are built into the formulas of 8.1.4-8.1.19.
      ru: Они заложены в формулы 8.1.4–8.1.19.
  5.2.8:
    state: informative
    title: {en: Premises of the deformation model, ru: Предпосылки деформационной модели}
    reason:
      en: They are spelt out in 8.1.20-8.1.30.
      ru: Они раскрыты в 8.1.20–8.1.30.
  5.2.9:
    state: informative
    title: {en: Buckling of reinforced members, ru: Продольный изгиб железобетонных элементов}
    reason:
      en: A principle; the numbers are in 8.1.7 and 8.1.15.
      ru: Принцип; числа даны в 8.1.7 и 8.1.15.
  5.2.10:
    state: informative
    title: {en: Checks of inclined sections, ru: Расчёты по наклонным сечениям}
    reason:
      en: It lists the checks of 8.1.31-8.1.35.
      ru: Перечислены проверки 8.1.31–8.1.35.
  5.2.11:
    state: informative
    title: {en: Shear on an inclined section, ru: Поперечная сила в наклонном сечении}
    reason:
      en: The principle of 8.1.33.
      ru: Принцип, лежащий в основе 8.1.33.
  5.2.12:
    state: informative
    title: {en: Moment on an inclined section, ru: Момент в наклонном сечении}
    reason:
      en: The principle of 8.1.35.
      ru: Принцип, лежащий в основе 8.1.35.
  5.2.13:
    state: informative
    title: {en: The strut between inclined sections, ru: Полоса между наклонными сечениями}
    reason:
      en: The principle of 8.1.32.
      ru: Принцип, лежащий в основе 8.1.32.
  5.2.14:
    state: informative
    title: {en: Spatial sections, ru: Пространственные сечения}
    reason:
      en: The principle of 8.1.36-8.1.42.
      ru: Принцип, лежащий в основе 8.1.36–8.1.42.
  5.2.15:
    state: informative
    title: {en: Local compression, ru: Местное сжатие}
    reason:
      en: The principle of 8.1.43-8.1.45.
      ru: Принцип, лежащий в основе 8.1.43–8.1.45.
  5.2.16:
    state: informative
    title: {en: Punching, ru: Продавливание}
    reason:
      en: The principle of 8.1.46-8.1.52.
      ru: Принцип, лежащий в основе 8.1.46–8.1.52.
  5.3.1:
    state: informative
    title: {en: Methods for cracking, ru: Методы расчёта по образованию трещин}
    reason:
      en: It names the methods of 8.2.8.
      ru: Названы методы из 8.2.8.
  5.3.2:
    state: informative
    title: {en: The condition of cracking, ru: Условие образования трещин}
    reason:
      en: Formula (5.2) is the pattern of 8.2.4.
      ru: Формула (5.2) — общий вид условий 8.2.4.
  5.3.3:
    state: informative
    title: {en: The cracking force, ru: Усилие образования трещин}
    reason:
      en: The principle of 8.2.10-8.2.13.
      ru: Принцип, лежащий в основе 8.2.10–8.2.13.
  5.3.4:
    state: informative
    title: {en: Cracking by the deformation model, ru: Образование трещин по деформационной модели}
    reason:
      en: The principle of 8.2.14.
      ru: Принцип, лежащий в основе 8.2.14.
  5.3.5:
    state: manual
    title: {en: Formation of inclined cracks, ru: Образование наклонных трещин}
    reason:
      en: The code gives no criterion for plane stress.
      ru: Критерия прочности при плоском напряжённом состоянии в своде правил нет.
    types: all
    when: must_stay_uncracked
  5.4.1:
    state: informative
    title: {en: When crack widths are due, ru: Когда считают раскрытие трещин}
    reason:
      en: The same as 8.2.5.
      ru: То же, что в 8.2.5.
  5.4.2:
    state: informative
    title: {en: The condition of crack width, ru: Условие раскрытия трещин}
    reason:
      en: Formula (5.3) is checked under 8.2.6.
      ru: Формула (5.3) проверяется по 8.2.6.
  5.4.4:
    state: informative
    title: {en: Grounds for limits on cracks, ru: Основания для ограничения трещин}
    reason:
      en: The limits are in 8.2.6 and SP 28.13330.
      ru: Пределы даны в 8.2.6 и СП 28.13330.
  5.5.1:
    state: informative
    title: {en: The condition of deflection, ru: Условие по прогибам}
    reason:
      en: Formula (5.4) is checked under 8.2.21.
      ru: Формула (5.4) проверяется по 8.2.21.
  5.5.2:
    state: informative
    title: {en: Deflection by mechanics, ru: Прогибы по строительной механике}
    reason:
      en: A principle that 8.2.21 repeats.
      ru: Принцип, повторённый в 8.2.21.
  5.5.3:
    state: informative
    title: {en: Curvature and stiffness, ru: Кривизна и жёсткость}
    reason:
      en: The principle of 8.2.23-8.2.32.
      ru: Принцип, лежащий в основе 8.2.23–8.2.32.
  5.5.4:
    state: informative
    title: {en: Duration and cracks in deflection, ru: Учёт длительности и трещин в прогибах}
    reason:
      en: The principle of 8.2.24.
      ru: Принцип, лежащий в основе 8.2.24.
