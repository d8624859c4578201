clause: table 20
title: {en: Effective length of a pile, ru: Расчётная длина сваи}
summary:
  en: >-
    The length down to the fixity times a factor of SP 63 8.1.17: 0.8 for a rigid joint with the cap; for a hinged one,
    1.5 if the cap is held sideways and 2 if not. It is used where the soil is told and l0 is not.
  ru: >-
    Длина до условной заделки умножается на коэффициент по п. 8.1.17 СП 63: 0,8 при жёстком сопряжении с ростверком; при
    шарнирном — 1,5, если ростверк упирается в грунт, и 2, если нет. Применяется, когда задан грунт и не задана l0.
topics: [slenderness]

quantities:
  pile_supports:
    title: {en: how the pile's ends are held, ru: закрепление концов сваи}
    type: supports
    for: member
    formula: if pile_head == rigid then sway_fixed_fixed else if cap_held then sway_pinned_fixed else cantilever
  l0:
    replaces: true
    where: type == pile and (given(pile_soil) or given(K_soil))
    title: {en: effective length, ru: расчётная длина}
    symbol: l_0
    unit: mm
    for: member
    formula: length_factor[pile_supports] * l_fixity

example_member: {type: pile, D: 1300, concrete: B40, pile_soil: medium_sand, void_ratio: 0.55, pile_count: 88, pile_spacing: 2500}
examples:
  - {given: {pile_head: hinged, cap_held: true}, values: {l0: 11694.6}, working: 1.5·7796.4}
  - {given: {pile_head: rigid}, values: {l0: 6237.1}, working: 0.8·7796.4}
  - {given: {pile_soil: , K_soil: 6000}, values: {l0: 15592.8}, working: 2·7796.4}
  - {given: {l0: 9000}, values: {l0: 9000}, working: —}
  - {given: {pile_soil: , length: 5000, supports: cantilever}, values: {l0: 10000}, working: 2·5000}
