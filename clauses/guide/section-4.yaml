clause: "4"
title: {en: Degree of aggressiveness, ru: Степень агрессивности среды}
summary:
  en: >-
    SP 28 (4.1 and 9.2.3, second hand) takes surroundings as one step more aggressive for class KS-3, for a life of
    100 years, and for surfaces that cannot be inspected. The guide's own examples do not, so it is an option:
    raise_aggressiveness. It raises gases and solids, and liquids where they are told. Beyond strongly aggressive,
    protection needs a design of its own. Tables 10 and 11 hold for the steel classes of group I.
  ru: >-
    По СП 28 (пп. 4.1 и 9.2.3, по справочнику) степень агрессивности повышают на один уровень при классе КС-3, сроке службы
    100 лет и для поверхностей, недоступных осмотру. В примерах справочника этого не делается, поэтому повышение включается
    полем raise_aggressiveness. Оно действует на газовую и твёрдую среду, а на жидкую — если та задана. Выше
    сильноагрессивной среды нужен специальный проект защиты. Таблицы 10 и 11 относятся к арматуре группы I.
topics: [detailing, cover]

reasons:
  special_protection:
    en: strongly aggressive surroundings cannot be raised a step; their protection needs a design of its own
    ru: степень сильноагрессивной среды повысить нельзя; защита выполняется по специальному проекту
  steel_group:
    en: the guide gives limits only for A240-A600, B500 and Vr500
    ru: в справочнике есть требования только для классов А240–А600, В500 и Вр500
  prestressed_member:
    en: the guide's tables are for solid members without prestress
    ru: таблицы справочника относятся к сплошным элементам без преднапряжения
  heated_member:
    en: the guide's tables are for members at ordinary temperatures
    ru: таблицы справочника относятся к конструкциям без технологического нагрева

quantities:
  unheated:
    title: {en: the member is neither heated nor prestressed, ru: элемент без нагрева и преднапряжения}
    type: condition
    for: member
    formula: >-
      (not (heated or (given(composition) and composition != 1)) or (known(heated) and out_of_scope(heated_member)))
      and (not prestressed_or_flanged or out_of_scope(prestressed_member))
  gas_degree:
    title: {en: design aggressiveness of gases and solids, ru: расчётная агрессивность газовой или твёрдой среды}
    type: aggressiveness
    for: member
    formula: >-
      if not raise_aggressiveness then aggressive_gas
      else if aggressive_gas == non_aggressive then weak else if aggressive_gas == weak then medium else strong
  liquid_degree:
    title: {en: design aggressiveness of liquids, ru: расчётная агрессивность жидкой среды}
    type: aggressiveness
    for: member
    formula: >-
      if not (given(aggressive_liquid) and raise_aggressiveness) then aggressive_liquid
      else if aggressive_liquid == non_aggressive then weak else if aggressive_liquid == weak then medium else strong
  within_corrosion_tables:
    title: {en: tables 10 and 11 reach this member, ru: элемент в области таблиц 10 и 11}
    type: condition
    for: member
    formula: >-
      unheated
      and (not (raise_aggressiveness and (aggressive_gas == strong or aggressive_liquid == strong))
           or out_of_scope(special_protection))
      and (not any(placed and not steel in (A240, A400, A500, A600, B500, Vr500) for bars)
           or (all(known(steel) for bars if placed) and out_of_scope(steel_group)))
  c_any_steel:
    title: {en: "least cover of any bar, stirrups included", ru: "наименьший защитный слой всей арматуры, включая хомуты"}
    symbol: c_min
    unit: mm
    for: member
    formula: if is_linear and stirrups_placed then c_stirrups else min(c_least for bars if placed)
  c_cast:
    title: {en: addition for casting in place, ru: надбавка для монолитных конструкций}
    symbol: Δc
    unit: mm
    for: member
    formula: if construction == cast then 5 mm else 0
  acrc_of_run:
    title: {en: crack width for this duration, ru: ширина раскрытия трещин при данной продолжительности}
    symbol: a_crc
    unit: mm
    quiet: true
    formula: if duration == long then acrc_face_long else acrc_face_short

unchecked:
  one_step_rise:
    when: >-
      not plain and not given(raise_aggressiveness)
      and (responsibility == KS3 or (given(exposure) and exposure in (soil, soil_no_blinding)))
    fields: [raise_aggressiveness]
    message:
      en: Surroundings one step more aggressive, for KS-3 and for buried surfaces (SP 28 4.1 and 9.2.3)
      ru: Повышение агрессивности на один уровень для КС-3 и поверхностей в грунте (СП 28, пп. 4.1 и 9.2.3)
  corrosion_protection:
    when: in_aggressive_surroundings
    message:
      en: "Permeability of the concrete, coatings and seepage through cracks in aggressive surroundings (SP 28)"
      ru: "Проницаемость бетона, защитные покрытия и фильтрация через трещины в агрессивной среде (СП 28)"

example_member: {type: wall, steel: A500, vertical: d12@200, horizontal: d10@200, cover: 30}
examples:
  - given: {aggressive_gas: weak, aggressive_liquid: strong}
    values: {gas_degree: weak, liquid_degree: strong, within_corrosion_tables: true, c_any_steel: 30, c_cast: 5}
    working: —
  - {given: {raise_aggressiveness: true}, values: {gas_degree: weak, liquid_degree: non_aggressive}, working: 0 + 1}
  - {given: {raise_aggressiveness: true, aggressive_gas: weak, aggressive_liquid: none}, values: {gas_degree: medium, liquid_degree: weak}, working: 1 + 1; 0 + 1}
  - given: {raise_aggressiveness: true, aggressive_gas: medium, aggressive_liquid: weak}
    values: {gas_degree: strong, liquid_degree: medium, within_corrosion_tables: true}
    working: 2 + 1; 1 + 1
  - {given: {raise_aggressiveness: true, aggressive_liquid: medium}, values: {liquid_degree: strong}, working: 2 + 1}
  - {given: {raise_aggressiveness: true, aggressive_gas: strong}, values: {within_corrosion_tables: out_of_scope}, working: 3 + 1}
  - {given: {raise_aggressiveness: true, aggressive_liquid: strong}, values: {within_corrosion_tables: out_of_scope}, working: 3 + 1}
  - {given: {steel: A800}, values: {within_corrosion_tables: out_of_scope}, working: A800}
  - {given: {t_b: 60}, values: {unheated: out_of_scope}, working: 60 > 50}
  - {given: {composition: 2}, values: {unheated: out_of_scope}, working: 2 ≠ 1}
  - {given: {composition: 1, construction: precast}, values: {unheated: true, c_cast: 0}, working: —}
  - {given: {responsibility: KS-3}, expect: {one_step_rise: raised, corrosion_protection: quiet}, working: KS-3}
  - {given: {exposure: soil, aggressive_liquid: weak}, expect: {one_step_rise: raised, corrosion_protection: raised}, working: —}
  - {given: {exposure: soil, raise_aggressiveness: false}, expect: {one_step_rise: quiet}, working: —}
  - {given: {exposure: outdoor}, expect: {one_step_rise: quiet}, working: —}
