contents: [
  И.1, И.2, И.3, И.4, И.5, И.6, И.7, И.8
]

entries:
  И.1:
    state: informative
    title: {en: Precast members with in-situ concrete, ru: Сборно-монолитные конструкции}
    reason:
      en: It describes them; section 1 excludes them.
      ru: Даёт их описание; раздел 1 такие конструкции исключает.
  И.2:
    state: informative
    title: {en: Stages of a composite member, ru: Стадии работы сборно-монолитного элемента}
    reason:
      en: It asks for the usual checks before and after the topping hardens.
      ru: Требует обычных расчётов до и после набора прочности бетоном омоноличивания.
  И.3:
    state: informative
    title: {en: Bond between old and new concrete, ru: Связь сборного и монолитного бетона}
    reason:
      en: It recommends starter bars, keys or a rough surface.
      ru: Рекомендует выпуски, шпонки или шероховатую поверхность.
  И.4:
    state: planned
    title: {en: Interface in tension, ru: Контактный шов при растяжении}
    reason:
      en: The design file has no interfaces.
      ru: Контактные швы в файле проекта не задаются.
  И.5:
    state: planned
    title: {en: Interface in shear, ru: Контактный шов при сдвиге}
    reason:
      en: It needs the interface's area, finish and crossing bars.
      ru: Нужны площадь шва, его обработка и пересекающая арматура.
  И.6:
    state: planned
    title: {en: Interface in shear and tension, ru: Контактный шов при сдвиге с растяжением}
    reason:
      en: It combines the capacities of И.4 and И.5.
      ru: Объединяет несущие способности по И.4 и И.5.
  И.7:
    state: planned
    title: {en: Interface in compression, ru: Контактный шов при сжатии}
    reason:
      en: It needs the force across an interface.
      ru: Нужно усилие, нормальное к шву.
  И.8:
    state: planned
    title: {en: Interface in shear and compression, ru: Контактный шов при сдвиге со сжатием}
    reason:
      en: It combines the capacities of И.5 and И.7.
      ru: Объединяет несущие способности по И.5 и И.7.
