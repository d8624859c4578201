codes: [sp63-2012]
member: {type: beam, b: 400, h: 600, concrete: B25, steel: A400}
cases:
  structurehelper-anchorage:
    title: {en: Basic anchorage length of four diameters, ru: Базовая длина анкеровки для четырёх диаметров}
    source: StructureHelper (GitHub RedikultsevEvg/StructureHelper, commit 20421a79), AnchorageCalculatorTest
    member:
      Rs: 347
      Rbt: 1.0
      anchorages: [{d: 12, length: 1500}, {d: 25, length: 1500}, {d: 32, length: 1500}, {d: 36, length: 1500}]
    compare:
      - {quantity: l0_an anchorage 1, printed: 416, ours: 416.4}
      - {quantity: l0_an anchorage 2, printed: 867, ours: 867.5}
      - {quantity: l0_an anchorage 3, printed: 1110, ours: 1110.4}
      - {quantity: l0_an anchorage 4, printed: 1388, ours: 1388.0}
