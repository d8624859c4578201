clause: "5.8"
title: {en: Jointing mortar that may freeze, ru: "Раствор стыков, подверженных замораживанию"}
summary:
  en: In the open air the mortar of a joint is at least as frost-resistant and watertight as the members that it joins.
  ru: >-
    На наружном воздухе раствор стыка должен быть не хуже стыкуемых элементов по морозостойкости и водонепроницаемости.
topics: [materials, heat]

rules:
  frost:
    title: {en: Frost mark of the mortar, ru: Морозостойкость раствора}
    for: thermal_joint
    when: joint_kind == panel and given(frost) and exposure == outdoor
    require: mortar_frost >= frost
  watertightness:
    title: {en: Watertightness of the mortar, ru: Водонепроницаемость раствора}
    for: thermal_joint
    when: joint_kind == panel and given(watertightness) and exposure == outdoor
    require: mortar_watertightness >= watertightness

example_member: {type: wall, t_b: 100, exposure: outdoor, concrete: B25 W10 F100}
examples:
  - given: {thermal_joints: [{kind: panel, mortar_frost: 100, mortar_watertightness: 10}]}
    expect: {frost: pass 1, watertightness: pass 1}
    working: 100/100; 10/10
  - given: {thermal_joints: [{kind: panel, mortar_frost: 50, mortar_watertightness: 8}]}
    expect: {frost: fail 2, watertightness: fail 1.25}
    working: 100/50; 10/8
