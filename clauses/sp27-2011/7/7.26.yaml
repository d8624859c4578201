clause: "7.26"
title: {en: Moment on inclined sections, ru: Момент в наклонном сечении}
summary:
  en: The check is that of SP 63, with heated bars and their heated anchorage. Stirrups count only if they meet (7.37).
  ru: Проверка та же, что в СП 63, с учётом нагрева арматуры и зоны её анкеровки. Хомуты учитываются, только если выполнено условие (7.37).
topics: [strength, shear, heat]
includes: ["9.25"]

quantities:
  qsw_inclined:
    title: {en: force per length in the stirrups counted, ru: учитываемое усилие в хомутах на единицу длины}
    symbol: q_sw,ef
    unit: kN/m
    for: inclined
    replaces: true
    formula: if stirrups_placed and previous >= qsw_min then previous else 0

rules:
  moment: {adopts: sp63/8.1.35/moment}

example_member: {type: beam, b: 400, h: 600, t_b: 100, concrete: B25, inclined_sections: [{Q: 60}]}
examples:
  - {given: {stirrups: 2d6@146 A240}, values: {qsw_inclined: 0}, working: 65.84 < 0.25·0.9·1.05·0.7·400 = 66.15}
  - {given: {stirrups: 2d6@100 A240, Rbt: 0.961327351998}, values: {qsw_inclined: 96.1327}, working: 170·56.55/100 = 0.25·0.9613·400}
