source:
  en: Design of the load-bearing structure of a multi-storey civil building, a university course guide by SP 63.13330.2012
  ru: Проектирование несущих конструкций многоэтажного гражданского здания. Методические указания к курсовому проекту
codes: [sp63-2012]

cases:
  course-notch-bars:
    title: {en: "Anchorage of the bars of a notched girder end (5.4)", ru: "Анкеровка стержней в подрезке ригеля (5.4)"}
    member: {type: beam, concrete: B30, steel: A500, gamma_b1: 1, anchorages: [{d: 12, length: 613}]}
    compare:
      - {quantity: Rbond anchorage, printed: 2.875, ours: 2.875}
      - {quantity: l0_an anchorage, printed: 454, ours: 453.91}
      - {rule: 10.3.25/length, printed: pass, ours: pass 0.7405}

  course-partly-anchored-bars:
    title: {en: "Force in a bar 140 mm from its end (5.4)", ru: "Усилие в стержне в 140 мм от его конца (5.4)"}
    member:
      type: beam
      concrete: B30
      steel: A500
      gamma_b1: 1
      anchorages: [{d: 22, length: 140}, {d: 22, length: 140, end: welded, reduction: 30}]
    note: {en: The printed forces of two bars are halved here., ru: Напечатанные усилия двух стержней здесь разделены пополам.}
    reason:
      en: The source puts in 20 mm bars, but those that reach the support are 22 mm.
      ru: В источнике подставлен диаметр 20 мм, хотя до опоры доведены стержни 22 мм.
    compare:
      - {quantity: l_an anchorage 1, printed: 756, ours: 832.17}
      - {quantity: Ns_anchored anchorage 1, printed: 25.3, ours: 27.819}
      - quantity: Ns_anchored anchorage 2
        printed: 40.75
        ours: 39.741
        reason:
          en: The source adds a manual's term for welded cross bars, equal to a 38 % shorter anchorage; 10.3.25 allows 30 %.
          ru: Источник учитывает приваренные стержни по пособию, что равно сокращению анкеровки на 38 %; 10.3.25 допускает 30 %.

  course-column-bars-in-footing:
    title: {en: "Anchorage of a column's bars in its footing (7.3)", ru: "Анкеровка стержней колонны в фундаменте (7.3)"}
    member:
      type: footing
      concrete: B25
      steel: A500
      anchorages: [{d: 25, length: 800, stress: compression, area_ratio: 0.78004}]
    note:
      en: The ratio of areas is the printed 1532/1964. The length is the footing's height less the source's 250 mm.
      ru: Отношение площадей — напечатанное 1532/1964. Длина равна высоте фундамента за вычетом принятых в источнике 250 мм.
    compare:
      - {quantity: Rbond anchorage, printed: 2.36, ours: 2.3625}
      - {quantity: l0_an anchorage, printed: 1152.7, ours: 1150.8}
      - {quantity: l_an anchorage, printed: 674, ours: 673.25}
      - {rule: 10.3.25/length, printed: pass, ours: pass 0.8416}

  course-slab-added-bars:
    title: {en: "Anchorage of a flat slab's added bars (8.2)", ru: "Анкеровка дополнительных стержней плоской плиты (8.2)"}
    member:
      type: slab
      concrete: B25
      steel: A400
      gamma_b1: 1
      anchorages:
        - {d: 12, length: 400, area_ratio: 0.91844}
        - {d: 16, length: 500, area_ratio: 0.93532}
        - {d: 22, length: 650, area_ratio: 0.87263}
        - {d: 22, length: 350, area_ratio: 0.49474}
    note:
      en: The ratios of areas are 259/282, 940/1005, 1658/1900 and 940/1900; we inferred the last three numerators.
      ru: Отношения площадей равны 259/282, 940/1005, 1658/1900 и 940/1900; три последних числителя восстановлены нами.
    reason:
      en: The source takes Rs = 355 MPa for A400; table 6.14 gives 350.
      ru: В источнике для А400 принято Rs = 355 МПа; по табл. 6.14 — 350.
    compare:
      - {quantity: l_an anchorage 1, printed: 373, ours: 367.38}
      - {quantity: l_an anchorage 2, printed: 506, ours: 498.84}
      - {quantity: l_an anchorage 3, printed: 649, ours: 639.93}
      - quantity: l_an anchorage 4
        printed: 354
        ours: 362.81
        reason:
          en: Unexplained, since our copy lacks this working. The printed length would need 904 mm² where we infer 940.
          ru: Не объяснено, так как в нашей копии этого расчёта нет. Напечатанной длине отвечают 904 мм², а не 940.
      - rule: 10.3.25/length anchorage 4
        printed: pass
        ours: fail 1.0366
        reason:
          en: The source adopts bars of 2800 mm, shorter than the 2808 that it works out itself.
          ru: В источнике приняты стержни длиной 2800 мм, короче вычисленных там же 2808 мм.

  course-column-ties:
    title: {en: "Least steel and ties of a column (6.3)", ru: "Минимальное армирование и хомуты колонны (6.3)"}
    member:
      {type: column, b: 400, h: 400, l0: 2065, cover: 40, concrete: B50, steel: A500, bars: 4d25, stirrups: 2d8@350 A240}
    note: {en: The cover is ours., ru: Защитный слой задан нами.}
    compare:
      - {quantity: sw_for_buckling bars, printed: 375, ours: 375}
      - {rule: 10.3.14/spacing, printed: pass, ours: pass 0.9333}
      - {rule: 10.3.12/diameter, printed: pass, ours: pass 0.78125}
      - {rule: 10.3.6/contour, printed: pass, ours: pass 0.16606}
