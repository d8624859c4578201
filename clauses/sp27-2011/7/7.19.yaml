clause: "7.19"
title: {en: Deformation model, ru: Деформационная модель}
summary:
  en: >-
    The section is solved as in SP 63. Each group of bars has the diagram of its own temperature, and the concrete one
    diagram, with the least strength and the least strains over the depth.
  ru: >-
    Сечение рассчитывается как в СП 63. У каждой группы стержней диаграмма для своей температуры, у бетона — одна, с
    наименьшими по высоте сечения сопротивлением и деформациями.
topics: [strength, bending, heat]

rules:
  strains: {adopts: sp63/8.1.24/strains}

examples:
  - given: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400, t_b: 150, method: deformation_model, diagram: two_line, loads: [{M: 140}]}
    expect: {strains: pass 0.97649}
    working: k = 2.25/5.25; x = 95.52/(1 − k/2) = 121.6; z = 500 − 0.40260·x; 140/143.37
