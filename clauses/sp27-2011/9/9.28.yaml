clause: "9.28"
title: {en: Ends of lapped bars, ru: Концы стыкуемых стержней}
summary:
  en: The kinds of lap are those of SP 63.
  ru: Виды стыков внахлёстку те же, что в СП 63.
topics: [detailing, laps, heat]

rules:
  end: {adopts: sp63/10.3.29/end}
  compressed_end: {adopts: sp63/10.3.22/compressed_lap_end}

examples:
  - {given: {type: beam, t_b: 100, steel: A240, laps: [{d: 12, end: hook}]}, expect: {end: pass}, working: —}
