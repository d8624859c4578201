clause: "8.2.18"
title: {en: Stretched concrete between cracks, ru: Работа растянутого бетона между трещинами}
summary:
  en: >-
    The factor ψs compares the stress in the bars just after cracking with their stress under the load. It is never
    taken below 0.2, its value at cracking. The less stretched face of a member in tension is taken to have cracked
    under the same forces scaled down. If the pull at cracking acts between the bars and an opposite face without any, the bars
    take the share that they would have with bars at both faces.
  ru: >-
    Коэффициент ψs зависит от отношения напряжения в арматуре сразу после образования трещин к напряжению от нагрузки.
    Он принимается не меньше 0,2 — значения в момент образования трещин. Для менее растянутой грани растянутого элемента
    трещины считаются возникшими при пропорционально уменьшенных усилиях. Если при образовании трещин растягивающая сила
    приложена между арматурой и противоположной гранью без арматуры, её доля в арматуре принимается как при двустороннем армировании.
topics: [serviceability, cracks]

functions:
  # From the moments about a point at the depth `pivot`.
  steel_force_over(divisor, moment, force, pivot): (moment - force * (y_force - pivot)) / (divisor * (h0_layer - pivot))

quantities:
  M_as_cracking:
    title: {en: moment as the section cracks, ru: момент при образовании трещин}
    symbol: M_c,0
    unit: kN·m
    formula: min(M_face, max(Mcrc, 0))
  N_as_cracking:
    title: {en: axial force as the section cracks, ru: продольная сила при образовании трещин}
    symbol: N_c,0
    unit: kN
    formula: max(N_section, -Ncrc)
  sigma_s_crc:
    - &cracking
      title: {en: tension in the bars just after cracking, ru: напряжение в арматуре сразу после образования трещин}
      symbol: σ_s,crc
      unit: MPa
      formula: >-
        if M_face < 0 and N_section < 0 then sigma_s_crack / (-N_section / Ncrc - M_face / (Rbt_ser * W_red))
        else if N_section < 0 and As_opposite == 0 and M_as_cracking <= N_as_cracking * (a_layer - y_red)
        then steel_force_over(As_layer, M_as_cracking, N_as_cracking, a_layer)
        else max(0, alpha_crack * cracked_stress(b_service, h, overhangs_compressed, overhangs_stretched, hf_compressed,
          alpha_crack * As_layer, h0_layer, alpha_crack * As_opposite, a_opposite, alpha_crack * As_middle,
          M_as_cracking, N_as_cracking, y_force, hf_stretched))
    - <<: *cracking
      in: crack
      formula: if N > 0 and cracking_use > 1 then Es * eps_s_just_cracked else sigma_s_crack / cracking_use
  cracking_share:
    - &share
      title: {en: share of the stress that cracking gives, ru: доля напряжения при образовании трещин}
      symbol: σ_s,crc/σ_s
      formula: >-
        if N_section == 0 then (if bent_open then Mcrc / M_face else 1)
        else if sigma_s_crack > sigma_s_crc then sigma_s_crc / sigma_s_crack else 1
    - {<<: *share, in: crack, formula: "min(sigma_s_crc / sigma_s_crack, 1)"}
  psi_s:
    title: {en: factor for uneven strain between cracks, ru: коэффициент неравномерности деформаций между трещинами}
    symbol: ψ_s
    number: "8.137, 8.138"
    formula: 1 - 0.8 * cracking_share

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12}
examples:
  - given: {loads: [{M: 150}, {M: 30}, {M: 150, N: 200}, {M: 100, N: -100}, {M: 50, N: 200}]}
    values:
      {psi_s bottom short 1: 0.783934, psi_s bottom short 2: 0.2, psi_s bottom short 3: 0.820876, psi_s bottom short 4: 0.647976,
       psi_s bottom short 5: 0.2}
    working: 1 − 0.8·40.512/150; 1 − 0.8·51.656/230.70; 1 − 0.8·115.98/263.57
  - {given: {h: 300, bottom: 2d20, top: 2d20, loads: [{N: -300}]}, values: {psi_s bottom short: 0.593373}, working: 1 − 0.8·152.49/300}
  - {given: {h: 300, loads: [{N: -200, M: 10}]}, values: {psi_s top short: 0.696552, acrc1 top short: 0.241433}, working: 1 − 0.8/(200/151.58 + 10/7.5936)}
  - {given: {loads: [{M: 500, N: 3000}]}, values: {sigma_s_crc bottom short: 0}, working: "M_crc = 361.7: x > h_0"}
  - given: {top: , loads: [{N: -100, M: 130}, {N: -250, M: 130}, {N: -350, M: 130}]}
    values: {psi_s bottom short 1: 0.719502, psi_s bottom short 2: 0.675393, psi_s bottom short 3: 0.714872}
    working: 115.56/329.58; (13.382 + 250·0.2636)/0.51/942.48 = 164.94, of 406.51; 163.98/460.09
