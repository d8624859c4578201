clause: "6.2.8"
title: {en: Design strengths of steel, ru: Расчётные сопротивления арматуры}
summary:
  en: >-
    Table 6.14 gives the design strengths. In compression the strength is lower under short-term load, when the
    concrete round the bar shortens less, and is never more than in tension.
  ru: >-
    Расчётные сопротивления берутся из таблицы 6.14. При кратковременной нагрузке сопротивление сжатию ниже, так как
    бетон вокруг стержня укорачивается меньше; оно никогда не больше сопротивления растяжению.
topics: [materials]

tables:
  Rs_table:
    number: "6.14"
    title: {en: design strength in tension, ru: расчётное сопротивление растяжению}
    unit: MPa
    keys: [steel]
    columns: &classes
      [A240, A400, A500, A600, A800, A1000, B500, Vr500, Vr1200, Vr1300, Vr1400, Vr1500, Vr1600, K1400, K1500, K1600, K1700]
    rows: [210, 350, 435, 520, 695, 870, 435, 415, 1050, 1130, 1215, 1300, 1390, 1215, 1300, 1390, 1475]
  Rsc_table:
    number: "6.14"
    title: {en: design strength in compression, ru: расчётное сопротивление сжатию}
    unit: MPa
    keys: [duration, steel]
    columns: *classes
    rows:
      long: [210, 350, 435, 470, 500, 500, 415, 390, 500, 500, 500, 500, 500, 500, 500, 500, 500]
      short: [210, 350, 400, 400, 400, 400, 380, 360, 400, 400, 400, 400, 400, 400, 400, 400, 400]

quantities:
  # Another table of strengths replaces Rs_0; a factor replaces Rs and multiplies `previous`. So neither hides the other.
  Rs_0:
    title: {en: design strength of steel in tension, ru: расчётное сопротивление арматуры растяжению}
    symbol: R_s
    unit: MPa
    formula: Rs_table[steel]
  Rs:
    title: {en: design strength of steel in tension, ru: расчётное сопротивление арматуры растяжению}
    symbol: R_s
    unit: MPa
    givable: true
    min: 50
    max: 2000
    formula: Rs_0
  Rsc_0:
    title: {en: design strength of steel in compression, ru: расчётное сопротивление арматуры сжатию}
    symbol: R_sc
    unit: MPa
    formula: if given(Rs) then min(Rsc_table[duration, steel], Rs) else Rsc_table[duration, steel]
  Rsc:
    title: {en: design strength of steel in compression, ru: расчётное сопротивление арматуры сжатию}
    symbol: R_sc
    unit: MPa
    givable: true
    min: 50
    max: 600
    formula: Rsc_0
  member_steel:
    title: {en: class of the member's steel, ru: класс арматуры элемента}
    type: steel_class
    for: member
    formula: steel
  two_steels_one_strength:
    title: {en: one given strength would serve two classes, ru: одно заданное сопротивление для двух классов}
    type: condition
    formula: (given(Rs) or given(Rsc)) and given(steel) and not (known(member_steel) and steel == member_steel)

refusals:
  bars_of_another_class:
    for: bars
    <<: &another_class
      when: two_steels_one_strength
      fields: [Rs, Rsc]
      message: {en: "a given strength serves the whole member, but some bars have a class of their own", ru: "заданное сопротивление относится ко всему элементу, а у части стержней свой класс"}
      hint: {en: "Remove the given strength, or use one class.", ru: Уберите заданное сопротивление или оставьте один класс.}
  lap_of_another_class: {for: lap, <<: *another_class}
  passive_of_another_class: {for: passive, <<: *another_class}
  anchorage_of_another_class: {for: anchorage, <<: *another_class}

example_member: {type: beam, loads: [{M: 1}]}
examples:
  - {given: {steel: A500}, values: {Rs: 435, Rsc short: 400, Rsc long: 435, two_steels_one_strength: false}, working: —}
  - {given: {steel: A400}, values: {Rs: 350, Rsc short: 350}, working: —}
  - {given: {steel: B500}, values: {Rs: 435, Rsc short: 380, Rsc long: 415}, working: —}
  - {given: {steel: A500, Rs: 340}, values: {Rsc long: 340, two_steels_one_strength: false}, working: 340 < 435}
  - {given: {steel: A500, bottom: 2d20 A400}, values: {Rs bottom: 350, Rs top: 435}, working: —}
