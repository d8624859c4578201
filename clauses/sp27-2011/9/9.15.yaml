clause: "9.15"
title: {en: Stirrups for shear, ru: Хомуты по поперечной силе}
summary:
  en: The spacings are those of SP 63. Whether shear needs stirrups is decided with the heated strength of the concrete.
  ru: Шаг хомутов тот же, что в СП 63. Нужны ли они по расчёту, определяется по сопротивлению нагретого бетона.
topics: [detailing, heat]

rules:
  present: {adopts: sp63/10.3.13/present}
  spacing: {adopts: sp63/10.3.13/spacing}

example_member: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, top: 2d12, concrete: B25, stirrups: 2d8@300, t_b: 150}
examples:
  - {given: {loads: [{M: 1, Q: 42}]}, expect: {spacing: pass 0.8}, working: Q_b1 = 0.5·0.567·300·500 = 42.5; 300/375}
  - {given: {loads: [{M: 1, Q: 43}]}, expect: {spacing: fail 1.2}, working: 43 > 42.5; 300/250}
