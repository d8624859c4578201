clause: "6.34"
title: {en: Thermal moment of a restrained member, ru: Температурный момент защемлённого элемента}
summary:
  en: >-
    Ends that cannot turn take the thermal curvature times the stiffness as a moment. A beam or slab in plain bending is
    cracked by the time that a hinge forms, and takes the curvature and stiffness of a cracked section. Other members take
    those of the uncracked one, which are an upper bound. A given stiffness is used in either case.
  ru: >-
    Если опорные сечения не могут поворачиваться, возникает момент, равный температурной кривизне, умноженной на
    жёсткость. В изгибаемой балке или плите к моменту образования шарнира уже есть трещины,
    поэтому для неё берутся кривизна и жёсткость
    сечения с трещиной. Для остальных элементов они берутся без трещин, то есть с запасом. Заданная жёсткость действует в
    обоих случаях.
topics: [strength, heat]

quantities:
  D_t:
    title: {en: stiffness that resists the thermal curvature, ru: жёсткость для определения температурного момента}
    symbol: D
    unit: kN·m2
    for: member
    givable: true
    formula: short_creep_table[composition] * Eb_0 * I_heated
  hinge_cracked:
    title: {en: the fixed end is worked out as cracked, ru: защемлённое сечение рассчитывается с трещиной}
    type: condition
    for: load
    quiet: true
    formula: pure_bending and type != wall
  M_t:
    title: {en: thermal moment, ru: температурный момент}
    symbol: M_t
    unit: kN·m
    for: load
    number: "6.49"
    formula: >-
      abs(if hinge_cracked then curvature_cracked else curvature_uncracked)
      * (if given(D_t) or not hinge_cracked then D_t else min(D_hinge, D_t)) * k_splice

example_member: {type: beam, b: 300, h: 600, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400, t_bottom: 50, t_top: 150}
examples:
  - given: {loads: [{N: 1}]}
    values: {D_t: 119755, M_t short: 211.318}
    working: 0.85·30000·4.6963e9; 1.1·(1462.5 − 500)/600·0.119755
  - {given: {Rb: 10, Rs: 350, loads: [{M: 1}]}, values: {M_t short: 56.940}, working: 1.1·(1462.5 − 500)/600·0.032268}
