clause: "8.17"
title: {en: Concrete between cracks, ru: Работа бетона между трещинами}
summary:
  en: Concrete between cracks helps as in SP 63, as far as the cracking moment is known. Under axial tension it is not counted.
  ru: >-
    Бетон между трещинами учитывается как в СП 63, если известен момент образования трещин. При растягивающей силе он не
    учитывается.
topics: [serviceability, cracks, heat]

quantities:
  cracking_share:
    title:
      en: stress on cracking over the stress under load
      ru: отношение напряжения при образовании трещин к напряжению от нагрузки
    symbol: σ_s,crc/σ_s
    replaces: true
    formula: if N >= 0 then previous else 0

example_member: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400, t_b: 100, Mcrc_t: 20}
examples:
  - {given: {loads: [{state: sls, M: 100}]}, values: {psi_s bottom short: 0.84}, working: 1 − 0.8·20/100}
  - {given: {loads: [{state: sls, M: 100, N: -0.5}]}, values: {psi_s bottom short: 1}, working: N < 0}
