clause: "10.3.25"
title: {en: Anchorage length, ru: Длина анкеровки}
summary:
  en: >-
    The basic length is scaled by how fully the bars are used, and by 0.75 in compression. Cross bars, bends or transverse
    pressure may justify up to 30 % less. It is never under 15 diameters, 200 mm or 0.3 of the basic length. Fine-grained
    concrete of group A needs 10 diameters more, or 5 in compression.
  ru: >-
    Базовую длину умножают на степень использования арматуры, а для сжатых стержней ещё на 0,75. Поперечные стержни, загибы
    и обжатие позволяют уменьшить её не более чем на 30 %. Длина всегда не меньше 15 диаметров, 200 мм и 0,3 базовой.
    В мелкозернистом бетоне группы А добавляют 10 диаметров, при сжатии — 5.
topics: [detailing, anchorage]

quantities:
  alpha_anchorage:
    title: {en: factor for the bar's stress, ru: коэффициент напряжённого состояния}
    symbol: α
    for: anchorage
    formula: if stress == compression then 0.75 else 1
  reduction_max:
    title: {en: greatest shortening, ru: наибольшее уменьшение длины}
    symbol: Δ_max
    unit: "%"
    formula: 30 %
  l_an_full:
    title: {en: anchorage length of a fully used bar, ru: длина анкеровки полностью нагруженного стержня}
    symbol: l_an,1
    unit: mm
    for: anchorage
    formula: if reduction > 0 then alpha_anchorage * l0_an * (1 - min(reduction, reduction_max)) else alpha_anchorage * l0_an
  l_an_added_tension:
    title: {en: addition for a stretched bar in fine-grained concrete, ru: добавка для растянутого стержня в мелкозернистом бетоне}
    symbol: Δl
    unit: mm
    quiet: true
    formula: if concrete_kind == fine_a then 10 * d else 0
  l_an_added:
    title: {en: addition for fine-grained concrete, ru: добавка для мелкозернистого бетона}
    symbol: Δl
    unit: mm
    for: anchorage
    formula: if concrete_kind == fine_a and stress == compression then 5 * d else l_an_added_tension
  l_an_least:
    title: {en: least anchorage length, ru: наименьшая длина анкеровки}
    symbol: l_an,min
    unit: mm
    formula: max(15 * d, 200 mm, 0.3 * l0_an)
  l_an:
    title: {en: anchorage length needed, ru: требуемая длина анкеровки}
    symbol: l_an
    unit: mm
    for: anchorage
    number: "10.3"
    formula: max(l_an_full * area_ratio + l_an_added, l_an_least)

rules:
  length:
    title: {en: Anchorage length, ru: Длина анкеровки}
    for: anchorage
    when: not at_free_support
    require: detail_length >= l_an
    covers: [anchorage]
  reduction:
    title: {en: Shortening of an anchorage, ru: Уменьшение длины анкеровки}
    for: anchorage
    when: reduction > 0
    require: reduction <= reduction_max

unchecked:
  anchorages:
    when: not plain and not any(true for anchorage)
    fields: [anchorages]
    message: {en: Anchorage (10.3.22-10.3.27), ru: Анкеровка (10.3.22–10.3.27)}

example_member: {type: beam, concrete: B25, steel: A500, gamma_b1: 1}
examples:
  - {given: {anchorages: [{d: 20, length: 900}]}, expect: {length: pass 0.9206, reduction: not_applicable}, working: 828.6/900}
  - {given: {anchorages: [{d: 20, length: 600, stress: compression}]}, expect: {length: fail 1.0357}, working: 0.75·828.6/600}
  - {given: {anchorages: [{d: 20, length: 300, area_ratio: 0.2}]}, expect: {length: pass 1}, working: 15·20/300}
  - {given: {anchorages: [{d: 10, length: 190, area_ratio: 0.2}]}, expect: {length: fail 1.0526}, working: 200/190}
  - {given: {concrete: B15, anchorages: [{d: 20, length: 340, area_ratio: 0.2}]}, expect: {length: fail 1.0235}, working: 0.3·1160/340}
  - {given: {anchorages: [{d: 20, length: 700, reduction: 20}]}, expect: {length: pass 0.9469, reduction: pass 0.6667}, working: 0.8·828.6/700}
  - {given: {anchorages: [{d: 20, length: 580, reduction: 30}]}, expect: {length: pass 1, reduction: pass 1}, working: 0.7·828.6/580}
  - {given: {anchorages: [{d: 20, length: 520, reduction: 38}]}, expect: {length: fail 1.1154, reduction: fail 1.2667}, working: 580/520; 38/30}
  - given: {concrete_kind: fine_a, sand: ordinary, anchorages: [{d: 20, length: 1000}, {d: 20, length: 1000, stress: compression}]}
    expect: {length 1: fail 1.0286, length 2: pass 0.7214}
    working: 828.6 + 200; 621.4 + 100
  - {given: {anchorages: [{d: 20, length: 500, area_ratio: 0.5}]}, expect: {length: pass 0.8286}, working: 414.3/500}
  - {given: {anchorages: [{d: 12, length: 500}]}, expect: {anchorages: quiet}, working: one is listed}
