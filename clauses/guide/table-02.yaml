clause: table 2
title: {en: Least steel of walls, ru: Минимальное армирование стен}
summary:
  en: >-
    The area per metre at each face, by thickness and effective height. It is computed from table 1 (As_listed) for the
    wall's own effective depth. The slenderness limit of 200 is that of SP 63 10.2.2.
  ru: >-
    Площадь арматуры на метр у каждой грани по толщине и расчётной высоте стены. Вычисляется по таблице 1 (As_listed) для
    фактической рабочей высоты. Предельная гибкость 200 проверяется по п. 10.2.2 СП 63.
topics: [detailing, minimum_steel]

example_member: {type: wall, vertical: d12@200, horizontal: d8@200}
examples:
  - {given: {h: 200, l0: 3000, a: 50}, values: {As_listed vertical: 300}, working: λ = 52; 0.2 %·1000·150}
  - {given: {h: 160, l0: 5000, a: 30}, values: {As_listed vertical: 325}, working: λ = 108; 0.25 %·1000·130}
  - {given: {h: 1400, l0: 7000, a: 80}, values: {As_listed vertical: 1980}, working: λ = 17.3; 0.15 %·1000·1320}
