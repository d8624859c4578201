clause: table 5
title: {en: Least steel of rafts, ru: Минимальное армирование фундаментных плит}
summary:
  en: >-
    The area per metre by thickness, computed from table 1 (As_listed). The author reports that the standard's drafters
    allow half of it, and that reviewers do not. That area is given for reference and passes nothing.
  ru: >-
    Площадь арматуры на метр по толщине плиты; вычисляется по таблице 1 (As_listed). По словам автора, разработчики норм
    допускают половину этой площади, но экспертиза её не принимает. Она приводится для справки и в проверках не участвует.
topics: [detailing, minimum_steel]

quantities:
  As_raft_clarified:
    title: {en: least area by the drafters' clarification, ru: наименьшая площадь по разъяснению разработчиков норм}
    symbol: A_s,min,1
    unit: mm2
    for: bars
    formula: 0.15 % * b * h0

examples:
  - given: {type: raft, h: 800, a: 50, bottom_x: d20@200}
    values: {As_listed bottom_x: 2250, As_raft_clarified bottom_x: 1125}
    working: 0.3 %·1000·750; 0.15 %·1000·750
