clause: table 17
title: {en: Working-condition factors of piles, ru: Коэффициенты условий работы бетона свай}
summary:
  en: >-
    A bored pile's compressive strength is reduced by 0.85 and by a second factor for how it is concreted (SP 24 7.1.9,
    second hand). Their product takes the place of γb3. Factory piles keep the γb3 of SP 63.
    Without pile_concreting the lowest factor is taken.
  ru: >-
    Сопротивление сжатию бетона буронабивной сваи умножают на 0,85 и на второй коэффициент, зависящий от способа
    бетонирования (СП 24, п. 7.1.9, по справочнику). Их произведение заменяет γb3. Для заводских свай γb3 берётся по СП 63.
    Если поле pile_concreting не задано, принимается наименьший коэффициент.
topics: [materials]

tables:
  concreting_factor:
    title: {en: "factor γ'cb for the way of concreting", ru: "коэффициент γ'cb, учитывающий способ бетонирования"}
    keys: [pile_concreting]
    rows: {dry_clay: 1.0, dry_cased: 0.9, wet_cased: 0.8, slurry: 0.7}

quantities:
  gamma_pile:
    title: {en: working-condition factor of a bored pile, ru: коэффициент условий работы бетона буронабивной сваи}
    symbol: γ_cb
    for: member
    formula: 0.85 * concreting_factor[pile_concreting]

example_member: {type: pile, concrete: B25}
examples:
  - {given: {}, values: {gamma_b3: 0.595}, working: 0.85·0.7}
  - {given: {pile_concreting: dry_clay}, values: {gamma_b3: 0.85}, working: 0.85·1.0}
  - {given: {pile_concreting: dry_cased}, values: {gamma_b3: 0.765}, working: 0.85·0.9}
  - {given: {pile_concreting: wet_cased}, values: {gamma_b3: 0.68}, working: 0.85·0.8}
  - {given: {pile_concreting: slurry, loads: [{N: 100}]}, values: {gamma_b3: 0.595, Rb short: 8.6275}, working: 0.85·0.7·14.5}
  - {given: {construction: precast}, values: {gamma_b3: 1}, working: —}
  - {given: {construction: precast, casting: vertical}, values: {gamma_b3: 0.85}, working: —}
