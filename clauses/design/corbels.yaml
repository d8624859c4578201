clause: corbels
title: {en: Corbels, ru: Короткие консоли}
summary:
  en: A corbel is listed on its column with the beam's reaction. The beam rests on it freely, unless the joint is told to be rigid.
  ru: Консоль перечисляется при своей колонне вместе с реакцией балки. Опирание шарнирное, если узел не задан жёстким.
topics: [strength, connections]

entities:
  corbel: {title: {en: corbel, ru: консоль}, key: corbels, types: [column, pylon, wall], role: detail}

fields:
  duration: {title: {en: duration of the load, ru: действие нагрузки}, type: duration, default: long, for: corbel}
  steel: {title: {en: "class of the top bars, if not the member's", ru: "класс продольной арматуры консоли, если он не тот же, что у элемента"}, type: steel_class, notation: steel, inherits: true, for: corbel}
  corbel_Q: {key: Q, title: {en: downward force on the corbel, ru: поперечная сила на консоли}, symbol: Q, unit: kN, for: corbel}
  corbel_b: {key: b, title: {en: width of the corbel, ru: ширина консоли}, symbol: b, <<: &size {unit: mm, least: {default: 40}, for: corbel}, default: if is_linear then b else unknown(corbel_b)}
  corbel_h0: {key: h0, title: {en: effective depth at the column's face, ru: рабочая высота консоли у грани колонны}, symbol: h_0, <<: *size}
  corbel_l1: {key: l1, title: {en: column's face to the far edge of the bearing, ru: от грани колонны до дальнего края площадки опирания}, symbol: l_1, <<: *size}
  l_sup: {title: {en: length of the bearing along the corbel, ru: длина площадки опирания вдоль вылета}, symbol: "l_sup,f", <<: *size}
  b_sup: {title: {en: width of the bearing, ru: ширина площадки опирания}, symbol: b_sup, <<: *size, default: corbel_b}
  fixed_bearing: {title: {en: "a raised plate fixes the bearing, or the beam runs across the corbel", ru: площадка зафиксирована выступающей закладной деталью или балка идёт поперёк вылета}, type: condition, default: false, for: corbel}
  corbel_phi_b: {key: phi_b, title: {en: factor for local compression under the bearing, ru: коэффициент местного сжатия под площадкой опирания}, symbol: φ_b, min: 1, max: 2.5, default: 1, for: corbel}
  corbel_As: {key: As, title: {en: area of the top bars, ru: площадь продольной арматуры консоли}, symbol: A_s, unit: mm2, least: {default: 25}, for: corbel}
  corbel_Asw: {key: Asw, title: {en: legs of one horizontal stirrup or of one sloping up to 45°, ru: площадь ветвей одного горизонтального или наклонного до 45° хомута}, symbol: A_sw, unit: mm2, min: 0, for: corbel}
  corbel_sw: {key: sw, title: {en: spacing of the stirrups at right angles to them, ru: шаг хомутов по нормали к ним}, symbol: s_w, <<: *size}
  rigid: {title: {en: "the joint is rigid, concreted and welded", ru: "узел жёсткий, замоноличенный и сваренный"}, type: condition, default: false, for: corbel}
  M_hogging: {title: {en: beam's moment at the corbel's edge; positive stretches its top, ru: момент в ригеле у края консоли; положительный растягивает верх}, symbol: M, unit: kN·m, min: -1e9, for: corbel}
  beam_h0: {title: {en: effective depth of the beam, ru: рабочая высота ригеля}, symbol: h_0b, <<: *size}
  beam_tie: {title: {en: design strength times area of the beam's top bars, ru: произведение расчётного сопротивления на площадь верхней арматуры ригеля}, symbol: "N_s,b", unit: kN, for: corbel}
  weld_leg: {title: {en: leg of the fillet weld between the plates, ru: катет углового шва между закладными деталями}, symbol: k_f, unit: mm, min: 2, for: corbel}
  weld_length: {title: {en: length of that weld, ru: длина углового шва}, symbol: l_w, <<: *size}
  weld_strength: {key: Rwf, title: {en: design shear strength of the weld metal, ru: расчётное сопротивление металла шва срезу}, symbol: R_wf, unit: MPa, max: 400, for: corbel}

quantities:
  has_corbels:
    title: {en: there are corbels, ru: есть консоли}
    type: condition
    for: member
    formula: any(true for corbel)

refusals:
  bearing_beyond_corbel:
    for: corbel
    when: given(l_sup) and given(corbel_l1) and l_sup > corbel_l1
    fields: [l_sup, l1]
    message: {en: the bearing is longer than the distance to its far edge, ru: площадка опирания длиннее расстояния до её дальнего края}
  beam_moment_at_hinge:
    for: corbel
    when: given(M_hogging) and not rigid
    fields: [M_hogging, rigid]
    message: {en: "the beam has a moment at the corbel, but the joint is not rigid", ru: "задан момент в ригеле у консоли, но узел не жёсткий"}

demands:
  corbel:
    for: corbel
    when: true
    message: {en: no selected rule checks this corbel, ru: эта консоль не проверяется ни одним из выбранных правил}

example_member: {type: column}
examples:
  - {given: {corbels: [{l1: 200, l_sup: 200}]}, expect: {corbel: raised, bearing_beyond_corbel: quiet, beam_moment_at_hinge: quiet}, values: {has_corbels: true}, working: 200 ≤ 200}
  - {given: {corbels: [{l1: 200, l_sup: 201, M_hogging: 10}]}, expect: {bearing_beyond_corbel: raised, beam_moment_at_hinge: raised}, working: 201 > 200}
