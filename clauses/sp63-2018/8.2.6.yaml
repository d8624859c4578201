clause: "8.2.6"
title: {en: Limits on crack width, ru: Предельная ширина раскрытия трещин}
summary:
  en: Strand of K1700 to K1900 under 12 mm gets the strictest limits, those of Вр1500.
  ru: Для канатов К1700–К1900 тоньше 12 мм установлены самые строгие пределы, как для Вр1500.
topics: [serviceability, cracks]

quantities:
  is_thin_strand:
    replaces: true
    title: {en: thin strand with the strictest limits, ru: тонкие канаты с самыми строгими пределами раскрытия трещин}
    type: condition
    formula: previous or (steel in (K1700, K1800, K1900) and d_min < 12 mm)

example_member: {type: beam, loads: [{M: 1}]}
examples:
  - {given: {steel: K1700, bottom: 3d11.9}, values: {acrc_ult bottom long: 0.1, acrc_ult bottom short: 0.2}, working: d < 12}
  - {given: {steel: K1700, bottom: 3d12}, values: {acrc_ult bottom long: out_of_scope}, working: d = 12}
