clause: "7.23"
title: {en: Strut between inclined cracks, ru: Полоса между наклонными сечениями}
summary:
  en: >-
    The strut has the strength of the concrete at the middle of the section. SP 27 has no factor for axial force, so
    that of SP 63 is used only where it lowers the capacity.
  ru: >-
    Прочность полосы определяется по температуре середины сечения. Коэффициента продольной силы в СП 27 нет, поэтому
    коэффициент из СП 63 учитывается, только если он снижает несущую способность.
topics: [strength, shear, heat]

quantities:
  phi_n:
    title: {en: factor for axial force, ru: коэффициент продольной силы}
    symbol: φ_n
    replaces: true
    formula: min(previous, 1)
  Rb_strut:
    title: {en: strength of the concrete in the strut, ru: сопротивление бетона наклонной полосы}
    symbol: R_b,tem
    unit: MPa
    formula: sum(Rb for plane if not second_plane)
  Q_strut:
    title: {en: capacity of the heated strut, ru: несущая способность нагретой полосы}
    symbol: Q_ult
    unit: kN
    number: "7.29"
    replaces: true
    formula: strut_strength(Rb_strut)

rules:
  strut: {adopts: sp63/8.1.32/strut}
  strut_across: {adopts: sp63/8.1.32/strut_across}

example_member: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400}
examples:
  - given: {t_bottom: 200, t_top: 100, loads: [{M: 50, Q: 400}]}
    expect: {strut: pass 0.80134}
    working: 400/(0.3·11.0925·150)
  - {given: {t_b: 150, loads: [{N: 300, M: 50, Q: 400}]}, expect: {strut: pass 0.80134}, working: φ_n = 1}
