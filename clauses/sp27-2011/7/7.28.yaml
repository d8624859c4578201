clause: "7.28"
title: {en: Local compression, ru: Местное сжатие}
summary:
  en: The check is that of SP 63. Under uneven heating the concrete takes its least strength over the depth.
  ru: Проверка та же, что в СП 63. При неравномерном нагреве берётся наименьшее по высоте сечения сопротивление бетона.
topics: [strength, heat]

rules:
  bearing: {adopts: sp63/8.1.44/bearing}

examples:
  - given: {type: wall, h: 200, casting: horizontal, concrete: B25, t_b: 150, bearings: [{cx: 200, cy: 200, edge_x: 0, edge_y: 0, uniform: true, N: 400}]}
    expect: {bearing: pass 0.90151}
    working: 400/(11.0925·40)
