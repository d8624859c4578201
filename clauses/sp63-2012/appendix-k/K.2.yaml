clause: "К.2"
title: {en: Columns with confining meshes, ru: Колонны с косвенным армированием}
summary:
  en: >-
    In the deformation model, a rectangular column of heavy or fine-grained concrete with confining meshes works by the core inside
    their outermost bars; the cover is left out. Limit forces and the effect of slenderness take no account of the meshes.
  ru: >-
    В деформационной модели прямоугольная колонна из тяжёлого или мелкозернистого бетона с сетками косвенного армирования работает
    ядром в осях крайних стержней сеток; защитный слой не учитывается. В расчёте по предельным усилиям и при учёте гибкости сетки не участвуют.
topics: [strength, bending]

fields:
  core_b: {title: {en: size of the confining meshes along b between their outermost bars, ru: размер сеток косвенного армирования вдоль b в осях крайних стержней}, symbol: l_x, <<: &size {unit: mm, least: {default: 80}, types: &columns [column, pylon, pile]}}
  core_h: {title: {en: size of the confining meshes along h between their outermost bars, ru: размер сеток косвенного армирования вдоль h в осях крайних стержней}, symbol: l_y, <<: *size}
  core_mesh_d: {title: {en: diameter of the confining bars, ru: диаметр стержней сеток косвенного армирования}, symbol: d_s, unit: mm, min: 3, max: 40, types: *columns}
  core_mesh_nb: {title: {en: bars of a confining mesh that run along b, ru: число стержней сетки косвенного армирования вдоль b}, symbol: n_x, <<: &count {whole: true, min: 2, types: *columns}}
  core_mesh_nh: {title: {en: bars of a confining mesh that run along h, ru: число стержней сетки косвенного армирования вдоль h}, symbol: n_y, <<: *count}
  core_mesh_step: {title: {en: spacing of the confining meshes, ru: шаг сеток косвенного армирования}, symbol: s, unit: mm, least: {default: 30}, types: *columns}
  core_mesh_steel: {title: {en: class of the confining meshes, ru: класс сеток косвенного армирования}, type: steel_class, notation: steel, types: *columns}

quantities:
  has_core_meshes:
    title: {en: the member has confining meshes, ru: в элементе есть сетки косвенного армирования}
    type: condition
    for: member
    formula: >-
      given(core_b) or given(core_h) or given(core_mesh_d) or given(core_mesh_nb) or given(core_mesh_nh) or given(core_mesh_step)
      or given(core_mesh_steel)
  core_counts:
    title: {en: the confined core counts, ru: учитывается ядро с косвенным армированием}
    type: condition
    for: member
    formula: has_core_meshes and concrete_kind in (heavy, fine_a, fine_b) and not plain and not heated
  section_concrete:
    replaces: true
    where: core_counts
    title: {en: the confined core, ru: ядро с косвенным армированием}
    type: concrete_body
    for: load
    formula: concrete_in(rectangle(core_b, core_h), confined_concrete)

refusals:
  core_outside_section:
    when: has_core_meshes and (is_round or is_tee or has_outline or core_b >= b or core_h >= h)
    fields: [core_b, core_h]
    message: {en: confining meshes must lie inside a rectangular section, ru: сетки косвенного армирования должны лежать внутри прямоугольного сечения}

example_member:
  {type: column, b: 400, h: 400, l0: 1000, length: 1000, a: 50, bottom: 2d20, top: 2d20, concrete: B25, steel: A400, Rb: 15,
   method: deformation_model, core_b: 360, core_h: 360, core_mesh_d: 8, core_mesh_nb: 5, core_mesh_nh: 5, core_mesh_step: 100,
   core_mesh_steel: A400}
examples:
  - given: {loads: [{N: 2000, M: 120}]}
    expect: {core_outside_section: quiet}
    values: {load_factor_ult short: 1.3116}
    working: 4000 strips of the core and four bars carry 2623.3 kN at e = 60 mm; 2623.3/2000
  - {given: {core_b: 400}, expect: {core_outside_section: raised}, working: 400 ≥ 400}
  - {given: {core_h: 400}, expect: {core_outside_section: raised}, working: 400 ≥ 400}
  - {given: {concrete: B25 D1800, concrete_kind: light}, values: {core_counts: false}, working: —}
