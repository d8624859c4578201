clause: "М.4.7"
title: {en: Cover to couplers, ru: Защитный слой муфт}
summary:
  en: The sleeve needs the cover of table 10.1, with no allowance for precasting. In a foundation it is taken to face the soil.
  ru: Муфте нужен защитный слой по таблице 10.1, без уменьшения для сборных элементов. В фундаменте она считается обращённой к грунту.
topics: [detailing, cover, laps]

rules:
  cover:
    title: {en: Cover to the sleeve, ru: Защитный слой муфты}
    for: coupler
    require: sleeve_cover >= (if cast_on_soil then c_underside else if any(is_buried for bars) then c_buried else c_exposure)

example_member: {type: column, exposure: indoor}
examples:
  - {given: {couplers: [{cover: 20}]}, expect: {cover: pass 1}, working: 20/20}
  - {given: {type: raft, couplers: [{cover: 32}]}, expect: {cover: fail 1.25}, working: 40/32}
