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
  - clauses: [9.10]
    kind: reading
    affects: [along_face]
    printed: "2h и 600 мм"
    read: {en: as for working bars, ru: как для рабочей арматуры}
    why:
      en: The wider spacing of a slab's distribution bars is only recommended, and SP 63, which applies by 4.7, does not allow it.
      ru: Больший шаг распределительной арматуры плит лишь рекомендован, а СП 63, действующий по 4.7, его не допускает.
  - clauses: [9.29]
    kind: reading
    affects: [length]
    printed: "α = 0,9"
    read: {en: up to 1.2 with SP 63 of 2018, ru: "до 1,2 при СП 63 редакции 2018 года"}
    why:
      en: That edition lengthens compressed laps made in one section. It applies by 4.7, and a heated lap is not allowed a lower factor than a cold one.
      ru: Эта редакция удлиняет сжатые стыки в одном сечении. Она действует по 4.7, и коэффициент для нагретого стыка принят не меньше, чем для холодного.
  - clauses: [9.35]
    kind: reading
    affects: [joint_width_min]
    printed: "εt"
    read: "γt = 1"
    why:
      en: The clause names no limit state. The width of a joint is a matter of deformation, so the factor of the second group is taken.
      ru: Группа предельных состояний не названа. Ширина шва относится к деформациям, поэтому взят коэффициент для второй группы.
