clause: "6.12"
title: {en: Buried flues, ru: Подземные борова и каналы}
summary:
  en: >-
    Under long heating the soil warms through, so a buried wall is taken as uniformly hot, at the temperature of the
    working space. Under short heating it is worked out as a sheltered wall.
  ru: >-
    При длительном нагреве грунт прогревается, поэтому подземная стенка считается равномерно нагретой до температуры
    рабочего пространства. При кратковременном нагреве она рассчитывается как защищённая от ветра.
topics: [heat]

quantities:
  buried:
    title: {en: buried and under long heating, ru: конструкция в грунте при длительном нагреве}
    type: condition
    for: member
    formula: given(exposure) and exposure in (soil, soil_no_blinding) and stage == long

example_member: {type: wall, h: 300, t_inside: 180, exposure: soil}
examples:
  - {given: {}, values: {t_coolest: 180, t_hottest: 180}, working: —}
  - {given: {heating: short}, values: {buried: false}, working: —}
