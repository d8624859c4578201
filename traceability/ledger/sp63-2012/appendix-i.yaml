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
