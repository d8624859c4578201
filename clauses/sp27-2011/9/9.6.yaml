clause: "9.6"
title: {en: Cover by the temperature of the bars, ru: Защитный слой по температуре арматуры}
summary:
  en: >-
    Working bars have 20 mm of cover, 5 mm less if precast, and nominal bars 5 mm less again. Hot bars need 1.5, 2 or
    2.5 diameters. Exactly 300 °C lies in two bands, and takes the stricter.
  ru: >-
    Защитный слой рабочей арматуры — 20 мм, в сборных элементах на 5 мм меньше, для конструктивной арматуры — ещё на 5
    мм. Нагретой арматуре нужно 1,5, 2 или 2,5 диаметра. Температура ровно 300 °C входит в два интервала; принят более
    строгий.
topics: [detailing, cover, heat]

quantities:
  t_covered:
    - title: {en: temperature of the covered bars, ru: температура защищаемой арматуры}
      symbol: t_s
      unit: °C
      for: bars
      quiet: true
      formula: t_steel_max
    - title: {en: temperature of the covered bars, ru: температура защищаемой арматуры}
      symbol: t_sw
      unit: °C
      for: member
      quiet: true
      formula: t_stirrups
  cover_diameters:
    title: {en: cover in bar diameters, ru: защитный слой в диаметрах стержня}
    symbol: k_c
    formula: if t_covered < 50 °C then 1 else if t_covered <= 100 °C then 1.5 else if t_covered < 300 °C then 2 else 2.5
  c_working:
    title: {en: least cover to working bars, ru: наименьший защитный слой рабочей арматуры}
    symbol: c_w
    unit: mm
    for: member
    formula: if construction == precast then 15 mm else 20 mm
  c_heated:
    title: {en: required cover to heated bars, ru: требуемый защитный слой нагретой арматуры}
    symbol: c_min
    unit: mm
    for: bars
    formula: max(c_working - (if is_working then 0 else 5 mm), cover_diameters * d)
  c_stirrups_heated:
    title: {en: required cover to heated stirrups, ru: требуемый защитный слой нагретых хомутов}
    symbol: c_sw,min
    unit: mm
    for: member
    formula: max(c_working - (if stirrups_by_design then 0 else 5 mm), cover_diameters * dsw)

rules:
  bars:
    title: {en: Cover to heated bars, ru: Защитный слой нагретой арматуры}
    for: bars
    when: placed
    require: c_least >= c_heated
  stirrups:
    title: {en: Cover to heated stirrups, ru: Защитный слой нагретых хомутов}
    when: is_linear and stirrups_placed
    require: c_stirrups >= c_stirrups_heated

example_member: {type: beam, b: 300, h: 600, cover: 40, bottom: 3d20, top: 2d8, tension: bottom, stirrups: 2d8@200, t_b: 150}
examples:
  - {given: {cover: 35}, expect: {bars bottom: fail 1.1429}, working: 2·20/35}
  - given: {t_s: 49.8, stirrups_by_design: false}
    expect: {bars bottom: pass 0.5, bars top: pass 0.375, stirrups: pass 0.46875}
    working: 20/40; 15/40; 15/32
  - {given: {t_s: 50}, expect: {bars bottom: pass 0.75}, working: 30/40}
  - given: {t_s: 100, cover: 28, stirrups_by_design: true}
    expect: {bars bottom: fail 1.0714, stirrups: pass 1}
    working: 30/28; 20/20
  - {given: {t_s: 100.5}, expect: {bars bottom: pass 1}, working: 40/40}
  - {given: {t_s: 299}, expect: {bars bottom: pass 1}, working: 40/40}
  - {given: {t_s: 300, cover: 24}, expect: {bars bottom: fail 2.0833, stirrups: fail 1.25}, working: 50/24; 20/16}
  - {given: {t_s: 40, construction: precast, bottom: 2d12}, expect: {bars bottom: pass 0.375}, working: 15/40}
