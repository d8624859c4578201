clause: "10.3.33"
title: {en: Least mandrel, ru: Наименьший диаметр оправки}
summary:
  en: Plain bars are bent on a mandrel of 2.5 diameters, and ribbed ones of 5. From 20 mm these become 4 and 8. The inner radius of the bend is half of that.
  ru: Гладкие стержни гнут на оправке в 2,5 диаметра, периодического профиля — в 5. Начиная с 20 мм нужно 4 и 8 диаметров. Внутренний радиус загиба вдвое меньше.
topics: [detailing, bends]

quantities:
  mandrel_min:
    title: {en: least diameter of the mandrel, ru: наименьший диаметр оправки}
    symbol: d_m,min
    unit: mm
    formula: (if is_smooth then (if d < 20 mm then 2.5 else 4) else if d < 20 mm then 5 else 8) * d

rules:
  mandrel:
    title: {en: Diameter of the mandrel, ru: Диаметр оправки}
    for: bend
    require: mandrel >= mandrel_min
    covers: [bend]

unchecked:
  bends:
    when: not plain and not any(true for bend)
    fields: [bends]
    message: {en: Mandrels of bent bars (10.3.33), ru: Диаметры оправок гнутых стержней (10.3.33)}

example_member: {type: beam, steel: A500}
examples:
  - {given: {bends: [{d: 19.9, mandrel: 100}]}, expect: {mandrel: pass 0.995}, working: 5·19.9/100}
  - {given: {bends: [{d: 20, mandrel: 160}]}, expect: {mandrel: pass 1}, working: 8·20/160}
  - {given: {bends: [{d: 20, mandrel: 100}]}, expect: {mandrel: fail 1.6}, working: 160/100}
  - {given: {bends: [{d: 19.9, mandrel: 50, steel: A240}]}, expect: {mandrel: pass 0.995}, working: 2.5·19.9/50}
  - {given: {bends: [{d: 20, mandrel: 50, steel: A240}]}, expect: {mandrel: fail 1.6}, working: 4·20/50}
  - {given: {bends: [{d: 12, mandrel: 60}]}, expect: {bends: quiet}, working: one is listed}
