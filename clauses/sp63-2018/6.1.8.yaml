clause: "6.1.8"
title: {en: Frost resistance, ru: Морозостойкость бетона}
summary:
  en: The floor of F75 is gone; the mark is set by SP 28.13330, which a person must consult for members in the open air or in soil.
  ru: Нижняя граница F75 исключена; марку назначают по СП 28.13330. Для элементов на открытом воздухе и в грунте её проверяют вручную.
topics: [detailing, materials]

quantities:
  may_freeze:
    title: {en: the concrete may freeze, ru: бетон может замерзать}
    type: condition
    for: member
    formula: given(winter_temperature) or not exposure in (indoor, indoor_humid)

examples:
  - {given: {type: beam, exposure: outdoor}, values: {may_freeze: true}, working: —}
  - {given: {type: beam, exposure: indoor}, values: {may_freeze: false}, working: —}
