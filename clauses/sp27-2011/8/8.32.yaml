clause: "8.32"
title: {en: Simplified stiffness, ru: Упрощённая жёсткость}
summary:
  en: >-
    The stiffness of a cracked section follows from its stretched bars and their lever arm. It serves the thermal moment,
    at the load under which the section yields. Deflection takes the full formulas.
  ru: >-
    Жёсткость сечения с трещиной находится по растянутой арматуре и плечу внутренней пары. Она нужна для температурного
    момента и берётся при нагрузке, исчерпывающей прочность сечения. Прогиб вычисляется по полным формулам.
topics: [strength, heat]

quantities:
  Es_hinge:
    title: {en: reduced modulus of the stretched bars as a hinge forms, ru: приведённый модуль растянутой арматуры при образовании шарнира}
    symbol: E_s,red,t
    unit: MPa
    for: load
    number: "8.48"
    formula: sum(Es / (1 - 0.8 * min(Mcrc / Mult, 1)) for bars if stretched)
  mu_hinge:
    title: {en: reduced steel ratio, ru: приведённый коэффициент армирования}
    symbol: μα
    for: load
    formula: Es_hinge / Eb_red_ser_short * As_t / (b_zone * h0)
  xm_hinge:
    title: {en: mean depth of the compressed zone, ru: средняя высота сжатой зоны}
    symbol: x_m
    unit: mm
    for: load
    number: "8.54"
    formula: h0 * (sqrt(mu_hinge^2 + 2 * mu_hinge) - mu_hinge)
  D_hinge:
    title: {en: stiffness of the cracked section, ru: жёсткость сечения с трещиной}
    symbol: D_crc
    unit: kN·m2
    for: load
    number: "8.63"
    formula: Es_hinge * As_t * (h0 - xm_hinge / 3) * (h0 - xm_hinge)

example_member: {type: beam, b: 300, h: 600, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400, Rb: 10, Rs: 350, t_bottom: 50, t_top: 150, loads: [{M: 1}]}
examples:
  - given: {}
    values: {xm_hinge short: 247.87, D_hinge short: 32268}
    working: ψ_s = 1 − 0.8·35.75/163.29; E_b,red = 7491; 242462·942.5·467.4·302.1
  - {given: {Mcrc_t: 200}, values: {Es_hinge short: 1000000}, working: 200000/0.2}
