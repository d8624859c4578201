clause: "7.7"
title: {en: Limit of the compressed zone, ru: Граничная высота сжатой зоны}
summary:
  en: >-
    The limit follows from the strains of the heated steel and concrete. Table 7.1 gives it by the class of steel
    where the design asks for that, or where table 5.6 does not reach the temperature.
  ru: >-
    Граничная высота определяется по деформациям нагретых арматуры и бетона. Из таблицы 7.1 по классу арматуры её берут,
    если так указано в проекте или таблица 5.6 не охватывает температуру.
topics: [strength, bending, heat]

tables:
  xi_R_table:
    number: "7.1"
    title: {en: limit of the compressed zone, ru: граничная относительная высота сжатой зоны}
    keys: [steel]
    rows:
      {A240: 0.61, A300: 0.58, A400: 0.53, A500: 0.49, B500: 0.50, A600: 0.43, A800: 0.41, A1000: 0.39,
       Vr1200: 0.37, Vr1300 Vr1400: 0.36, Vr1500: 0.30, K1400 K1500: 0.33}

quantities:
  xi_R:
    title: {en: limit of the compressed zone when heated, ru: граничная относительная высота сжатой зоны при нагреве}
    symbol: ξ_R
    for: load
    number: "7.4"
    replaces: true
    formula: >-
      if not xi_R_tabulated and (known(eps_b2) or not known(t_strained)) then previous
      else sum(xi_R_table[steel] for bars if is_far)

example_member: {type: beam, b: 200, h: 450, a: 50, bottom: 4d28, top: none, concrete: B20, steel: A400, heating: short, gamma_b1: 1, loads: [{M: 100}]}
examples:
  - {given: {t_b: 250}, values: {xi_R short: 0.53}, working: 250 > 200}
