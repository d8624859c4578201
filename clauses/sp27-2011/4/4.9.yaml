clause: "4.9"
title: {en: Other checks with heated materials, ru: Прочие расчёты с учётом нагрева материалов}
summary:
  en: >-
    The code has no formulas for torsion, for shear in a round section or for shell forces, but asks that every calculation
    allow for the heat. So the checks of SP 63 are used with heated strengths. Compressed concrete takes its least strength
    over the depth, each group of bars its own temperature, and the stirrups their hottest.
  ru: >-
    Своих формул для кручения, поперечной силы в круглом сечении и усилий в плоских элементах в своде правил нет, но нагрев
    он требует учитывать в любом расчёте. Поэтому проверки СП 63 выполняются с сопротивлениями нагретых материалов.
    Для сжатого бетона берётся наименьшее по высоте сечения сопротивление, каждая группа стержней — при своей температуре, хомуты — при наибольшей.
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
  torsion_and_other_forces: {adopts: sp63/8.1.40/with_other_forces}
  round_shear: {adopts: sp63/8.1.33/round}
  shell_bending: {adopts: sp63/8.1.54/bending}
  shell_moments: {adopts: sp63/8.1.54/interaction}
  shell_twisting: {adopts: sp63/8.1.54/twisting}
  shell_steel_reserve: {adopts: sp63/8.1.54/steel_reserve}
  shell_shear: {adopts: sp63/8.1.55/shear}
  shell_stability: {adopts: sp63/8.1.57/stability}
  shell_axial: {adopts: sp63/8.1.57/axial}
  shell_forces: {adopts: sp63/8.1.57/interaction}
  shell_sliding: {adopts: sp63/8.1.57/sliding}
  shell_long_term_width: {adopts: sp63/8.1.59/long_term_width}
  shell_short_term_width: {adopts: sp63/8.1.59/short_term_width}
  shell_bars_at_cracks: {adopts: sp63/8.1.59/bars_at_cracks}
  shell_steel_stress: {adopts: sp63/8.1.59/steel_stress}
  shell_no_cracks: {adopts: sp63/8.1.59/no_cracks}

example_member: {type: beam, b: 300, h: 550, a: 50, a_top: 50, bottom: 3d20, top: 3d20, stirrups: 2d10@100 A400, concrete: B25, steel: A400}
examples:
  - {given: {t_b: 150, loads: [{T: 20}]}, expect: {torsion_strut: pass 0.36425}, working: 20/(0.1·11.0925·300²·550)}
  - given: {t_bottom: 200, t_top: 100, loads: [{T: 55, M: 10}]}
    expect: {torsion_strut: fail 1.0643}
    working: 55/(0.1·0.9·14.5·0.8·300²·550)
  - given: {t_b: 200, loads: [{T: 20}]}
    values: {qsw1: 201.455, Ns_face bottom long: 301.122}
    working: 285·0.9·78.54/100; 355·0.9·942.48
  - given: &slab
      {type: slab, b: , h: 200, a: , a_top: , cover: 25, bottom: , top: , stirrups: , t_b: 200,
       bottom_x: d12@200, bottom_y: d12@200, top_x: d10@200, top_y: d10@200, shell_loads: [{Mx: 20}]}
    expect: {shell_bending: pass 0.69036}
    working: x = 180.67/10.44 = 17.31; 20/(180.67·0.16035)
  - given: {<<: *slab, t_b: , t_bottom: 200, t_top: 100}
    values: {t_compressed plane layer: 200}
    working: 0.8 < 0.9
  - given: {<<: *slab, t_b: 101, bottom_x: d8@100, top_x: d8@100, shell_loads: [{state: sls, Mx: 2}]}
    expect: {shell_long_term_width bottom_x: pass 0.90526}
    working: 1.4·0.5·320·(σ_s/199800 + (12.01 − 4.527)·0.7·101e-6 + 5.475·101e-6)/0.3
