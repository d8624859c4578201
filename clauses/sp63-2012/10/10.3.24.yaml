clause: "10.3.24"
title: {en: Basic anchorage length, ru: Базовая длина анкеровки}
summary:
  en: >-
    The basic length passes a bar's full design force to the concrete by uniform bond. Bond is the concrete's tensile
    strength times factors for the bar's surface and size. That strength is taken for long-term load, unless the detail
    says duration: short. Tendons have factors of their own; indented strand is taken as plain.
  ru: >-
    На базовой длине полное расчётное усилие стержня передаётся бетону равномерным сцеплением. Сцепление равно сопротивлению
    бетона растяжению с коэффициентами профиля и диаметра. Сопротивление берётся для длительной нагрузки, если у детали
    не указано duration: short. У напрягаемой арматуры свои коэффициенты; канаты периодического профиля приняты как гладкие.
topics: [detailing, anchorage]

reasons:
  tendon_bond:
    en: the code gives no bond for tendons of this class and diameter
    ru: для напрягаемой арматуры такого класса и диаметра сцепление не нормируется
  thick_bar:
    en: the code gives no bond for bars over 40 mm
    ru: для стержней толще 40 мм сцепление в своде правил не нормируется

tables:
  eta1_table:
    title: {en: factor for the bar's surface, ru: коэффициент вида поверхности арматуры}
    keys: [steel]
    rows: {A240: 1.5, B500 Vr500: 2.0, A400 A500 A600 A800 A1000: 2.5}

quantities:
  eta1:
    title: {en: factor for the bar's surface, ru: коэффициент вида поверхности}
    symbol: η_1
    formula: if prestressed and (is_wire or is_strand) then eta1_tendon else eta1_table[steel]
  eta1_tendon:
    title: {en: factor for the surface of wire or strand, ru: коэффициент вида поверхности проволоки или каната}
    symbol: η_1
    formula: >-
      if (steel == Vr1500 and d == 3 mm) or (steel == K1500 and d == 6 mm) then 1.7
      else if is_wire and d >= 4 mm then 1.8 else if is_strand and d >= 9 mm then 2.2 else out_of_scope(tendon_bond)
  eta2:
    title: {en: factor for the bar's diameter, ru: коэффициент диаметра}
    symbol: η_2
    formula: if d <= 32 mm then 1 else if not known(d) or d <= 40 mm then 0.9 else out_of_scope(thick_bar)
  Rbond:
    title: {en: design bond strength, ru: расчётное сопротивление сцепления}
    symbol: R_bond
    unit: MPa
    number: "10.2"
    formula: eta1 * eta2 * Rbt
  As_bar:
    title: {en: area of the bar, ru: площадь стержня}
    symbol: A_s
    unit: mm2
    formula: pi * d^2 / 4
  l0_an:
    title: {en: basic anchorage length, ru: базовая длина анкеровки}
    symbol: l_0,an
    unit: mm
    number: "10.1"
    formula: Rs * As_bar / (Rbond * pi * d)

example_member: {type: beam, concrete: B25, steel: A500}
examples:
  - given:
      prestress: 1000
      anchorages: [{d: 3, steel: Vr1500}, {d: 6, steel: K1500}, {d: 4, steel: Vr1400}, {d: 9, steel: K1500}, {d: 6, steel: K1600}, {d: 3.9, steel: Vr1500}, {d: 8.9, steel: K1500}, {d: 12, steel: A800}]
    values: {eta1 anchorage 1: 1.7, eta1 anchorage 2: 1.7, eta1 anchorage 3: 1.8, eta1 anchorage 4: 2.2, eta1 anchorage 5: out_of_scope, eta1 anchorage 6: out_of_scope, eta1 anchorage 7: out_of_scope, eta1 anchorage 8: 2.5}
    working: —
  - {given: {anchorages: [{d: 20, duration: short}]}, values: {l0_an anchorage: 828.571}, working: 435·20/(4·2.5·1.05)}
  - {given: {anchorages: [{d: 20}]}, values: {l0_an anchorage: 920.635}, working: 435·20/(4·2.5·0.945)}
  - {given: {Rs: 347, Rbt: 1, anchorages: [{d: 32}, {d: 36}, {d: 40}]}, values: {l0_an anchorage 1: 1110.4, l0_an anchorage 2: 1388, l0_an anchorage 3: 1542.22}, working: 347·32/10; 347·36/9; 347·40/9}
  - {given: {gamma_b1: 1, laps: [{d: 10, steel: A240}, {d: 10, steel: B500}]}, values: {l0_an lap 1: 333.333, l0_an lap 2: 517.857}, working: 210·10/(4·1.5·1.05); 435·10/(4·2·1.05)}
  - {given: {anchorages: [{d: 32.5}, {d: 40.5}]}, values: {eta2 anchorage 1: 0.9, eta2 anchorage 2: out_of_scope}, working: 32.5 > 32; 40.5 > 40}
