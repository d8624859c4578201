clause: "8.18"
title: {en: Thermal strain at cracks, ru: Температурные деформации в трещинах}
summary:
  en: >-
    Bars above 100 °C, or 70 °C in refractory concrete, outgrow the concrete, which also shrinks on cooling. The signs
    of these strains in formula (8.10) are unreadable, so both are taken to widen the crack unless their sum is given.
  ru: >-
    Арматура, нагретая выше 100 °C, а в жаростойком бетоне выше 70 °C, удлиняется сильнее бетона, который к тому же даёт
    усадку при остывании. Знаки этих деформаций в формуле (8.10) не читаются, поэтому, если их сумма не задана,
    считается, что обе расширяют трещину.
topics: [serviceability, cracks, heat]

reasons:
  width_damaged:
    en: >-
      the thermal terms of formula (8.10) of SP 27 are unreadable in our source, and the width is too great with the
      worst of them; give their sum eps_crack
    ru: >-
      температурные слагаемые формулы (8.10) СП 27 в нашем источнике не читаются, а с наихудшими из них ширина превышает
      предел; задайте их сумму eps_crack

quantities:
  bars_hot_in_service:
    title: {en: thermal strains widen the cracks, ru: температурные деформации влияют на ширину трещин}
    type: condition
    for: bars
    formula: t_steel > t_apart
  eps_apart:
    title: {en: strain by which the bars outgrow the concrete, ru: разность температурных деформаций арматуры и бетона}
    symbol: ε_t
    number: "8.23"
    formula: (alpha_stm - alpha_around) * t_around
  eps_shrunk:
    title: {en: shrinkage of the concrete at the bars, ru: усадка бетона на уровне арматуры}
    symbol: ε_cs
    number: "8.24"
    formula: alpha_cs_table[composition, stage, max(t_around, 50 °C)] * 1e-6 / 1 °C * t_around
  eps_crack:
    title: {en: thermal strain that widens a crack, ru: "температурная деформация, расширяющая трещину"}
    symbol: ε_crc
    givable: true
    min: -0.01
    max: 0.02
    formula: long_term(abs(eps_apart)) + eps_shrunk

example_member: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, steel: A400, loads: [{state: sls, M: 30}]}
examples:
  - given: {t_b: 200}
    values: {eps_crack bottom short: 0.00157762, bars_hot_in_service bottom: true}
    working: (13 − 7.2)·0.8428·200 + 3·200
  - {given: {t_b: 100}, values: {bars_hot_in_service bottom: false}, working: 100 ≤ 100}
  - {given: {t_b: 40, t_s_top: 150}, values: {eps_shrunk bottom long: 0.00024}, working: 6·40}
  - {given: {t_b: 40, t_s: 150}, values: {eps_shrunk bottom long: 0.0006375}, working: 4.25·150}
