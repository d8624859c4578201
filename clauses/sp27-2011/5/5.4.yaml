clause: "5.4"
title: {en: Class of ordinary concrete in compression members, ru: Класс обычного бетона сжатых элементов}
summary:
  en: >-
    Reinforced columns of ordinary concrete should be of B20 or more. The higher classes for repeated and for heavy
    loads are left to the designer.
  ru: >-
    Для сжатых стержневых железобетонных элементов из обычного бетона рекомендуется класс не ниже B20. Повышенные классы
    при многократно повторяющихся и больших нагрузках назначает проектировщик.
topics: [materials, heat]

rules:
  column_class:
    title: {en: Class of a compression member, ru: Класс бетона сжатого элемента}
    level: recommended
    when: not refractory and not plain and is_linear and compressed
    require: B >= 20

example_member: {type: column, t_b: 100}
examples:
  - {given: {concrete: B20}, expect: {column_class: pass 1}, working: 20/20}
  - {given: {concrete: B15}, expect: {column_class: fail 1.3333}, working: 20/15}
