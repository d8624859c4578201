clause: "6.1.27"
title: {en: Frost and the strains of concrete, ru: Влияние мороза на деформации бетона}
summary:
  en: >-
    Down to −40 °C frost does not change the diagrams. For colder places the code gives no factor, so the deformation
    model passes nothing there.
  ru: >-
    До −40 °C мороз не меняет диаграмм. Для более низких температур коэффициента в своде правил нет, и деформационная
    модель там прочность не подтверждает.
topics: [materials]

reasons:
  frost_strains:
    en: below −40 °C the code gives no factor for the strains of concrete
    ru: при температуре ниже −40 °C коэффициента к деформациям бетона в своде правил нет

quantities:
  diagrams_hold:
    title: {en: frost does not change the diagrams, ru: мороз не меняет диаграмм}
    type: condition
    quiet: true
    for: member
    formula: not severe_frost or out_of_scope(frost_strains)

example_member: {type: beam}
examples:
  - {given: {winter_temperature: -40}, values: {diagrams_hold: true}, working: −40 ≥ −40}
  - {given: {winter_temperature: -41}, values: {diagrams_hold: out_of_scope}, working: −41 < −40}
