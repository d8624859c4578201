clause: "4"
title: {en: Cracking of a tie, ru: Образование трещин при центральном растяжении}
summary:
  en: The bars count with twice the ratio of the moduli, where SP 63 counts them once.
  ru: Арматура учитывается с удвоенным коэффициентом приведения, а в СП 63 — с одинарным.
topics: [serviceability, cracks]

reasons:
  axial_with_prestress:
    en: the paper has no formula of the former code for a prestressed member under axial force
    ru: в статье нет формулы прежних норм для преднапряжённого элемента с продольной силой

quantities:
  Ncrc_snip:
    title: {en: cracking force, ru: усилие образования трещин}
    symbol: N_crc
    unit: kN
    for: bars
    formula: if prestressed then out_of_scope(axial_with_prestress) else Rbt_ser * (A + 2 * alpha_elastic * (As_told + As_opposite))

rules:
  tie:
    title: {en: No cracks in central tension, ru: Отсутствие трещин при центральном растяжении}
    for: [bars, load]
    when: must_stay_uncracked and face_in_plane and untwisted and centrally_stretched
    require: -N <= Ncrc_snip

example_member: {type: beam, b: 300, h: 300, cover: 35, concrete: B25, steel: A400, bottom: 2d20, top: 2d20, crack_control: no_cracks}
examples:
  - {given: {loads: [{N: -100}]}, expect: {tie: pass 0.6043}, working: 100/(1.55·(90000 + 2·6.667·1256.6))}
  - {given: {loads: [{N: -165.470499}]}, expect: {tie: pass 1}, working: 165.47}
  - {given: {loads: [{N: -200}]}, expect: {tie: fail 1.2087}, working: 200/165.47}
  - {given: {loads: [{N: -200, M: 5}]}, expect: {tie: not_applicable}, working: —}
  - {given: {prestress: 300, loads: [{N: -100}]}, expect: {tie: out_of_scope}, working: —}
