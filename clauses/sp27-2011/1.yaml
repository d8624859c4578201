clause: "1"
title: {en: Scope, ru: Область применения}
summary:
  en: >-
    The code covers ordinary concrete of 2200 to 2500 kg/m³ above 50 °C, and dense refractory concrete of 900 kg/m³ or
    more. Chimneys, tanks and blast-furnace foundations need further codes, and the design file cannot tell of them.
  ru: >-
    Свод правил действует для обычного бетона плотностью от 2200 до 2500 кг/м³ при нагреве выше 50 °C и для плотного
    жаростойкого бетона от 900 кг/м³. Для дымовых труб, резервуаров и фундаментов доменных печей нужны ещё и другие
    нормы; по файлу проекта эти сооружения не распознаются.
topics: [detailing, materials, heat]

reasons:
  heated_couplers:
    en: heated members with couplers are not checked
    ru: нагреваемые элементы с муфтовыми соединениями не проверяются
  no_heated_rule:
    en: SP 27 has no rule for this check, and that of SP 63 is not applied to a heated member
    ru: в СП 27 такой проверки нет, а правило СП 63 к нагретому элементу не применяется
  concrete_not_covered:
    en: SP 27 covers ordinary heavy concrete and dense refractory concrete only
    ru: СП 27 действует только для обычного тяжёлого и плотного жаростойкого бетона

quantities:
  refractory:
    title: {en: a refractory concrete, ru: жаростойкий бетон}
    type: condition
    for: member
    formula: given(composition) and composition != 1
  under_heat:
    title: {en: "heated, or of a refractory concrete", ru: элемент нагрет или выполнен из жаростойкого бетона}
    type: condition
    for: member
    formula: refractory or not known(heated) or heated
  concrete_covered:
    title: {en: SP 27 covers the concrete, ru: бетон входит в область применения СП 27}
    type: condition
    for: member
    formula: >-
      if refractory then (not given(density) or density >= 900 kg/m3) and not (given(concrete_kind)
      and concrete_kind in (cellular, cellular_non_autoclaved, porous)) else (not given(density)
      or (density >= 2200 kg/m3 and density <= 2500 kg/m3)) and not given(self_stress) and (not given(concrete_kind)
      or concrete_kind == heavy)
  within_heat_scope:
    title: {en: within the scope of SP 27, ru: элемент в области применения СП 27}
    type: condition
    for: member
    formula: >-
      (concrete_covered or out_of_scope(concrete_not_covered)) and (not too_cold or out_of_scope(too_cold))
      and (not prestressed_or_flanged or heated_prestress_covered)
      and (not any(true for coupler) or out_of_scope(heated_couplers))
  not_heated:
    title: {en: SP 63 alone covers the member, ru: для элемента достаточно СП 63}
    type: condition
    for: member
    replaces: true
    formula: if known(heated) then out_of_scope(no_heated_rule) else previous
  is_dense:
    title: {en: a dense concrete, ru: плотный бетон}
    type: condition
    replaces: true
    formula: true
  is_fine_grained:
    title: {en: a fine-grained concrete, ru: мелкозернистый бетон}
    type: condition
    replaces: true
    formula: false
  is_cellular:
    title: {en: a cellular concrete, ru: ячеистый бетон}
    type: condition
    replaces: true
    formula: false

rules:
  scope:
    title: {en: The concrete is within the code's scope, ru: Бетон в области применения}
    instead_of: [sp63/1/scope, sp63/6.1.1/density, sp63/6.1.4/density_mark, sp63/6.1.4/self_stress_mark]
    require: within_heat_scope

example_member: {type: beam, t_b: 100}
examples:
  - {given: {t_b: 50}, expect: {scope: not_applicable}, working: 50 ≤ 50}
  - {given: {t_b: 20, composition: 1}, expect: {scope: not_applicable}, working: 20 ≤ 50}
  - given: {t_b: 51}
    expect: {scope: pass}
    values: {is_dense: true, is_fine_grained: false, is_cellular: false}
    working: 51 > 50
  - {given: {t_b: , heating: long}, expect: {scope: pass}, working: "t_b = ?"}
  - {given: {t_b: 20, composition: 11, concrete: B5 D900}, expect: {scope: pass}, working: 900 ≥ 900}
  - {given: {composition: 11, concrete: B5 D890}, expect: {scope: out_of_scope}, working: 890 < 900}
  - {given: {composition: 11, concrete_kind: cellular}, expect: {scope: out_of_scope}, working: —}
  - {given: {concrete: B25 D2200}, expect: {scope: pass}, working: 2200 ≥ 2200}
  - {given: {concrete: B25 D2190}, expect: {scope: out_of_scope}, working: 2190 < 2200}
  - {given: {concrete: B25 D2500}, expect: {scope: pass}, working: 2500 ≤ 2500}
  - {given: {concrete: B25 D2510}, expect: {scope: out_of_scope}, working: 2510 > 2500}
  - {given: {concrete_kind: fine_a}, expect: {scope: out_of_scope}, working: —}
  - {given: {winter_temperature: -71}, expect: {scope: out_of_scope}, working: −71 < −70}
  - {given: {couplers: [{d: 20}]}, expect: {scope: out_of_scope}, working: —}
