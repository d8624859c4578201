codes: [sp63-2012]
member: {type: beam, concrete: B25, steel: A400}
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
    note: &lengths
      en: The source gives the strengths. The lengths provided are ours, and enter no value here.
      ru: Сопротивления даны в источнике. Фактические длины заданы нами и на эти величины не влияют.

  dna-anchorage:
    title: {en: Basic anchorage length of A400 in B25, ru: Базовая длина анкеровки А400 в бетоне В25}
    source: >-
      DNA-Atom, Tension_anchorage_length_to_SP63.13330.2018 (GitHub, commit 387c5255), the check workbook;
      SP 63.13330.2018 with amendment 1
    member:
      Rs: 340
      Rbt: 1.05
      anchorages:
        - {d: 8, length: 1500}
        - {d: 12, length: 1500}
        - {d: 16, length: 1500}
        - {d: 25, length: 1500}
        - {d: 32, length: 1500}
        - {d: 36, length: 1500}
        - {d: 40, length: 1500}
    note: *lengths
    compare:
      - quantity: l0_an anchorage 1
        printed: 260
        ours: 259.05
        reason: &rounded {en: The source rounds up to 10 mm., ru: В источнике длина округлена вверх до 10 мм.}
      - {quantity: l0_an anchorage 2, printed: 390, ours: 388.57, reason: *rounded}
      - {quantity: l0_an anchorage 3, printed: 520, ours: 518.10, reason: *rounded}
      - {quantity: l0_an anchorage 4, printed: 810, ours: 809.52, reason: *rounded}
      - {quantity: l0_an anchorage 5, printed: 1040, ours: 1036.2, reason: *rounded}
      - {quantity: l0_an anchorage 6, printed: 1300, ours: 1295.2, reason: *rounded}
      - {quantity: l0_an anchorage 7, printed: 1440, ours: 1439.2, reason: *rounded}
