clause: "5.1.6"
title: {en: Dynamic factor in handling, ru: Коэффициент динамичности при перевозке и монтаже}
summary:
  en: >-
    The weight of a precast member is multiplied by 1.6 for transport and by 1.4 for lifting and erection. A justified
    factor may be lower, down to 1.25. A load row states its stage and the factor that its forces already include.
  ru: >-
    Вес сборного элемента умножают на 1,6 при транспортировании и на 1,4 при подъёме и монтаже. Обоснованный коэффициент
    может быть ниже, но не менее 1,25. В сочетании указывают стадию и коэффициент, уже учтённый в его усилиях.
topics: [strength]

quantities:
  dynamic_factor_min:
    title: {en: least dynamic factor, ru: наименьший коэффициент динамичности}
    symbol: k_d,min
    for: load
    formula: if dynamic_factor_justified then 1.25 else if handling == transport then 1.6 else 1.4

rules:
  dynamic_factor:
    title: {en: Dynamic factor on the member's weight, ru: Коэффициент динамичности к весу элемента}
    for: load
    when: given(handling) or given(dynamic_factor)
    require: dynamic_factor >= dynamic_factor_min

unchecked:
  handling:
    when: precast_with_loads and not any(given(handling) for load)
    fields: [handling]
    message: {en: Transport and lifting of precast members (5.1.6), ru: Перевозка и подъём сборных элементов (5.1.6)}

example_member: {type: beam, construction: precast}
examples:
  - {given: {loads: [{handling: transport, dynamic_factor: 1.6}]}, expect: {dynamic_factor: pass 1, handling: quiet}, working: 1.6/1.6}
  - {given: {loads: [{handling: transport, dynamic_factor: 1.4}]}, expect: {dynamic_factor: fail 1.1429}, working: 1.6/1.4}
  - {given: {loads: [{handling: lifting, dynamic_factor: 1.6}]}, expect: {dynamic_factor: pass 0.875}, working: 1.4/1.6}
  - {given: {loads: [{handling: lifting, dynamic_factor: 1.2, dynamic_factor_justified: true}]}, expect: {dynamic_factor: fail 1.0417}, working: 1.25/1.2}
  - {given: {loads: [{handling: lifting}]}, expect: {dynamic_factor: no_data}, working: "k_d = ?"}
  - {given: {loads: [{M: 1}]}, expect: {dynamic_factor: not_applicable, handling: raised}, working: —}
