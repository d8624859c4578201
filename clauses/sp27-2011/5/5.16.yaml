clause: "5.16"
title: {en: Diagrams of heated concrete, ru: Диаграммы нагретого бетона}
summary:
  en: >-
    The diagrams are those of SP 63 with the heated strength, modulus and strains. The reduced modulus is the strength
    over the strain at the knee.
  ru: >-
    Диаграммы те же, что в СП 63, но с сопротивлением, модулем и деформациями нагретого бетона. Приведённый модуль равен
    сопротивлению, делённому на деформацию в изломе.
topics: [materials, heat]

examples:
  - given: {type: beam, concrete: B25, t_b: 100}
    values: {sigma_b1: 7.047, eps_b1: 0.000293625, Eb_red_ser_short: 8763.16}
    working: 0.6·11.745; 7.047/24000; 16.65/0.0019
