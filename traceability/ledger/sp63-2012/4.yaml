contents: [
  4.1, 4.2, 4.3, 4.4, 4.5, 4.6
]

entries:
  4.1:
    state: informative
    title: {en: What a structure must provide, ru: Общие требования к конструкциям}
    reason:
      en: It names safety, serviceability and durability, and sets no limit.
      ru: Названы безопасность, пригодность и долговечность; ограничений нет.
  4.2:
    state: informative
    title: {en: Safety, ru: Безопасность}
    reason:
      en: An aim, which the strength checks of sections 7-9 serve.
      ru: Цель, которой служат расчёты по прочности разделов 7–9.
  4.3:
    state: informative
    title: {en: "Serviceability, and where cracks are forbidden", ru: "Пригодность и случаи, когда трещины недопустимы"}
    reason:
      en: It tells the designer which members must stay uncracked; the checks themselves are in 8.2.
      ru: Указывает проектировщику, где трещины недопустимы; сами проверки даны в 8.2.
  4.4:
    state: informative
    title: {en: Durability, ru: Долговечность}
    reason:
      en: An aim, met through cover and the concrete's marks.
      ru: Цель, которая достигается защитным слоем и марками бетона.
  4.5:
    state: informative
    title: {en: How the aims are met, ru: Чем обеспечиваются требования}
    reason:
      en: It lists the groups of requirements and refers loads, fire and corrosion to other codes.
      ru: Перечислены группы требований; нагрузки, огнестойкость и коррозия отнесены к другим нормам.
  4.6:
    state: informative
    title: {en: Partial safety factors, ru: Метод частных коэффициентов}
    reason:
      en: A design file gives forces that already include the load and responsibility factors.
      ru: В файле проекта задают усилия, уже умноженные на коэффициенты надёжности по нагрузке и ответственности.
