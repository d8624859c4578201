clause: "8.1.40"
title: {en: Torsion with bending, ru: Кручение с изгибом}
summary:
  en: At the face that the moment stretches, the torque and the moment share the bars along an ellipse.
  ru: У грани, растянутой изгибающим моментом, крутящий и изгибающий моменты связаны уравнением эллипса.
topics: [strength, shear, bending]

reasons:
  torsion_with_moment_across:
    en: a torque is not checked together with the moment Mz
    ru: кручение вместе с моментом Mz не проверяется

rules:
  interaction:
    title: {en: Torque with a bending moment, ru: Крутящий момент вместе с изгибающим}
    for: [bars, load]
    when: twisted and M != 0 and N == 0 and (stretched or face == contour)
    require: abs(T) <= T_ult * sqrt(max(1 - (M / Mult)^2, 0))
    method: limit_forces

example_member: {type: beam, b: 300, h: 600, cover: 30, concrete: B25, Rb: 10, steel: A400, bottom: 2d14, top: 2d14, stirrups: 2d10@100 A400}
examples:
  - {given: {loads: [{T: 20, M: 30}]}, expect: {interaction bottom: pass 0.571264, interaction top: not_applicable}, working: 20/(40.7235·√(1 − (30/58.7317)²))}
  - {given: {loads: [{T: 35.01, M: -30}]}, expect: {interaction top: pass 1}, working: 40.7235·√(1 − (30/58.7317)²)}
  - {given: {loads: [{T: -30, M: 50}]}, expect: {interaction: fail 1.40417}, working: 30/(40.7235·√(1 − (50/58.7317)²))}
  - {given: {loads: [{T: 1, M: 60}]}, expect: {interaction: fail}, working: 60 > 58.7317}
  - {given: {loads: [{T: 1}, {T: 1, M: 1, N: 1}]}, expect: {interaction: not_applicable}, working: M = 0; N ≠ 0}
