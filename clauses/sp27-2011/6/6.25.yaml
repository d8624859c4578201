clause: "6.25"
title: {en: Shortening and curvature on cooling, ru: Укорочение и кривизна при остывании}
summary:
  en: With or without cracks, shrinkage leaves a cooled member shorter and bent, by the same formulas as for heating.
  ru: После остывания усадка укорачивает и искривляет элемент — с трещинами и без них; формулы те же, что для нагрева.
topics: [heat]

quantities:
  eps_cs:
    title: {en: strain of the axis after cooling, ru: деформация оси после остывания}
    symbol: ε_cs
    number: "6.39"
    formula: axis_strain(shrinkage_bottom, shrinkage_top) * gamma_t
  curvature_cooled:
    title: {en: curvature after cooling, ru: кривизна после остывания}
    symbol: (1/r)_cs
    unit: 1/m
    number: "6.40"
    formula: axis_curvature(shrinkage_bottom, shrinkage_top)

examples:
  - given: {type: beam, b: 300, h: 600, plain: true, concrete: B25, t_bottom: 200, t_top: 50}
    values: {eps_cs: -0.00045, curvature_cooled: -0.0005}
    working: −(0.6 + 0.3)/2; −(0.6 − 0.3)/0.6
