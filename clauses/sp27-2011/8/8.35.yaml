clause: "8.35"
title: {en: Curvature by the deformation model, ru: Кривизна по деформационной модели}
summary:
  en: >-
    The section is solved as in SP 63, with the diagrams of short and of long heating. Under axial tension the concrete
    between cracks is not counted.
  ru: >-
    Сечение рассчитывается как в СП 63, по диаграммам для кратковременного и длительного нагрева. При растягивающей силе
    бетон между трещинами не учитывается.
topics: [serviceability, deflection, heat]

quantities:
  N_stiffening:
    title: {en: force that the concrete between cracks takes, ru: "усилие, воспринимаемое бетоном между трещинами"}
    symbol: ΔN
    unit: kN
    replaces: true
    formula: if N >= 0 then previous else 0

example_member: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400, t_b: 100, span: 6000, service_method: deformation_model}
examples:
  - given: {Mcrc_t: 0, loads: [{state: sls, M: 50}]}
    values: {curvature_model_long bottom long: 0.0026038, deflection bottom long: 9.7644}
    working: E_b,red = 16.65/0.0035; x = 254.6; 50e6/1.9202e13
  - given: {Mcrc_t: 20, loads: [{state: sls, M: 50}, {state: sls, M: 50, N: -0.5}]}
    values: {N_stiffening bottom long 1: 37.080, N_stiffening bottom long 2: 0}
    working: 0.8·20/0.4315; N < 0
