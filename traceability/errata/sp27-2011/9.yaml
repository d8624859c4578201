errata:
  - clauses: [9.6]
    kind: reading
    affects: [cover_diameters]
    printed: "300 °C: 2d, 2,5d"
    read: "300 °C: 2.5d"
    why:
      en: Both bands include 300 °C, so the stricter is taken.
      ru: 300 °C входит в оба интервала; принят более строгий.
  - clauses: [9.15]
    kind: misprint
    printed: "не менее 300 мм"
    read: "менее 300 мм"
    why:
      en: The next paragraph asks for stirrups in ribbed slabs of 300 mm and more.
      ru: Следующий абзац требует хомуты в часторебристых плитах высотой 300 мм и более.
  - clauses: [9.23]
    kind: reading
    affects: [eta1]
    printed: "η1 = 2,5"
    read: "В500: η1 = 2.0"
    why:
      en: The lower factor of SP 63 is kept for cold-worked bars. Alloy bars are taken as smooth.
      ru: >-
        Для холоднодеформированной арматуры сохранён меньший коэффициент СП 63. Стержни из легированной стали считаются
        гладкими.
  - clauses: [9.24]
    kind: misprint
    printed: "не менее чем на 30 %"
    read: "не более чем на 30 %"
    why:
      en: 9.29 and SP 63 limit the reduction to 30 %.
      ru: В 9.29 и в СП 63 уменьшение ограничено 30 %.
  - clauses: [9.44]
    kind: extraction
    affects: [joint_width]
    printed: "2СМ-0 мм"
    read: "20-40 mm"
    why:
      en: The key to figure 9.7 gives the width.
      ru: Ширина указана в подписи к рисунку 9.7.
