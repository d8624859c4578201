clause: "8.12"
title: {en: Cracking by the deformation model, ru: Образование трещин по деформационной модели}
summary:
  en: >-
    Within the reach of 8.8, the section is solved as in SP 63. The concrete in tension has the properties of its outermost
    fibre, unless that at the bars is hotter.
  ru: >-
    В области действия 8.8 сечение рассчитывается как в СП 63. Характеристики растянутого бетона берутся при температуре
    крайнего волокна, а если бетон у арматуры горячее — при его температуре.
topics: [serviceability, cracks, heat]

quantities:
  t_face:
    title: {en: temperature of the face at these bars, ru: температура грани у этой арматуры}
    symbol: t_b,f
    unit: °C
    for: bars
    formula: if face == bottom then tb_bottom else if face == top then tb_top else t_hottest

examples:
  - given: {type: beam, h: 550, a: 50, a_top: 50, bottom: 3d20, top: 3d20, t_bottom: 66, t_top: 55, service_method: deformation_model}
    values: {t_tensile bottom: 66, t_tensile top: 56, t_face top: 55, t_face side: 66}
    working: "max(65, 66); max(56, 55)"
