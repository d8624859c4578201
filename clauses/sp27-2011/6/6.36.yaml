clause: "6.36"
title: {en: Splices and the thermal moment, ru: Влияние стыков на температурный момент}
summary:
  en: Soft mortar in a precast member's splices takes 15 or 30 % off the thermal moment, and steel plates half.
  ru: >-
    Податливый раствор в стыках сборного элемента снижает температурный момент на 15 или 30 %, а стальные накладки —
    наполовину.
topics: [strength, heat]

tables:
  splice_table:
    title: {en: cut in the thermal moment, ru: снижение температурного момента}
    unit: "%"
    keys: [precast_splice]
    columns: [monolithic, plastic_mortar, insulating_mortar, steel_plates]
    rows: [0, 15, 30, 50]

quantities:
  k_splice:
    title: {en: share of the thermal moment that the splices leave, ru: доля температурного момента при наличии стыков}
    symbol: k_j
    for: member
    formula: 1 - splice_table[precast_splice]

examples:
  - {given: {type: beam, precast_splice: insulating_mortar}, values: {k_splice: 0.7}, working: 1 − 0.3}
