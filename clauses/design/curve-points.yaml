clause: curve_points
title: {en: Points of a curved diagram, ru: Точки криволинейной диаграммы}
summary:
  en: A curved diagram of concrete is followed by chords between these points, which crowd where it bends most.
  ru: Криволинейная диаграмма бетона заменяется хордами между этими точками; они расположены чаще там, где кривизна больше.
topics: [materials]

options:
  curve_place:
    {up_25: {en: 25 %, ru: 25 %}, up_45: {en: 45 %, ru: 45 %}, up_60: {en: 60 %, ru: 60 %}, up_72: {en: 72 %, ru: 72 %},
     up_82: {en: 82 %, ru: 82 %}, up_90: {en: 90 %, ru: 90 %}, up_96: {en: 96 %, ru: 96 %}, up_99: {en: 99 %, ru: 99 %},
     at_peak: {en: at the peak, ru: в вершине}, down_99: {en: 99 % past the peak, ru: 99 % за вершиной},
     down_96: {en: 96 % past the peak, ru: 96 % за вершиной}, down_91: {en: 91 % past the peak, ru: 91 % за вершиной},
     at_end: {en: at the end, ru: в конце}}

entities:
  curve_point: {title: {en: point, ru: точка}, role: detail, cases: curve_place}

fields:
  curve_place: {title: {en: point of the diagram, ru: точка диаграммы}, type: curve_place, quiet: true, for: curve_point, part_of: loads}

quantities:
  past_peak:
    title: {en: the point is on the descending branch, ru: точка лежит на нисходящей ветви}
    type: condition
    quiet: true
    for: curve_point
    formula: curve_place in (down_99, down_96, down_91, at_end)
