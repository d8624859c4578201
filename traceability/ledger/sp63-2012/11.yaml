contents: [
  11.1.1, 11.1.2, 11.1.3, 11.1.4, 11.1.5, 11.2.1, 11.2.2, 11.2.3, 11.2.4, 11.2.5, 11.2.6, 11.2.7, 11.2.8, 11.2.9,
  11.3.1, 11.4.1, 11.4.2, 11.4.3, 11.4.4, 11.4.5, 11.4.6, 11.5.1, 11.5.2, 11.5.3, 11.5.4, 11.5.5, 11.5.5.1,
  11.5.5.2, 11.5.5.3, 11.5.5.4, 11.5.5.5, 11.5.5.6, 11.5.6, 11.5.7, table 11.1
]

entries:
  11.1.1:
    state: informative
    title: {en: Mix design, ru: Подбор состава бетона}
    reason:
      en: The concrete plant does it, by GOST 27006.
      ru: Выполняется на бетонном заводе по ГОСТ 27006.
  11.1.2:
    state: informative
    title: {en: Batching and mixing, ru: Приготовление смеси}
    reason:
      en: It governs the plant's dosing and mixers.
      ru: Относится к дозированию и смесителям на заводе.
  11.1.3:
    state: informative
    title: {en: Delivering the mix, ru: Транспортирование смеси}
    reason:
      en: It governs the haul to the site.
      ru: Относится к доставке на площадку.
  11.1.4:
    state: informative
    title: {en: Placing and compacting, ru: Укладка и уплотнение}
    reason:
      en: Pours and their joints belong to the method statement.
      ru: Порядок бетонирования и рабочие швы задаёт проект производства работ.
  11.1.5:
    state: informative
    title: {en: Curing, ru: Твердение бетона}
    reason:
      en: Heat and moisture while it hardens are controlled on site.
      ru: Температурно-влажностный режим контролируют на площадке.
  11.2.1:
    state: informative
    title: {en: Supply and storage of bars, ru: Поставка и хранение арматуры}
    reason:
      en: Marking and certificates are seen on delivery.
      ru: Маркировку и сертификаты проверяют при поставке.
  11.2.2:
    state: informative
    title: {en: Fixing tied bars, ru: Установка вязаной арматуры}
    reason:
      en: Spacers and fixing are inspected in the formwork.
      ru: Фиксацию стержней осматривают в опалубке.
  11.2.3:
    state: informative
    title: {en: Tolerances on bar position, ru: Допуски на положение арматуры}
    reason:
      en: They apply to the built work, by SP 70.13330.
      ru: Относятся к выполненным работам, по СП 70.13330.
  11.2.4:
    state: informative
    title: {en: Welded meshes and cages, ru: Сварные сетки и каркасы}
    reason:
      en: It governs their making and fixing.
      ru: Относится к их изготовлению и установке.
  11.2.5:
    state: informative
    title: {en: Bending bars, ru: Гибка стержней}
    reason:
      en: A workshop rule; 10.3.33 checks the mandrel that the design names.
      ru: Правило для арматурного цеха; диаметр оправки в проекте проверяет 10.3.33.
  11.2.6:
    state: informative
    title: {en: Making welded splices, ru: Выполнение сварных стыков}
    reason:
      en: It governs the welding process.
      ru: Относится к технологии сварки.
  11.2.7:
    state: informative
    title: {en: Making mechanical splices, ru: Выполнение механических стыков}
    reason:
      en: It repeats for the site what 10.3.32 asks of the design.
      ru: Повторяет для площадки требование 10.3.32 к проекту.
  11.2.8:
    state: informative
    title: {en: Tensioning, ru: Натяжение арматуры}
    reason:
      en: The prestress reached is measured at the jack.
      ru: Достигнутое напряжение измеряют при натяжении.
  11.2.9:
    state: informative
    title: {en: Designing with couplers, ru: Проектирование с муфтами}
    reason:
      en: It points to appendix М.
      ru: Отсылка к приложению М.
  11.3.1:
    state: informative
    title: {en: Formwork, ru: Опалубка}
    reason:
      en: Temporary works are designed apart from the structure.
      ru: Опалубку проектируют отдельно от конструкции.
  11.4.1:
    state: informative
    title: {en: Making members, ru: Изготовление конструкций}
    reason:
      en: Finished members are compared with the design, by GOST 13015.
      ru: Готовые конструкции сверяют с проектом по ГОСТ 13015.
  11.4.2:
    state: informative
    title: {en: Strength reached, ru: Фактическая прочность бетона}
    reason:
      en: Tests show it at striking, dispatch and handover.
      ru: Её показывают испытания при распалубке, отпуске и сдаче.
  11.4.3:
    state: informative
    title: {en: Lifting, ru: Подъём конструкций}
    reason:
      en: It governs the rigging on site.
      ru: Относится к строповке на площадке.
  11.4.4:
    state: informative
    title: {en: Transport and storage, ru: Перевозка и хранение}
    reason:
      en: It protects finished members from damage.
      ru: Относится к сохранности готовых изделий.
  11.4.5:
    state: informative
    title: {en: Erection, ru: Возведение}
    reason:
      en: Its sequence and tolerances belong to the method statement.
      ru: Последовательность и допуски задаёт проект производства работ.
  11.4.6:
    state: informative
    title: {en: Upkeep, ru: Эксплуатация}
    reason:
      en: A duty of the building's owner.
      ru: Обязанность владельца здания.
  11.5.1:
    state: informative
    title: {en: The aim of quality control, ru: Задачи контроля качества}
    reason:
      en: It compares what was built with the design.
      ru: Контроль сопоставляет построенное с проектом.
  11.5.2:
    state: informative
    title: {en: Stages of control, ru: Виды контроля}
    reason:
      en: A list of inspections, from delivery to service.
      ru: Перечень проверок от входного контроля до эксплуатации.
  11.5.3:
    state: informative
    title: {en: Testing concrete strength, ru: Контроль прочности бетона}
    reason:
      en: It needs test results, assessed by GOST 18105.
      ru: Нужны результаты испытаний с оценкой по ГОСТ 18105.
  11.5.4:
    state: informative
    title: {en: "Testing frost resistance, watertightness and density", ru: "Контроль морозостойкости, водонепроницаемости и плотности"}
    reason:
      en: It names the laboratory standards.
      ru: Названы стандарты лабораторных испытаний.
  11.5.5:
    state: informative
    title: {en: Testing bars and welds, ru: Контроль арматуры и сварки}
    reason:
      en: It names the standards for incoming steel and splices.
      ru: Названы стандарты входного контроля и контроля стыков.
  11.5.5.1:
    state: informative
    title: {en: Inspecting couplers, ru: Виды контроля муфт}
    reason:
      en: A list of inspections during splicing.
      ru: Перечень проверок при устройстве соединений.
  11.5.5.2:
    state: informative
    title: {en: Marking couplers, ru: Маркировка муфт}
    reason:
      en: A duty of their maker.
      ru: Обязанность изготовителя муфт.
  11.5.5.3:
    state: informative
    title: {en: Tightening threaded couplers, ru: Затяжка резьбовых муфт}
    reason:
      en: Torque, wrench and sample size are matters of site records.
      ru: Момент, ключ и объём выборки отражают в исполнительной документации.
  11.5.5.4:
    state: informative
    title: {en: Elongation of swaged sleeves, ru: Удлинение опрессованных муфт}
    reason:
      en: It is measured after swaging.
      ru: Измеряется после опрессовки.
  11.5.5.5:
    state: informative
    title: {en: Protecting threads, ru: Защита резьбы}
    reason:
      en: Caps and plugs are a site matter.
      ru: Колпачки и заглушки ставят на площадке.
  11.5.5.6:
    state: informative
    title: {en: Who may splice, ru: Допуск к стыковке}
    reason:
      en: It concerns the workers' certificates.
      ru: Относится к аттестации персонала.
  11.5.6:
    state: informative
    title: {en: Proving precast members, ru: Оценка пригодности сборных изделий}
    reason:
      en: It needs load tests or factory records.
      ru: Нужны испытания нагружением или данные заводского контроля.
  11.5.7:
    state: informative
    title: {en: Acceptance, ru: Приёмка}
    reason:
      en: It takes place after construction.
      ru: Проводится после возведения.
  table 11.1:
    state: informative
    title: {en: Least torque for couplers, ru: Наименьший момент затяжки муфт}
    reason:
      en: Values for the site inspection of 11.5.5.3.
      ru: Значения для контроля на площадке по 11.5.5.3.
