clause: "7.15"
title: {en: Bow from uneven heating, ru: Прогиб от неравномерного нагрева}
summary:
  en: >-
    Uneven heating bows a compression member. Formula (7.22) is lost from our source, so the bow must be given. Even
    heating causes none.
  ru: >-
    Неравномерный нагрев искривляет сжатый элемент. Формула (7.22) в нашем источнике утрачена, поэтому прогиб нужно
    задать. При равномерном нагреве он равен нулю.
topics: [strength, bending, heat]

reasons:
  bow_damaged:
    en: formula (7.22) of SP 27 is unreadable in our source; give the thermal bow e_t
    ru: формула (7.22) СП 27 в нашем источнике не читается; задайте температурный прогиб e_t

quantities:
  e_t:
    title: {en: bow from uneven heating, ru: прогиб от неравномерного нагрева}
    symbol: e_t
    unit: mm
    for: member
    givable: true
    min: 0
    formula: >-
      if (graded and tb_bottom != tb_top) or (bars_differ and any(t_steel < t_bars_hottest for bars if placed))
      then out_of_scope(bow_damaged) else 0
  e_bow:
    - &bow
      title: {en: thermal bow in this plane, ru: температурный прогиб в этой плоскости}
      symbol: e_t
      unit: mm
      for: bending_plane
      quiet: true
      formula: if across_b then 0 else e_t
    - {<<: *bow, for: layer, formula: e_t}

example_member: {type: column, b: 400, h: 400}
examples:
  - {given: {t_b: 150}, values: {e_t: 0}, working: —}
  - {given: {t_bottom: 150, t_top: 50}, values: {e_t: out_of_scope}, working: —}
  - {given: {t_bottom: 150, t_top: 50, e_t: 4}, values: {e_bow bending_plane: 4}, working: —}
  - {given: {t_b: 100, t_s_bottom: 150, bottom: 2d20, top: 2d20}, values: {e_t: out_of_scope}, working: 150 > 100}
  - {given: {t_b: 100, t_s_bottom: 100, bottom: 2d20, top: 2d20}, values: {e_t: 0}, working: 100 = 100}
  - {given: {t_bottom: 150, t_top: 150, cover: 40, bottom: 2d20, top: 2d20}, values: {e_t: 0}, working: 150 = 150}
