code: design
name: {en: Design data, ru: Исходные данные}
title:
  en: The fields of a design file, and the geometry that follows from them
  ru: Поля файла проекта и вытекающая из них геометрия

options:
  member_type:
    beam: {ru: балка, also: [ригель]}
    column: {ru: колонна}
    pylon: {ru: пилон}
    pile: {ru: свая}
    wall: {ru: стена}
    slab: {ru: плита перекрытия, also: [плита]}
    roof_slab: {en: roof slab, ru: плита покрытия}
    podium_slab: {en: podium slab, ru: плита стилобата}
    stair: {ru: лестница}
    raft: {ru: фундаментная плита}
    footing: {ru: фундамент}
    blinding: {ru: бетонная подготовка}
  concrete_class:
    {B1: , B1.5: , B2: , B2.5: , B3.5: , B5: , B7.5: , B10: , B12.5: , B15: , B17.5: , B20: , B25: , B30: , B35: , B40: ,
     B45: , B50: , B55: , B60: , B70: , B80: , B90: , B100: }
  concrete_kind:
    heavy: {ru: тяжёлый}
    self_stressing: {en: self-stressing, ru: напрягающий}
    fine_a: {en: "fine-grained, group A", ru: мелкозернистый группы А}
    fine_b: {en: "fine-grained, group Б (autoclaved)", ru: мелкозернистый группы Б}
    light: {en: lightweight, ru: лёгкий}
    porous: {en: aerated lightweight, ru: поризованный}
    cellular: {en: autoclaved cellular, ru: ячеистый автоклавный}
    cellular_non_autoclaved: {en: non-autoclaved cellular, ru: ячеистый неавтоклавный}
  sand:
    ordinary: {en: dense and not fine, ru: обычный}
    fine: {en: fineness modulus 2.0 or less, ru: мелкий}
    porous: {ru: пористый}
    perlite: {en: expanded perlite, ru: перлитовый}
  steel_class:
    {A240: , A300: , A400: , A500: , A600: , A800: , A1000: , B500: , Vr500: {ru: Вр500}, Vr1200: {ru: Вр1200},
     Vr1300: {ru: Вр1300}, Vr1400: {ru: Вр1400}, Vr1500: {ru: Вр1500}, Vr1600: {ru: Вр1600},
     K1400: , K1500: , K1600: , K1700: , K1800: , K1900: ,
     30KhM: {ru: 30ХМ}, 12Kh13: {ru: 12Х13}, 20Kh13: {ru: 20Х13}, 08Kh17T: {ru: 08Х17Т}, 12Kh18N9T: {ru: 12Х18Н9Т},
     20Kh23N18: {ru: 20Х23Н18}, 45Kh14N14V2M: {ru: 45Х14Н14В2М}}
  steel_grade:
    GS35: {en: 35GS, ru: 35ГС, also: [35GS]}
    St3kp: {ru: Ст3кп}
    other: {ru: другая}
  construction:
    cast: {en: cast in place, ru: монолитный, also: [монолит, монолитная]}
    precast: {ru: сборный, also: [сборная]}
  casting:
    horizontal: {ru: горизонтальное}
    vertical: {ru: вертикальное}
  exposure:
    indoor: {en: "indoors, normal or low humidity", ru: в помещении}
    indoor_humid: {en: "indoors, high humidity", ru: во влажном помещении}
    outdoor: {en: in the open air, ru: на открытом воздухе}
    soil: {en: "in soil, on blinding if a foundation", ru: в грунте}
    soil_no_blinding: {en: in soil without blinding, ru: в грунте без подготовки}
  responsibility:
    KS1: {en: KS-1, ru: КС-1}
    KS2: {en: KS-2, ru: КС-2}
    KS3: {en: KS-3, ru: КС-3}
  supports:
    pinned_pinned: {en: pinned at both ends, ru: шарниры на обоих концах}
    cantilever: {en: "fixed at one end, free at the other", ru: консоль}
    pinned_fixed: {en: a held pin and a rigid fixing, ru: несмещаемый шарнир и жёсткая заделка}
    pinned_flexible: {en: a held pin and a flexible fixing, ru: несмещаемый шарнир и податливая заделка}
    sway_pinned_fixed: {en: a pin with limited sway and a rigid fixing, ru: податливый шарнир и жёсткая заделка}
    sway_pinned_flexible: {en: a pin with limited sway and a flexible fixing, ru: податливый шарнир и податливая заделка}
    fixed_fixed: {en: two held rigid fixings, ru: несмещаемые жёсткие заделки}
    flexible_flexible: {en: two held flexible fixings, ru: несмещаемые податливые заделки}
    sway_fixed_fixed: {en: two rigid fixings with limited sway, ru: ограниченно смещаемые жёсткие заделки}
    sway_flexible_flexible: {en: two flexible fixings with limited sway, ru: ограниченно смещаемые податливые заделки}
  flange:
    cantilever: {en: free overhangs, ru: консольные свесы}
    continuous: {en: a slab between ribs, ru: плита между рёбрами}
    cross_ribbed: {en: a slab between ribs with cross ribs, ru: плита с поперечными рёбрами}
  face:
    bottom: {ru: нижняя}
    top: {ru: верхняя}
    side: {ru: боковая}
    contour: {ru: по контуру}
    each: {en: each face, ru: каждая грань}
  humidity_band:
    high: {en: over 75 %, ru: выше 75 %}
    normal: {en: 40-75 %, ru: 40–75 %}
    low: {en: under 40 %, ru: ниже 40 %}
  axis: {x: , y: }
  faces:
    bottom: {ru: низ, also: [нижняя]}
    top: {ru: верх, also: [верхняя]}
    both: {ru: обе}
  state:
    uls: {en: ultimate, ru: первая группа, also: [I, "1", первая, I группа, 1 группа, расчётное, расчётные]}
    sls: {en: service, ru: вторая группа, also: [II, "2", вторая, II группа, 2 группа, нормативное, нормативные]}
  duration:
    short: {en: short-term, ru: кратковременное}
    long: {en: long-term, ru: длительное}
  method:
    limit_forces: {en: limit forces, ru: предельные усилия}
    deformation_model: {en: deformation model, ru: деформационная модель}
  stress:
    tension: {ru: растяжение, also: [растянутый, растянутая]}
    compression: {ru: сжатие, also: [сжатый, сжатая]}
  bar_end:
    straight: {ru: прямой}
    bend: {en: L-bend, ru: лапка}
    hook: {ru: крюк}
    loop: {ru: петля}
    welded: {en: welded cross bars, ru: приваренные стержни}
    plate: {en: anchor plate or head, ru: анкерное устройство}

entities:
  bars:
    title: {en: bar group, ru: группа стержней}
    role: group
  row:
    title: {en: row, ru: ряд}
    role: detail
  load:
    title: {en: load row, ru: сочетание}
    key: loads
    role: load
    repeat: duration
  shell_load:
    title: {en: shell load row, ru: сочетание для оболочки}
    key: shell_loads
    types: &plates [wall, slab, roof_slab, podium_slab, stair, raft, footing, blinding]
    role: load
    repeat: duration
  anchorage:
    title: {en: anchorage, ru: анкеровка}
    key: anchorages
    role: detail
  lap:
    title: {en: lap, ru: нахлёстка}
    key: laps
    role: detail
  bend:
    title: {en: bend, ru: загиб}
    key: bends
    role: detail
  punching:
    title: {en: punching joint, ru: узел продавливания}
    key: punching
    types: *plates
    role: detail
  bearing:
    title: {en: bearing, ru: зона смятия}
    key: bearings
    role: detail
  junction:
    title: {en: beam junction, ru: узел пересечения балок}
    key: junctions
    types: [beam]
    role: detail
