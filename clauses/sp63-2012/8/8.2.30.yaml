clause: "8.2.30"
title: {en: Moduli of a cracked member, ru: Модули деформации элемента с трещинами}
summary:
  en: >-
    The reduced modulus of concrete is its service strength over the reduced strain of the two-line diagram, which under
    long-term action depends on humidity. The modular ratio of stretched bars is that of compressed ones over ψs.
  ru: >-
    Приведённый модуль бетона равен его сопротивлению для второй группы, делённому на приведённую деформацию двухлинейной
    диаграммы; при продолжительном действии она зависит от влажности. Коэффициент приведения растянутой арматуры равен
    коэффициенту для сжатой, делённому на ψs.
topics: [serviceability, deflection]

quantities:
  Eb_red_ser_short:
    title: {en: reduced modulus of concrete under short-term action, ru: приведённый модуль бетона при непродолжительном действии}
    symbol: E_b,red,sh
    unit: MPa
    number: "6.9"
    formula: Rb_ser / eps_b1_red_short
  Eb_red_ser_long:
    title: {en: reduced modulus of concrete under long-term action, ru: приведённый модуль бетона при продолжительном действии}
    symbol: E_b,red,l
    unit: MPa
    number: "6.9"
    formula: Rb_ser / eps_b1_red_long
  alpha_s1_short:
    title: {en: modular ratio under short-term action, ru: коэффициент приведения при непродолжительном действии}
    symbol: α_s1,sh
    number: "8.157"
    formula: Es / Eb_red_ser_short
  alpha_s1_long:
    title: {en: modular ratio under long-term action, ru: коэффициент приведения при продолжительном действии}
    symbol: α_s1,l
    number: "8.157"
    formula: Es / Eb_red_ser_long

example_member: {type: beam, concrete: B25, steel: A500}
examples:
  - {given: {}, values: {alpha_s1_short: 16.2162, alpha_s1_long: 30.2703, humidity: 60}, working: 200000·0.0015/18.5; 200000·0.0028/18.5}
  - {given: {concrete: B25 D1800, concrete_kind: light}, values: {Eb_red_ser_short: 8409.09}, working: 18.5/0.0022}
