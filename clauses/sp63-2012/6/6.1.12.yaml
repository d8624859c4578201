clause: "6.1.12"
title: {en: Working-condition factors of concrete, ru: Коэффициенты условий работы бетона}
summary:
  en: >-
    Long-term load reduces both strengths. Plain concrete, vertical lifts over 1.5 m and damp cellular concrete reduce
    the compressive strength alone. Frost changes nothing down to −40 °C; below that the factor must be given.
  ru: >-
    Длительная нагрузка снижает оба сопротивления. Отсутствие рабочей арматуры, бетонирование в вертикальном положении
    слоями выше 1,5 м и влажность ячеистого бетона снижают только сопротивление сжатию. Мороз до −40 °C не учитывается;
    при более низкой температуре коэффициент нужно задать.
topics: [materials]

reasons:
  frost_factor:
    en: below −40 °C the code gives no γb5; give gamma_b5
    ru: при температуре ниже −40 °C значения γb5 в своде правил нет; задайте gamma_b5

quantities:
  gamma_b1:
    title: {en: factor for the duration of the load, ru: коэффициент длительности нагрузки}
    symbol: γ_b1
    <<: &factor {givable: true, max: 1}
    formula: if duration == short then 1 else if is_cellular or concrete_kind == porous then 0.85 else 0.9
  gamma_b2:
    title: {en: factor for plain concrete, ru: коэффициент для бетонных конструкций}
    symbol: γ_b2
    <<: *factor
    formula: if plain then 0.9 else 1
  gamma_b3:
    title: {en: factor for vertical casting, ru: коэффициент вертикального бетонирования}
    symbol: γ_b3
    <<: *factor
    formula: >-
      if casting == vertical and (if given(pour_height) then pour_height > 1.5 m else assume(pour_height, true))
      then 0.85 else 1
  gamma_b4:
    title: {en: factor for the moisture of cellular concrete, ru: коэффициент влажности ячеистого бетона}
    symbol: γ_b4
    <<: *factor
    formula: if is_cellular then interpolate(moisture, 10 % -> 1, 25 % -> 0.85) else 1
  gamma_b5:
    title: {en: factor for freezing and thawing, ru: коэффициент замораживания и оттаивания}
    symbol: γ_b5
    <<: *factor
    formula: >-
      if severe_frost then out_of_scope(frost_factor)
      else if given(exposure) and exposure == outdoor and not given(winter_temperature) then assume(winter_temperature, 1)
      else 1
  Rb:
    title: {en: design compressive strength of concrete, ru: расчётное сопротивление бетона сжатию}
    symbol: R_b
    unit: MPa
    givable: true
    max: 80
    formula: gamma_b1 * gamma_b2 * gamma_b3 * gamma_b4 * gamma_b5 * Rb_0
  Rbt:
    title: {en: design tensile strength of concrete, ru: расчётное сопротивление бетона растяжению}
    symbol: R_bt
    unit: MPa
    givable: true
    max: 4
    formula: gamma_b1 * gamma_b5 * Rbt_0

example_member: {type: beam, concrete: B25, loads: [{M: 1}]}
examples:
  - {given: {}, values: {Rb short: 14.5, Rb long: 13.05, Rbt short: 1.05, Rbt long: 0.945}, working: 0.9·14.5; 0.9·1.05}
  - {given: {type: column}, values: {Rb short: 12.325, Rbt short: 1.05}, working: 0.85·14.5}
  - {given: {type: column, pour_height: 1500}, values: {Rb short: 14.5}, working: 1500 ≤ 1500}
  - {given: {type: column, pour_height: 1510}, values: {Rb short: 12.325}, working: 1510 > 1500}
  - {given: {type: column, construction: precast}, values: {Rb short: 14.5}, working: —}
  - {given: {plain: true}, values: {Rb long: 11.745, Rbt long: 0.945}, working: 0.9·0.9·14.5}
  - {given: {concrete: B10, concrete_kind: cellular, moisture: 20}, values: {Rb long: 4.59}, working: 0.85·0.9·6.0}
  - {given: {concrete: B5, concrete_kind: porous}, values: {Rb long: 2.38}, working: 0.85·2.8}
  - {given: {exposure: outdoor}, values: {Rb short: 14.5}, working: γ_b5 = 1}
  - {given: {winter_temperature: -45}, values: {Rb short: out_of_scope}, working: −45 < −40}
  - {given: {winter_temperature: -45, gamma_b5: 0.8}, values: {Rb short: 11.6, Rbt short: 0.84}, working: 0.8·14.5; 0.8·1.05}
  - {given: {type: column, Rb: 10}, values: {Rb long: 10}, working: —}
