clause: table 16
title: {en: Working-condition factors of concrete, ru: Коэффициенты условий работы бетона}
summary:
  en: >-
    The factors are those of SP 63 6.1.12, with two additions. A raft or footing over 1.5 m thick counts as concreted in a
    tall lift, unless its casting or a lower pour_height is told. Where freeze_thaw is told, the frost factor that SP 63 leaves to
    special guidance comes from the withdrawn SNiP 2.03.01-84* (table 17, second hand).
  ru: >-
    Коэффициенты те же, что в п. 6.1.12 СП 63, с двумя дополнениями. Фундамент толще 1,5 м считается бетонируемым
    высоким слоем, если не заданы casting или меньшая pour_height. Если задано поле freeze_thaw, коэффициент замораживания,
    который СП 63 относит к специальным указаниям, берётся из отменённого СНиП 2.03.01-84* (табл. 17, по справочнику).
topics: [materials]

tables:
  frost_factor_dense:
    title: {en: frost factor of heavy and fine-grained concrete, ru: коэффициент замораживания для тяжёлого и мелкозернистого бетона}
    <<: &frost {keys: [freeze_thaw, winter_temperature], between: {winter_temperature: previous}, columns: [-100, -40, -20, -5, 50]}
    rows:
      saturated: [0.70, 0.85, 0.90, 0.95, 0.95]
      occasional: [0.90, 1, 1, 1, 1]
  frost_factor_light:
    title: {en: frost factor of lightweight concrete, ru: коэффициент замораживания для лёгкого и поризованного бетона}
    <<: *frost
    rows:
      saturated: [0.80, 0.90, 1, 1, 1]
      occasional: [1, 1, 1, 1, 1]

reasons:
  cellular_frost:
    en: the guide has no frost factor for cellular concrete; give gamma_b5
    ru: для ячеистого бетона коэффициента замораживания в справочнике нет; задайте gamma_b5

quantities:
  gamma_b3:
    replaces: true
    title: {en: factor for the way of concreting, ru: коэффициент условий бетонирования}
    symbol: γ_b3
    formula: >-
      if bored then gamma_pile
      else if type in (raft, footing) and not given(casting)
        and (if given(pour_height) then min(h, pour_height) else h) > 1.5 m then 0.85
      else previous
  gamma_b5:
    replaces: true
    where: given(freeze_thaw)
    title: {en: factor for freezing and thawing, ru: коэффициент замораживания и оттаивания}
    symbol: γ_b5
    formula: >-
      if is_cellular then out_of_scope(cellular_frost)
      else if concrete_kind in (light, porous) then frost_factor_light[freeze_thaw, winter_temperature]
      else frost_factor_dense[freeze_thaw, winter_temperature]

example_member: {type: raft, h: 800, concrete: B25}
examples:
  - {given: {h: 1500}, values: {gamma_b3: 1, gamma_b5: 1}, working: 1500 ≤ 1500}
  - {given: {h: 1510}, values: {gamma_b3: 0.85}, working: 1510 > 1500}
  - {given: {type: footing, h: 1800}, values: {gamma_b3: 0.85}, working: 1800 > 1500}
  - {given: {h: 2000, pour_height: 1000}, values: {gamma_b3: 1}, working: 1000 ≤ 1500}
  - {given: {h: 2000, casting: horizontal}, values: {gamma_b3: 1}, working: —}
  - {given: {type: wall, h: 200}, values: {gamma_b3: 0.85}, working: 6.1.12}
  - {given: {freeze_thaw: saturated, winter_temperature: -41}, values: {gamma_b5: 0.7}, working: −41 < −40}
  - {given: {freeze_thaw: saturated, winter_temperature: -40}, values: {gamma_b5: 0.85}, working: −40 ≤ −40 < −20}
  - {given: {freeze_thaw: saturated, winter_temperature: -20}, values: {gamma_b5: 0.9}, working: −20 ≤ −20 < −5}
  - {given: {freeze_thaw: saturated, winter_temperature: -5}, values: {gamma_b5: 0.95}, working: −5 ≥ −5}
  - {given: {freeze_thaw: occasional, winter_temperature: -45}, values: {gamma_b5: 0.9}, working: −45 < −40}
  - {given: {freeze_thaw: saturated, winter_temperature: -45, concrete_kind: light}, values: {gamma_b5: 0.8}, working: −45 < −40}
  - {given: {freeze_thaw: saturated, winter_temperature: -30, concrete_kind: cellular}, values: {gamma_b5: out_of_scope}, working: —}
