clause: "6.2.4"
title: {en: Classes of steel, ru: Классы арматуры}
summary:
  en: Strand of K1800 and K1900 may be used for tendons.
  ru: В качестве напрягаемой арматуры допускаются также канаты К1800 и К1900.
topics: [detailing, materials]

quantities:
  tendon_class_listed:
    replaces: true
    title: {en: the class is listed for tendons, ru: класс предусмотрен для напрягаемой арматуры}
    type: condition
    formula: is_tendon_steel

examples:
  - {given: {type: beam, steel: K1900}, values: {tendon_class_listed: true}, working: —}
