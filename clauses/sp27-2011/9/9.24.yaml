clause: "9.24"
title: {en: Anchorage length, ru: Длина анкеровки}
summary:
  en: The required length follows from the heated basic length as in SP 63.
  ru: Требуемая длина получается из базовой длины при нагреве так же, как в СП 63.
topics: [detailing, anchorage, heat]

quantities:
  l_an_added:
    title: {en: addition for fine-grained concrete, ru: добавка для мелкозернистого бетона}
    symbol: Δl_an
    unit: mm
    for: anchorage
    replaces: true
    formula: 0

rules:
  length: {adopts: sp63/10.3.25/length}
  reduction: {adopts: sp63/10.3.25/reduction}

examples:
  - given: {type: beam, t_b: 150, concrete: B25, steel: A400, anchorages: [{d: 20, length: 1000}]}
    expect: {length: fail 1.1896}
    working: 1189.6/1000
