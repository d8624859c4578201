clause: "7.2"
title: {en: Depth at which a pile is fixed, ru: Глубина условной заделки сваи}
summary:
  en: >-
    A pile acts as if rigidly fixed at 2/αε below the ground, or at the rock if a bored pile meets it sooner (SP 24 7.1.8
    and annex Б, second hand). Piles of a group weaken the soil's hold on each other; the factor for it is the author's
    approximation, said to be within 10 % of the standard's, and is never taken above 1. A rectangular pile is taken
    in the plane that gives the greater depth.
  ru: >-
    Свая считается жёстко защемлённой на глубине 2/αε, а буровая — в скальном грунте, если он залегает выше (СП 24, п. 7.1.8
    и приложение Б, по справочнику). Взаимное влияние свай куста учитывается по приближённой формуле автора, который
    оценивает её погрешность в 10 %; коэффициент принимается не больше 1. Прямоугольная свая рассматривается в той плоскости,
    где глубина заделки больше.
topics: [slenderness]

quantities:
  d_pile:
    title: {en: diameter or smaller side of the pile, ru: диаметр или меньшая сторона сваи}
    symbol: d
    unit: mm
    for: member
    formula: if is_round then D else min(b, h)
  b_pile:
    title: {en: notional width of the pile, ru: условная ширина сваи}
    symbol: b_p
    unit: mm
    for: member
    formula: if d_pile >= 0.8 m then d_pile + 1 m else 1.5 * d_pile + 0.5 m
  I_pile:
    title: {en: moment of inertia of the pile, ru: момент инерции сечения сваи}
    symbol: I
    unit: m4
    for: member
    formula: A * max(i, i_z)^2
  E_pile:
    title: {en: modulus of the pile (SP 430 6.2.7), ru: "модуль упругости сваи (СП 430, п. 6.2.7)"}
    symbol: E
    unit: MPa
    for: member
    formula: 0.6 * Eb
  alpha_group:
    title: {en: factor for the piles of a group, ru: коэффициент взаимного влияния свай}
    symbol: α_i
    for: member
    givable: true
    max: 1
    formula: >-
      if pile_count == 1 then 1
      else min(1, (if driven then 1.2 else 1)
        * (0.0772 * pile_spacing / (if is_round then D else max(b, h)) - 0.098 * ln(pile_count) + 0.5341))
  alpha_soil:
    title: {en: deformation factor of the pile in the soil, ru: коэффициент деформации сваи в грунте}
    symbol: α_ε
    unit: 1/m
    for: member
    formula: (alpha_group * K_soil * b_pile * (1 m)^5 / (E_pile * I_pile))^0.2 / 1 m
  l_fixity:
    title: {en: length of the pile down to its fixity, ru: длина сваи до условной заделки}
    symbol: l_1
    unit: mm
    for: member
    formula: free_length + (if bored and given(rock_depth) then min(2 / alpha_soil, rock_depth) else 2 / alpha_soil)

example_member: {type: pile, concrete: B40, pile_soil: medium_sand, void_ratio: 0.55}
examples:
  - given: {D: 1300, pile_count: 88, pile_spacing: 2500}
    values: {b_pile: 2300, I_pile: 0.140198, E_pile: 21600, alpha_group: 0.243783, alpha_soil: 0.256529, l_fixity: 7796.4}
    working: π·1.3⁴/64; (0.24378·6000·2.3/(21.6e6·0.1402))^0.2; 2/0.25653
  - {given: {D: 1300, pile_count: 88, pile_spacing: 2500, rock_depth: 5000, free_length: 1000}, values: {l_fixity: 6000}, working: 1000 + 5000}
  - {given: {D: 1300, pile_count: 88, pile_spacing: 2500, rock_depth: 9000}, values: {l_fixity: 7796.4}, working: 7796 < 9000}
  - {given: {D: 790, pile_count: 1}, values: {b_pile: 1685, alpha_group: 1}, working: 1.5·0.79 + 0.5}
  - {given: {D: 800, pile_count: 2, pile_spacing: 8000}, values: {b_pile: 1800, alpha_group: 1}, working: 0.8 + 1; 1.238 > 1}
  - given: {b: 300, h: 400, construction: precast, driven: true, pile_count: 4, pile_spacing: 1200, rock_depth: 1000}
    values: {b_pile: 950, I_pile: 0.0016, alpha_group: 0.755812, l_fixity: 3033.1}
    working: 1.2·(0.0772·3 − 0.098·ln 4 + 0.5341); 2/(0.75581·6000·0.95/34560)^0.2
