clause: table 3
title: {en: Least steel of columns, ru: Минимальное армирование колонн}
summary:
  en: >-
    The area at a face of a square column, by size and effective height. It is computed from table 1 (As_listed) for the
    column's own width; the printed areas are for a width of one metre.
  ru: >-
    Площадь арматуры у грани квадратной колонны по размеру и расчётной высоте. Вычисляется по таблице 1 (As_listed) для
    фактической ширины; напечатанные площади относятся к ширине один метр.
topics: [detailing, minimum_steel]

example_member: {type: column, bottom: 2d16, top: 2d16, a: 50}
examples:
  - {given: {b: 400, h: 400, l0: 3000}, values: {As_listed bottom: 210}, working: λ = 26; 0.15 %·400·350}
  - {given: {b: 1000, h: 1000, l0: 7000}, values: {As_listed bottom: 1425}, working: λ = 24; 0.15 %·1000·950}
