clause: "9.26"
title: {en: Bars at a free support, ru: Анкеровка на свободной опоре}
summary:
  en: As in SP 63, five diameters are enough where the heated concrete alone carries the shear.
  ru: Как и по СП 63, достаточно пяти диаметров, если поперечную силу воспринимает один нагретый бетон.
topics: [detailing, anchorage, heat]

rules:
  length: {adopts: sp63/10.3.27/length}

example_member: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, tension: bottom, t_b: 150, concrete: B25, steel: A400}
examples:
  - {given: {anchorages: [{d: 20, length: 200, Q: 42}]}, expect: {length: pass 0.5}, working: Q_b1 = 42.5; 100/200}
  - {given: {anchorages: [{d: 20, length: 200, Q: 43}]}, expect: {length: fail 5.948}, working: 1189.6/200}
