clause: "6.23"
title: {en: Mean expansion of bars in cracked concrete, ru: Среднее расширение арматуры в бетоне с трещинами}
summary:
  en: Between cracks the concrete holds the bars back, the more so the fewer they are.
  ru: Между трещинами бетон сдерживает удлинение арматуры, и тем сильнее, чем её меньше.
topics: [heat]

quantities:
  psi_thermal:
    title: {en: share of the bars' free expansion, ru: коэффициент работы бетона между трещинами}
    symbol: ψ_s
    for: bars
    formula: interpolate(As / (b * h0), 0.3 % -> 0.7, 0.5 % -> 0.8, 0.8 % -> 0.9, 1 % -> 1)
  alpha_stm:
    title: {en: mean expansion of the bars in concrete, ru: средний коэффициент расширения арматуры в бетоне}
    symbol: α_stm
    unit: 1/°C
    number: "6.42"
    formula: alpha_around + (alpha_st - alpha_around) * psi_thermal
  eps_bars:
    title: {en: mean thermal strain of the bars in concrete, ru: среднее температурное удлинение арматуры в бетоне}
    symbol: ε_sm
    number: "6.41"
    formula: alpha_stm * t_steel

example_member: {type: beam, b: 250, h: 550, a: 50, steel: A400, t_b: 200}
examples:
  - given: {bottom: 2d18}
    values: {psi_thermal bottom: 0.753575, alpha_stm bottom: 12.1375e-6}
    working: μ = 0.40715 %; 9.5 + 3.5·0.753575
  - {given: {bottom: 3d20}, values: {psi_thermal bottom: 0.884661}, working: μ = 0.75398 %}
  - {given: {bottom: 3d22}, values: {psi_thermal bottom: 0.956159}, working: μ = 0.91232 %}
