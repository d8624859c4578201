clause: "8.8"
title: {en: Cracking with inelastic concrete, ru: Образование трещин с учётом неупругих деформаций}
summary:
  en: >-
    The assumptions are those of SP 63, so its cracking moment holds with heated values. It has no thermal stresses, and is
    used only while the bars are too cool for them to count: up to 100 °C, or 70 °C in refractory concrete.
  ru: >-
    Предпосылки те же, что в СП 63, поэтому момент образования трещин находится по его формулам с характеристиками нагретых
    материалов. Температурных напряжений в них нет, и они применяются, только пока этими напряжениями можно пренебречь: при
    температуре арматуры до 100 °C, а в жаростойком бетоне — до 70 °C.
topics: [serviceability, cracks, heat]

reasons:
  hot_other_section:
    en: cracks in a round or biaxially bent section are checked only under even heating, with bars up to 100 °C (70 °C in refractory concrete)
    ru: >-
      трещины в круглом или косо изгибаемом сечении проверяются только при равномерном нагреве и температуре арматуры до
      100 °C (в жаростойком бетоне — до 70 °C)

quantities:
  cracking_inelastic:
    title: {en: no thermal stress adds to the load's, ru: температурные напряжения не учитываются}
    type: condition
    formula: N >= 0 and not bars_hot_in_service
  cracking_bounded:
    title: {en: the cracking moment is only a lower bound, ru: момент образования трещин оценён только снизу}
    type: condition
    quiet: true
    formula: cracking_unsettled and not cracking_inelastic

rules:
  whole_section:
    adopts: sp63/8.2.9/whole_section
    within: not (graded or t_concrete_max > min(t_apart, t_b)) or out_of_scope(hot_other_section)

example_member: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400, t_b: 100}
examples:
  - given: {loads: [{state: sls, M: 10}, {state: sls, M: 10, N: 100}, {state: sls, M: 10, N: -0.5}]}
    values: {Mcrc bottom short 1: 24.179, Mcrc bottom short 2: 34.097, Mcrc bottom short 3: 0}
    working: 1.3·1.7142e7·1.55·0.7; 24.179 + 100·0.09917; N < 0
  - given: &round {type: column, b: , h: , a: , bottom: , top: , D: 500, cover: 50, bars: 8d20, loads: [{state: sls, N: 700, M: 55}]}
    expect: {whole_section: pass}
    working: 4.482 − 3.565 < 1.085
  - {given: {<<: *round, t_b: 101}, expect: {whole_section: out_of_scope}, working: 101 > 100}
