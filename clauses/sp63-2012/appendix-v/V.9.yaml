clause: "В.9"
title: {en: Overturning and sliding of the building, ru: Опрокидывание и сдвиг здания}
summary:
  en: Taken as a rigid body under design loads, the structure has a margin of 1.5 against overturning and 1.2 against sliding.
  ru: Конструктивная система как жёсткое тело при расчётных нагрузках имеет запас 1,5 на опрокидывание и 1,2 на сдвиг.
topics: [strength, stability]

rules:
  overturning:
    title: {en: Margin against overturning, ru: Запас на опрокидывание}
    for: stability
    when: given(M_overturning) or given(M_holding)
    require: M_holding >= 1.5 * M_overturning
    covers: [position_stability]
  sliding:
    title: {en: Margin against sliding, ru: Запас на сдвиг}
    for: stability
    when: given(H_sliding) or given(H_holding)
    require: H_holding >= 1.2 * H_sliding
    covers: [position_stability]

example_member: {type: raft}
examples:
  - {given: {stability: [{M_overturning: 1000, M_holding: 1500, H_sliding: 100, H_holding: 120}]}, expect: {overturning: pass 1, sliding: pass 1}, working: 1500/1500; 120/120}
  - {given: {stability: [{M_overturning: 1000, M_holding: 1200, H_sliding: 100, H_holding: 100}]}, expect: {overturning: fail 1.25, sliding: fail 1.2}, working: 1500/1200; 120/100}
  - {given: {stability: [{M_overturning: 1000}]}, expect: {overturning: no_data, sliding: not_applicable}, working: —}
