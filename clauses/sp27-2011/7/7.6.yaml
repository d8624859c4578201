clause: "7.6"
title: {en: Method for normal sections, ru: Метод расчёта нормальных сечений}
summary:
  en: >-
    The method is chosen as in SP 63. So is the reserve of steel in a section that would fail as it cracks, with the
    heated strength in tension and no thermal stress.
  ru: >-
    Метод расчёта выбирается как в СП 63. Так же назначается запас арматуры в сечении, которое разрушилось бы при
    образовании трещины: по сопротивлению нагретого бетона растяжению, без температурных напряжений.
topics: [strength, bending, heat]

rules:
  method_reaches: {adopts: sp63/8.1.1/method_reaches}
  steel_reserve: {adopts: sp63/8.1.3/steel_reserve}
