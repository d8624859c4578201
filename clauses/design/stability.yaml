clause: stability
title: {en: Stability of the whole structure, ru: Устойчивость конструктивной системы}
summary:
  en: The totals from the analysis of the building, listed on any one member, such as its raft. Each row is one direction or combination.
  ru: Итоги расчёта здания, перечисленные при любом одном элементе, например фундаментной плите. Запись — одно направление или сочетание.
topics: [strength, stability]

entities:
  stability: {title: {en: stability case, ru: случай устойчивости}, key: stability, role: detail}

fields:
  M_overturning: {title: {en: overturning moment, ru: опрокидывающий момент}, symbol: M_ov, unit: kN·m, min: 0, for: stability}
  M_holding: {title: {en: restoring moment, ru: удерживающий момент}, symbol: M_h, unit: kN·m, min: 0, for: stability}
  H_sliding: {title: {en: sliding force, ru: сдвигающая сила}, symbol: H_sl, unit: kN, min: 0, for: stability}
  H_holding: {title: {en: force that resists sliding, ru: удерживающая горизонтальная сила}, symbol: H_h, unit: kN, min: 0, for: stability}
  buckling_factor: {title: {en: critical load over design load, ru: коэффициент запаса по устойчивости формы}, symbol: k, for: stability}

demands:
  position_stability:
    for: stability
    when: given(M_overturning) or given(M_holding) or given(H_sliding) or given(H_holding) or not given(buckling_factor)
    message: {en: no selected rule checks this case for overturning or sliding, ru: этот случай не проверяется на опрокидывание или сдвиг ни одним из выбранных правил}
  buckling_factor:
    for: stability
    when: given(buckling_factor)
    message: {en: no selected rule sets a margin against overall buckling, ru: ни одно из выбранных правил не нормирует запас по устойчивости формы}

example_member: {type: raft}
examples:
  - {given: {stability: [{buckling_factor: 3}]}, expect: {position_stability: quiet, buckling_factor: raised}, working: —}
  - {given: {stability: [{H_sliding: 3}]}, expect: {position_stability: raised, buckling_factor: quiet}, working: —}
