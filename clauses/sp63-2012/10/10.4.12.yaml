clause: "10.4.12"
title: {en: Where beams cross, ru: Узлы пересечения балок}
summary:
  en: >-
    Added stirrups take the secondary beam's reaction. In the main beam they cover its width plus twice its depth, and in
    the secondary beam a third of its depth. The clause gives no formula for their area, which is not checked.
  ru: >-
    Реакцию второстепенной балки воспринимают дополнительные хомуты. В главной балке они занимают её ширину и две её высоты,
    во второстепенной — треть высоты. Формулы для их площади в пункте нет, и она не проверяется.
topics: [detailing, stirrups]

rules:
  main_beam:
    title: {en: Zone of added stirrups in the main beam, ru: Участок дополнительных хомутов в главной балке}
    for: junction
    require: zone_main >= secondary_b + 2 * secondary_h
    covers: [junction]
  secondary_beam:
    title: {en: Zone of added stirrups in the secondary beam, ru: Участок дополнительных хомутов во второстепенной балке}
    for: junction
    require: zone_secondary >= secondary_h / 3

example_member: {type: beam}
examples:
  - {given: {junctions: [{b: 200, h: 450, zone_main: 1250, zone_secondary: 200}]}, expect: {main_beam: pass 0.88, secondary_beam: pass 0.75}, working: 1100/1250; 150/200}
  - {given: {junctions: [{b: 200, h: 450, zone_main: 1100, zone_secondary: 150}]}, expect: {main_beam: pass 1, secondary_beam: pass 1}, working: 1100/1100; 150/150}
  - {given: {junctions: [{b: 200, h: 450, zone_main: 1000, zone_secondary: 100}]}, expect: {main_beam: fail 1.1, secondary_beam: fail 1.5}, working: 1100/1000; 150/100}
