clause: "6.1.20"
title: {en: Ultimate compressive strain, ru: Предельная деформация сжатия}
summary:
  en: >-
    Under short-term load dense concrete crushes at a strain of 0.0035 up to B60, falling from 0.0033 at B70 to 0.0028
    at B100. The clause's three-line diagram is not encoded.
  ru: >-
    При кратковременной нагрузке предельная деформация плотного бетона равна 0,0035 до класса B60 и убывает от 0,0033
    для B70 до 0,0028 для B100. Трёхлинейная диаграмма из этого пункта не реализована.
topics: [materials]

quantities:
  eps_b2:
    title: {en: short-term ultimate compressive strain, ru: кратковременная предельная деформация сжатия}
    symbol: ε_b2
    givable: true
    max: 0.006
    formula: >-
      if not is_dense then out_of_scope(special_concrete)
      else if B <= 60 then 0.0035
      else interpolate(B, 70 -> 0.0033, 100 -> 0.0028)

example_member: {type: beam}
examples:
  - {given: {concrete: B60}, values: {eps_b2: 0.0035}, working: —}
  - {given: {concrete: B80}, values: {eps_b2: 0.00313333}, working: 0.0033 − 0.0005·10/30}
  - {given: {concrete: B20, concrete_kind: light}, values: {eps_b2: out_of_scope}, working: —}
