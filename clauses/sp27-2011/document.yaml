code: sp27-2011
family: sp27
default: true
uses: [sp63]
name: {en: SP 27.13330.2011, ru: СП 27.13330.2011}
title:
  en: Concrete and reinforced-concrete structures at elevated and high temperatures
  ru: Бетонные и железобетонные конструкции при повышенных и высоких температурах
notice:
  en: >-
    SP 27.13330 has an edition of 2017, whose text svod lacks. Its tables are read linearly between temperatures,
    which is svod's convention.
  ru: >-
    У СП 27.13330 есть редакция 2017 года, её текстом svod не располагает. Между табличными температурами
    принята линейная интерполяция — это допущение svod.
where: under_heat
within: within_heat_scope
