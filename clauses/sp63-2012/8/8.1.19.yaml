clause: "8.1.19"
title: {en: Eccentric tension of a rectangle, ru: Внецентренное растяжение прямоугольного сечения}
summary:
  en: >-
    A force between the two groups of bars is shared by them, and the moment about each is checked; the worse is
    reported. A force outside them is resisted with a compressed zone. If equilibrium leaves no such zone, the moment
    is taken about the compressed bars.
  ru: >-
    Силу между двумя группами арматуры воспринимают они обе: проверяются моменты относительно каждой, в отчёт идёт
    худший. При силе за их пределами работает сжатая зона. Если по равновесию сжатой зоны нет, момент берётся
    относительно сжатой арматуры.
topics: [strength, bending]

quantities:
  Rs_near:
    title: {en: tensile strength of the near bars, ru: сопротивление растяжению арматуры S'}
    symbol: R_s
    unit: MPa
    quiet: true
    formula: if across_b then Rs_far else sum(Rs for bars if is_near)
  force_between_bars:
    title: {en: the force acts between the bars, ru: сила приложена между арматурой S и S'}
    type: condition
    formula: e_static <= h_plane / 2 - a_far
  e_tension:
    title: {en: distance from the force to the more stretched bars, ru: расстояние от силы до арматуры S}
    symbol: e
    unit: mm
    formula: abs(e_static - (h_plane / 2 - a_far))
  e_tension_near:
    title: {en: distance from the force to the other bars, ru: расстояние от силы до арматуры S'}
    symbol: e'
    unit: mm
    formula: e_static + h_plane / 2 - a_near
  M_of_near_bars:
    title: {en: moment of the less stretched bars, ru: момент усилия в арматуре S'}
    symbol: M_ult
    unit: kN·m
    number: "8.22"
    formula: Rs_near * As_near * (h0_plane - a_near)
  M_of_far_bars:
    title: {en: moment of the more stretched bars, ru: момент усилия в арматуре S}
    symbol: M'_ult
    unit: kN·m
    number: "8.23"
    formula: Rs_far * As_far * (h0_plane - a_near)
  about_near_bars:
    title: {en: the moment about the less stretched bars governs, ru: решает момент относительно арматуры S'}
    type: condition
    formula: >-
      if force_between_bars then e_tension_near * M_of_near_bars >= e_tension * M_of_far_bars else x_bars_yield <= 0
  M_tension:
    title: {en: moment of the force, ru: момент продольной силы}
    symbol: N·e
    unit: kN·m
    number: "8.20, 8.21"
    formula: abs(N) * (if about_near_bars then e_tension_near else e_tension)
  M_tension_ult:
    title: {en: ultimate moment, ru: предельный момент}
    symbol: M_ult
    unit: kN·m
    formula: if about_near_bars then M_of_far_bars else if force_between_bars then M_of_near_bars else M_about_far_bars

rules:
  eccentric_tension:
    title: {en: Eccentric tension, ru: Внецентренное растяжение}
    for: [load, bending_plane]
    when: normal_method == eccentric_tension
    require: M_tension <= M_tension_ult
    covers: [N, M, Mz]
    method: limit_forces

example_member: {type: column, b: 400, h: 500, l0: 1000, a: 50, concrete: B25, steel: A400, Rb: 14.5, bottom: 2d25, top: 2d25}
examples:
  - {given: {loads: [{N: -400, M: 40}]}, expect: {eccentric_tension: pass 0.8731}, working: 120.00/137.44}
  - {given: {loads: [{N: -400, M: 57.444}]}, expect: {eccentric_tension: pass 1}, working: 137.44/137.44}
  - {given: {top: 2d16, a_top: 40, loads: [{N: -400, M: 10}]}, expect: {eccentric_tension: fail 1.2131}, working: 70.00/57.70}
  - {given: {top: 2d16 A500, a_top: 40, loads: [{N: -300, M: 10}]}, expect: {eccentric_tension: pass 0.6972}, working: 50.00/71.72}
  - {given: {top: 2d16, a_top: 40, loads: [{N: -300, M: 50}]}, expect: {eccentric_tension: pass 0.8021}, working: 113.00/140.88}
  - {given: {top: 2d16, a_top: 40, loads: [{N: -100, M: 100}]}, expect: {eccentric_tension: pass 0.7761}, working: 80.00/103.08}
  - {given: {top: 2d16, a_top: 40, loads: [{N: -100, M: 21}]}, expect: {eccentric_tension: pass 0.0097}, working: 1.00/103.08}
  - {given: {loads: [{N: -100, M: 100}]}, expect: {eccentric_tension: pass 0.8731}, working: 120.00/137.44}
  - given: {top: 2d16, a_top: 40, bottom: 5d40, loads: [{N: -100, M: 400}]}
    expect: {eccentric_tension: pass 0.7349}
    working: 380.00/517.06
  - {given: {loads: [{N: -100, Mz: 50}]}, expect: {eccentric_tension: pass 0.6306}, working: 65.00/103.08}
  - given: {top: 2d16, a_top: 40, loads: [{N: -200, M: 100}]}
    values: {about_near_bars: false}
    working: x = (343.61 − 140.74 − 200)/5.8 = 0.49
