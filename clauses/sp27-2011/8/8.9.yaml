clause: "8.9"
title: {en: Cracking moment, ru: Момент образования трещин}
summary:
  en: >-
    The thermal stresses of formula (8.3) are unreadable in our source. So where 8.8 does not reach and the cracking moment
    is not given, a section in service is taken as cracked from the first load.
  ru: >-
    Температурные напряжения в формуле (8.3) в нашем источнике не читаются. Поэтому, если расчёт по 8.8 неприменим и момент
    образования трещин не задан, сечение в эксплуатации считается имеющим трещины при любой нагрузке.
topics: [serviceability, cracks, heat]

reasons:
  cracking_damaged:
    en: >-
      formula (8.3) of SP 27 is unreadable in our source, and the check does not hold without it; give the cracking
      moment Mcrc_t
    ru: >-
      формула (8.3) СП 27 в нашем источнике не читается, а без неё проверка не проходит; задайте момент образования
      трещин Mcrc_t

quantities:
  Mcrc_t:
    title: {en: cracking moment of the heated section, ru: момент образования трещин в нагретом сечении}
    symbol: M_crc,t
    unit: kN·m
    for: member
    givable: true
    min: 0
    formula: if must_stay_uncracked then out_of_scope(cracking_damaged) else 0
  Mcrc:
    title: {en: cracking moment, ru: момент образования трещин}
    symbol: M_crc
    unit: kN·m
    replaces: true
    formula: if given(Mcrc_t) or ((state == sls or must_stay_uncracked) and not cracking_inelastic) then Mcrc_t else previous

examples:
  - given: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400, t_b: 101, loads: [{state: sls, M: 10}]}
    values: {Mcrc bottom short: 0}
    working: —
