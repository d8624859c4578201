clause: "10.3.22"
title: {en: Ends of anchored bars, ru: Способы анкеровки стержней}
summary:
  en: A bent end on a ribbed bar in compression, discouraged before, is no longer allowed.
  ru: Загиб конца сжатого стержня периодического профиля раньше не рекомендовался, а теперь не допускается.
topics: [detailing, anchorage]

rules:
  compressed_end: {replaces: sp63/10.3.22/compressed_end, level: mandatory}
  compressed_lap_end: {replaces: sp63/10.3.22/compressed_lap_end, level: mandatory}

example_member: {type: column, steel: A500}
examples:
  - given: {anchorages: [{stress: compression, end: plate}], laps: [{stress: compression}]}
    expect: {compressed_end: pass, compressed_lap_end: pass}
    working: —
  - given: {anchorages: [{stress: compression, end: loop}], laps: [{stress: compression, end: bend}]}
    expect: {compressed_end: fail, compressed_lap_end: fail}
    working: —
