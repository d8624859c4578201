clause: "9.14"
title: {en: Diameter of stirrups, ru: Диаметр хомутов}
summary:
  en: The least diameters are those of SP 63.
  ru: Наименьшие диаметры те же, что в СП 63.
topics: [detailing, heat]

rules:
  diameter: {adopts: sp63/10.3.12/diameter}

examples:
  - {given: {type: column, bars: 4d32, stirrups: 2d6@200, t_b: 100}, expect: {diameter: fail 1.3333}, working: 8/6}
