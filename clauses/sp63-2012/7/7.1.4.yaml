clause: "7.1.4"
title: {en: Shear in plain concrete, ru: Поперечная сила в бетонных элементах}
summary:
  en: >-
    The principal tension over the tensile strength and the principal compression over the compressive strength may add
    up to 1. They are taken at the centroid of a rectangle, or of its compressed part where a force opens the section.
  ru: >-
    Сумма отношений главного растягивающего и главного сжимающего напряжений к сопротивлениям бетона не должна превышать 1.
    Напряжения берутся в центре тяжести прямоугольного сечения или его сжатой части, если сечение раскрывается.
topics: [strength, shear]

quantities:
  A_plain_shear:
    title: {en: area that carries the shear, ru: "площадь, воспринимающая поперечную силу"}
    symbol: A_Q
    unit: mm2
    for: load
    formula: if N > 0 and abs(M) / N <= 0.9 * h / 2 then b * min(h, 3 * (h / 2 - abs(M) / N)) else A
  tau_plain:
    title: {en: greatest shear stress, ru: наибольшее касательное напряжение}
    symbol: τ
    unit: MPa
    for: load
    formula: 1.5 * (if Qy == 0 then abs(Q) else sqrt(Q^2 + Qy^2)) / A_plain_shear
  sigma_mc:
    title: {en: principal compression, ru: главное сжимающее напряжение}
    symbol: σ_mc
    unit: MPa
    for: load
    formula: N / (2 * A_plain_shear) + sqrt((N / (2 * A_plain_shear))^2 + tau_plain^2)
  sigma_mt:
    title: {en: principal tension, ru: главное растягивающее напряжение}
    symbol: σ_mt
    unit: MPa
    for: load
    formula: sigma_mc - N / A_plain_shear

rules:
  principal_stresses:
    title: {en: Principal stresses in plain concrete, ru: Главные напряжения в бетонном элементе}
    for: load
    when: works_as_plain and is_plain_rectangle and N >= 0 and Mz == 0 and (Q != 0 or Qy != 0)
    require: sigma_mt / Rbt + sigma_mc / Rb_plain <= 1
    covers: [Q, Qy]

example_member: {type: beam, plain: true, b: 300, h: 600, Rb: 10, Rbt: 1}
examples:
  - {given: {loads: [{Q: -60}]}, expect: {principal_stresses: pass 0.55}, working: τ = 0.5; 0.5 + 0.05}
  - {given: {loads: [{Q: 109.09}]}, expect: {principal_stresses: pass 1}, working: τ = 1/1.1}
  - {given: {loads: [{Q: 72, Qy: 96}]}, expect: {principal_stresses: fail 1.1}, working: τ = 1}
  - {given: {loads: [{Q: 120, N: 270}]}, expect: {principal_stresses: pass 0.7}, working: σ = 1.5; τ = 1; 0.5 + 2/10}
  - {given: {loads: [{Q: 60, N: 135, M: 27}]}, expect: {principal_stresses: pass 0.7}, working: x = 300; σ = 1.5; τ = 1}
  - given: {loads: [{N: 10, M: 2.7}, {N: 10, M: 2.71}]}
    values: {A_plain_shear short 1: 27000, A_plain_shear short 2: 180000}
    working: 300·3·30; 271 > 270
  - {given: {loads: [{Q: 1, N: -1}, {Q: 1, Mz: 1}, {M: 1}]}, expect: {principal_stresses: not_applicable}, working: —}
  - {given: {Rb: 5, Rbt: 1.25, loads: [{Q: 120}]}, expect: {principal_stresses: pass 1}, working: 1/1.25 + 1/5}
