contents: [
  Л.1.1, Л.1.2, Л.2.1, Л.2.2, Л.2.3, Л.2.4, Л.2.5, Л.2.6, Л.2.7, Л.3.1, Л.3.2, Л.3.3, Л.3.4, Л.3.5, Л.4.1, Л.4.2,
  Л.4.3, Л.4.4, Л.4.5, Л.4.6, Л.4.7, Л.4.8, Л.4.9, Л.4.10, Л.4.11, Л.5.1, Л.5.2, Л.5.3, Л.5.4, Л.5.5, Л.5.6, Л.5.7,
  table Л.1, table Л.2
]

entries:
  Л.1.1:
    state: informative
    title: {en: "Composite bars: scope", ru: "АКП: область применения"}
    reason:
      en: It introduces the appendix.
      ru: Вводный пункт приложения.
  Л.1.2:
    state: informative
    title: {en: Kinds of composite bar, ru: Виды АКП}
    reason:
      en: It lists them and where they suit.
      ru: Перечислены виды и область их применения.
  Л.2.1:
    state: informative
    title: {en: Properties of composite bars, ru: Характеристики АКП}
    reason:
      en: They come from tests by GOST 31938.
      ru: Определяются испытаниями по ГОСТ 31938.
  Л.2.2:
    state: planned
    title: {en: Design strength of composite bars, ru: Расчётное сопротивление АКП}
    reason:
      en: The design file accepts steel bars only.
      ru: В файле проекта можно задать только стальную арматуру.
  Л.2.3:
    state: planned
    title: {en: Their long-term strength, ru: Длительное сопротивление АКП}
    reason:
      en: It needs a composite bar's kind and tested strength.
      ru: Нужны вид АКП и её нормативное сопротивление.
  Л.2.4:
    state: planned
    title: {en: Their limiting strain, ru: Предельная деформация АКП}
    reason:
      en: It follows from the strength of Л.2.2.
      ru: Следует из сопротивления по Л.2.2.
  Л.2.5:
    state: planned
    title: {en: Composite bars in compression, ru: АКП при сжатии}
    reason:
      en: They carry nothing; no rule tells them from steel.
      ru: Сопротивление равно нулю; правила не отличают АКП от стали.
  Л.2.6:
    state: planned
    title: {en: Composite stirrups, ru: Хомуты из АКП}
    reason:
      en: Their strength needs the modulus and the radius of the bend.
      ru: Для их сопротивления нужны модуль упругости и радиус загиба.
  Л.2.7:
    state: planned
    title: {en: Diagram of composite bars, ru: Диаграмма АКП}
    reason:
      en: Only the diagrams of steel are provided for.
      ru: Предусмотрены только диаграммы стали.
  Л.3.1:
    state: informative
    title: {en: Strength with composite bars, ru: Прочность конструкций с АКП}
    reason:
      en: It points to 8.1 with other properties.
      ru: Отсылка к 8.1 с заменой характеристик.
  Л.3.2:
    state: planned
    title: {en: Their normal sections by limit forces, ru: Нормальные сечения с АКП по предельным усилиям}
    reason:
      en: The compressed depth for elastic bars is not worked out.
      ru: Высота сжатой зоны при упругой арматуре не вычисляется.
  Л.3.3:
    state: planned
    title: {en: Their sections by the deformation model, ru: Сечения с АКП по деформационной модели}
    reason:
      en: It needs the strain limit of Л.2.4.
      ru: Нужна предельная деформация по Л.2.4.
  Л.3.4:
    state: planned
    title: {en: Cracks and deflection with composite bars, ru: Трещины и прогибы конструкций с АКП}
    reason:
      en: Their wider crack limits are not offered. The number is printed twice.
      ru: Увеличенные пределы раскрытия трещин не предусмотрены. Номер пункта напечатан дважды.
  Л.3.5:
    state: planned
    title: {en: Their surface factor, ru: Коэффициент профиля АКП}
    reason:
      en: It changes (8.128) for bars that cannot be listed.
      ru: Меняет формулу (8.128) для арматуры, которую нельзя задать.
  Л.4.1:
    state: informative
    title: {en: Prestressed composite bars, ru: Напрягаемая АКП}
    reason:
      en: It points to section 9 with other properties.
      ru: Отсылка к разделу 9 с заменой характеристик.
  Л.4.2:
    state: planned
    title: {en: Their greatest prestress, ru: Наибольшее преднапряжение АКП}
    reason:
      en: Only steel tendons can be listed.
      ru: Напрягаемую арматуру можно задать только стальной.
  Л.4.3:
    state: planned
    title: {en: Their relaxation, ru: Релаксация АКП}
    reason:
      en: It replaces a loss of 9.1, and composite tendons cannot be described.
      ru: Заменяет одну из потерь по 9.1, а композитную напрягаемую арматуру задать нельзя.
  Л.4.4:
    state: informative
    title: {en: Steam curing with composite bars, ru: Пропаривание конструкций с АКП}
    reason:
      en: A limit on the factory's curing temperature.
      ru: Ограничение температуры обработки на заводе.
  Л.4.5:
    state: planned
    title: {en: Concrete stress under composite tendons, ru: Обжатие бетона напрягаемой АКП}
    reason:
      en: It needs the prestressing force after losses.
      ru: Нужно усилие обжатия с учётом потерь.
  Л.4.6:
    state: planned
    title: {en: Their transfer length, ru: Зона передачи напряжений АКП}
    reason:
      en: It needs the tendon's stress and bond.
      ru: Нужны напряжение в АКП и её сцепление.
  Л.4.7:
    state: informative
    title: {en: Strength with composite tendons, ru: Прочность с напрягаемой АКП}
    reason:
      en: It points to 9.2 and Л.3.
      ru: Отсылка к 9.2 и Л.3.
  Л.4.8:
    state: planned
    title: {en: Their limiting compressed depth, ru: Граничная высота сжатой зоны с напрягаемой АКП}
    reason:
      en: It needs the prestress of Л.4.2.
      ru: Нужно преднапряжение по Л.4.2.
  Л.4.9:
    state: planned
    title: {en: Their force at transfer, ru: Усилие обжатия от АКП}
    reason:
      en: Transfer is checked for steel tendons alone.
      ru: Стадия обжатия проверяется только для стальной арматуры.
  Л.4.10:
    state: informative
    title: {en: Composite tendons in the deformation model, ru: Напрягаемая АКП в деформационной модели}
    reason:
      en: It points to 9.2.13-9.2.15.
      ru: Отсылка к 9.2.13–9.2.15.
  Л.4.11:
    state: informative
    title: {en: Service checks with composite tendons, ru: Вторая группа с напрягаемой АКП}
    reason:
      en: It points to 9.3.
      ru: Отсылка к 9.3.
  Л.5.1:
    state: informative
    title: {en: Sizes with composite bars, ru: Размеры конструкций с АКП}
    reason:
      en: It points to 10.2.
      ru: Отсылка к 10.2.
  Л.5.2:
    state: informative
    title: {en: Detailing of composite bars, ru: Армирование АКП}
    reason:
      en: It points to 10.3 and to the clauses below.
      ru: Отсылка к 10.3 и следующим пунктам.
  Л.5.3:
    state: planned
    title: {en: Their cover, ru: Защитный слой АКП}
    reason:
      en: Cover is checked for steel alone.
      ru: Защитный слой проверяется только для стали.
  Л.5.4:
    state: planned
    title: {en: Their least share, ru: Наименьший процент АКП}
    reason:
      en: The least share is checked for steel alone.
      ru: Наименьший процент проверяется только для стали.
  Л.5.5:
    state: planned
    title: {en: Their greatest spacing, ru: Наибольший шаг АКП}
    reason:
      en: Spacing is checked by the laxer limit for steel alone.
      ru: Шаг проверяется только по менее строгому пределу для стали.
  Л.5.6:
    state: planned
    title: {en: Their basic anchorage, ru: Базовая длина анкеровки АКП}
    reason:
      en: It needs the strength of Л.2.2 and a bond factor of its own.
      ru: Нужны сопротивление по Л.2.2 и свой коэффициент сцепления.
  Л.5.7:
    state: planned
    title: {en: Their anchorage length, ru: Длина анкеровки АКП}
    reason:
      en: It builds on the basic length of Л.5.6.
      ru: Опирается на базовую длину по Л.5.6.
  table Л.1:
    state: planned
    title: {en: Factors for a composite bar's surroundings, ru: Коэффициенты условий эксплуатации АКП}
    reason:
      en: It serves Л.2.2 alone.
      ru: Нужна только для Л.2.2.
  table Л.2:
    state: planned
    title: {en: Factors for long-term load on composite bars, ru: Коэффициенты длительности нагрузки для АКП}
    reason:
      en: It serves Л.2.3 alone.
      ru: Нужна только для Л.2.3.
