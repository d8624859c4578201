clause: "4.9"
title: {en: Torsion with heated materials, ru: Кручение с учётом нагрева материалов}
summary:
  en: >-
    The code has no formulas for torsion, and asks that those of SP 63 allow for the heat. The concrete takes its least
    strength over the depth, each group of bars its own temperature, and the stirrups their hottest.
  ru: >-
    Своих формул для кручения в своде правил нет; в расчётах по СП 63 он требует учитывать нагрев. Берётся наименьшее по
    высоте сечения сопротивление бетона, каждая группа стержней — при своей температуре, хомуты — при наибольшей.
topics: [strength, heat]

rules:
  torsion_strut: {adopts: sp63/8.1.37/strut}
  torsion_face: {adopts: sp63/8.1.38/face}
  torsion_side: {adopts: sp63/8.1.38/side}
  torsion_and_bending: {adopts: sp63/8.1.40/interaction}
  torsion_and_bending_across: {adopts: sp63/8.1.40/interaction_across}
  torsion_and_strut: {adopts: sp63/8.1.41/interaction}
  torsion_and_shear: {adopts: sp63/8.1.42/interaction}
  torsion_and_shear_across: {adopts: sp63/8.1.42/interaction_across}

example_member: {type: beam, b: 300, h: 550, a: 50, a_top: 50, bottom: 3d20, top: 3d20, stirrups: 2d10@100 A400, concrete: B25, steel: A400}
examples:
  - {given: {t_b: 150, loads: [{T: 20}]}, expect: {torsion_strut: pass 0.36425}, working: 20/(0.1·11.0925·300²·550)}
  - given: {t_bottom: 200, t_top: 100, loads: [{T: 55, M: 10}]}
    expect: {torsion_strut: fail 1.0643}
    working: 55/(0.1·0.9·14.5·0.8·300²·550)
  - given: {t_b: 200, loads: [{T: 20}]}
    values: {qsw1: 201.455, Ns_face bottom long: 301.122}
    working: 285·0.9·78.54/100; 355·0.9·942.48
