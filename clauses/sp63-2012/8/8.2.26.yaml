clause: "8.2.26"
title: {en: Stiffness without cracks, ru: Жёсткость без трещин}
summary:
  en: The whole transformed section works, with 0.85 of the initial modulus under short-term action and the creep modulus under long-term action.
  ru: Работает всё приведённое сечение; модуль бетона равен 0,85 начального при непродолжительном действии и снижается ползучестью при продолжительном.
topics: [serviceability, deflection]

functions:
  whole_stiffness(E): >-
    E * transformed_inertia(b_service, h, overhangs_compressed, overhangs_stretched, hf_compressed, Es / E * As_told, h
    - a_told, Es / E * As_opposite, a_opposite, 0, h, hf_stretched)

quantities:
  Eb1_short:
    title: {en: short-term modulus of uncracked concrete, ru: модуль деформации бетона без трещин при непродолжительном действии}
    symbol: E_b1
    unit: MPa
    number: "8.146"
    formula: 0.85 * Eb
  D_whole_short:
    title: {en: short-term stiffness without cracks, ru: жёсткость без трещин при непродолжительном действии}
    symbol: D_0,sh
    unit: kN·m2
    number: "8.143"
    formula: whole_stiffness(Eb1_short)
  D_whole_long:
    title: {en: long-term stiffness without cracks, ru: жёсткость без трещин при продолжительном действии}
    symbol: D_0,l
    unit: kN·m2
    number: "8.143"
    formula: whole_stiffness(Eb_long)

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12}
examples:
  - {given: {}, values: {D_whole_short bottom: 152718, D_whole_long bottom: 60833.6}, working: 25500·5.9889e9; 8571.4·7.0973e9}
  - {given: {bf: 900, hf: 100}, values: {D_whole_short bottom: 231033, D_whole_long top: 90436.2}, working: 25500·9.0601e9; 8571.4·1.05509e10}
