contents: [
  6.1.1, 6.1.2, 6.1.3, 6.1.4, 6.1.5, 6.1.6, 6.1.7, 6.1.8, 6.1.9, 6.1.10, 6.1.11, 6.1.12, 6.1.13, 6.1.14, 6.1.15,
  6.1.16, 6.1.17, 6.1.18, 6.1.19, 6.1.20, 6.1.21, 6.1.22, 6.1.23, 6.1.24, 6.1.25, 6.1.26, 6.1.27, 6.1.28, 6.1.29,
  6.2.1, 6.2.2, 6.2.3, 6.2.4, 6.2.5, 6.2.6, 6.2.7, 6.2.8, 6.2.9, 6.2.10, 6.2.11, 6.2.12, 6.2.13, 6.2.14, 6.2.15,
  table 6.1, table 6.2, table 6.3, table 6.4, table 6.5, table 6.6, table 6.7, table 6.8, table 6.9, table 6.10,
  table 6.11, table 6.12, table 6.13, table 6.14, table 6.15
]

entries:
  6.1.2:
    state: informative
    title: {en: Specifying concrete, ru: Назначение вида и качества бетона}
    reason:
      en: "A general duty, with no limit."
      ru: Общее требование без числовых ограничений.
  6.1.3:
    state: informative
    title: {en: Classes and marks defined, ru: Определения классов и марок}
    reason:
      en: It defines what 6.1.4 lists.
      ru: "Определяет показатели, перечисленные в 6.1.4."
  6.1.5:
    state: informative
    title: {en: Design age of concrete, ru: Проектный возраст бетона}
    reason:
      en: It says at what age a class is reached.
      ru: "Устанавливает возраст, в котором достигается класс."
  6.1.6:
    state: partial
    title: {en: Lowest class of concrete, ru: Наименьший класс бетона}
    reason:
      en: The limits for prestressed members are left out.
      ru: Нет ограничений для преднапряжённых элементов.
  6.1.7:
    state: planned
    title: {en: Limits on fine-grained concrete, ru: Ограничения для мелкозернистого бетона}
    reason:
      en: A design cannot describe repeated load or prestress.
      ru: Многократно повторяющуюся нагрузку и преднапряжение задать нельзя.
  6.1.8:
    state: partial
    title: {en: Frost resistance, ru: Морозостойкость бетона}
    reason:
      en: The marks that SP 28 sets are not checked.
      ru: "Марки, назначаемые по СП 28, не проверяются."
  6.1.9:
    state: informative
    title: {en: Watertightness, ru: Водонепроницаемость бетона}
    reason:
      en: It points to SP 28.
      ru: Отсылает к СП 28.
  6.1.13:
    state: informative
    title: {en: Deformation properties of concrete, ru: Деформационные характеристики бетона}
    reason:
      en: Their values are in 6.1.14 to 6.1.18.
      ru: Значения даны в 6.1.14–6.1.18.
  6.1.19: planned
  6.1.21: planned
  6.1.22: planned
  6.1.23: planned
  6.1.24: planned
  6.1.25: planned
  6.1.26: planned
  6.1.27: planned
  6.1.28:
    state: informative
    title: {en: Concrete under multiaxial stress, ru: Бетон при плоском и объёмном напряжённом состоянии}
    reason:
      en: It asks for a criterion and gives none.
      ru: "Требует критерия прочности, но не приводит его."
  6.1.29:
    state: informative
    title: {en: Fibre concrete, ru: Фибробетон}
    reason:
      en: A principle for structures outside the code's scope.
      ru: Общее положение о конструкциях вне области применения.
  6.2.1:
    state: informative
    title: {en: Specifying reinforcement, ru: Назначение вида и качества арматуры}
    reason:
      en: "A general duty, with no limit."
      ru: Общее требование без числовых ограничений.
  6.2.3:
    state: informative
    title: {en: Classes of steel defined, ru: Определения классов арматуры}
    reason:
      en: It explains the letters and numbers of a class.
      ru: Поясняет буквы и числа в обозначении класса.
  6.2.4:
    state: partial
    title: {en: Preferred classes of steel, ru: Предпочтительные классы арматуры}
    reason:
      en: The classes for prestressed members are left out.
      ru: Нет классов для преднапряжённых элементов.
  6.2.5:
    state: partial
    title: {en: Steel in the cold, ru: Арматура при низких температурах}
    reason:
      en: "The steels advised below −55 °C, and steel for embedded parts, are not checked."
      ru: "Не проверяются стали, рекомендуемые ниже −55 °C, и сталь закладных деталей."
  6.2.6:
    state: planned
    title: {en: Steel of lifting loops, ru: Сталь монтажных петель}
    reason:
      en: A design cannot describe lifting loops.
      ru: Монтажные петли задать нельзя.
  6.2.10:
    state: informative
    title: {en: Deformation properties of steel, ru: Деформационные характеристики арматуры}
    reason:
      en: Their values are in 6.2.11 and 6.2.12.
      ru: Значения даны в 6.2.11 и 6.2.12.
  6.2.13: planned
  6.2.14: planned
  6.2.15: planned
  table 6.2:
    state: informative
    title: {en: Tensile classes, ru: Классы по прочности на растяжение}
    reason:
      en: "A list of marks, against which the rules of 6.1.4 check."
      ru: "Перечень, по которому проверяют правила 6.1.4."
  table 6.3:
    state: informative
    title: {en: Frost marks, ru: Марки по морозостойкости}
    reason:
      en: "A list of marks, against which the rules of 6.1.4 check."
      ru: "Перечень, по которому проверяют правила 6.1.4."
  table 6.4:
    state: informative
    title: {en: Watertightness marks, ru: Марки по водонепроницаемости}
    reason:
      en: "A list of marks, against which the rules of 6.1.4 check."
      ru: "Перечень, по которому проверяют правила 6.1.4."
  table 6.5:
    state: informative
    title: {en: Density marks, ru: Марки по средней плотности}
    reason:
      en: "A list of marks, against which the rules of 6.1.4 check."
      ru: "Перечень, по которому проверяют правила 6.1.4."
  table 6.6:
    state: informative
    title: {en: Self-stress marks, ru: Марки по самонапряжению}
    reason:
      en: "A list of marks, against which the rules of 6.1.4 check."
      ru: "Перечень, по которому проверяют правила 6.1.4."
