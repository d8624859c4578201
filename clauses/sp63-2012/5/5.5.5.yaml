clause: "5.5.5"
title: {en: Greatest deflection in any case, ru: Наибольший допустимый прогиб}
summary:
  en: Whatever other limit applies, all the service loads together may not deflect a member by more than 1/150 of its span, or 1/75 of a cantilever's reach.
  ru: При любых других ограничениях прогиб от всех нагрузок не должен превышать 1/150 пролёта или 1/75 вылета консоли.
topics: [serviceability, deflection]

quantities:
  f_cap:
    title: {en: greatest deflection in any case, ru: наибольший допустимый прогиб}
    symbol: f_max
    unit: mm
    for: member
    formula: span / (if is_cantilever then 75 else 150)

rules:
  deflection_cap:
    title: {en: Deflection under all loads, ru: Прогиб от всех нагрузок}
    for: [bars, load]
    when: deflects
    require: deflection <= f_cap
  analysed_deflection_cap:
    title: {en: Deflection under all loads from the analysis of the structure, ru: Прогиб от всех нагрузок по расчёту конструкции}
    when: deflection_analysed
    require: f_analysed <= f_cap

example_member:
  {type: beam, b: 300, h: 600, span: 6000, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12,
   loads: [{state: sls, M: 150, M_long: 118}]}
examples:
  - {given: {}, expect: {deflection_cap: pass 0.391}, working: 15.640/40}
  - {given: {span: 15345.3}, expect: {deflection_cap: pass 1}, working: 48/(5·150·4.17065e-6)}
  - {given: {span: 16000}, expect: {deflection_cap: fail 1.0427}, working: 111.22/106.67}
  - {given: {span: 3000, supports: cantilever}, expect: {deflection_cap: pass 0.2346}, working: 9.384/40}
  - {given: {span: }, expect: {deflection_cap: not_applicable}, working: "L = ?"}
  - {given: {loads: [{state: sls, M: 150, M_long: 0}]}, expect: {deflection_cap: pass 0.3405}, working: 13.621/40}
  - {given: {loads: [{state: sls, M_long: 118}]}, expect: {deflection_cap: pass 0.3039}, working: 12.157/40}
  - {given: {analysed_deflection: 40}, expect: {analysed_deflection_cap: pass 1}, working: 6000/150}
  - {given: {analysed_deflection: 10, analysed_deflection_long: 20}, expect: {analysed_deflection_cap: pass 0.5}, working: 20/40}
  - {given: {analysed_deflection: 50, span: 3000, supports: cantilever}, expect: {analysed_deflection_cap: fail 1.25}, working: 50/40}
  - {given: {analysed_deflection: 10, span: }, expect: {analysed_deflection_cap: no_data}, working: "L = ?"}
