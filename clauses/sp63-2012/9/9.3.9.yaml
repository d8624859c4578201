clause: "9.3.9"
title: {en: Cracking force of a prestressed tie, ru: Усилие образования трещин при растяжении}
summary:
  en: >-
    The clause takes the cracking force of 8.2.13 and adds nothing for the prestress. So a tie is proved free of cracks
    only up to that force, and fails only above its sum with the prestressing force. Above the first, the crack width is
    found from the pull less the prestress, with ψs = 1 and half of the depth in tension at each face.
  ru: >-
    Усилие образования трещин принимается по п. 8.2.13, без учёта обжатия. Поэтому отсутствие трещин подтверждается только
    до этого усилия, а нарушением считается превышение его суммы с усилием обжатия. Выше усилия по п. 8.2.13 ширина трещин
    вычисляется от растягивающей силы за вычетом обжатия, при ψs = 1 и растянутой зоне у каждой грани в половину высоты сечения.
topics: [serviceability, cracks]

reasons:
  uncracked_by_prestress:
    en: the tie stays uncracked only if the prestressing force is added to formula (8.127), which 9.3.9 does not do; justify this separately
    ru: трещин нет, только если добавить к формуле (8.127) усилие обжатия, чего в п. 9.3.9 не предусмотрено; обоснуйте это отдельно

quantities:
  Ncrc_prestressed:
    title: {en: cracking force with prestress, ru: усилие образования трещин с учётом обжатия}
    symbol: N_crc,P
    unit: kN
    formula: Ncrc + P_final
  Ncrc_deciding:
    title: {en: cracking force that decides the check, ru: "усилие образования трещин, принятое в проверке"}
    symbol: N_crc
    unit: kN
    formula: >-
      if not known(Ncrc_prestressed) or -N > Ncrc_prestressed then Ncrc_prestressed else if -N <= Ncrc then Ncrc else
      out_of_scope(uncracked_by_prestress)
  M_net:
    title: {en: moment of the load and the prestress about the centroid, ru: момент от нагрузки и обжатия относительно центра тяжести}
    symbol: M_p
    unit: kN·m
    number: "9.39"
    formula: M_face - P_final * e0p
  pulled_open:
    replaces: true
    where: prestressed
    title: {en: the pull opens a crack at this face, ru: растяжение раскрывает трещину у этой грани}
    type: condition
    formula: M_net > (N + P_final) * (h - y_red - a_opposite) and (-N > Ncrc or section_bent_open)
  xt_elastic:
    replaces: true
    where: prestressed and N < 0
    title: {en: depth of the stretched zone before it is limited, ru: высота растянутой зоны без ограничений}
    symbol: x_t
    unit: mm
    formula: h
  As_total:
    replaces: true
    where: prestressed
    title: {en: area of all the tendons and bars, ru: площадь всей напрягаемой и ненапрягаемой арматуры}
    symbol: A_s,tot
    unit: mm2
    for: member
    formula: previous + sum(As_layer - As for bars if is_tendon)

rules:
  no_cracks_in_tension:
    title: {en: No cracks in a prestressed tie, ru: Отсутствие трещин в растянутом преднапряжённом элементе}
    replaces: sp63/8.2.4/no_cracks_in_tension
    where: prestressed
    require: -N <= Ncrc_deciding

example_member:
  {type: beam, construction: precast, span: 12000, concrete: B30, a: 50, prestress: 600, tensioning: mechanical, Rbp: 24,
   b: 250, h: 250, bottom: 2d16 A800, top: 2d16 A800, a_top: 50, prestress_top: 600}
examples:
  - {given: {crack_control: no_cracks, loads: [{N: -100}]}, expect: {no_cracks_in_tension: pass 0.8472}, working: 100/(1.75·67449)}
  - {given: {crack_control: no_cracks, loads: [{N: -118.036128}]}, expect: {no_cracks_in_tension: pass 1}, working: 118.04}
  - {given: {crack_control: no_cracks, loads: [{N: -300}]}, expect: {no_cracks_in_tension: out_of_scope}, working: 118.04 < 300 < 118.04 + 275.66}
  - {given: {crack_control: no_cracks, tensioning: , loads: [{N: -300}]}, expect: {no_cracks_in_tension: no_data}, working: "P = ?"}
  - {given: {crack_control: no_cracks, loads: [{N: -400}]}, expect: {no_cracks_in_tension: fail 1.016}, working: 400/393.70}
  - given: {loads: [{state: sls, N: -400}, {state: sls, N: -270}, {state: sls, N: -400, M: 5}]}
    values: {acrc_long short 1: 0.259731, face_cracked top short 1: true, face_cracked bottom short 2: false, sigma_s_crack bottom short 3: 237.495}
    working: 1.4·0.5·1.2·154.6/200000·400; 154.6 + 5000/(0.15·402.1)
  - {given: {loads: [{state: sls, N: -390}]}, values: {acrc_long short: 0.23884}, working: 1.4·0.5·1.2·142.2/200000·400}
  - given: {loads: [{state: sls, N: -350, M: 5}, {state: sls, N: -300, M: 10}]}
    values: {face_cracked top short 1: true, face_cracked bottom short 2: true, face_cracked top short 2: false}
    working: Mcrc = 3.3; 5 < 74.3·0.075; 10 > 24.3·0.075
  - {given: {bottom: 4d15 K1500, strand_area: 141.6}, values: {As_total: 968.524}, working: 566.4 + 402.1}
