clause: "9.29"
title: {en: Laps, ru: Стыки внахлёстку}
summary:
  en: A lap follows from the heated basic length as in SP 63.
  ru: Длина нахлёстки получается из базовой длины при нагреве так же, как в СП 63.
topics: [detailing, laps, heat]

rules:
  diameter: {adopts: sp63/10.3.30/diameter}
  length: {adopts: sp63/10.3.30/length}
  reduction: {adopts: sp63/10.3.30/reduction}
  transverse_steel: {adopts: sp63/10.3.30/transverse_steel}
  offset: {adopts: sp63/10.3.30/offset}
  gap: {adopts: sp63/10.3.30/gap}

examples:
  - given: {type: beam, t_b: 150, concrete: B25, steel: A400, laps: [{d: 20, length: 1500, share: 50}]}
    expect: {length: pass 0.95167}
    working: 1.2·1189.6/1500
