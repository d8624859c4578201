clause: "8.1.6"
title: {en: Boundary depth of the compressed zone ξR, ru: Граничная высота сжатой зоны ξR}
summary:
  en: >-
    At this relative depth the stretched steel yields just as the concrete crushes. It is smaller for heavy concrete of
    B70 and above, and for fine-grained concrete.
  ru: >-
    При такой относительной высоте растянутая арматура достигает расчётного сопротивления одновременно с разрушением
    бетона. Для тяжёлого бетона B70 и выше и для мелкозернистого бетона она меньше.
topics: [strength, bending]

quantities:
  eps_s_el:
    title: {en: strain of the stretched bars at their strength, ru: деформация растянутой арматуры при напряжении Rs}
    symbol: ε_s,el
    number: "8.2"
    formula: Rs / Es
  eps_far_yield:
    title: {en: yield strain of the stretched bars, ru: деформация текучести растянутой арматуры}
    symbol: "ε_s,el"
    quiet: true
    for: load
    formula: sum(eps_s_el for bars if is_far)
  k_xi_R:
    title: {en: depth of the stress block over that of the neutral axis, ru: отношение условной высоты сжатой зоны к фактической}
    symbol: ω
    for: member
    formula: if is_fine_grained or B >= 70 then 0.7 else 0.8
  xi_R:
    - &boundary
      title: {en: boundary relative depth, ru: граничная относительная высота сжатой зоны}
      symbol: ξ_R
      for: load
      number: "8.1"
      formula: k_xi_R / (1 + eps_far_yield / eps_b2)
    - {<<: *boundary, for: layer}

example_member: {type: beam, loads: [{M: 1}]}
examples:
  - {given: {concrete: B25, steel: A400}, values: {xi_R: 0.533333}, working: 0.8/(1 + 0.00175/0.0035)}
  - {given: {concrete: B25, steel: A500}, values: {xi_R: 0.493392}, working: 0.8/(1 + 0.002175/0.0035)}
  - {given: {concrete: B70, steel: A400}, values: {xi_R: 0.457426}, working: 0.7/(1 + 0.00175/0.0033)}
  - {given: {concrete: B25, concrete_kind: fine_a, steel: A400}, values: {xi_R: 0.466667}, working: 0.7/1.5}
