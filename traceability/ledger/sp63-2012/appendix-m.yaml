contents: [
  М.1.1, М.1.2, М.2, М.3, М.4.1, М.4.2, М.4.3, М.4.4, М.4.5, М.4.6, М.4.7, М.4.8, М.4.9, М.4.10, table М.1,
  table М.2
]

entries:
  М.2:
    state: informative
    title: {en: Properties of a coupled splice, ru: Характеристики механического соединения}
    reason:
      en: The maker proves them by tests; 10.3.32 is on the checklist.
      ru: Их подтверждает испытаниями изготовитель; 10.3.32 входит в перечень ручных проверок.
  М.4.1:
    state: informative
    title: {en: Steel of couplers, ru: Сталь муфт}
    reason:
      en: It concerns their manufacture.
      ru: Относится к их изготовлению.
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
  М.4.8:
    state: partial
    title: {en: Places and stagger of couplers, ru: Расположение и разбежка муфтовых стыков}
    reason:
      en: That splices avoid the greatest moments, and are staggered by a lap length, shows only on a drawing.
      ru: Вынесены ли стыки из зоны наибольших моментов и разнесены ли на длину перепуска, видно только на чертеже.
    types: [all]
    when: has_couplers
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
