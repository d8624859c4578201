contents: [
  5.1, 5.2, 5.3, 5.4, 5.5, 5.6, 5.7, 5.8, 5.9, 5.10, 5.11, 5.12, 5.13, 5.14, 5.15, 5.16, 5.17, 5.18, 5.19, 5.20,
  5.21, 5.22, 5.23, 5.24, 5.25, 5.26, 5.27, 5.28, 5.29, 5.30, 5.31, table 5.1, table 5.2, table 5.3, table 5.4,
  table 5.5, table 5.6, table 5.7, table 5.8, table 5.9, table 5.10, table 5.11, table 5.12, table 5.13, table 5.14
]

entries:
  5.1:
    state: partial
    title:
      en: Ingredients of the refractory mix, and its exposure to steam
      ru: Состав жаростойкого бетона и воздействие пара
    reason:
      en: Classes and densities are encoded. The ingredients, and the ban on steam in note 1, are for a person.
      ru: >-
        Реализованы классы и плотность. Исходные материалы и запрет воздействия пара по примечанию 1 проверяет
        специалист.
    types: all
    when: refractory
  5.2:
    state: informative
    title: {en: Marks of concrete, ru: Показатели качества бетона}
    reason:
      en: It lists the marks that 5.3 and 5.5 set.
      ru: Перечень показателей, которые нормируются в 5.3 и 5.5.
  5.3:
    state: partial
    title: {en: Classes and marks of concrete, ru: Классы и марки бетона}
    reason:
      en: >-
        Classes and density marks are checked. The lists of frost, watertightness and thermal-shock marks are not
        enforced, since 5.5 itself asks for a mark beyond them.
      ru: >-
        Проверяются классы и марки по плотности. Перечни марок по морозостойкости, водонепроницаемости и термостойкости
        не применяются: 5.5 сам требует марку вне перечня.
  5.4:
    state: partial
    title: {en: Class of ordinary concrete, ru: Класс обычного бетона}
    reason:
      en: The classes for repeated and for heavy loads, and the age of the concrete, are left.
      ru: Не проверяются классы при многократно повторяющихся и больших нагрузках и возраст бетона.
  5.5:
    state: partial
    title: {en: Least classes and marks, ru: Наименьшие классы и марки}
    reason:
      en: The binder for aggressive gases is left.
      ru: Не проверяется выбор вяжущего для агрессивных газов.
  5.13:
    state: informative
    title: {en: Deformation properties, ru: Деформационные характеристики}
    reason:
      en: It lists what the next clauses give.
      ru: Перечень характеристик из последующих пунктов.
  5.15:
    state: partial
    title: {en: Creep of heated concrete, ru: Ползучесть нагретого бетона}
    reason:
      en: Formula (5.10) is illegible, so the softer of its two readings is used unless Eb_tau is given.
      ru: Формула (5.10) не читается, поэтому, если не задан Eb_tau, принят меньший из двух возможных модулей.
  5.16:
    state: partial
    title: {en: Diagrams of heated concrete, ru: Диаграммы нагретого бетона}
    reason:
      en: In tension only the two-line diagram is used.
      ru: При растяжении применяется только двухлинейная диаграмма.
  5.18:
    state: informative
    title: {en: Which diagram to use, ru: Выбор диаграммы}
    reason:
      en: It assigns the diagrams to the calculations.
      ru: Указывает, какая диаграмма служит для какого расчёта.
  5.21:
    state: partial
    title: {en: Density, ru: Средняя плотность}
    reason:
      en: The density of reinforced concrete is left, since svod works out no weights.
      ru: "Плотность железобетона не вычисляется: svod не определяет собственный вес."
