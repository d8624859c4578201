clause: voids
title: {en: I-sections and hollow-core slabs, ru: Двутавровые сечения и многопустотные плиты}
summary:
  en: >-
    A prestressed beam may have a bottom flange. A hollow-core slab is a beam of width bf with round voids at mid-depth. For
    strength its web and flanges are taken at their thinnest; for stresses, cracks and deflection each void is a rectangle
    of the same area and inertia.
  ru: >-
    У преднапряжённой балки может быть нижняя полка. Многопустотная плита задаётся как балка шириной bf с круглыми пустотами
    посередине высоты. В расчёте прочности стенка и полки берутся наименьшей толщины; для напряжений, трещин и прогибов
    каждая пустота заменяется прямоугольником с той же площадью и тем же моментом инерции.
topics: [strength, serviceability]

fields:
  voids:
    title: {en: number of round voids, ru: число круглых пустот}
    symbol: n_v
    whole: true
    min: 1
    types: [beam]
    displaces: [b, hf]
  void_d: {title: {en: diameter of the voids, ru: диаметр пустот}, symbol: d_v, unit: mm, least: {default: 30}, types: [beam]}
  bf_bottom:
    title: {en: width of the bottom flange, ru: ширина нижней полки}
    symbol: b_f
    unit: mm
    least: {default: 100}
    types: [beam]
    derived: if has_voids then bf else unknown(bf_bottom)
  hf_bottom:
    title: {en: thickness of the bottom flange, ru: толщина нижней полки}
    symbol: h_f
    unit: mm
    least: {default: 25}
    types: [beam]
    derived: if has_voids then hf else unknown(hf_bottom)

quantities:
  has_voids:
    title: {en: a hollow-core slab, ru: многопустотная плита}
    type: condition
    for: member
    formula: given(voids) or given(void_d)
  has_bottom_flange:
    title: {en: the section has a bottom flange, ru: у сечения есть нижняя полка}
    type: condition
    for: member
    formula: has_voids or given(bf_bottom) or given(hf_bottom)
  prestressed_or_flanged:
    title: {en: prestressed or with a bottom flange, ru: элемент с преднапряжением или с нижней полкой}
    type: condition
    for: member
    quiet: true
    formula: prestressed or has_bottom_flange
  void_depth:
    title: {en: depth of the rectangle that stands for a void, ru: "высота прямоугольника, заменяющего пустоту"}
    symbol: h_v
    unit: mm
    for: member
    formula: sqrt(3) / 2 * void_d
  b_service:
    replaces: true
    where: has_voids
    title: {en: width of the web for stresses and stiffness, ru: ширина стенки в расчёте напряжений и жёсткости}
    symbol: b
    unit: mm
    for: member
    formula: bf - voids * pi * void_d^2 / (4 * void_depth)
  hf_bottom_service:
    title: {en: thickness of the bottom flange for stresses and stiffness, ru: толщина нижней полки в расчёте напряжений и жёсткости}
    symbol: h_f
    unit: mm
    for: member
    formula: if has_voids then (h - void_depth) / 2 else if has_bottom_flange then hf_bottom else 0
  overhangs_bottom:
    title: {en: summed overhangs of the bottom flange, ru: суммарная ширина свесов нижней полки}
    symbol: b_ov,bot
    unit: mm
    for: member
    formula: if has_bottom_flange then bf_bottom - b_service else 0
  flange_gain:
    title: {en: width that a flange adds for the bars of its face, ru: добавочная ширина полки для стержней у её грани}
    symbol: Δb
    unit: mm
    formula: if face == bottom then bf_bottom - b else if face == top and has_voids then bf - b else 0
  width_between_corners:
    replaces: true
    where: has_bottom_flange
    title: {en: width between the outer bars, ru: расстояние между крайними стержнями}
    symbol: b_s
    unit: mm
    for: bars
    formula: previous + flange_gain
  gap_in_row:
    replaces: true
    where: has_bottom_flange
    title: {en: clear gap between the bars of a row, ru: расстояние в свету между стержнями ряда}
    symbol: s_clear
    unit: mm
    for: row
    formula: >-
      if has_voids or (if row_number == 1 then c_bottom + d else max(reach for bars if face == bottom)) <= hf_bottom
      then previous + flange_gain / (n - 1) else previous

refusals:
  voids_and_web:
    when: has_voids and (given(b) or given(hf) or given(hf_bottom) or not given(bf))
    fields: [b, hf, hf_bottom, voids, void_d]
    message: {en: "the web and flanges of a hollow-core slab follow from bf, h and its voids", ru: "стенка и полки многопустотной плиты определяются по bf, h и пустотам"}
    hint: {en: "Give its width as bf, and remove b, hf and hf_bottom.", ru: "Задайте ширину плиты в bf и уберите b, hf и hf_bottom."}
  voids_too_large:
    when: has_voids and (voids * void_d >= bf or void_d >= h)
    fields: [void_d]
    message: {en: the voids do not fit in the section, ru: пустоты не помещаются в сечении}
    hint: {en: "Check voids, void_d, bf and h.", ru: "Проверьте voids, void_d, bf и h."}
  narrow_bottom_flange:
    when: given(bf_bottom) and bf_bottom < b_service
    fields: [bf_bottom]
    message: {en: the bottom flange is narrower than the web, ru: нижняя полка уже стенки}
    hint: {en: "bf_bottom is the whole width, web included.", ru: bf_bottom — полная ширина вместе со стенкой.}
  thick_bottom_flange:
    when: given(hf_bottom) and hf_bottom + (if is_tee then hf else 0) >= h
    fields: [hf_bottom]
    message: {en: the flanges leave no web, ru: полки не оставляют места для стенки}
    hint: {en: "h is the whole depth, flanges included.", ru: h — полная высота вместе с полками.}

unchecked:
  cover_to_voids:
    when: has_voids
    message:
      en: "Cover between the tendons and the voids, and the ribs one by one: SP 63 has no rules peculiar to hollow-core slabs"
      ru: "Защитный слой со стороны пустот и работа отдельных рёбер: особых правил для многопустотных плит в СП 63 нет"

example_member: {type: beam, prestress: 480, cover: 25}
examples:
  - given: {h: 220, bf: 1460, bf_bottom: 1490, voids: 7, void_d: 159, bottom: 6d10, top: 4d5}
    values: {b: 347, hf: 30.5, b_service: 450.62, hf_bottom_service: 41.151, overhangs_bottom: 1039.38, width_between_corners bottom: 1430, width_between_corners top: 1405}
    working: 1460 − 7·159; (220 − 159)/2; 1460 − 7·19856/137.7; 1490 − 50 − 10
  - given: {b: 120, h: 600, bf_bottom: 300, hf_bottom: 45, bottom: 3d20/2d20, row_gap: 25}
    values: {gap_in_row row 1: 95, gap_in_row row 2: 30}
    working: (300 − 50 − 60)/2; 120 − 50 − 40
  - {given: {h: 220, bf: 1113, voids: 7, void_d: 159}, expect: {voids_too_large: raised}, working: 7·159 = 1113}
  - {given: {h: 159, bf: 1460, voids: 7, void_d: 159}, expect: {voids_too_large: raised}, working: 159 = 159}
  - {given: {b: 120, h: 600, bf_bottom: 110}, expect: {narrow_bottom_flange: raised}, working: 110 < 120}
  - {given: {b: 120, h: 600, bf: 300, hf: 300, hf_bottom: 300}, expect: {thick_bottom_flange: raised}, working: 300 + 300}
  - {given: {b: 120, h: 600, hf_bottom: 599.5}, expect: {thick_bottom_flange: quiet}, working: 599.5 < 600}
  - {given: {b: 120, h: 600}, values: {hf_bottom_service: 0, overhangs_bottom: 0}, working: —}
  - {given: {b: 120, h: 600, bf_bottom: 300, hf_bottom: 100, top: 2d10}, values: {width_between_corners top: 60}, working: 120 − 50 − 10}
