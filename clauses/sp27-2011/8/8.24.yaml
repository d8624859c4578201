clause: "8.24"
title: {en: Deflection from uneven heating, ru: Прогиб от неравномерного нагрева}
summary:
  en: >-
    The thermal curvature is the same along the member, so it deflects by an eighth of the span squared times that
    curvature, and a cantilever by a half.
  ru: >-
    Температурная кривизна постоянна по длине, поэтому прогиб равен ей, умноженной на восьмую часть квадрата пролёта, а
    для консоли — на половину.
topics: [serviceability, deflection, heat]

quantities:
  f_thermal:
    title: {en: deflection from uneven heating, ru: прогиб от неравномерного нагрева}
    symbol: f_t
    unit: mm
    number: "8.29"
    formula: >-
      (if is_cantilever then 1 / 2 else 1 / 8) * span^2 * (if face_cracked and M_face > 0 then curvature_cracked
      else if face == top then -curvature_uncracked else curvature_uncracked)

example_member: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, top: 3d20, concrete: B25, steel: A400, span: 6000, t_bottom: 100, t_top: 20}
examples:
  - {given: {loads: [{state: sls, M: 50}]}, values: {f_thermal bottom short: 6.54545}, working: (1000 − 200)/550·36/8}
  - given: {supports: cantilever, Mcrc_t: 60, loads: [{state: sls, M: -50}]}
    values: {f_thermal top short: -26.1818}
    working: −(1000 − 200)/550·36/2
  - given: {t_s_bottom: 200, loads: [{state: sls, M: 50}]}
    values: {f_thermal bottom short: 20.6096}
    working: ((9.5 + 3.5·0.8428)·200 − 200)/500·36/8
  - {given: {loads: [{state: sls, M: 50, M_long: 0}]}, values: {f_thermal bottom long: 3.0273}, working: (4.5·100 − 4·20)/550·36/8}
