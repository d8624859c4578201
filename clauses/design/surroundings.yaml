clause: surroundings
title: {en: Aggressive surroundings and frost, ru: Агрессивные среды и замораживание}
summary:
  en: >-
    Surroundings are not aggressive unless the design says so. SP 63 does not cover aggressive ones, so such a member
    is out of scope unless a selected document checks its cover and crack width for them.
  ru: >-
    Среда считается неагрессивной, если не указано иное. СП 63 на агрессивные среды не распространяется, поэтому такой
    элемент остаётся вне области применения, пока его защитный слой и трещины не проверит другой выбранный документ.
topics: [detailing, cover]

options:
  aggressiveness:
    non_aggressive: {en: not aggressive, ru: неагрессивная, also: [none, нет]}
    weak: {en: weakly aggressive, ru: слабоагрессивная}
    medium: {en: moderately aggressive, ru: среднеагрессивная}
    strong: {en: strongly aggressive, ru: сильноагрессивная}
  freeze_thaw:
    saturated: {en: saturated with water, ru: в водонасыщенном состоянии}
    occasional: {en: occasionally saturated, ru: при эпизодическом водонасыщении}

fields:
  aggressive_gas:
    title: {en: aggressiveness of gases and solids, ru: агрессивность газовой или твёрдой среды}
    type: aggressiveness
    derived: non_aggressive
  aggressive_liquid:
    title: {en: aggressiveness of liquids, ru: агрессивность жидкой среды}
    type: aggressiveness
    derived: non_aggressive
  raise_aggressiveness:
    title: {en: take the surroundings as one step more aggressive, ru: повысить степень агрессивности на один уровень}
    type: condition
    default: false
    overrides: true
  freeze_thaw:
    title: {en: state of the concrete as it freezes and thaws, ru: состояние бетона при попеременном замораживании и оттаивании}
    type: freeze_thaw

quantities:
  in_aggressive_surroundings:
    title: {en: the surroundings are aggressive, ru: среда агрессивная}
    type: condition
    for: member
    formula: >-
      aggressive_gas != non_aggressive or aggressive_liquid != non_aggressive
      or (given(raise_aggressiveness) and raise_aggressiveness)

demands:
  aggressive:
    when: in_aggressive_surroundings
    message:
      en: no selected rule checks this member for aggressive surroundings
      ru: работа элемента в агрессивной среде не проверяется ни одним из выбранных правил
  aggressive_cracks: &cracks
    for: load
    when: in_aggressive_surroundings and state == sls
    topics: [serviceability]
    message:
      en: no selected rule checks the crack width against the limits for aggressive surroundings
      ru: ширина раскрытия трещин в агрессивной среде не проверяется ни одним из выбранных правил
  aggressive_shell_cracks: {<<: *cracks, for: shell_load}

example_member: {type: wall}
examples:
  - {given: {}, values: {in_aggressive_surroundings: false}, working: —}
  - {given: {aggressive_gas: none, raise_aggressiveness: false}, values: {in_aggressive_surroundings: false}, working: —}
  - {given: {aggressive_gas: weak}, values: {in_aggressive_surroundings: true}, working: —}
  - {given: {aggressive_liquid: strong}, values: {in_aggressive_surroundings: true}, working: —}
  - {given: {raise_aggressiveness: true}, values: {in_aggressive_surroundings: true}, working: —}
  - given: {aggressive_gas: weak, loads: [{state: sls, M: 5}], shell_loads: [{state: sls, Mx: 5}]}
    expect: {aggressive: raised, aggressive_cracks: raised, aggressive_shell_cracks: raised}
    working: —
