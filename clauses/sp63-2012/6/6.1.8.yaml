clause: "6.1.8"
title: {en: Frost resistance, ru: Морозостойкость бетона}
summary:
  en: >-
    Concrete in the open air needs at least F75 where the design winter temperature is from −5 to −40 °C. Colder
    sites and other surroundings go by SP 28. Checked when the mark or the temperature is given.
  ru: >-
    На открытом воздухе при расчётной зимней температуре от −5 до −40 °C нужна марка не ниже F75. При более низкой
    температуре и в других условиях марку назначают по СП 28. Проверяется, если задана марка или температура.
topics: [detailing, materials]

reasons:
  frost_by_sp28:
    en: below −40 °C the frost mark is set by SP 28
    ru: при температуре ниже −40 °C марку по морозостойкости назначают по СП 28

quantities:
  severe_frost:
    title: {en: winter below −40 °C, ru: зимняя температура ниже −40 °C}
    type: condition
    for: member
    formula: given(winter_temperature) and winter_temperature < -40 °C

rules:
  frost_mark:
    title: {en: Frost mark in the open air, ru: Марка по морозостойкости на открытом воздухе}
    when: (given(frost) or given(winter_temperature)) and exposure == outdoor and winter_temperature <= -5 °C
    require: frost >= 75
    within: not severe_frost or out_of_scope(frost_by_sp28)

unchecked:
  frost:
    when: given(exposure) and exposure == outdoor and not (given(frost) or given(winter_temperature))
    fields: [concrete, winter_temperature]
    message: {en: Frost resistance (6.1.8), ru: Морозостойкость (6.1.8)}

example_member: {type: beam, exposure: outdoor}
examples:
  - {given: {concrete: B25 F150}, expect: {frost_mark: pass 0.5}, working: 75/150}
  - {given: {concrete: B25 F75, winter_temperature: -40}, expect: {frost_mark: pass 1}, working: 75/75}
  - {given: {concrete: B25 F50, winter_temperature: -5}, expect: {frost_mark: fail 1.5}, working: 75/50}
  - {given: {concrete: B25 F50, winter_temperature: -4.9}, expect: {frost_mark: not_applicable}, working: −4.9 > −5}
  - {given: {concrete: B25 F150, winter_temperature: -41}, expect: {frost_mark: out_of_scope}, working: −41 < −40}
  - {given: {concrete: B25}, expect: {frost: raised}, working: "in the open air, with neither mark nor temperature"}
