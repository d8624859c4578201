clause: "4.19"
title: {en: Stress at transfer, ru: Напряжения при обжатии}
summary:
  en: >-
    The hotter the tendons will be, the less the concrete may be compressed at transfer. Those limits are lost from our
    source, so a member fails above the limit of SP 63 and is out of scope below it.
  ru: >-
    Чем сильнее будет нагрета арматура, тем меньше допустимое обжатие бетона. Эти пределы в нашем источнике утрачены,
    поэтому выше предела по СП 63 проверка не выполнена, а ниже него результат не определён.
topics: [strength, heat]

reasons:
  transfer_limits_lost:
    en: the limits of SP 27, 4.19 are unreadable in svod's source; compare σbp/Rbp with a printed copy
    ru: пределы п. 4.19 СП 27 в нашем источнике не читаются; сверьте σbp/Rbp с печатным изданием

rules:
  compression:
    adopts: sp63/9.1.11/compression
    within: out_of_scope(transfer_limits_lost)

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, tendon_length: 12000, Rbp: 24, t_b: 100}
examples:
  - {given: {tension: bottom}, expect: {compression: out_of_scope}, working: σbp < 0.9·24}
  - {given: {tension: bottom, Rbp: 7}, expect: {compression: fail 1.0929}, working: 6.885/6.3}
