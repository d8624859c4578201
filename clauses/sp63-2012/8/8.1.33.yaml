clause: "8.1.33"
title: {en: Shear on inclined sections, ru: Прочность наклонных сечений на поперечную силу}
summary:
  en: >-
    The closed check (8.60) adds a least share of the concrete to that of the stirrups over one effective depth.
    Stirrups count only if they are strong enough, close enough and thick enough. It takes no credit for a nearby support
    or for the load q, so the general check (8.56), which is not encoded, may allow more.
  ru: >-
    В упрощённом условии (8.60) складываются наименьшее усилие в бетоне и усилие в хомутах на длине одной рабочей высоты.
    Хомуты учитываются, только если достаточны их интенсивность, шаг и диаметр. Близость опоры и нагрузка q идут в запас,
    поэтому общее условие (8.56), которое не реализовано, может дать большую несущую способность.
topics: [strength, shear]

quantities:
  Qb1:
    title: {en: shear carried by the concrete, ru: "поперечная сила, воспринимаемая бетоном"}
    symbol: Q_b1
    unit: kN
    number: "8.61"
    formula: 0.5 * Rbt * b * h0
  Asw:
    title: {en: area of the legs in one plane, ru: площадь ветвей хомутов в одной плоскости}
    symbol: A_sw
    unit: mm2
    for: member
    formula: legs * pi * dsw^2 / 4
  qsw:
    title: {en: force in the stirrups per length, ru: усилие в хомутах на единицу длины}
    symbol: q_sw
    unit: kN/m
    for: member
    number: "8.59"
    formula: Rsw * Asw / sw
  sw_max:
    title: {en: widest spacing at which stirrups count, ru: наибольший учитываемый шаг хомутов}
    symbol: s_w,max
    unit: mm
    for: load
    formula: Rbt * b * h0^2 / abs(Q)
  stirrups_count:
    title: {en: the stirrups count, ru: хомуты учитываются в расчёте}
    type: condition
    for: load
    formula: >-
      has_stirrups and qsw >= 0.25 * Rbt * b and sw <= sw_max and sw <= sw_by_design and (welded or dsw >= dsw_min)
  Qsw1:
    title: {en: shear carried by the stirrups, ru: "поперечная сила, воспринимаемая хомутами"}
    symbol: Q_sw,1
    unit: kN
    for: load
    number: "8.62"
    formula: if stirrups_count then max(0, qsw * h0) else 0
  Q_closed:
    title: {en: shear strength, ru: несущая способность по поперечной силе}
    symbol: Q_ult
    unit: kN
    for: load
    number: "8.60"
    formula: if known(Qsw1) or abs(Q) > Qb1 then Qb1 + Qsw1 else Qb1

rules:
  shear:
    title: {en: Shear force on an inclined section, ru: Поперечная сила в наклонном сечении}
    for: load
    when: pure_shear
    require: abs(Q) <= Q_closed
    within: shear_alone
    covers: [Q]
    method: simplified

example_member: {type: beam, b: 300, h: 600, a: 50, bottom: 3d20, tension: bottom, concrete: B25, stirrups: 2d8@150 A240}
examples:
  - given: {loads: [{Q: 120}]}
    expect: {shear: pass 0.8533}
    values: {Qb1 long: 77.9625, qsw: 113.935}
    working: 0.5·0.945·300·550 + 170·100.53/150·550 = 77.96 + 62.66
  - {given: {loads: [{Q: 140.62}]}, expect: {shear: pass 1}, working: 140.62/140.63}
  - {given: {loads: [{Q: -150, Q_long: 0}]}, expect: {shear: fail 1.0048}, working: 150/(86.63 + 62.66)}
  - {given: {stirrups: 2d8@218 A240, loads: [{Q: 100, Q_long: 0}]}, expect: {shear: fail 1.1544}, working: q_sw = 78.4 < 78.75; 100/86.63}
  - {given: {stirrups: 2d8@217 A240, loads: [{Q: 100, Q_long: 0}]}, expect: {shear: pass 0.7696}, working: q_sw = 78.76; 100/(86.63 + 43.32)}
  - {given: {stirrups: 4d12@280 A400, loads: [{Q: 100}]}, expect: {shear: fail 1.2827}, working: 280 > 275; 100/77.96}
  - {given: {stirrups: 4d14@275 A400, loads: [{Q: 320}]}, expect: {shear: fail 4.1045}, values: {sw_max long: 267.996}, working: 275 > 268; 320/77.96}
  - {given: {stirrups: 4d5@100 B500, loads: [{Q: 100}]}, expect: {shear: fail 1.2827}, working: 5 < 6; 100/77.96}
  - {given: {stirrups: 4d5@100 B500 welded, loads: [{Q: 100}]}, expect: {shear: pass 0.4818}, working: 100/(77.96 + 129.59)}
  - {given: {stirrups: , loads: [{Q: 70}]}, expect: {shear: pass 0.8979}, working: 70/77.96}
  - {given: {stirrups: , loads: [{Q: 100}]}, expect: {shear: no_data}, working: 100 > 77.96}
