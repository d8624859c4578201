clause: "4.18"
title: {en: Temperature of tendons, ru: Температура напрягаемой арматуры}
summary:
  en: >-
    Table 5.10 lets prestressed bars reach 150 °C, and wire or strand 100 °C.
  ru: >-
    По таблице 5.10 напрягаемые стержни можно нагревать до 150 °C, проволоку и канаты — до 100 °C.
topics: [materials, heat]

tables:
  tendon_limit_table:
    number: "5.10"
    title: {en: limit temperature of tendons, ru: предельная температура напрягаемой арматуры}
    unit: °C
    keys: [steel]
    rows: {A400 A500 A600 A800 A1000: 150, B500 Vr1200 Vr1300 Vr1400 Vr1500 K1400 K1500: 100}

rules:
  tendons:
    title: {en: Temperature of the tendons, ru: Температура напрягаемой арматуры}
    for: bars
    when: is_tendon
    require: t_steel_max <= tendon_limit_table[steel]

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, tendon_length: 12000, Rbp: 24, t_b: 100}
examples:
  - {given: {t_b: 150}, expect: {tendons: pass 1, tendons top: not_applicable}, working: 150/150}
  - {given: {t_b: 120, bottom: 4d12 K1500}, expect: {tendons: fail 1.2}, working: 120/100}
  - {given: {bottom: 4d12 K1700}, expect: {tendons: out_of_scope}, working: —}
