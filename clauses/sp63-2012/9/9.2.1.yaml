clause: "9.2.1"
title: {en: Prestressed members that are checked, ru: Проверяемые преднапряжённые элементы}
summary:
  en: >-
    A prestressed member is checked at transfer and in service, under bending and shear in its plane of symmetry. It is
    of dense concrete: a rectangular, tee or I beam, a hollow-core slab, or a strip of a solid slab. A rectangular beam
    may also be pulled, and is then solved by the deformation model. No rule passes any other member.
  ru: >-
    Преднапряжённый элемент проверяется в стадиях обжатия и эксплуатации на изгиб и поперечную силу в плоскости
    симметрии. Проверяются прямоугольные, тавровые и двутавровые балки, многопустотные плиты и полосы сплошных плит из
    плотного бетона. Прямоугольная балка может быть и растянута; тогда она рассчитывается по деформационной модели. Для
    остальных элементов ни одна проверка не считается выполненной.
topics: [strength]

reasons:
  # Unused here, but released: a firm's files may name it.
  prestressed_model:
    en: >-
      with prestress, the deformation model checks only strength, with bars or wire in the tension zone; remove method
      and service_method
    ru: >-
      при преднапряжении по деформационной модели проверяется только прочность со стержнями или проволокой в растянутой
      зоне; уберите method и service_method
  prestressed_plate:
    en: a prestressed slab is checked only as a strip that spans along x, without shell forces, and not as a flat slab
    ru: преднапряжённая плита проверяется только как полоса, работающая вдоль x, без усилий в оболочке; безбалочные плиты не проверяются
  flange_without_prestress:
    en: voids and a bottom flange are checked only in prestressed members; describe the web and the top flange alone
    ru: пустоты и нижняя полка учитываются только в преднапряжённых элементах; задайте лишь стенку и верхнюю полку
  prestressed_section:
    en: prestress is checked only where bars are given by faces, in a section with straight sides
    ru: преднапряжение проверяется только в сечениях с прямыми гранями и арматурой, заданной по граням
  prestressed_forces:
    en: prestressed members are checked under M and Q only, and rectangles under axial tension too
    ru: преднапряжённые элементы проверяются только на M и Q, а прямоугольные — ещё и на растяжение
  prestressed_concrete:
    en: prestress is checked only in heavy and fine-grained concrete
    ru: преднапряжение проверяется только для тяжёлого и мелкозернистого бетона
  friction_on_the_bed:
    en: "ducts and curved tendons are checked only with tensioning: post, which is also right for a jack that bears on the concrete"
    ru: "каналы и криволинейная арматура учитываются только при натяжении на бетон (tensioning: post); задайте его и тогда, когда домкрат упирается в бетон"
  strands_of_two_sizes:
    en: strand_area describes one size of strand, and this member has several
    ru: поле strand_area описывает канаты одного диаметра, а у элемента они разные
  tendon_details:
    en: laps, reduced anchorages and the rule for free supports are for ordinary bars, not tendons
    ru: нахлёстка, уменьшение длины анкеровки и правило для свободных опор относятся только к ненапрягаемой арматуре

quantities:
  in_symmetry_plane:
    title: {en: "the load has no Mz, Qy or T", ru: "в сочетании нет Mz, Qy и T"}
    type: condition
    for: load
    formula: Mz_full == 0 and Mz_long == 0 and Qy_full == 0 and Qy_long == 0 and untwisted
  bent_in_plane:
    title: {en: the load has only M and Q, ru: в сочетании только M и Q}
    type: condition
    for: load
    formula: N_full == 0 and N_long == 0 and in_symmetry_plane
  tendons_suit_model:
    title: {en: the deformation model can take the axial forces, ru: продольные силы можно учесть по деформационной модели}
    type: condition
    for: member
    formula: not (is_plate or is_tee or has_bottom_flange) and all(N_full <= 0 and N_long <= 0 and in_symmetry_plane for load)
  tendons_detailed_as_bars:
    title: {en: a detail of a tendon is one for ordinary bars, ru: "для напрягаемой арматуры задан узел, допустимый только для ненапрягаемой"}
    type: condition
    for: member
    formula: >-
      any(is_tendon_steel for lap)
      or any(is_tendon_steel and (reduction > 0 or at_free_support or stress == compression) for anchorage)
  spans_one_way:
    title: {en: the member spans in the direction of its tendons alone, ru: элемент работает только вдоль напрягаемой арматуры}
    type: condition
    for: member
    formula: type == beam or (not flat and all(direction == x for load) and not any(true for shell_load))
  sliding_on_the_bed:
    title: {en: ducts or curves are given for tendons tensioned on the bed, ru: при натяжении на упоры заданы каналы или перегибы арматуры}
    type: condition
    for: member
    formula: given(tensioning) and not post_tensioned and (own(duct) or own(duct_d) or (own(tendon_angle) and tendon_angle > 0))
  strands_differ:
    title: {en: the strands differ in diameter, ru: канаты разного диаметра}
    type: condition
    for: member
    formula: >-
      given(strand_area) and any(is_tendon and is_strand for bars)
      and max(d for bars if is_tendon and is_strand) > min(d_min for bars if is_tendon and is_strand)
  prestress_covered:
    title: {en: section 9 reaches this member, ru: элемент в области раздела 9}
    type: condition
    for: member
    formula: >-
      (prestressed or out_of_scope(flange_without_prestress))
      and ((has_two_layers and not round_contour) or out_of_scope(prestressed_section))
      and (all(bent_in_plane for load) or tendons_suit_model or out_of_scope(prestressed_forces))
      and (spans_one_way or out_of_scope(prestressed_plate))
      and (is_dense or out_of_scope(prestressed_concrete))
      and (not sliding_on_the_bed or out_of_scope(friction_on_the_bed))
      and (not strands_differ or out_of_scope(strands_of_two_sizes))
      and (not tendons_detailed_as_bars or out_of_scope(tendon_details))
  within_scope:
    replaces: true
    where: prestressed_or_flanged
    title: {en: within the scope of SP 63, ru: элемент в области применения СП 63}
    type: condition
    for: member
    formula: previous and prestress_covered
  # The formulas of section 7 know nothing of the tension that prestress puts on the far face.
  works_as_plain:
    replaces: true
    where: prestressed
    title: {en: the concrete carries the load alone, ru: нагрузку несёт один бетон}
    type: condition
    for: load
    formula: false

rules:
  scope:
    title: {en: Section and forces are within the rules for prestress, ru: Сечение и усилия в области правил для преднапряжения}
    when: prestressed_or_flanged
    require: prestress_covered
    covers: [prestress]

unchecked:
  passive_detailing:
    when: any(true for passive)
    message:
      en: Gaps between ordinary bars and the tendons beside them, and the side cover of those bars
      ru: Расстояния между ненапрягаемыми и напрягаемыми стержнями и боковой защитный слой ненапрягаемых

example_member: {type: beam, b: 300, h: 600, concrete: B30, steel: A800}
examples:
  - {given: {prestress: 600, bottom: 3d20, loads: [{M: 100, Q: 50}], method: deformation_model}, expect: {scope: pass}, working: —}
  - {given: {prestress: 600, bottom: 3d15 K1500, loads: [{M: -10}]}, expect: {scope: pass}, working: —}
  - {given: {}, expect: {scope: not_applicable}, working: —}
  - {given: {bf_bottom: 400, hf_bottom: 100}, expect: {scope: out_of_scope}, working: —}
  - {given: {prestress: 600, bars: 8d20}, expect: {scope: out_of_scope}, working: —}
  - {given: {prestress: 600, loads: [{M: 10, N: 1, N_long: 0}]}, expect: {scope: out_of_scope}, working: —}
  - {given: {prestress: 600, loads: [{M: 10, N_long: 1}]}, expect: {scope: out_of_scope}, working: —}
  - {given: {prestress: 600, loads: [{M: 10, Mz: 1, Mz_long: 0}]}, expect: {scope: out_of_scope}, working: —}
  - {given: {prestress: 600, loads: [{M: 10, Mz_long: 1}]}, expect: {scope: out_of_scope}, working: —}
  - {given: {prestress: 600, loads: [{M: 10, Qy: 1, Qy_long: 0}]}, expect: {scope: out_of_scope}, working: —}
  - {given: {prestress: 600, loads: [{M: 10, Qy_long: 1}]}, expect: {scope: out_of_scope}, working: —}
  - {given: {prestress: 600, loads: [{M: 10, T: 1}]}, expect: {scope: out_of_scope}, working: —}
  - {given: {prestress: 600, concrete: B30 D1800, concrete_kind: light}, expect: {scope: out_of_scope}, working: —}
  - {given: {prestress: 600, bottom: 3d20, loads: [{N: -100}, {M: 10}]}, expect: {scope: pass}, working: —}
  - {given: {prestress: 600, bottom: 3d20, bf: 600, hf: 100, loads: [{M: 10}]}, expect: {scope: pass}, working: —}
  - {given: {prestress: 600, bf: 600, hf: 100, loads: [{N: -100}]}, expect: {scope: out_of_scope}, working: —}
  - {given: {prestress: 600, loads: [{N: 0.001, N_long: 0}]}, expect: {scope: out_of_scope}, working: —}
  - {given: {prestress: 600, loads: [{M: 10, N_long: 0.001}]}, expect: {scope: out_of_scope}, working: —}
  - {given: {prestress: 600, loads: [{N: 1}]}, values: {within_scope: out_of_scope}, working: —}
  - {given: {prestress: 600, laps: [{d: 12}]}, expect: {scope: out_of_scope}, working: A800}
  - {given: {prestress: 600, anchorages: [{d: 12, stress: compression}]}, expect: {scope: out_of_scope}, working: A800}
  - {given: {prestress: 600, anchorages: [{d: 12, reduction: 1}]}, expect: {scope: out_of_scope}, working: A800}
  - {given: {prestress: 600, bottom: 3d20, laps: [{d: 12, steel: A500}], anchorages: [{d: 12}]}, expect: {scope: pass}, working: A500}
  - {given: {prestress: 600, ordinary_bars: [{d: 12}]}, expect: {passive_detailing: raised}, working: —}
  - {given: {type: slab, b: , prestress: 600, loads: [{M: 10}]}, expect: {scope: pass}, working: —}
  - {given: {type: slab, b: , prestress: 600, loads: [{M: 10, direction: y}]}, expect: {scope: out_of_scope}, working: —}
  - {given: {type: slab, b: , prestress: 600, loads: [{N: -10}]}, expect: {scope: out_of_scope}, working: —}
  - {given: {type: slab, b: , prestress: 600, shell_loads: [{Mx: 10}]}, expect: {scope: out_of_scope}, working: —}
  - {given: {type: slab, b: , prestress: 600, flat: true}, expect: {scope: out_of_scope}, working: —}
  - {given: {prestress: 600, bottom: 3d20, tensioning: mechanical, duct: metal}, expect: {scope: out_of_scope}, working: —}
  - {given: {prestress: 600, bottom: 3d20, tensioning: mechanical, tendon_angle: 0.01}, expect: {scope: out_of_scope}, working: θ > 0}
  - {given: {prestress: 600, bottom: 3d20, tensioning: mechanical, tendon_angle: 0}, expect: {scope: pass}, working: θ = 0}
  - {given: {prestress: 600, bottom: 3d20, tensioning: post, duct: metal, tendon_angle: 0.2}, expect: {scope: pass}, working: —}
  - {given: {prestress: 900, bottom: 2d15+2d12 K1500, strand_area: 141.6}, expect: {scope: out_of_scope}, working: 15 > 12}
  - {given: {prestress: 900, bottom: 4d15 K1500, prestress_top: 900, top: 2d12 K1500, strand_area: 90.6}, expect: {scope: out_of_scope}, working: 15 > 12}
  - {given: {prestress: 600, bottom: 4d15 K1500, prestress_top: 600, top: 2d12, strand_area: 141.6}, expect: {scope: pass}, working: 15 = 15}
  - {given: {prestress: 600, bottom: 3d20, top: none, loads: [{M: -5}]}, values: {works_as_plain short: false}, working: —}
