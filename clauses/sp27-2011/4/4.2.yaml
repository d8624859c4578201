clause: "4.2"
title: {en: Ordinary or refractory concrete, ru: Выбор обычного или жаростойкого бетона}
summary:
  en: >-
    Ordinary concrete serves up to 200 °C, and up to 250 °C in a steadily heated foundation. A bearing member of
    refractory concrete that is heated above 1000 °C needs trials.
  ru: >-
    Обычный бетон применяют до 200 °C, а в фундаментах при постоянном нагреве — до 250 °C. Несущий элемент из
    жаростойкого бетона при нагреве выше 1000 °C требует опытной проверки.
topics: [materials, heat]

reasons:
  needs_trials:
    en: a bearing member above 1000 °C is accepted only after trials
    ru: несущий элемент при нагреве выше 1000 °C допускается только после опытной проверки

quantities:
  t_ordinary_limit:
    title: {en: limit temperature of ordinary concrete, ru: предельная температура обычного бетона}
    symbol: t_lim
    unit: °C
    for: member
    formula: if type in (raft, footing) and not cyclic then 250 °C else 200 °C

rules:
  ordinary_concrete:
    title: {en: Temperature of ordinary concrete, ru: Температура обычного бетона}
    when: not refractory
    require: t_concrete_max <= t_ordinary_limit
  trials:
    title:
      en: A bearing refractory member needs no trials
      ru: Несущий жаростойкий элемент не требует опытной проверки
    when: refractory and (is_loaded or not plain)
    require: t_concrete_max <= 1000 °C or (known(t_concrete_max) and out_of_scope(needs_trials))

example_member: {type: beam}
examples:
  - {given: {t_b: 100, t_s: 350}, expect: {ordinary_concrete: fail 1.75}, working: 350/200}
  - {given: {t_bottom: 40, t_top: 150}, expect: {ordinary_concrete: pass 0.75}, working: 150/200}
  - {given: {type: footing, t_b: 250, t_swing: 100}, expect: {ordinary_concrete: fail 1.25}, working: 250/200}
  - given: {composition: 11, t_b: 1000}
    expect: {trials: pass, ordinary_concrete: not_applicable}
    working: 1000 ≤ 1000
  - {given: {composition: 11, t_b: 1001}, expect: {trials: out_of_scope}, working: 1001 > 1000}
  - {given: {composition: 11, t_b: 1001, plain: true}, expect: {trials: not_applicable}, working: —}
  - given: {t_bottom: 200, t_top: 40}
    expect: {ordinary_concrete: pass 1, trials: not_applicable}
    working: 200/200
  - {given: {type: raft, t_b: 225}, expect: {ordinary_concrete: pass 0.9}, working: 225/250}
