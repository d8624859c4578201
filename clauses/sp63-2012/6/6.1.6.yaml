clause: "6.1.6"
title: {en: Lowest class of concrete, ru: Наименьший класс бетона}
summary:
  en: Reinforced concrete is at least B15, and prestressed concrete B20. At transfer it must have 15 MPa and half of its class.
  ru: Для железобетона нужен класс не ниже B15, при преднапряжении — не ниже B20. Передаточная прочность — не меньше 15 МПа и половины класса.
topics: [detailing, materials]

rules:
  lowest_class:
    title: {en: Class of concrete in a reinforced member, ru: Класс бетона железобетонного элемента}
    when: not plain
    require: B >= (if prestressed then 20 else 15)
  transfer_strength:
    title: {en: Strength of the concrete at transfer, ru: Передаточная прочность бетона}
    when: prestressed
    require: Rbp >= max(15 MPa, 0.5 * B * 1 MPa)

example_member: {type: beam}
examples:
  - {given: {concrete: B25}, expect: {lowest_class: pass 0.6}, working: 15/25}
  - {given: {concrete: B15}, expect: {lowest_class: pass 1}, working: 15/15}
  - {given: {concrete: B12.5}, expect: {lowest_class: fail 1.2}, working: 15/12.5}
  - {given: {type: blinding, concrete: B7.5}, expect: {lowest_class: not_applicable}, working: —}
  - {given: {concrete: B20, prestress: 480, Rbp: 10}, expect: {lowest_class: pass 1, transfer_strength: fail 1.5}, working: 20/20; 15/10}
  - {given: {concrete: B15, prestress: 480, Rbp: 15}, expect: {lowest_class: fail 1.3333, transfer_strength: pass 1}, working: 20/15; 15/15}
  - {given: {concrete: B40, prestress: 480, Rbp: 25}, expect: {transfer_strength: pass 0.8}, working: 20/25}
