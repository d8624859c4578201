clause: "8.1.34"
title: {en: Axial force and shear, ru: Влияние продольной силы на поперечную}
summary:
  en: >-
    The factor φn allows for N.
    Moderate compression raises the concrete's share by up to a quarter; heavy compression and tension lower it. The mean stress
    is taken on the concrete alone, except under heavy compression or with over 3 % of steel, when the bars take their part in
    the ratio of the strengths. For mean tension above Rbt the code gives no factor.
  ru: >-
    Коэффициент φn учитывает продольную силу N.
    Умеренное сжатие повышает усилие в бетоне до четверти, сильное сжатие и растяжение его снижают. Среднее напряжение
    определяется без арматуры; при сильном сжатии или армировании больше 3 % арматура учитывается в отношении расчётных
    сопротивлений. Для среднего растяжения выше Rbt коэффициента в нормах нет.
topics: [strength, shear]

reasons:
  tension_over_Rbt:
    en: the code gives no φn for a mean tensile stress above Rbt; enlarge the section, or justify the shear by a separate calculation
    ru: при среднем растягивающем напряжении выше Rbt значения φn в нормах нет; увеличьте сечение или обоснуйте прочность отдельным расчётом

quantities:
  sigma_gross:
    title: {en: mean stress on the concrete section, ru: среднее напряжение без учёта арматуры}
    symbol: σ
    unit: MPa
    formula: abs(N_shear) / A
  sigma_cp:
    title: {en: mean compressive stress in the concrete, ru: среднее сжимающее напряжение в бетоне}
    symbol: σ_cp
    unit: MPa
    formula: >-
      if sigma_gross <= 0.75 * Rb and sum(As_counted for bars if axis == bar_axis and given(n)) <= 3 % * A then sigma_gross
      else N_shear / (A + sum(As_counted * Rsc for bars if axis == bar_axis and placed) / Rb)
  phi_n:
    title: {en: factor for the axial force, ru: коэффициент влияния продольной силы}
    symbol: φ_n
    formula: >-
      if N_shear == 0 then 1
      else if N_shear > 0 then interpolate(sigma_cp / Rb, 0 -> 1, 0.25 -> 1.25, 0.75 -> 1.25, 1 -> 0)
      else if not known(sigma_gross / Rbt) or sigma_gross <= Rbt then 1 - sigma_gross / (2 * Rbt)
      else out_of_scope(tension_over_Rbt)

example_member: {type: column, b: 400, h: 500, bars: 4d20, steel: A400, Rb: 10, Rbt: 1}
examples:
  - {given: {loads: [{Q: 1}]}, values: {phi_n short: 1}, working: N = 0}
  - {given: {loads: [{N: 200}]}, values: {phi_n short: 1.1}, working: 1 + 1/10}
  - {given: {loads: [{N: 1500}]}, values: {phi_n short: 1.25, sigma_cp short: 7.5}, working: 1500/200 = 7.5}
  - {given: {loads: [{N: 1501}]}, values: {sigma_cp short: 6.15209}, working: 1501/(200 + 35·1.2566)}
  - {given: {loads: [{N: 2200}]}, values: {phi_n short: 0.491476}, working: 5·(1 − 9.017/10)}
  - {given: {bars: 8d32, h: 536, loads: [{N: 500}]}, values: {phi_n short: 1.11374}, working: 6434/214400 = 3.001 %; 1 + 1.137/10}
  - {given: {bars: 8d32, h: 537, loads: [{N: 500}]}, values: {phi_n short: 1.23277}, working: 6434/214800 = 2.995 %; 1 + 2.328/10}
  - {given: {loads: [{N: -80}]}, values: {phi_n short: 0.8}, working: 1 − 0.4/2}
  - {given: {loads: [{N: -200}]}, values: {phi_n short: 0.5}, working: 1 − 1/2}
  - {given: {loads: [{N: -201}]}, values: {phi_n short: out_of_scope}, working: 1.005 > 1}
