clause: "8.1.44"
title: {en: Local compression, ru: Местное сжатие}
summary:
  en: >-
    Concrete round a loaded area confines it, and raises its strength up to 2.5 times. The design area shares the loaded area's
    centre, reaches beyond each side by that side's length, and stops at the member's edges. Uneven pressure costs a quarter.
  ru: >-
    Окружающий бетон обжимает зону под площадкой и повышает её прочность до 2,5 раза. Расчётная площадь имеет общий центр
    с площадкой, выступает за каждую её сторону на длину этой стороны и не выходит за края элемента. При неравномерном давлении
    прочность ниже на четверть.
topics: [strength, bearing]

functions:
  widest_side(side, other_side, edge): side + 2 * min(other_side, max(edge, 0))

quantities:
  Ab_loc:
    title: {en: loaded area, ru: площадь смятия}
    symbol: A_b,loc
    unit: mm2
    for: bearing
    formula: cx * cy
  Lx_max:
    title: {en: size of the design area along x, ru: размер расчётной площади вдоль x}
    symbol: L_x
    unit: mm
    for: bearing
    formula: widest_side(cx, cy, edge_x)
  Ly_max:
    title: {en: size of the design area along y, ru: размер расчётной площади вдоль y}
    symbol: L_y
    unit: mm
    for: bearing
    formula: widest_side(cy, cx, edge_y)
  Ab_max:
    title: {en: design area, ru: максимальная расчётная площадь}
    symbol: A_b,max
    unit: mm2
    for: bearing
    formula: Lx_max * Ly_max
  phi_b:
    title: {en: factor for the confining concrete, ru: коэффициент обжатия окружающим бетоном}
    symbol: φ_b
    for: bearing
    number: "8.82"
    formula: min(max(0.8 * sqrt(Ab_max / Ab_loc), 1), 2.5)
  Rb_loc:
    title: {en: strength in local compression, ru: расчётное сопротивление местному сжатию}
    symbol: R_b,loc
    unit: MPa
    for: bearing
    number: "8.81"
    formula: phi_b * Rb
  psi_bearing:
    title: {en: factor for the spread of the pressure, ru: коэффициент распределения давления}
    symbol: ψ
    for: bearing
    formula: if uniform then 1 else 0.75
  N_bearing:
    title: {en: ultimate force without meshes, ru: предельная сила без сеток}
    symbol: N_ult
    unit: kN
    for: bearing
    number: "8.80"
    formula: psi_bearing * Rb_loc * Ab_loc

rules:
  bearing:
    title: {en: Local compression, ru: Местное сжатие}
    for: bearing
    when: not has_meshes
    require: abs(bearing_N) <= N_bearing
    covers: [bearing_force]

example_member: {type: footing, Rb: 10}
examples:
  - {given: {bearings: [{cx: 200, cy: 200, N: 480, uniform: true, edge_x: 500, edge_y: 500}]}, expect: {bearing: pass 0.5}, working: 0.8·√9·10·200² = 960}
  - {given: {bearings: [{cx: 200, cy: 200, N: -720, edge_x: 200, edge_y: 200}]}, expect: {bearing: pass 1}, working: 0.75·960}
  - {given: {bearings: [{cx: 300, cy: 100, N: 600, edge_x: 500, edge_y: 500}]}, expect: {bearing: fail 1.0667}, values: {Ab_max: 350000}, working: 0.8·√(500·700/30000) > 2.5; 600/562.5}
  - {given: {bearings: [{cx: 300, cy: 200, N: 500, edge_x: 50, edge_y: 0}]}, expect: {bearing: fail 1.1111}, values: {Ab_max: 80000}, working: 0.8·√(400/300) < 1; 500/450}
  - {given: {bearings: [{cx: 200, cy: 200, N: 300}, {cx: 200, cy: 200, N: 301}, {cx: 200, cy: 200, N: 800}]}, expect: {bearing 1: pass 1, bearing 2: no_data, bearing 3: fail 1.1111}, working: 300 ≤ N_ult ≤ 720}
  - {given: {Rb: , concrete: B25, plain: true, bearings: [{cx: 200, cy: 200, N: 300, edge_x: 0, edge_y: 0}]}, expect: {bearing: pass 0.851426}, working: 300/(0.75·0.9·0.9·14.5·200²)}
  - {given: {bearings: [{cx: 200, cy: 200, edge_x: 0, edge_y: 0}]}, values: {Ab_max: 40000}, working: 200·200}
