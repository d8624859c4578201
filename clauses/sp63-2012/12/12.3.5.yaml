clause: "12.3.5"
title: {en: Strength of existing steel, ru: Сопротивление существующей арматуры}
summary:
  en: Where the class of existing bars is known only from their ribs, their design strengths are a fifth lower. A given strength stays final.
  ru: Если класс существующей арматуры установлен только по профилю, её расчётные сопротивления снижаются на 20 %. Заданное сопротивление не меняется.
topics: [materials, existing]

fields:
  steel_by_profile:
    title: {en: the class of the bars is known only from their ribs, ru: класс арматуры установлен только по профилю}
    type: condition
    derived: false

quantities:
  gamma_profile:
    title: {en: factor for a class known from the ribs, ru: "коэффициент для класса, установленного по профилю"}
    symbol: γ_s,p
    formula: if steel_by_profile then 0.8 else 1
  Rs:
    title: {en: design strength of existing steel in tension, ru: расчётное сопротивление существующей арматуры растяжению}
    symbol: R_s
    <<: &reduced {replaces: true, where: steel_by_profile, unit: MPa, formula: gamma_profile * previous}
  Rsc:
    title: {en: design strength of existing steel in compression, ru: расчётное сопротивление существующей арматуры сжатию}
    symbol: R_sc
    <<: *reduced
  Rsw:
    title: {en: design strength of existing stirrups, ru: расчётное сопротивление существующих хомутов}
    symbol: R_sw
    <<: *reduced

demands:
  # Never raised, but released: a firm's rule may cover it.
  heated_by_profile:
    when: false
    message: {en: heated bars of a class known from the ribs, ru: "нагретая арматура, класс которой установлен по профилю"}

example_member: {type: beam, steel: A400, stirrups: 2d8@200 A240, loads: [{M: 1}]}
examples:
  - {given: {steel_by_profile: true}, values: {Rs: 280, Rsc long: 280, Rsw: 136, Rs_ser: 320}, working: 0.8·350; 0.8·170; 0.8·400}
  - {given: {steel_by_profile: true, Rs: 300}, values: {Rs: 300}, working: —}
  - {given: {}, values: {Rs: 350, gamma_profile: 1}, working: table 6.14}
  - {given: {steel_by_profile: true, t_b: 80}, expect: {heated_by_profile: quiet}, working: the factor reaches heated bars too}
