clause: "7.31"
title: {en: Punching, ru: Продавливание}
summary:
  en: The check is that of SP 63, with the concrete at the temperature of mid-depth.
  ru: Проверка та же, что в СП 63; бетон берётся при температуре середины плиты.
topics: [strength, punching, heat]

rules:
  punching: {adopts: sp63/8.1.47/punching}

examples:
  - given: {type: slab, h: 220, cover: 30, top_x: d10@200, top_y: d10@200, concrete: B25, t_bottom: 200, t_top: 100, punching: [{cx: 400, cy: 400, F: 200}]}
    expect: {punching: pass 0.84467}
    working: 200/(0.567·2320·180)
