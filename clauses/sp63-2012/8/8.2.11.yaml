clause: "8.2.11"
title: {en: Cracking moment, ru: Момент образования трещин}
summary:
  en: >-
    The cracking moment is the tensile strength times the elastic-plastic modulus, raised by a compressive force and
    lowered by a pull. For a rectangle, or a tee with its flange compressed, that modulus is 1.3 of the elastic one.
  ru: >-
    Момент трещинообразования равен произведению сопротивления растяжению на упругопластический момент сопротивления;
    сжимающая сила его повышает, растягивающая снижает. Для прямоугольника и тавра со сжатой полкой упругопластический
    момент сопротивления в 1,3 раза больше упругого.
topics: [serviceability, cracks]

quantities:
  W_pl:
    title: {en: elastic-plastic section modulus, ru: упругопластический момент сопротивления}
    symbol: W_pl
    unit: mm3
    number: "8.122"
    formula: if is_tee and face == top then W_pl_integrated else 1.3 * W_red
  Mcrc:
    title: {en: cracking moment, ru: момент образования трещин}
    symbol: M_crc
    unit: kN·m
    number: "8.121"
    formula: if service_by_model and N >= 0 then Mcrc_by_model else Rbt_ser * W_pl + N * e_core

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12}
examples:
  - given: {loads: [{M: 1}, {N: 200}, {N: -100}]}
    values: {Mcrc bottom short 1: 40.5124, Mcrc bottom short 2: 61.9249, Mcrc bottom short 3: 29.8061}
    working: 1.55·1.3·20.1054; + 200·0.10706; − 100·0.10706
  - {given: {bf: 900, hf: 100, loads: [{M: 1}]}, values: {Mcrc bottom short: 50.6659}, working: 1.55·1.3·25.1444}
  - {given: {bf: 900, hf: 100, bottom: 2d12, top: 3d20, loads: [{M: -1}]}, values: {Mcrc top short: 91.7864}, working: 1.55·59.217}
  - {given: {bottom: 2d12, top: 3d20, loads: [{M: -1}]}, values: {Mcrc top short: 40.5124}, working: 1.55·1.3·20.1054}
