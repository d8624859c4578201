clause: "1"
title: {en: Scope, ru: Область применения}
summary:
  en: >-
    The code covers structures kept between −70 and +50 °C, of concrete weighing 500 to 2500 kg/m³. None of its rules
    passes a member outside these bounds. Aggressive surroundings are outside it too, and need another document. So are
    bridges, hydraulic works and composite structures, of which the design file cannot tell.
  ru: >-
    Свод правил действует при температурах от −70 до +50 °C и плотности бетона от 500 до 2500 кг/м³. За этими
    границами ни одна его проверка не считается выполненной. Для агрессивных сред нужен другой документ. Мосты, гидротехнические и
    сталежелезобетонные конструкции тоже вне его области, но по файлу проекта они не распознаются.
topics: [detailing, materials]

reasons:
  heated:
    en: SP 63 does not cover members above 50 °C or special mixes for them; SP 27 does
    ru: СП 63 не действует при нагреве выше 50 °C и для жаростойких составов, нужен СП 27
  too_cold:
    en: SP 63 does not cover temperatures below −70 °C
    ru: СП 63 не действует при температуре ниже −70 °C
  density:
    en: SP 63 covers densities from 500 to 2500 kg/m³
    ru: СП 63 действует при плотности бетона от 500 до 2500 кг/м³

quantities:
  t_ordinary:
    title: {en: highest temperature within the code's scope, ru: наибольшая температура в области применения}
    symbol: t_0
    unit: °C
    formula: 50 °C
  heated:
    title: {en: heated above 50 °C, ru: нагрев выше 50 °C}
    type: condition
    for: member
    formula: >-
      if not temperature_told then heating_told and unknown(t_b)
      else (given(t_b) and t_b > t_ordinary) or (given(t_s) and t_s > t_ordinary)
      or (given(t_bottom) and t_bottom > t_ordinary) or (given(t_top) and t_top > t_ordinary)
      or (given(t_s_bottom) and t_s_bottom > t_ordinary) or (given(t_s_top) and t_s_top > t_ordinary)
      or (given(t_sw) and t_sw > t_ordinary) or (by_heat_flow and t_inside > t_ordinary)
      or any(given(t_detail) and t_detail > t_ordinary for anchorage)
      or any(given(t_detail) and t_detail > t_ordinary for lap)
  too_cold:
    title: {en: cooled below −70 °C, ru: охлаждение ниже −70 °C}
    type: condition
    for: member
    formula: >-
      (given(t_b) and t_b < -70 °C) or (given(t_s) and t_s < -70 °C)
      or (given(winter_temperature) and winter_temperature < -70 °C)
  not_heated:
    title: {en: within the upper temperature bound, ru: верхняя граница температуры соблюдена}
    type: condition
    for: member
    formula: not (heated or (given(composition) and composition != 1)) or (known(heated) and out_of_scope(heated))
  within_scope:
    title: {en: within the scope of SP 63, ru: элемент в области применения СП 63}
    type: condition
    for: member
    formula: >-
      not_heated and (not too_cold or out_of_scope(too_cold))
      and (not given(density) or (density >= 500 kg/m3 and density <= 2500 kg/m3) or out_of_scope(density))

rules:
  scope:
    title: {en: Temperature and density are within the code's scope, ru: Температура и плотность в области применения}
    when: temperature_told or heating_told or given(composition) or given(winter_temperature) or given(density)
    require: within_scope

example_member: {type: beam}
examples:
  - {given: {t_b: 50, t_s: 50, composition: 1}, expect: {scope: pass}, working: 50 ≤ 50}
  - {given: {t_b: 51, t_s: 20}, expect: {scope: out_of_scope}, working: 51 > 50}
  - {given: {t_s: 51}, expect: {scope: out_of_scope}, working: 51 > 50}
  - {given: {t_b: 20, composition: 2}, expect: {scope: out_of_scope}, working: 2 ≠ 1}
  - {given: {heating: long}, expect: {scope: no_data}, working: "t_b = ?"}
  - {given: {t_b: -70, t_s: -70, winter_temperature: -70}, expect: {scope: pass}, working: −70 ≥ −70}
  - {given: {t_b: -71}, expect: {scope: out_of_scope}, working: −71 < −70}
  - {given: {t_s: -71}, expect: {scope: out_of_scope}, working: −71 < −70}
  - {given: {winter_temperature: -71}, expect: {scope: out_of_scope}, working: −71 < −70}
  - {given: {concrete: B25 D2500}, expect: {scope: pass}, working: 2500 ≤ 2500}
  - {given: {concrete: B25 D2510}, expect: {scope: out_of_scope}, working: 2510 > 2500}
  - {given: {concrete: B2 D500}, expect: {scope: pass}, working: 500 ≥ 500}
  - {given: {concrete: B2 D490}, expect: {scope: out_of_scope}, working: 490 < 500}
  - {given: {}, expect: {scope: not_applicable}, working: —}
  - given: {t_bottom: 50, t_top: 50, t_s_bottom: 50, t_s_top: 50, t_sw: 50, laps: [{t: 50}], anchorages: [{t: 50}]}
    expect: {scope: pass}
    working: 50 ≤ 50
  - {given: {t_inside: 51}, expect: {scope: out_of_scope}, working: 51 > 50}
  - {given: {t_inside: 51, t_b: 20}, expect: {scope: pass}, working: 20 ≤ 50}
