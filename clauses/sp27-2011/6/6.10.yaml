clause: "6.10"
title: {en: Limit temperature of linings, ru: Предельная температура футеровки}
summary:
  en: >-
    The hot face of each layer may not be above the limit of its material. Table 6.2 gives none for dense refractory and
    clay bricks, so theirs is checked only when told.
  ru: >-
    Горячая грань каждого слоя не должна быть нагрета выше предела для его материала. Для плотных огнеупоров и глиняного
    кирпича в таблице 6.2 предела нет, и они проверяются, только если он задан.
topics: [materials, heat]

quantities:
  t_lining_limit:
    title: {en: limit temperature of the layer, ru: предельная температура применения слоя}
    symbol: t_lim
    unit: °C
    for: lining
    formula: >-
      if given(lining_limit) then lining_limit
      else if given(lining_material) then lining_limit_table[lining_material]
      else if lining_mix == 1 then t_ordinary_limit else 100 °C * temperature_class_table[lining_mix]
  has_limit:
    title: {en: the layer has a known limit, ru: предельная температура слоя известна}
    type: condition
    for: lining
    quiet: true
    formula: known(t_lining_limit)

rules:
  lining:
    title: {en: Temperature of a lining, ru: Температура слоя футеровки}
    for: lining
    when: has_limit
    require: (if buried then t_inside else t_lining) <= t_lining_limit

unchecked:
  lining_limit:
    when: any(not air_gap and not has_limit for lining)
    fields: [t_limit]
    message:
      en: The limit temperature of a lining that table 6.2 gives none for (SP 27, 6.10)
      ru: Предельная температура слоя футеровки, для которого её нет в таблице 6.2 (СП 27, 6.10)

example_member: {type: wall, h: 200, composition: 11, t_inside: 600, t_outside: 600, wind: 1}
examples:
  - {given: {linings: [{material: 27, thickness: 50, conductivity: 0.1}]}, expect: {lining: pass 1}, working: 600/600}
  - {given: {linings: [{composition: 2, thickness: 50}]}, expect: {lining: fail 2}, working: 600/300}
  - {given: {linings: [{composition: 1, thickness: 50, conductivity: 1}]}, expect: {lining: fail 3}, working: 600/200}
  - {given: {linings: [{material: 1, thickness: 50}]}, expect: {lining: not_applicable}, working: —}
  - {given: {linings: [{material: 6, thickness: 50}]}, expect: {lining_limit: raised}, working: —}
  - given: {linings: [{material: 1, thickness: 50, t_limit: 1200}], t_outside: 20, exposure: soil}
    expect: {lining: pass 0.5}
    working: 600/1200
