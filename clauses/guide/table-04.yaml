clause: table 4
title: {en: Least steel of floor and roof slabs, ru: Минимальное армирование плит перекрытий и покрытий}
summary:
  en: The area per metre by thickness. It is computed from table 1 (As_listed), and checked by SP 63 10.3.6.
  ru: Площадь арматуры на метр по толщине плиты. Вычисляется по таблице 1 (As_listed) и проверяется по п. 10.3.6 СП 63.
topics: [detailing, minimum_steel]

examples:
  - {given: {type: slab, h: 200, a: 40, bottom_x: d10@200}, values: {As_listed bottom_x: 160}, working: 0.1 %·1000·160}
