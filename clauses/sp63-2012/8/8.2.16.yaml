clause: "8.2.16"
title: {en: Stress in the bars at a crack, ru: Напряжение в арматуре в сечении с трещиной}
summary:
  en: >-
    The cracked section is elastic, with a reduced modulus for its compressed concrete and no stretched concrete. The
    axial force acts at the centroid of the whole section. The stress may not exceed the steel's service strength.
    A pull between the bars and an opposite face without bars is given whole to those bars.
  ru: >-
    Сечение с трещиной считается упругим, с приведённым модулем сжатого бетона и без растянутого бетона. Продольная сила
    приложена в центре тяжести полного сечения. Напряжение не должно превышать сопротивления арматуры для второй группы.
    Растягивающая сила между арматурой и противоположной гранью без арматуры целиком передаётся на эту арматуру.
topics: [serviceability, cracks]

functions:
  flange_within(depth, thickness): if face == top then max(0, depth - (h - thickness)) else min(depth, thickness)

quantities:
  eps_crack:
    title: {en: reduced strain of compressed concrete at a crack, ru: приведённая деформация сжатого бетона в сечении с трещиной}
    symbol: ε_b1,red
    formula: 0.0015
  Eb_red_crack:
    title: {en: reduced modulus of compressed concrete, ru: приведённый модуль сжатого бетона}
    symbol: E_b,red
    unit: MPa
    number: "8.131"
    formula: Rb_ser / eps_crack
  alpha_crack:
    title: {en: modular ratio at a crack, ru: коэффициент приведения в сечении с трещиной}
    symbol: α_s1
    number: "8.130"
    formula: Es / Eb_red_crack
  hf_in_zone:
    title: {en: thickness of flange within the compressed zone, ru: толщина полки в пределах сжатой зоны}
    symbol: t_f
    unit: mm
    formula: flange_within(x_crack, hf)
  y_flange_in_zone:
    title: {en: compressed face to the middle of that thickness, ru: от сжатой грани до середины этой толщины}
    symbol: y_f,c
    unit: mm
    formula: if face == top then x_crack - hf_in_zone / 2 else hf_in_zone / 2
  A_cracked:
    title: {en: area of the cracked section, ru: площадь приведённого сечения с трещиной}
    symbol: A_red,crc
    unit: mm2
    formula: >-
      (if is_tee then b * x_crack + overhangs * hf_in_zone else b * x_crack)
      + alpha_crack * (As_layer + As_opposite + As_middle)
  y_cracked:
    title: {en: compressed face to its centroid, ru: от сжатой грани до его центра тяжести}
    symbol: y_c
    unit: mm
    formula: >-
      if N == 0 and M_face > 0 then x_crack
      else (b * x_crack^2 / 2 + (if is_tee then overhangs * hf_in_zone * y_flange_in_zone else 0)
        + alpha_crack * (As_layer * h0_layer + As_opposite * a_opposite + As_middle * h / 2)) / A_cracked
  I_zone:
    title: {en: inertia of the compressed concrete, ru: момент инерции сжатой зоны бетона}
    symbol: I_b
    unit: mm4
    formula: >-
      strip_inertia(b * x_crack, x_crack, y_cracked - x_crack / 2)
      + (if is_tee then strip_inertia(overhangs * hf_in_zone, hf_in_zone, y_cracked - y_flange_in_zone) else 0)
  I_cracked:
    title: {en: inertia of the cracked section, ru: момент инерции приведённого сечения с трещиной}
    symbol: I_red,crc
    unit: mm4
    number: "8.148"
    formula: >-
      I_zone + alpha_crack * (As_layer * (h0_layer - y_cracked)^2 + As_opposite * (y_cracked - a_opposite)^2
      + (if face == contour then As_middle * (h / 2 - y_cracked)^2 else 0))
  M_cracked:
    title: {en: moment about the centroid of the cracked section, ru: момент относительно центра тяжести сечения с трещиной}
    symbol: M_c
    unit: kN·m
    formula: M_face - N * (y_force - y_cracked)
  pull_unbalanced:
    title:
      en: the pull acts between these bars and an opposite face that has none
      ru: растягивающая сила приложена между этой арматурой и противоположной гранью без арматуры
    type: condition
    quiet: true
    formula: N_section < 0 and As_opposite == 0 and M_face <= N_section * (a_layer - y_red)
  sigma_s_crack:
    - &stress
      title: {en: tension in the bars at a crack, ru: растягивающее напряжение в арматуре в трещине}
      symbol: σ_s
      unit: MPa
      number: "8.129, 8.134"
      formula: >-
        if N == 0 then (if M_face > 0 then M_face * (h0_layer - y_cracked) / I_cracked * alpha_crack else 0)
        else if pull_unbalanced then -N / As_layer
        else max(0, (M_cracked * (h0_layer - y_cracked) / I_cracked - N / A_cracked) * alpha_crack)
    - {<<: *stress, in: crack, number: , formula: Es * eps_s_service}

rules:
  steel_stress:
    title: {en: Stress in the bars under service loads, ru: Напряжение в арматуре при нормативных нагрузках}
    for: [bars, load]
    when: face_in_service and face_cracked and placed
    require: sigma_s_crack <= Rs_ser

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: none}
examples:
  - {given: {loads: [{state: sls, M: 150}]}, expect: {steel_stress: pass 0.6484}, working: 150e6/(942.48·(555 − 192.25/3)) = 324.20}
  - {given: {loads: [{state: sls, M: 231.338}]}, expect: {steel_stress: pass 1}, working: 500·942.48·490.92}
  - {given: {loads: [{state: sls, M: 240}]}, expect: {steel_stress: fail 1.0374}, working: 518.72/500}
  - {given: {loads: [{state: sls, M: 40}, {state: sls, M: -50}]}, expect: {steel_stress: not_applicable}, working: —}
  - given: {top: 2d12, loads: [{M: 150}, {M: 150, N: 200}, {M: 100, N: -100}, {M: 10, N: 900}, {M: -1}]}
    values:
      {sigma_s_crack bottom short 1: 321.336, sigma_s_crack bottom short 2: 230.704, sigma_s_crack bottom short 3: 263.565,
       sigma_s_crack bottom short 4: 0, sigma_s_crack bottom short 5: 0}
    working: x = 184.9; 238.8; 148.7
  - {given: {bf: 900, hf: 100, bottom: 4d32, loads: [{M: 350}]}, values: {sigma_s_crack bottom short: 220.927}, working: x = 218.3}
  - {given: {bf: 900, hf: 100, bottom: 4d32, loads: [{M: 350, N: 300}]}, values: {sigma_s_crack bottom short: 186.084}, working: x = 259.5}
  - {given: {bf: 900, hf: 450, bottom: none, top: 4d32, loads: [{M: -350, N: 300}]}, values: {sigma_s_crack top short: 210.08}, working: x = 294.1}
  - given: {type: column, h: 300, bottom: , top: , bars: 8d20, loads: [{N: -600}, {M: 60, N: 200}]}
    values: {sigma_s_crack bars short 1: 238.732, sigma_s_crack bars short 2: 188.648}
    working: 600000/2513.3; x = 134.4
  - {given: {bf: 900, hf: 100, top: 3d20, loads: [{M: -100}]}, values: {hf_in_zone top short: 0}, working: x < h − h_f}
  - {given: {top: , loads: [{state: sls, N: -400, M: 20}]}, expect: {steel_stress bottom: pass 0.8488}, working: e = 50 < 291.4 − 45; 400000/942.48}
  - given: {loads: [{N: -200, M: 49}, {N: -200, M: 49.5}, {M: -1}]}
    values: {pull_unbalanced bottom short 1: true, pull_unbalanced bottom short 2: false, pull_unbalanced bottom short 3: false}
    working: 245 < 246.4 < 247.5
