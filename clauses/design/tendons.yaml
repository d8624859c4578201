clause: tendons
title: {en: Tendons, ru: Напрягаемая арматура}
summary:
  en: >-
    With prestress, the bars given as a beam's bottom, or a slab's bottom_x, are bonded tendons; with prestress_top,
    those of its top. Their class, cover and spacing are given as for any other bars. A slab does not take its prestress
    from defaults.
  ru: >-
    Если задано prestress, арматура bottom балки или bottom_x плиты считается напрягаемой и имеющей сцепление с бетоном;
    если задано prestress_top — верхняя. Класс, защитный слой и расстановка задаются так же, как для обычных стержней.
    Из defaults плита преднапряжение не получает.
topics: [strength, materials]

options:
  tensioning:
    mechanical: {en: "on the bed, by jack", ru: "на упоры, механическое", also: [механическое]}
    electrothermal: {en: "on the bed, by electric heating", ru: "на упоры, электротермическое", also: [электротермическое]}
    post: {en: "on the concrete, then grouted", ru: "на бетон, с последующим инъецированием", also: [на бетон]}
  duct:
    metal: {en: metal duct, ru: канал с металлической поверхностью}
    rigid_former: {en: concrete duct left by a rigid former, ru: бетонный канал от жёсткого каналообразователя}
    flexible_former: {en: concrete duct left by a flexible former, ru: бетонный канал от гибкого каналообразователя}
    surface: {en: a groove or the surface of the concrete, ru: паз или поверхность бетона}

fields:
  prestress:
    title: {en: stress of the bottom tendons before losses, ru: преднапряжение нижней арматуры без потерь}
    symbol: σ_sp
    <<: &stress {unit: MPa, least: {default: 100}, max: 2000, types: &types [beam, slab, roof_slab, podium_slab], inherited_by: [beam]}
  prestress_top:
    title: {en: stress of the top tendons before losses, ru: преднапряжение верхней арматуры без потерь}
    symbol: σ'_sp
    <<: *stress
  tensioning: {title: {en: method of tensioning, ru: способ натяжения}, type: tensioning, types: *types}
  Rbp:
    title: {en: strength of the concrete at transfer, ru: передаточная прочность бетона}
    symbol: R_bp
    unit: MPa
    min: 5
    max: 100
    types: *types
  strand_area:
    title: {en: nominal area of one strand, ru: номинальная площадь одного каната}
    symbol: A_sp,1
    unit: mm2
    least: {default: 15}
    types: *types
  M_transfer:
    title: {en: "moment at transfer, from own weight or lifting", ru: момент в стадии обжатия от собственного веса или при подъёме}
    symbol: M_0
    unit: kN·m
    min: -1e9
    types: *types
    default: 0
  curing_difference:
    title: {en: difference in temperature between tendons and bed, ru: разность температур арматуры и упоров}
    symbol: Δt
    unit: °C
    min: 0
    max: 150
    types: *types
  tendon_length:
    title: {en: length between the stops or anchors, ru: расстояние между упорами или анкерами}
    symbol: l
    unit: mm
    least: {default: 700}
    types: *types
    default: if given(span) then span else unknown(tendon_length)
  anchor_slip:
    title: {en: set of the anchors, ru: обжатие анкеров}
    symbol: Δl
    unit: mm
    min: 0
    max: 30
    types: *types
  mould_shortening:
    title: {en: shortening of the mould between its stops, ru: сближение упоров формы}
    symbol: Δl
    unit: mm
    min: 0
    max: 100
    types: *types
  tensioning_groups:
    title: {en: groups of tendons tensioned in turn, ru: "число групп стержней, натягиваемых неодновременно"}
    symbol: n
    whole: true
    min: 1
    types: *types
  duct: {title: {en: what the tendons slide on, ru: канал или поверхность трения}, type: duct, types: *types}
  duct_d:
    title: {en: diameter of the duct round each tendon, ru: диаметр канала вокруг каждого стержня или каната}
    symbol: d_duct
    unit: mm
    least: {default: 10}
    types: *types
  jack_distance:
    title: {en: distance from the jack to the section, ru: расстояние от натяжного устройства до сечения}
    symbol: x
    unit: mm
    min: 0
    least: {default: 100}
    types: *types
    default: tendon_length
  tendon_angle:
    title: {en: "total turn of the tendon from the jack to the section, in radians", ru: "суммарный угол поворота оси арматуры до сечения, рад"}
    symbol: θ
    min: 0
    max: 6.3
    types: *types
  anchor_length:
    title: {en: length of the anchors at the tendons' ends, ru: длина анкерных устройств на концах арматуры}
    symbol: l_a
    unit: mm
    least: {default: 10}
    types: *types
  end_steel_spacing:
    title: {en: spacing of the meshes or hoops at the ends, ru: шаг сеток или хомутов у торцов}
    symbol: s_end
    unit: mm
    least: {default: 20}
    types: *types
  end_steel_length:
    title: {en: length that the meshes or hoops at the ends cover, ru: длина участка с сетками или хомутами у торцов}
    symbol: l_end
    unit: mm
    min: 0
    least: {default: 20}
    types: *types
  bearing_plate:
    title: {en: the ends bear on steel plates, ru: у торцов есть стальные опорные детали}
    type: condition
    types: *types
    default: false
  lambda_cracks:
    title: {en: share of the cracking moment lost to initial cracks, ru: снижение момента образования трещин из-за начальных трещин}
    symbol: λ
    min: 0
    max: 1
    types: *types

quantities:
  prestressed:
    title: {en: a prestressed member, ru: предварительно напряжённый элемент}
    type: condition
    for: member
    formula: given(prestress) or given(prestress_top)
  post_tensioned:
    title: {en: tensioned on the concrete, ru: натяжение на бетон}
    type: condition
    for: member
    formula: tensioning == post
  is_tendon:
    title: {en: the bars are tendons, ru: арматура напрягаемая}
    type: condition
    for: bars
    formula: axis == x and ((given(prestress) and face == bottom) or (given(prestress_top) and face == top))
  along_tendons:
    title: {en: "the bars lie at the bottom or top, in the direction of the tendons", ru: арматура лежит у нижней или верхней грани вдоль напрягаемой}
    type: condition
    quiet: true
    for: bars
    formula: axis == x and face != side
  is_strand:
    title: {en: the steel is strand, ru: арматура канатная}
    type: condition
    formula: steel in (K1400, K1500, K1600, K1700, K1800, K1900)
  is_wire:
    title: {en: the steel is high-strength wire, ru: арматура из высокопрочной проволоки}
    type: condition
    formula: steel in (Vr1200, Vr1300, Vr1400, Vr1500, Vr1600)
  is_tendon_steel:
    title: {en: the steel is of a class for tendons, ru: класс арматуры из числа напрягаемых}
    type: condition
    formula: steel in (A600, A800, A1000) or is_wire or is_strand
  sigma_sp:
    title: {en: prestress before losses, ru: преднапряжение без потерь}
    symbol: σ_sp
    unit: MPa
    for: bars
    formula: if face == top then prestress_top else prestress
  steel_share:
    title: {en: share of steel in the circle of a tendon's diameter, ru: доля стали в круге номинального диаметра}
    symbol: k_A
    for: bars
    formula: if is_tendon and is_strand then n * strand_area / As else 1
  Asp:
    title: {en: area of the tendons, ru: площадь напрягаемой арматуры}
    symbol: A_sp
    unit: mm2
    for: bars
    formula: steel_share * As
  As_layer:
    replaces: true
    where: is_tendon
    title: {en: area of the tendons and any ordinary bars beside them, ru: площадь напрягаемой арматуры вместе с ненапрягаемой у той же грани}
    symbol: A_s
    unit: mm2
    for: bars
    formula: Asp + sum(As_passive for passive if beside)

refusals:
  tendon_data_without_prestress:
    when: not prestressed and (own(tensioning) or own(Rbp) or own(strand_area) or own(duct) or own(M_transfer))
    fields: [tensioning, Rbp, strand_area, duct, M_transfer]
    message: {en: this describes a prestressed member but no prestress is given, ru: "это данные преднапряжённого элемента, а преднапряжение не задано"}
    hint: {en: "Give prestress, the stress of the bottom tendons before losses.", ru: Задайте prestress — преднапряжение нижней арматуры без потерь.}
  prestress_without_bars:
    for: bars
    when: is_tendon and (plain or (given(n) and n == 0))
    fields: [prestress, prestress_top]
    message: {en: there are no bars at the prestressed face, ru: у грани с преднапряжением нет арматуры}
    hint: {en: "Give the tendons as its bars: bottom: 6d12 A800.", ru: "Задайте напрягаемую арматуру как стержни этой грани: bottom: 6d12 A800."}
  strand_larger_than_its_circle:
    for: bars
    when: is_tendon and steel_share > 1
    fields: [strand_area]
    message: {en: this is more than a circle of the strand's diameter holds, ru: это больше площади круга с диаметром каната}
    hint: {en: Give the area of one strand., ru: Задайте площадь одного каната.}
  transfer_strength_over_class:
    when: given(Rbp) and Rbp > B * 1 MPa
    fields: [Rbp]
    message: {en: the strength at transfer exceeds the class of the concrete, ru: передаточная прочность выше класса бетона}
    hint: {en: Give it in MPa., ru: Задайте её в МПа.}

demands:
  prestress:
    when: prestressed
    topics: [strength]
    message: {en: no selected code checks prestress, ru: ни один из выбранных документов не проверяет преднапряжение}

example_member: {type: beam, b: 300, h: 600, prestress: 1100}
examples:
  - {given: {bottom: 4d15 K1500, top: 2d12 A400, strand_area: 141.6}, values: {Asp bottom: 566.4, As_layer bottom: 566.4, As_layer top: 226.195}, working: 4·141.6}
  - {given: {bottom: 4d15 K1500}, values: {Asp bottom: unknown}, working: "strand_area = ?"}
  - {given: {bottom: 2d20 A800, top: 2d12 A800, prestress_top: 400}, values: {Asp bottom: 628.319, sigma_sp top: 400, sigma_sp bottom: 1100}, working: 2·314.16}
  - {given: {bottom: none}, expect: {prestress_without_bars: raised}, working: n = 0}
  - {given: {bottom: 1d20 A800, concrete: B30, Rbp: 30}, expect: {prestress_without_bars: quiet, strand_larger_than_its_circle: quiet, transfer_strength_over_class: quiet}, working: 30 ≤ 30}
  - {given: {concrete: B30, Rbp: 30.5}, expect: {transfer_strength_over_class: raised}, working: 30.5 > 30}
  - {given: {bottom: 4d15 K1500, strand_area: 178}, expect: {strand_larger_than_its_circle: raised}, working: 178 > 176.7}
  - {given: {}, values: {M_transfer: 0}, working: —}
