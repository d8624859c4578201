clause: "6.34"
title: {en: Thermal moment of a restrained member, ru: Температурный момент защемлённого элемента}
summary:
  en: >-
    Ends that cannot turn take the thermal curvature times the stiffness as a moment. Unless a stiffness is given, that
    of the uncracked concrete is used, which is an upper bound.
  ru: >-
    Если опорные сечения не могут поворачиваться, возникает момент, равный температурной кривизне, умноженной на
    жёсткость. Если жёсткость не задана, она берётся для бетона без трещин, то есть с запасом.
topics: [strength, heat]

quantities:
  D_t:
    title: {en: stiffness that resists the thermal curvature, ru: жёсткость для определения температурного момента}
    symbol: D
    unit: kN·m2
    for: member
    givable: true
    formula: Eb1_short * A * i^2
  M_t:
    title: {en: thermal moment, ru: температурный момент}
    symbol: M_t
    unit: kN·m
    for: load
    number: "6.49"
    formula: abs(curvature_uncracked) * D_t * k_splice

examples:
  - given: {type: beam, b: 300, h: 600, concrete: B25, t_bottom: 50, t_top: 150, loads: [{M: 1}]}
    values: {D_t: 110160, M_t short: 194.387}
    working: 0.85·24000·5.4e9; 1.1·(1462.5 − 500)/600·0.11016
