contents: [
  12.1, 12.2, 12.3.1, 12.3.2, 12.3.3, 12.3.4, 12.3.5, 12.3.6, 12.3.7, 12.4.1, 12.4.2, 12.4.3, 12.4.4
]

entries:
  12.1:
    state: informative
    title: {en: Repair and strengthening, ru: Восстановление и усиление}
    reason:
      en: It lists the stages of work on an existing structure.
      ru: Перечислены этапы работы с существующей конструкцией.
  12.2:
    state: informative
    title: {en: Survey, ru: Натурное обследование}
    reason:
      en: Field work, whose findings become a design file's inputs.
      ru: Полевая работа; её результаты служат исходными данными.
  12.3.1:
    state: informative
    title: {en: When to reassess, ru: Когда нужен поверочный расчёт}
    reason:
      en: It names the occasions, such as new loads or damage.
      ru: "Названы поводы: изменение нагрузок, повреждения и другие."
  12.3.2:
    state: informative
    title: {en: Data for reassessment, ru: Данные для поверочного расчёта}
    reason:
      en: Sizes and supports are to be taken as found.
      ru: Размеры и опирание принимают фактическими.
  12.3.3:
    state: informative
    title: {en: Waiving the service checks, ru: Отказ от расчёта по второй группе}
    reason:
      en: It lets an engineer leave them out where measurements justify that; then give no sls rows.
      ru: Инженер может не выполнять его, если это обосновано измерениями; тогда сочетания sls не задают.
  12.3.4:
    state: informative
    title: {en: Strength of existing concrete, ru: Сопротивление существующего бетона}
    reason:
      en: It refers to table 6.8, and gives no factors for turning tests into a class.
      ru: Отсылает к таблице 6.8; коэффициентов перехода от испытаний к классу не даёт.
  12.3.6:
    state: informative
    title: {en: Defects, ru: Дефекты и повреждения}
    reason:
      en: It lists those to allow for, and gives no method.
      ru: Перечислено, что учитывать; метода нет.
  12.3.7:
    state: informative
    title: {en: What follows a failed reassessment, ru: Выводы поверочного расчёта}
    reason:
      en: Strengthening or unloading is the engineer's decision.
      ru: Усиление или разгрузку выбирает инженер.
  12.4.1:
    state: informative
    title: {en: Means of strengthening, ru: Способы усиления}
    reason:
      en: A list of materials.
      ru: Перечень материалов.
  12.4.2:
    state: partial
    title: {en: Load on the strengthening, ru: Нагрузка на элементы усиления}
    reason:
      en: Its share of the load is checked. The design file does not describe the added parts, so their strength is not.
      ru: Проверяется доля нагрузки. Сами элементы усиления в файле проекта не описываются, и их прочность не проверяется.
  12.4.3:
    state: informative
    title: {en: Materials of the strengthening, ru: Материалы усиления}
    reason:
      en: It refers to their own standards and to 12.3.
      ru: Отсылка к их стандартам и к 12.3.
  12.4.4:
    state: informative
    title: {en: Analysis of a strengthened member, ru: Расчёт усиленной конструкции}
    reason:
      en: Earlier stresses must be allowed for; no formula is given.
      ru: Требуется учесть напряжения до усиления; формул нет.
