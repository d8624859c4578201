clause: "8.1.29"
title: {en: Plain concrete by the deformation model, ru: Бетонные элементы по деформационной модели}
summary:
  en: A compressed plain section is solved like a reinforced one, with no bars. The result is reported under 7.1.2.
  ru: Сжатое бетонное сечение рассчитывается как железобетонное, без арматуры. Результат выводится по пункту 7.1.2.
topics: [strength, bending]

quantities:
  no_bars:
    title: {en: no bars, ru: арматуры нет}
    type: bar_set
    quiet: true
    for: load
    formula: each(steel_bars(group_layout, steel_law, 0) for bars if false)

examples:
  - given: {type: column, plain: true, D: 400, l0: 1000, concrete: B15, Rb: 6.885, bars: 8d20, cover: 40, steel: A500, loads: [{N: 500, M: 30}]}
    values: {N_plain_model bending_plane long: 543.1}
    working: "A_s = 0; e = 60: Σσ·ΔA = 543.1"
