clause: "9.2.10"
title: {en: Force at transfer, ru: Усилие в стадии обжатия}
summary:
  en: >-
    At transfer the tendons act as an outer force. Those at the compressed face slacken by 330 MPa before the concrete
    crushes.
  ru: >-
    В стадии обжатия усилие в напрягаемой арматуре считается внешней силой. У обжатой грани к моменту разрушения бетона
    напряжение падает на 330 МПа.
topics: [strength]

quantities:
  Np_near:
    title: {en: force of the tendons at the compressed face, ru: усилие арматуры у обжатой грани}
    symbol: N'_p
    unit: kN
    for: bars
    formula: max(0, gamma_sp_high * sigma_sp_transfer - 330 MPa) * Asp
  Np_own:
    title: {en: force of the tendons of this face if it is the less compressed, ru: "усилие арматуры этой грани, когда она менее обжата"}
    symbol: N_p,j
    unit: kN
    for: bars
    formula: if is_tendon then gamma_sp_high * sigma_sp_transfer * Asp else 0
  Np:
    title: {en: prestressing force at failure, ru: усилие обжатия в предельном состоянии}
    symbol: N_p
    unit: kN
    for: bars
    number: "9.17"
    formula: >-
      Np_near + (if face == top then sum(Np_own for bars if face == bottom) else sum(Np_own for bars if face == top))

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, tendon_length: 12000, Rbp: 24}
examples:
  - {given: {}, values: {Np bottom: 119.655}, working: (1.1·415.4 − 330)·942.5}
  - {given: {top: 2d12 A800, prestress_top: 500}, values: {Np bottom: 200.624, Np top: 436.997}, working: 119.7 + 1.1·325.4·226.2}
  - {given: {prestress: 400}, values: {Np bottom: 0}, working: 1.1·235.4 < 330}
  - {given: {tendon_length: }, values: {Np bottom: 154.213}, working: (1.1·448.75 − 330)·942.5}
