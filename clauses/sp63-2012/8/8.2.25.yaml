clause: "8.2.25"
title: {en: Curvature, ru: Кривизна}
summary:
  en: >-
    Curvature is the moment about the centroid of the working section over its stiffness. Cracks never make it less than
    that of the whole section. A part of the load that bends the other way is not counted as relief.
  ru: >-
    Кривизна равна моменту относительно центра тяжести работающего сечения, делённому на жёсткость. С трещинами она не
    меньше, чем без них. Часть нагрузки, изгибающая в обратную сторону, как разгружающая не учитывается.
topics: [serviceability, deflection]

functions:
  face_curvature(D_whole, D_cracked, y_cm, by_model): >-
    if M_face <= 0 then 0 else if not face_cracked then M_face / D_whole else if service_by_model then max(by_model,
    M_face / D_whole) else max((if N == 0 then M_face else M_face - N * (y_force - y_cm)) / D_cracked, M_face / D_whole)

quantities:
  curvature_instant:
    title: {en: curvature under short-term action, ru: кривизна от непродолжительного действия}
    symbol: (1/r)_sh
    unit: 1/m
    number: "8.142"
    formula: face_curvature(D_whole_short, D_cracked_short, y_cm_short, curvature_model_short)
  curvature_sustained:
    title: {en: curvature under long-term action, ru: кривизна от продолжительного действия}
    symbol: (1/r)_l
    unit: 1/m
    number: "8.142"
    formula: face_curvature(D_whole_long, D_cracked_long, y_cm_long, curvature_model_long)

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12}
examples:
  - given: {loads: [{M: 150, M_long: 118, N: 200, N_long: 100}]}
    values: {curvature_instant bottom short: 0.0032319, curvature_sustained bottom long: 0.00316057}
    working: x_m = 255.65; 294.64
  - given: {loads: [{M: 42, M_long: 20}]}
    values: {curvature_instant bottom long: 0.000208745, curvature_sustained bottom long: 0.000328766}
    working: 20/95810.8; 20/60833.6
  - {given: {loads: [{M: 150, M_long: 0, N: -100}]}, values: {curvature_instant bottom long: 0, curvature_sustained bottom long: 0}, working: M_l = 0}
