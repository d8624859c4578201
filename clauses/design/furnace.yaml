clause: furnace
title: {en: "Linings, joints and roofs of thermal units", ru: "Футеровки, швы и покрытия тепловых агрегатов"}
summary:
  en: >-
    Linings are listed from the hot side. Each is a material of table 6.2 of SP 27, a concrete of its table 5.1, a
    closed air gap, or a layer of known conductivity.
  ru: >-
    Слои футеровки перечисляются от горячей стороны. Слой — это материал из таблицы 6.2 СП 27, бетон из таблицы 5.1,
    замкнутая воздушная прослойка или материал с известной теплопроводностью.

options:
  thermal_joint_kind:
    expansion: {ru: температурно-усадочный}
    panel: {en: between precast units, ru: стык сборных элементов}
    shrinkage: {en: shrinkage groove, ru: усадочный}
    relief: {en: relief slot, ru: компенсационный}
    lining: {en: cut in a lining slab, ru: разрезка футеровочной плиты}
    springing: {en: at the springing of a vault, ru: у пяты свода}
  lining_anchor_kind:
    sheet: {en: welded to a steel sheet, ru: приваренный к листу}
    spatial: {ru: пространственный}
    tie: {en: between two concretes, ru: между слоями бетона}
  heat_mesh_place:
    interface: {en: between two concretes, ru: на границе бетонов}
    panel: {en: in the slab of a ribbed panel, ru: в плите ребристой панели}
    vault: {en: in a thick vault, ru: в своде}
  jointed_structure:
    plain_precast: {en: "plain, precast", ru: бетонная сборная}
    plain_nominal: {en: "plain, cast, with nominal bars", ru: бетонная монолитная с конструктивной арматурой}
    plain_cast: {en: "plain, cast, without bars", ru: бетонная монолитная без арматуры}
    single_storey: {en: "precast frame, one storey", ru: сборная одноэтажная}
    multi_storey: {en: "precast frame, several storeys", ru: сборная многоэтажная}
    panels: {en: precast blocks or panels, ru: сборно-блочная или панельная}
    cast_frame: {en: cast frame, ru: монолитная каркасная}
    cast_solid: {en: "cast, solid", ru: монолитная сплошная}
  joint_climate:
    heated: {en: in a heated building or in soil, ru: в отапливаемом здании или в грунте}
    unheated: {en: in an unheated building, ru: в неотапливаемом здании}
    open_air: {en: in the open air, ru: на наружном воздухе}
  furnace_roof:
    supported: {en: resting on or fixed to the walls, ru: опёртое на стены}
    suspended: {ru: подвесное}
    vault: {en: a vault or dome, ru: свод или купол}

entities:
  lining:
    title: {en: lining, ru: слой футеровки}
    key: linings
    role: detail
  thermal_joint:
    title: {en: joint, ru: шов}
    key: thermal_joints
    role: detail
  lining_anchor:
    title: {en: lining anchor, ru: анкер футеровки}
    key: lining_anchors
    role: detail
  heat_mesh:
    title: {en: mesh, ru: сетка}
    key: heat_meshes
    role: detail

fields:
  ordinal:
    title: {en: position from the hot side, ru: номер слоя от горячей стороны}
    symbol: n
    for: lining
    part_of: linings
    quiet: true
  lining_thickness:
    title: {en: thickness of the layer, ru: толщина слоя}
    symbol: δ
    unit: mm
    for: lining
    key: thickness
    required: true
    least: {default: 3}
  lining_material:
    title: {en: item of table 6.2 of SP 27, ru: позиция по таблице 6.2 СП 27}
    symbol: №
    for: lining
    key: material
    whole: true
    max: 54
  lining_mix:
    title: {en: mix number of SP 27, ru: номер состава бетона по СП 27}
    symbol: №
    for: lining
    key: composition
    whole: true
    max: 37
  lining_density:
    title: {en: density mark of the layer's concrete, ru: марка бетона слоя по плотности}
    symbol: ρ
    unit: kg/m3
    for: lining
    key: density
  lining_conductivity:
    title: {en: conductivity of the layer, ru: теплопроводность слоя}
    symbol: λ
    unit: W/m·°C
    for: lining
    key: conductivity
    max: 100
  lining_limit:
    title: {en: limit temperature of the layer, ru: предельная температура применения слоя}
    symbol: t_lim
    unit: °C
    for: lining
    key: t_limit
  air_gap:
    title: {en: a closed air gap, ru: невентилируемая воздушная прослойка}
    type: condition
    for: lining
    derived: false
  outer:
    title: {en: on the cool side of the concrete, ru: с холодной стороны бетона}
    type: condition
    for: lining
    derived: false
  joint_kind:
    title: {en: kind of joint, ru: вид шва}
    type: thermal_joint_kind
    for: thermal_joint
    key: kind
    default: expansion
  joint_width:
    title: {en: width of the joint, ru: ширина шва}
    symbol: b_j
    unit: mm
    for: thermal_joint
    key: width
  joint_depth:
    title: {en: depth of the joint, ru: глубина шва}
    symbol: h_j
    unit: mm
    for: thermal_joint
    key: depth
  joint_step:
    title: {en: distance between the joints, ru: расстояние между швами}
    symbol: l_j
    unit: mm
    for: thermal_joint
    key: spacing
    least: {default: 150}
  joint_filled:
    title: {en: "packed with wool, cord or mortar", ru: "шов заполнен ватой, шнуром или раствором"}
    type: condition
    for: thermal_joint
    key: filled
    default: true
  joint_calculated:
    title: {en: the spacing rests on a calculation, ru: расстояние между швами обосновано расчётом}
    type: condition
    for: thermal_joint
    key: calculated
    derived: false
  mortar:
    title: {en: strength mark of the mortar, ru: марка раствора по прочности}
    symbol: M
    for: thermal_joint
  mortar_frost:
    title: {en: frost mark of the mortar, ru: марка раствора по морозостойкости}
    symbol: F_m
    for: thermal_joint
  mortar_watertightness:
    title: {en: watertightness mark of the mortar, ru: марка раствора по водонепроницаемости}
    symbol: W_m
    for: thermal_joint
  anchors_per_piece:
    title: {en: anchors that hold one piece of the lining, ru: число анкеров на один участок футеровки}
    symbol: n
    for: thermal_joint
    key: anchors
    whole: true
  jointed_structure:
    title: {en: "kind of structure, for the spacing of joints", ru: тип конструкции для назначения швов}
    type: jointed_structure
    default: >-
      if plain then (if construction == precast then plain_precast else plain_cast)
      else if construction == precast then panels else cast_solid
  joint_climate:
    title: {en: "surroundings, for the spacing of joints", ru: расположение конструкции для назначения швов}
    type: joint_climate
    default: if exposure == outdoor then open_air else if exposure in (soil, soil_no_blinding) then heated else unheated
  frame_column_height:
    title: {en: height of the frame's lowest columns, ru: высота нижних колонн каркаса}
    symbol: H
    unit: mm
    least: {default: 700}
  anchor_kind:
    title: {en: kind of anchor, ru: вид анкера}
    type: lining_anchor_kind
    for: lining_anchor
    key: kind
    required: true
  anchor_d:
    title: {en: diameter of the anchor, ru: диаметр анкера}
    symbol: d
    unit: mm
    for: lining_anchor
    key: d
  anchor_length:
    title: {en: length of the anchor in each concrete, ru: длина анкера в каждом слое бетона}
    symbol: l
    unit: mm
    for: lining_anchor
    key: length
  anchor_step:
    title: {en: distance between the anchors, ru: расстояние между анкерами}
    symbol: s
    unit: mm
    for: lining_anchor
    key: spacing
    least: {default: 20}
  sheet_thickness:
    title: {en: thickness of the steel sheet, ru: толщина стального листа}
    symbol: δ
    unit: mm
    for: lining_anchor
    key: sheet
  mesh_place:
    title: {en: place of the mesh, ru: расположение сетки}
    type: heat_mesh_place
    for: heat_mesh
    key: place
    required: true
  mesh_d:
    title: {en: diameter of the wire, ru: диаметр проволоки}
    symbol: d
    unit: mm
    for: heat_mesh
    key: d
  mesh_step:
    title: {en: spacing of the wires, ru: шаг стержней сетки}
    symbol: s
    unit: mm
    for: heat_mesh
    key: spacing
    least: {default: 10}
  t_detail:
    title: {en: temperature of the mesh, ru: температура сетки}
    symbol: t
    unit: °C
    for: heat_mesh
    key: t
    min: -273
  steel:
    title: {en: class of the mesh's steel, ru: класс или марка стали сетки}
    type: steel_class
    for: heat_mesh
    notation: steel
    inherits: true
  furnace_roof:
    title: {en: it roofs a working space, ru: перекрывает рабочее пространство агрегата}
    type: furnace_roof
  rise:
    title: {en: rise of a vault or dome, ru: стрела подъёма свода или купола}
    symbol: f
    unit: mm
    least: {default: 20}

refusals:
  lining_of_no_one_kind:
    for: lining
    when: >-
      (if given(lining_material) then 1 else 0) + (if given(lining_mix) then 1 else 0) + (if air_gap then 1
      else 0) != 1 and not (given(lining_conductivity) and not (given(lining_material) or given(lining_mix)
      or air_gap))
    fields: [material, composition, air_gap, conductivity]
    message: {en: a layer must be of one kind, ru: у слоя должен быть один вид материала}
    hint:
      en: Give one of material, composition, air_gap and conductivity.
      ru: Задайте одно из полей material, composition, air_gap, conductivity.
  linings_out_of_order:
    for: lining
    when: not outer and sum_before(if outer then 1 else 0, ordinal) > 0
    fields: [outer]
    message:
      en: a layer on the hot side follows one on the cool side
      ru: слой с горячей стороны записан после слоя с холодной
    hint: {en: List the layers from the hot side., ru: Перечислите слои от горячей стороны.}
  linings_without_heat_flow:
    for: lining
    when: not by_heat_flow
    fields: [thickness]
    message:
      en: linings serve the heat flow, which is not worked out here
      ru: слои футеровки нужны для теплотехнического расчёта, а он здесь не выполняется
    hint:
      en: Give t_inside and t_outside in place of the concrete's temperature.
      ru: Задайте t_inside и t_outside вместо температуры бетона.

demands:
  thermal_joint:
    for: thermal_joint
    topics: [detailing, heat]
    when: true
    message:
      en: no selected rule checks this joint; SP 27 does so in heated members
      ru: этот шов не проверяется выбранными правилами; СП 27 проверяет швы нагретых элементов
  lining_anchor:
    for: lining_anchor
    topics: [detailing, heat]
    when: true
    message:
      en: no selected rule checks this anchor; SP 27 does so in heated members
      ru: этот анкер не проверяется выбранными правилами; СП 27 проверяет анкеры нагретых элементов
  heat_mesh:
    for: heat_mesh
    topics: [detailing, heat]
    when: true
    message:
      en: no selected rule checks this mesh; SP 27 does so in heated members
      ru: эта сетка не проверяется выбранными правилами; СП 27 проверяет сетки нагретых элементов

example_member: {type: wall, t_inside: 300}
examples:
  - {given: {construction: precast}, values: {jointed_structure: panels}, working: —}
  - {given: {construction: precast, plain: true}, values: {jointed_structure: plain_precast}, working: —}
  - {given: {plain: true}, values: {jointed_structure: plain_cast}, working: —}
  - given:
      linings:
        - {thickness: 50, material: 2}
        - {thickness: 50, composition: 10}
        - {thickness: 50, air_gap: true}
        - {thickness: 50, conductivity: 0.2, outer: true}
    expect: {lining_of_no_one_kind: quiet, linings_out_of_order: quiet}
    working: one kind each, from the hot side
  - given: {linings: [{thickness: 50, material: 2, air_gap: true}]}
    expect: {lining_of_no_one_kind: raised}
    working: two kinds
  - given: {linings: [{thickness: 50, material: 2, outer: true}, {thickness: 50, material: 2}]}
    expect: {linings_out_of_order: raised}
    working: an inner layer after an outer one
  - given:
      thermal_joints: [{kind: lining, width: 2}]
      lining_anchors: [{kind: tie, length: 50}]
      heat_meshes: [{place: panel, d: 4}]
    expect: {thermal_joint: raised, lining_anchor: raised, heat_mesh: raised}
    working: each detail asks for a rule
