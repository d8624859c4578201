clause: "8.28"
title: {en: Stiffness without cracks, ru: Жёсткость без трещин}
summary:
  en: The stiffness is that of SP 63 with heated moduli. Short-term creep takes 15 to 30 % off the modulus, by the mix.
  ru: >-
    Жёсткость вычисляется как в СП 63 по модулям нагретых материалов. Кратковременная ползучесть снижает модуль на 15–30
    % в зависимости от состава.
topics: [serviceability, deflection, heat]

tables:
  short_creep_table:
    title: {en: factor for short-term creep, ru: коэффициент кратковременной ползучести}
    keys: [composition]
    between: {composition: exact}
    rows:
      1 2 3 6 7 10 11 19 20 21: 0.85
      4 5 8 9 23 24: 0.80
      12 13 14 15 16 17 18 29 30: 0.70

quantities:
  Eb1_short:
    title: {en: modulus under short load and heating, ru: модуль деформации при кратковременных нагрузке и нагреве}
    symbol: E_b1
    unit: MPa
    number: "8.39"
    replaces: true
    formula: short_creep_table[composition] * Eb

examples:
  - {given: {type: beam, concrete: B20, composition: 15, t_b: 300}, values: {Eb1_short: 13650}, working: 0.7·19500·1}
