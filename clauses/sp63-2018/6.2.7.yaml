clause: "6.2.7"
title: {en: Characteristic strength of steel, ru: Нормативное сопротивление арматуры}
summary:
  en: Table 6.13 lists A500 and A600 from 6 mm, A800 and A1000 up to 40 mm, and K1600 up to 16 mm. It adds K1800 and K1900 of 6.9 mm.
  ru: В таблице 6.13 классы А500 и А600 даны от 6 мм, А800 и А1000 — до 40 мм, К1600 — до 16 мм. Добавлены К1800 и К1900 диаметром 6,9 мм.
topics: [detailing, materials]

tables:
  Rsn_table:
    replaces: true
    number: "6.13"
    title: {en: characteristic strength, ru: нормативное сопротивление}
    unit: MPa
    keys: [steel]
    rows:
      {A240: 240, A400: 400, A500 B500 Vr500: 500, A600: 600, A800: 800, A1000: 1000, Vr1200: 1200, Vr1300: 1300,
       Vr1400 K1400: 1400, Vr1500 K1500: 1500, Vr1600 K1600: 1600, K1700: 1700, K1800: 1800, K1900: 1900}
  d_from:
    replaces: true
    number: "6.13"
    title: {en: smallest tabulated diameter, ru: наименьший диаметр по таблице}
    unit: mm
    keys: [steel]
    rows:
      {B500 Vr500 Vr1500 Vr1600: 3, Vr1400: 4, A240 A400 A500 A600 K1500 K1600 K1700: 6, Vr1300: 7, Vr1200: 8, A800 A1000: 10,
       K1400: 15, K1800 K1900: 6.9}
  d_to:
    replaces: true
    number: "6.13"
    title: {en: largest tabulated diameter, ru: наибольший диаметр по таблице}
    unit: mm
    keys: [steel]
    rows:
      {Vr1500: 3, Vr500 Vr1600: 5, Vr1400: 6, Vr1300: 7, Vr1200: 8, K1700: 9, K1400: 15, B500 K1600: 16, K1500: 18,
       A240 A400 A500 A600 A800 A1000: 40, K1800 K1900: 6.9}

example_member: {type: beam}
examples:
  - {given: {steel: A500, bottom: 2d6, top: 2d5}, values: {bars_tabulated bottom: true, bars_tabulated top: false}, working: 6 ≤ d}
  - {given: {steel: A800, bottom: 2d40, top: 2d41}, values: {bars_tabulated bottom: true, bars_tabulated top: false}, working: d ≤ 40}
  - {given: {steel: K1900, bottom: 2d6.9, top: 2d9}, values: {Rs_ser: 1900, bars_tabulated bottom: true, bars_tabulated top: false}, working: d = 6.9}
