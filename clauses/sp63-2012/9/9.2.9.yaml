clause: "9.2.9"
title: {en: Tendons in the compressed zone, ru: Напрягаемая арматура в сжатой зоне}
summary:
  en: >-
    When the concrete crushes, a tendon beside it has lost 400 MPa of its tension, or 500 MPa under long-term load. What
    is left may still pull, so such tendons are never left out.
  ru: >-
    К моменту разрушения бетона арматура сжатой зоны теряет 400 МПа растяжения, при длительной нагрузке — 500 МПа. Она
    может остаться растянутой, поэтому учитывается всегда.
topics: [strength]

quantities:
  tendons_compressed:
    title: {en: there are tendons in the compressed zone, ru: в сжатой зоне есть напрягаемая арматура}
    type: condition
    for: load
    formula: prestressed and any(is_tendon for bars if opposite)
  sigma_sc:
    title: {en: stress of tendons in the compressed zone, ru: напряжение напрягаемой арматуры сжатой зоны}
    symbol: σ_sc
    unit: MPa
    formula: min((if gamma_b1 <= 0.9 then 500 MPa else 400 MPa) - gamma_sp_high * sigma_sp_final, Rsc)
  Rsc_c:
    replaces: true
    where: tendons_compressed
    title: {en: stress of the bars in the compressed zone, ru: напряжение арматуры сжатой зоны}
    symbol: σ_sc
    unit: MPa
    for: load
    formula: sum(sigma_sc for bars if opposite)
  As_c:
    replaces: true
    where: tendons_compressed
    title: {en: area of the bars in the compressed zone, ru: площадь арматуры сжатой зоны}
    symbol: A'_s
    unit: mm2
    for: load
    formula: sum(Asp for bars if opposite)
  Mult:
    replaces: true
    where: tendons_compressed
    title: {en: ultimate moment, ru: предельный момент}
    symbol: M_ult
    unit: kN·m
    for: load
    formula: M_with_compressed

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {loads: [{M: -30}], tension: both}, values: {Rsc_c short: 31.2994, Rsc_c long: 131.299}, working: 400 − 1.1·335.2}
  - given: {tensioning: electrothermal, curing_difference: 0, tension: both, loads: [{M: -50}]}
    values: {Mult short: 46.4872}
    working: σsc = -131.5; x = 39.8
  - {given: {bottom: 3d20 A600, prestress: 100, loads: [{M: -30}]}, values: {Rsc_c long: 470}, working: 500 > 470}
  - {given: {bottom: 4d15 K1500, strand_area: 141.6, prestress: 1100, loads: [{M: -30}]}, values: {As_c short: 566.4}, working: 4·141.6}
