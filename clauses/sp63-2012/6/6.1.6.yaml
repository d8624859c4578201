clause: "6.1.6"
title: {en: Lowest class of concrete, ru: Наименьший класс бетона}
summary:
  en: Reinforced concrete is at least B15. The limits for prestressed members are not encoded.
  ru: Для железобетона нужен класс не ниже B15. Требования к преднапряжённым элементам не реализованы.
topics: [detailing, materials]

rules:
  lowest_class:
    title: {en: Class of concrete in a reinforced member, ru: Класс бетона железобетонного элемента}
    when: not plain
    require: B >= 15

example_member: {type: beam}
examples:
  - {given: {concrete: B25}, expect: {lowest_class: pass 0.6}, working: 15/25}
  - {given: {concrete: B15}, expect: {lowest_class: pass 1}, working: 15/15}
  - {given: {concrete: B12.5}, expect: {lowest_class: fail 1.2}, working: 15/12.5}
  - {given: {type: blinding, concrete: B7.5}, expect: {lowest_class: not_applicable}, working: —}
