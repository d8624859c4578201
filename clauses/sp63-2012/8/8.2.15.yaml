clause: "8.2.15"
title: {en: Width of normal cracks, ru: Ширина раскрытия нормальных трещин}
summary:
  en: >-
    The width is the mean strain of the bars times the distance between cracks, with factors for the duration of the
    load, the surface of the bars and an axial pull.
  ru: >-
    Ширина раскрытия равна средней деформации арматуры, умноженной на расстояние между трещинами, с коэффициентами на
    длительность нагрузки, профиль арматуры и растяжение элемента.
topics: [serviceability, cracks]

quantities:
  phi1_crack:
    title: {en: factor for long-term action, ru: коэффициент продолжительного действия нагрузки}
    symbol: φ_1
    formula: 1.4
  phi2_crack:
    title: {en: factor for the surface of the bars, ru: коэффициент профиля арматуры}
    symbol: φ_2
    formula: if is_smooth then 0.8 else 0.5
  phi3_crack:
    title: {en: factor for the kind of loading, ru: коэффициент характера нагружения}
    symbol: φ_3
    formula: if N < 0 then 1.2 else 1
  acrc_instant:
    title: {en: "width under short-term action, φ1 = 1", ru: "раскрытие от непродолжительного действия, φ1 = 1"}
    symbol: a_crc,i
    unit: mm
    number: "8.128"
    formula: phi2_crack * phi3_crack * psi_s * sigma_s_crack / Es * l_s
  acrc1:
    title: {en: width under long-term action of the long-term part, ru: раскрытие от продолжительного действия длительной нагрузки}
    symbol: a_crc1
    unit: mm
    number: "8.128"
    formula: phi1_crack * long_term(acrc_instant)

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12}
examples:
  - given: {loads: [{M: 150, M_long: 118}]}
    values: {acrc_instant bottom short: 0.251906, acrc1 bottom short: 0.256697}
    working: 0.5·0.78393·321.34·400/200000; 1.4·0.5·0.72534·252.79·400/200000
  - {given: {steel: A240, loads: [{M: 118}]}, values: {acrc1 bottom short: 0.410715}, working: 0.25670·0.8/0.5}
  - {given: {loads: [{M: 100, N: -100}]}, values: {acrc1 bottom short: 0.286917}, working: 1.4·0.5·1.2·0.64798·263.57·400/200000}
