clause: "7.1.12"
title: {en: Bending of plain concrete, ru: Изгиб бетонных элементов}
summary:
  en: >-
    The elastic stress at the stretched face may not exceed the tensile strength. The code allows bent plain members only
    where their failure would endanger neither people nor equipment.
  ru: >-
    Упругое напряжение у растянутой грани не должно превышать сопротивления растяжению. Изгибаемые бетонные элементы
    допускаются, только если их разрушение не опасно для людей и оборудования.
topics: [strength, bending]

quantities:
  M_plain:
    title: {en: ultimate moment of plain concrete, ru: предельный момент бетонного сечения}
    symbol: M_ult
    unit: kN·m
    for: load
    number: "7.9"
    formula: Rbt * W_gross

rules:
  bending:
    title: {en: Bending of plain concrete, ru: Изгиб бетонного элемента}
    for: load
    when: works_as_plain and N == 0 and M != 0 and Mz == 0 and not plain_tension_by_model
    require: abs(M) <= M_plain
    covers: [M]
    method: limit_forces
  bending_across:
    title: {en: Bending of plain concrete with Mz, ru: Изгиб бетонного элемента с моментом Mz}
    for: load
    when: works_as_plain and N == 0 and Mz != 0 and not plain_tension_by_model
    require: sigma_edge <= Rbt
    covers: [M, Mz]
    method: limit_forces

example_member: {type: beam, plain: true, b: 300, h: 600, concrete: B15}
examples:
  - {given: {loads: [{M: -10}]}, expect: {bending: pass 0.823, bending_across: not_applicable}, working: 10/(0.675·18)}
  - {given: {loads: [{M: 13.5, M_long: 5}]}, expect: {bending: pass 1}, working: 0.75·18}
  - {given: {loads: [{M: 13}]}, expect: {bending: fail 1.07}, working: 13/12.15}
  - {given: {plain: , cover: 35, bottom: 2d10, top: none, loads: [{M: 13}]}, expect: {bending: fail 1.07}, working: 157 < 168; 13/12.15}
  - {given: {loads: [{M: 1, N: -1}, {Mz: 1, N: -1}, {Q: 1}]}, expect: {bending: not_applicable, bending_across: not_applicable}, working: N < 0}
  - {given: {loads: [{M: 4.5, Mz: 2.25}]}, expect: {bending_across: pass 0.7407, bending: not_applicable}, working: 0.5/0.675}
  - {given: {loads: [{Mz: 6.075}]}, expect: {bending_across: pass 1}, working: 0.675·9}
  - {given: {loads: [{M: 9, Mz: 4.5}]}, expect: {bending_across: fail 1.4815}, working: 1/0.675}
