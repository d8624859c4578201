codes: [sp63-2012, guide]
cases:
  guide-pile-length:
    title: {en: Effective length of a 1300 mm bored pile, ru: Расчётная длина буронабивной сваи диаметром 1300 мм}
    source: The guide, appendix А
    member:
      {type: pile, D: 1300, concrete: B40, pile_soil: medium_sand, void_ratio: 0.55, pile_count: 88, pile_spacing: 2500,
       pile_head: hinged, cap_held: true}
    compare:
      - {quantity: alpha_group, printed: 0.243, ours: 0.24378}
      - {quantity: K_soil, printed: 6000, ours: 6000}
      - {quantity: b_pile, printed: 2300, ours: 2300}
      - {quantity: E_pile, printed: 21600, ours: 21600}
      - quantity: I_pile
        printed: 0.0829
        ours: 0.1402
        reason: {en: The diameter is squared instead of raised to the fourth power., ru: Диаметр возведён в квадрат вместо четвёртой степени.}
      - {quantity: alpha_soil, printed: 0.285, ours: 0.25653, reason: {en: It follows from the moment of inertia., ru: Следствие ошибки в моменте инерции.}}
      - quantity: l_fixity
        printed: 8230
        ours: 7796.4
        reason: {en: The example divides by αi instead of αε., ru: В примере деление на αi вместо αε.}
      - {quantity: l0, printed: 12340, ours: 11694.6, reason: {en: It follows from the depth of fixity., ru: Следствие ошибки в глубине заделки.}}
