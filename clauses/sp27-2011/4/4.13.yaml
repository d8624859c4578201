clause: "4.13"
title: {en: Limit temperature of refractory concrete, ru: Предельная температура жаростойкого бетона}
summary:
  en: The hottest concrete may not be above the limit of its class.
  ru: Температура наиболее нагретого бетона не должна превышать предельную для его класса.
topics: [materials, heat]

rules:
  concrete:
    title: {en: Temperature of refractory concrete, ru: Температура жаростойкого бетона}
    when: refractory
    require: t_concrete_max <= t_concrete_limit

example_member: {type: beam, composition: 2}
examples:
  - {given: {t_b: 300}, expect: {concrete: pass 1}, working: 300/300}
  - {given: {t_bottom: 330, t_top: 100}, expect: {concrete: fail 1.1}, working: 330/300}
  - {given: {t_b: 200, t_s: 360}, expect: {concrete: fail 1.2}, working: 360/300}
