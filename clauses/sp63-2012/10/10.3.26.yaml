clause: "10.3.26"
title: {en: Force in a partly anchored bar, ru: Усилие в анкеруемом стержне}
summary:
  en: A bar embedded for less than its full anchorage length carries a proportional part of its design force.
  ru: Стержень, заделанный меньше чем на полную длину анкеровки, воспринимает пропорциональную часть расчётного усилия.
topics: [anchorage]

quantities:
  Ns_anchored:
    title: {en: force that the anchored bar can carry, ru: "усилие, воспринимаемое анкеруемым стержнем"}
    symbol: N_s
    unit: kN
    for: anchorage
    number: "10.4"
    formula: Rs * As_bar * min(detail_length / max(l_an_full + l_an_added, l_an_least), 1)

example_member: {type: beam, concrete: B25, steel: A500, gamma_b1: 1}
examples:
  - {given: {anchorages: [{d: 20, length: 400, area_ratio: 0.5}]}, values: {Ns_anchored: 65.9734}, working: 136.66·400/828.6}
  - {given: {anchorages: [{d: 20, length: 1000}]}, values: {Ns_anchored: 136.659}, working: 435·314.16}
  - {given: {concrete_kind: fine_a, sand: ordinary, anchorages: [{d: 20, length: 400}]}, values: {Ns_anchored: 53.1453}, working: 136.66·400/1028.6}
