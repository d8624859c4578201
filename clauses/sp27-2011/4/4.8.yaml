clause: "4.8"
title: {en: Reliability factor for temperature, ru: Коэффициент надёжности по температуре}
summary:
  en: Thermal strains and forces are raised by 10 % for strength, and taken as they are for service.
  ru: >-
    Температурные деформации и усилия увеличивают на 10 % в расчётах по первой группе предельных состояний; по второй
    группе их принимают без увеличения.
topics: [heat]

quantities:
  gamma_t:
    - title: {en: reliability factor for temperature, ru: коэффициент надёжности по температуре}
      symbol: γ_t
      for: member
      formula: 1
    - title: {en: reliability factor for temperature, ru: коэффициент надёжности по температуре}
      symbol: γ_t
      for: load
      formula: if state == uls then 1.1 else 1

examples:
  - given: {type: beam, t_b: 100, loads: [{M: 1}, {M: 1, state: sls}]}
    values: {gamma_t: 1, gamma_t short 1: 1.1, gamma_t short 2: 1}
    working: —
