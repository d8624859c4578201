clause: "9.21"
title: {en: Ends of anchored bars, ru: Концы анкеруемых стержней}
summary:
  en: As in SP 63, a smooth bar needs a hook, a loop or a device. Alloy bars are taken as smooth.
  ru: >-
    Как и по СП 63, гладкому стержню нужен крюк, петля или анкерное устройство. Стержни из легированной стали считаются
    гладкими.
topics: [detailing, anchorage, heat]

rules:
  end: {adopts: sp63/10.3.22/end}
  compressed_end: {adopts: sp63/10.3.22/compressed_end}

examples:
  - given: {type: beam, t_b: 100, steel: 20Kh13, anchorages: [{d: 12, end: straight}]}
    expect: {end: fail}
    working: —
