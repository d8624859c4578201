clause: "10.3.24"
title: {en: Basic anchorage length, ru: Базовая длина анкеровки}
summary:
  en: The bond factor of 1.7 now holds for strand of 6 and 6.9 mm of any class.
  ru: Коэффициент сцепления 1,7 распространён на канаты диаметром 6 и 6,9 мм любого класса.
topics: [detailing, anchorage]

quantities:
  eta1_tendon:
    replaces: true
    title: {en: factor for the surface of wire or strand, ru: коэффициент вида поверхности проволоки или каната}
    symbol: η_1
    formula: if is_strand and (d == 6 mm or d == 6.9 mm) then 1.7 else previous

example_member: {type: beam, prestress: 1000}
examples:
  - given: {anchorages: [{d: 6, steel: K1600}, {d: 6.9, steel: K1700}, {d: 9, steel: K1700}]}
    values: {eta1 anchorage 1: 1.7, eta1 anchorage 2: 1.7, eta1 anchorage 3: 2.2}
    working: —
