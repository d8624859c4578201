clause: "7.26"
title: {en: Moment on inclined sections, ru: Момент в наклонном сечении}
summary:
  en: The check is that of SP 63, with heated bars and their heated anchorage.
  ru: Проверка та же, что в СП 63, с учётом нагрева арматуры и зоны её анкеровки.
topics: [strength, shear, heat]
includes: ["9.25"]

rules:
  moment: {adopts: sp63/8.1.35/moment}
