clause: "10.3.22"
title: {en: Ends of anchored bars, ru: Способы анкеровки стержней}
summary:
  en: >-
    Only ribbed bars may end straight or in an L-bend; plain ones need a hook, a loop, welded cross bars or a device.
    Ribbed bars in compression should not be bent at the end.
  ru: >-
    Прямой конец и лапка допустимы только у стержней периодического профиля; гладким нужны крюк, петля, приваренные стержни
    или анкерное устройство. Концы сжатых стержней периодического профиля загибать не рекомендуется.
topics: [detailing, anchorage]

quantities:
  end_holds:
    title: {en: the end suits the bar's surface, ru: конец стержня соответствует его профилю}
    type: condition
    formula: not is_smooth or end in (hook, loop, welded, plate)
  end_is_told:
    title: {en: the bar's end is known, ru: конец стержня известен}
    type: condition
    quiet: true
    formula: given(end) or not is_smooth
  end_is_bent:
    title: {en: the end is bent, ru: конец стержня загнут}
    type: condition
    formula: end in (bend, hook, loop)

rules:
  end:
    title: {en: End of an anchored bar, ru: Конец анкеруемого стержня}
    for: anchorage
    when: end_is_told
    require: end_holds
  compressed_end:
    title: {en: A compressed anchored bar is not bent, ru: Сжатый анкеруемый стержень без загиба}
    for: anchorage
    <<: &compressed {level: recommended, when: stress == compression and not is_smooth, require: not end_is_bent}
  compressed_lap_end:
    title: {en: A compressed lapped bar is not bent, ru: Сжатый стыкуемый стержень без загиба}
    for: lap
    <<: *compressed

unchecked:
  plain_anchorage_ends:
    for: anchorage
    when: not end_is_told
    fields: [end]
    message: {en: Hooks or loops on anchored plain bars (10.3.22), ru: Крюки или петли на анкеруемых гладких стержнях (10.3.22)}

example_member: {type: beam, steel: A500}
examples:
  - given: {anchorages: [{stress: compression}], laps: [{stress: compression}]}
    expect: {end: pass, compressed_end: pass, compressed_lap_end: pass}
    working: —
  - given: {anchorages: [{stress: compression, end: bend}], laps: [{stress: compression, end: hook}]}
    expect: {end: pass, compressed_end: fail, compressed_lap_end: fail}
    working: —
  - {given: {anchorages: [{steel: A240, end: hook}]}, expect: {end: pass}, working: —}
  - {given: {anchorages: [{steel: A240, end: bend}]}, expect: {end: fail}, working: —}
  - {given: {anchorages: [{steel: A240}]}, expect: {end: not_applicable}, working: —}
