clause: "5.5.5"
title: {en: Greatest deflection in any case, ru: Наибольший допустимый прогиб}
summary:
  en: Whatever other limit applies, all the service loads together may not deflect a member by more than 1/150 of its span, or 1/75 of a cantilever's reach.
  ru: При любых других ограничениях прогиб от всех нагрузок не должен превышать 1/150 пролёта или 1/75 вылета консоли.
topics: [serviceability, deflection]

rules:
  deflection_cap:
    title: {en: Deflection under all loads, ru: Прогиб от всех нагрузок}
    for: [bars, load]
    when: deflects
    require: deflection <= span / (if is_cantilever then 75 else 150)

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
