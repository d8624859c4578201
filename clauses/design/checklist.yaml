clause: checklist
title: {en: What narrows the list of manual checks, ru: Что сужает перечень ручных проверок}
summary:
  en: A clause that a person must check is listed only for the members that it can concern.
  ru: Пункт для ручной проверки выводится только для тех элементов, к которым он может относиться.

quantities:
  is_precast:
    title: {en: the member is precast, ru: элемент сборный}
    type: condition
    for: member
    formula: construction == precast
  is_ks3:
    title: {en: the building is of class KS-3, ru: здание класса КС-3}
    type: condition
    for: member
    formula: responsibility == KS3

example_member: {type: beam}
examples:
  - {given: {}, values: {is_precast: false, is_ks3: false}, working: cast in place and KS-2 are assumed}
  - {given: {construction: precast, responsibility: KS-3}, values: {is_precast: true, is_ks3: true}, working: as told}
