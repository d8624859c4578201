clause: "9.46"
title: {en: Groundwater, ru: Грунтовые воды}
summary:
  en: A heated structure in the ground stands above the highest groundwater level, or is waterproofed.
  ru: Нагреваемое подземное сооружение располагают выше наивысшего уровня грунтовых вод или устраивают гидроизоляцию.
topics: [detailing, heat]

rules:
  groundwater:
    title: {en: "Above the groundwater, or waterproofed", ru: Выше грунтовых вод или с гидроизоляцией}
    when: given(above_groundwater)
    require: above_groundwater > 0 or waterproofed

unchecked:
  groundwater_untold:
    when: given(exposure) and exposure in (soil, soil_no_blinding) and not given(above_groundwater)
    fields: [above_groundwater]
    message:
      en: The groundwater level under a heated structure (SP 27, 9.46)
      ru: Уровень грунтовых вод у нагреваемого сооружения (СП 27, 9.46)

example_member: {type: raft, t_b: 100}
examples:
  - {given: {above_groundwater: 500}, expect: {groundwater: pass}, working: 500 > 0}
  - {given: {above_groundwater: 0}, expect: {groundwater: fail}, working: 0 ≤ 0}
  - {given: {exposure: soil}, expect: {groundwater_untold: raised}, working: —}
  - {given: {above_groundwater: -500, waterproofed: true}, expect: {groundwater: pass}, working: —}
