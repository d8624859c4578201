clause: "6.2.11"
title: {en: Yield strain of steel, ru: Деформация арматуры при расчётном сопротивлении}
summary:
  en: Steel with a yield plateau reaches its design strength elastically. Steel without one (A600 and stronger) takes 0.002 more.
  ru: Арматура с площадкой текучести достигает расчётного сопротивления упруго. Без площадки (А600 и прочнее) деформация больше на 0,002.
topics: [materials]

quantities:
  eps_s0:
    title: {en: strain at the design strength, ru: деформация при расчётном сопротивлении}
    symbol: ε_s0
    number: 6.11, 6.12
    formula: if steel in (A240, A400, A500, B500, Vr500) then Rs / Es else Rs / Es + 0.002

examples:
  - {given: {type: beam, steel: A500}, values: {eps_s0: 0.002175}, working: 435/200000}
  - {given: {type: beam, steel: A600}, values: {eps_s0: 0.0046}, working: 520/200000 + 0.002}
