clause: "4.4"
title: {en: Periodic wetting, ru: Периодическое увлажнение}
summary:
  en: >-
    A wetted member may be worked out as a dry one if 20 mm is left out at each face, or 50 mm when a wetting lasts over
    7 hours. Otherwise it takes the wet rows of table 5.3.
  ru: >-
    Увлажняемый элемент можно считать как сухой, если с каждой стороны не учитывать слой 20 мм, а при замачивании дольше
    7 часов — 50 мм. Иначе принимаются строки таблицы 5.3 для нагрева с увлажнением.
topics: [materials, heat]

quantities:
  wetted_layer:
    title: {en: layer that wetting spoils, ru: толщина замачиваемого слоя}
    symbol: δ_w,min
    unit: mm
    for: member
    formula: if wetting_hours <= 7 then 20 mm else 50 mm

rules:
  discarded_layer:
    title: {en: The wetted layer is left out of the section, ru: Замачиваемый слой исключён из сечения}
    when: given(discarded_layer)
    require: discarded_layer >= wetted_layer

example_member: {type: beam, t_b: 100}
examples:
  - {given: {wetting_hours: 7, discarded_layer: 20}, expect: {discarded_layer: pass 1}, working: 20/20}
  - {given: {wetting_hours: 7.05, discarded_layer: 20}, expect: {discarded_layer: fail 2.5}, working: 50/20}
  - {given: {discarded_layer: 50}, expect: {discarded_layer: pass 1}, working: 50/50}
