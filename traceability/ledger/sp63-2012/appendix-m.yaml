contents: [
  М.1.1, М.1.2, М.2, М.3, М.4.1, М.4.2, М.4.3, М.4.4, М.4.5, М.4.6, М.4.7, М.4.8, М.4.9, М.4.10, table М.1,
  table М.2
]

entries:
  М.1.1:
    state: informative
    title: {en: "Couplers: scope", ru: "Муфты: область применения"}
    reason:
      en: It confines the appendix to ordinary bars of 10-40 mm.
      ru: Приложение относится к ненапрягаемой арматуре диаметром 10–40 мм.
  М.1.2:
    state: informative
    title: {en: Kinds of coupler, ru: Виды муфт}
    reason:
      en: A list to choose from.
      ru: Перечень для выбора.
  М.2:
    state: informative
    title: {en: Properties of a coupled splice, ru: Характеристики механического соединения}
    reason:
      en: The maker proves them by tests; 10.3.32 is on the checklist.
      ru: Их подтверждает испытаниями изготовитель; 10.3.32 входит в перечень ручных проверок.
  М.3:
    state: informative
    title: {en: Analysis with couplers, ru: Расчёт конструкций с муфтами}
    reason:
      en: Coupled bars count as whole ones, so no check changes.
      ru: Состыкованные стержни считают целыми, проверки не меняются.
  М.4.1:
    state: informative
    title: {en: Steel of couplers, ru: Сталь муфт}
    reason:
      en: It concerns their manufacture.
      ru: Относится к их изготовлению.
  М.4.2:
    state: planned
    title: {en: Size of couplers, ru: Размеры муфт}
    reason:
      en: The design file has no couplers.
      ru: Муфты в файле проекта не задаются.
  М.4.3:
    state: informative
    title: {en: Threads, ru: Резьба}
    reason:
      en: It refers to GOST 24705.
      ru: Отсылка к ГОСТ 24705.
  М.4.4:
    state: informative
    title: {en: Swaged sleeves, ru: Опрессованные муфты}
    reason:
      en: It points to appendix Н.
      ru: Отсылка к приложению Н.
  М.4.5:
    state: informative
    title: {en: Sizes of members with couplers, ru: Размеры конструкций с муфтами}
    reason:
      en: The limits of 10.2 apply unchanged.
      ru: Требования 10.2 действуют без изменений.
  М.4.6:
    state: informative
    title: {en: Detailing with couplers, ru: Армирование конструкций с муфтами}
    reason:
      en: It adds М.4.7-М.4.10 to 10.3.
      ru: Дополняет 10.3 пунктами М.4.7–М.4.10.
  М.4.7:
    state: planned
    title: {en: Cover to couplers, ru: Защитный слой муфт}
    reason:
      en: It needs the coupler's outer diameter.
      ru: Нужен наружный диаметр муфты.
  М.4.8:
    state: planned
    title: {en: Position and share of couplers, ru: Расположение и доля муфтовых стыков}
    reason:
      en: It needs their places along the member.
      ru: Нужно их положение по длине элемента.
  М.4.9:
    state: planned
    title: {en: Gaps between couplers, ru: Расстояния между муфтами}
    reason:
      en: Gaps are checked between bars alone.
      ru: Расстояния в свету проверяются только между стержнями.
  М.4.10:
    state: informative
    title: {en: Stirrups at couplers, ru: Хомуты у муфт}
    reason:
      en: They stay as they would be without couplers.
      ru: Остаются такими же, как без муфт.
  table М.1:
    state: informative
    title: {en: Test limits for couplers, ru: Требования к соединениям при испытании}
    reason:
      en: Values for the tests of М.2.
      ru: Значения для испытаний по М.2.
  table М.2:
    state: planned
    title: {en: Least sizes of couplers, ru: Наименьшие размеры муфт}
    reason:
      en: It serves М.4.2 alone.
      ru: Нужна только для М.4.2.
