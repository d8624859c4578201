clause: "4.15"
title: {en: Lifting and transport, ru: Подъём и перевозка}
summary:
  en: The dynamic factors for a precast member's own weight are those of SP 63.
  ru: Коэффициенты динамичности к собственному весу сборного элемента те же, что в СП 63.
topics: [strength, heat]

rules:
  dynamic_factor: {adopts: sp63/5.1.6/dynamic_factor}

examples:
  - given: {type: beam, t_b: 100, loads: [{M: 1, handling: transport, dynamic_factor: 1.4}]}
    expect: {dynamic_factor: fail 1.1429}
    working: 1.6/1.4
