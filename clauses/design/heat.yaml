clause: heat
title: {en: Temperatures and the heating regime, ru: Температуры и режим нагрева}
summary:
  en: >-
    The concrete has one temperature, or one at its bottom and top faces and a straight line between, or takes them from
    the air on its two sides. Bars are as hot as the concrete round them unless told otherwise.
  ru: >-
    Температура бетона задаётся одним значением, либо на нижней и верхней гранях с линейным изменением между ними, либо
    вычисляется по температуре воздуха с двух сторон. Если не указано иное, арматура нагрета так же, как бетон вокруг
    неё.

options:
  hot_face:
    bottom: {ru: низ, also: [нижняя]}
    top: {ru: верх, also: [верхняя]}
  wetting:
    dry: {ru: без увлажнения}
    periodic: {en: wetted from time to time, ru: периодическое увлажнение}
    in_water: {en: heated in water, ru: нагрев в воде}
  precast_splice:
    monolithic: {en: "none, or bar straps in a full-strength mortar", ru: без стыка или на жёстком растворе}
    plastic_mortar: {en: bar straps in a plastic mortar, ru: накладки и пластичный раствор}
    insulating_mortar: {en: bar straps in an insulating mortar, ru: накладки и теплоизоляционный раствор}
    steel_plates: {en: "gussets, plates or angles", ru: косынки и листовые накладки}

fields:
  t_bottom:
    title: {en: temperature of the bottom face, ru: температура нижней грани}
    symbol: t_b,inf
    unit: °C
    min: -273
    displaces: [t_b, t_s]
  t_top:
    title: {en: temperature of the top face, ru: температура верхней грани}
    symbol: t_b,sup
    unit: °C
    min: -273
    displaces: [t_b, t_s]
  t_s_bottom:
    title: {en: temperature of the bottom bars, ru: температура нижней арматуры}
    symbol: t_s,inf
    unit: °C
    min: -273
  t_s_top:
    title: {en: temperature of the top bars, ru: температура верхней арматуры}
    symbol: t_s,sup
    unit: °C
    min: -273
  t_sw:
    title: {en: highest temperature of the stirrups, ru: наибольшая температура поперечной арматуры}
    symbol: t_sw
    unit: °C
    min: -273
  t_detail:
    - title: {en: temperature at this detail, ru: температура в месте анкеровки или стыка}
      symbol: t
      unit: °C
      for: anchorage
      key: t
      min: -273
    - title: {en: temperature at this detail, ru: температура в месте анкеровки или стыка}
      symbol: t
      unit: °C
      for: lap
      key: t
      min: -273
  t_inside:
    title: {en: temperature of the working space, ru: температура рабочего пространства}
    symbol: t_i
    unit: °C
    min: -273
    displaces: [t_b, t_s, t_bottom, t_top]
  t_outside:
    title: {en: temperature of the air on the cool side, ru: температура наружного воздуха}
    symbol: t_e
    unit: °C
    min: -100
  hot_face:
    title: {en: the face towards the heat, ru: нагреваемая грань}
    type: hot_face
    default: bottom
  wind:
    title: {en: "wind speed, m/s", ru: "скорость ветра, м/с"}
    symbol: v
    min: 0
    max: 60
    default: 0
  bore:
    title: {en: clear diameter or mean clear side of a flue, ru: внутренний диаметр или средняя сторона канала в свету}
    symbol: d_i
    unit: mm
    least: {default: 100}
  sides_insulated:
    title: {en: insulation is flush with the rib, ru: теплоизоляция доходит до наружной грани ребра}
    type: condition
    types: [beam, column, pylon, pile]
  moist:
    title: {en: not yet dried by heat, ru: материалы имеют естественную влажность}
    type: condition
    default: false
  row_heating:
    title: {en: heating stage of this load row, ru: стадия нагрева в этом сочетании}
    type: duration
    for: load
    key: heating
  t_swing:
    title: {en: swing of the temperature in service, ru: размах колебаний температуры при эксплуатации}
    symbol: Δt
    unit: °C
    min: 0
    default: 0
  cycle_hours:
    title: {en: "period of the swing, hours", ru: "длительность цикла нагрева, ч"}
    symbol: τ
  quenched:
    title: {en: cooled sharply by air or water in each cycle, ru: резкое охлаждение воздухом или водой в каждом цикле}
    type: condition
    default: false
  service_years:
    title: {en: "service life, years", ru: "срок службы, лет"}
    symbol: T
  wetting:
    title: {en: wetting while hot, ru: увлажнение при нагреве}
    type: wetting
    default: if given(wetting_hours) or given(discarded_layer) then periodic else dry
  wetting_hours:
    title: {en: "length of one wetting, hours", ru: "длительность замачивания, ч"}
    symbol: τ_w
  discarded_layer:
    title:
      en: wetted layer that b, h and cover leave out
      ru: замачиваемый слой, не включённый в b, h и защитный слой
    symbol: δ_w
    unit: mm
  microfilled:
    title: {en: "mix 1а, with a microfiller", ru: состав № 1а с микронаполнителем}
    type: condition
    part_of: composition
    derived: false
  carbonate:
    title: {en: limestone or dolomite aggregate, ru: карбонатный щебень}
    type: condition
    default: false
  thermal_cycles:
    title: {en: number of the thermal-shock mark, ru: "марка по термической стойкости, число теплосмен"}
    symbol: T
    whole: true
  above_groundwater:
    title: {en: height above the highest groundwater level, ru: превышение над наивысшим уровнем грунтовых вод}
    symbol: z_w
    unit: mm
    min: -1e6
  waterproofed:
    title: {en: has waterproofing, ru: есть гидроизоляция}
    type: condition
    default: false
  restrained:
    title: {en: both ends are held against thermal rotation, ru: температурный поворот опорных сечений невозможен}
    type: condition
    derived: false
  xi_R_tabulated:
    title: {en: "ξR is taken from table 7.1 of SP 27, not from (7.4)", ru: "ξR берётся по таблице 7.1 СП 27, а не по (7.4)"}
    type: condition
    derived: false
  precast_splice:
    title: {en: splices within a restrained precast member, ru: стыки защемлённого сборного элемента}
    type: precast_splice
    default: monolithic

quantities:
  faces_told:
    title: {en: the faces have their own temperatures, ru: заданы температуры граней}
    type: condition
    for: member
    quiet: true
    formula: given(t_bottom) or given(t_top)
  by_heat_flow:
    title: {en: temperatures follow from the heat flow, ru: температуры находятся теплотехническим расчётом}
    type: condition
    for: member
    quiet: true
    formula: given(t_inside) and not given(t_b) and not faces_told
  temperature_told:
    title: {en: a temperature is told, ru: температура задана}
    type: condition
    for: member
    quiet: true
    formula: >-
      given(t_b) or given(t_s) or faces_told or given(t_inside) or given(t_s_bottom) or given(t_s_top) or given(t_sw)
      or any(given(t_detail) for anchorage) or any(given(t_detail) for lap)
  heating_told:
    title: {en: a heating stage is told, ru: задана стадия нагрева}
    type: condition
    for: member
    quiet: true
    formula: given(heating) or any(given(row_heating) for load)

refusals:
  uniform_and_by_faces:
    when: given(t_b) and faces_told
    fields: [t_b, t_bottom, t_top]
    message:
      en: the concrete has either one temperature or one at each face
      ru: температура бетона задаётся либо одним значением, либо по граням
    hint: {en: Keep one of the two., ru: Оставьте что-то одно.}
  heat_flows_inwards:
    when: by_heat_flow and t_outside > t_inside
    fields: [t_outside, t_inside]
    message: {en: the cool side is hotter than the working space, ru: наружный воздух горячее рабочего пространства}
    hint: {en: "Swap them, and set hot_face.", ru: Поменяйте значения местами и задайте hot_face.}

example_member: {type: beam}
examples:
  - {given: {t_inside: 300}, values: {by_heat_flow: true}, working: —}
  - {given: {t_inside: 300, t_top: 40, t_bottom: 45}, values: {by_heat_flow: false}, working: —}
  - {given: {laps: [{d: 12, t: 90}]}, values: {temperature_told: true}, working: —}
  - {given: {t_b: 100}, values: {wind: 0, t_swing: 0, restrained: false}, working: "still air, a steady temperature and free ends"}
  - {given: {t_inside: 100, t_outside: 120}, expect: {heat_flows_inwards: raised}, working: 120 > 100}
