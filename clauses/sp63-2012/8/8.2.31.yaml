clause: "8.2.31"
title: {en: Deflection from stiffness, ru: Вычисление прогиба по жёсткости}
summary:
  en: >-
    The stiffness of the section is taken for the whole span, so the deflection is its curvature times the span squared
    times a factor from statics. Ends that are not rigidly fixed count as pins. A compressive force magnifies the result.
    Shear strain is left out.
  ru: >-
    Жёсткость сечения принимается постоянной по пролёту, и прогиб равен произведению кривизны, квадрата пролёта и
    коэффициента из строительной механики. Концы без жёсткой заделки считаются шарнирными. Сжимающая сила увеличивает
    прогиб. Деформации сдвига не учитываются.
topics: [serviceability, deflection]

reasons:
  bowed_without_end:
    en: the compressive force reaches the critical one for the section's service stiffness
    ru: сжимающая сила достигает критической при жёсткости сечения по второй группе

quantities:
  S_pinned:
    title: {en: deflection factor of a simple span, ru: коэффициент прогиба свободно опёртой балки}
    symbol: S
    for: member
    formula: if load_shape == uniform then 5 / 48 else if load_shape == point then 1 / 12 else 1 / 8
  S_deflection:
    title: {en: deflection factor of the supports and load, ru: коэффициент расчётной схемы и вида нагрузки}
    symbol: S
    for: member
    formula: >-
      if not given(supports) then assume(supports, S_pinned)
      else if is_cantilever then (if load_shape == uniform then 1 / 4 else if load_shape == point then 1 / 3 else 1 / 2)
      else if load_shape == constant_moment then S_pinned
      else if supports == fixed_fixed then (if load_shape == uniform then 1 / 16 else 1 / 24)
      else if supports == pinned_fixed then (if load_shape == uniform then 0.07703 else 0.05963)
      else S_pinned
  curvature_in_run:
    title: {en: curvature under this load, ru: кривизна от рассматриваемой нагрузки}
    symbol: 1/r
    unit: 1/m
    formula: if duration == long then curvature_sustained else curvature_total
  bowing_share:
    title: {en: compressive force over the critical one, ru: отношение сжимающей силы к критической}
    symbol: N/N_cr
    formula: N * (if is_cantilever then 2 * span else span)^2 * curvature_in_run / (pi^2 * M_face)
  deflection:
    title: {en: deflection, ru: прогиб}
    symbol: f
    unit: mm
    formula: >-
      if N <= 0 or M_face <= 0 then S_deflection * span^2 * curvature_in_run
      else if known(bowing_share) and bowing_share >= 1 then out_of_scope(bowed_without_end)
      else S_deflection * span^2 * curvature_in_run / (1 - bowing_share)

example_member:
  {type: beam, b: 300, h: 600, span: 6000, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12,
   loads: [{state: sls, M: 150, M_long: 118}]}
examples:
  - {given: {}, values: {deflection bottom short: 15.6399, deflection bottom long: 12.1574}, working: 5/48·36·4.17065; 5/48·36·3.24196}
  - {given: {load_shape: point}, values: {S_deflection: 0.0833333}, working: (P·L³/48)/(P·L/4)}
  - {given: {supports: flexible_flexible}, values: {S_deflection: 0.104167}, working: (5·q·L⁴/384)/(q·L²/8)}
  - {given: {supports: fixed_fixed, load_shape: constant_moment}, values: {S_deflection: 0.125}, working: 1/8}
  - {given: {supports: cantilever}, values: {S_deflection: 0.25}, working: (q·L⁴/8)/(q·L²/2)}
  - {given: {supports: cantilever, load_shape: point}, values: {S_deflection: 0.333333}, working: (P·L³/3)/(P·L)}
  - {given: {supports: cantilever, load_shape: constant_moment}, values: {S_deflection: 0.5}, working: 1/2}
  - {given: {supports: fixed_fixed}, values: {S_deflection: 0.0625}, working: (q·L⁴/384)/(q·L²/24)}
  - {given: {supports: fixed_fixed, load_shape: point}, values: {S_deflection: 0.0416667}, working: (P·L³/192)/(P·L/8)}
  - {given: {supports: pinned_fixed}, values: {S_deflection: 0.07703}, working: (q·L⁴/184.63)/(9·q·L²/128)}
  - {given: {supports: pinned_fixed, load_shape: point}, values: {S_deflection: 0.05963}, working: (P·L³/48/√5)/(5·P·L/32)}
  - given: {loads: [{M: 150, M_long: 118, N: 200, N_long: 100}]}
    values: {deflection bottom short: 14.7713}
    working: 14.4936/(1 − 200·36·0.00386496/(π²·150))
  - given: {supports: cantilever, span: 25000, loads: [{M: 150, M_long: 118, N: 200, N_long: 100}]}
    values: {bowing_share bottom short: 1.30534, deflection bottom short: out_of_scope}
    working: 200·50²·0.00386496/(π²·150)
  - {given: {loads: [{M: 100, N: -100}]}, values: {deflection bottom short: 9.95326}, working: 5/48·36·2.6542}
  - {given: {loads: [{M: 10, M_long: 0, N: 100}]}, values: {deflection bottom long: 0}, working: M_l = 0}
  - given: {supports: cantilever, span: 22100, loads: [{M: 150, M_long: 118, N: 200, N_long: 100}]}
    values: {deflection bottom short: out_of_scope}
    working: N/N_cr = 1.02
