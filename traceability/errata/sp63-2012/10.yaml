errata:
  - clauses: [10.2.2]
    affects: [slenderness_limit]
    kind: reading
    printed: {en: columns of buildings, ru: колонны зданий}
    read: {en: columns and pylons, ru: колонны и пилоны}
    why:
      en: 10.4.6 lets a pylon be a column or a wall; the column's limit is the stricter.
      ru: По 10.4.6 пилон относят к колоннам или стенам; предел для колонн строже.

  - clauses: [10.3.2]
    affects: [is_buried, c_buried]
    kind: reading
    printed: {en: in soil; in foundations on blinding, ru: в грунте; в фундаментах с подготовкой}
    read:
      en: piles, footings and the underside of a raft, whatever their exposure
      ru: сваи, фундаменты и низ фундаментной плиты при любом exposure
    why:
      en: A file's common exposure would otherwise give a foundation an indoor cover.
      ru: Иначе общее для файла значение exposure дало бы фундаменту защитный слой как в помещении.

  - clauses: [10.3.5]
    affects: [ds_red]
    kind: extraction
    printed: ds,red = Σ dsi²
    read: ds,red = √(Σ dsi²)
    why: {en: It is the diameter of one bar of the same area., ru: Это диаметр одного стержня той же площади.}

  - clauses: [10.3.6]
    affects: [mu_compression]
    kind: reading
    printed:
      en: l0/i of 17 and 87; for rectangles, l0/h of 5 and 25
      ru: l0/i равно 17 и 87; для прямоугольных сечений l0/h равно 5 и 25
    read: {en: l0/i for every section, ru: l0/i для любых сечений}
    why:
      en: "The two differ by rounding: l0/h = 5 is l0/i = 17.3, and 25 is 86.6."
      ru: "Значения различаются округлением: l0/h = 5 даёт l0/i = 17,3, а 25 — 86,6."

  - clauses: [10.3.3]
    kind: misprint
    printed: 9.1.11
    read: 9.1.12
    why:
      en: The transfer length is defined there; the 2018 edition agrees.
      ru: Длина зоны передачи определена там; так и в редакции 2018 года.

  - clauses: [10.3.14]
    affects: [heavily_compressed]
    kind: misprint
    printed: {en: an area over 1.5 %, ru: "площадь более 1,5 %"}
    read: {en: a ratio As/(b·h0) over 1.5 % at one face, ru: "процент армирования As/(b·h0) у одной грани более 1,5 %"}
    why:
      en: An area is no percentage. The 2018 edition speaks of the steel's share, which 10.3.6 defines.
      ru: Площадь не измеряют в процентах. В редакции 2018 года речь о содержании арматуры, а оно определено в 10.3.6.

  - clauses: [10.3.17]
    affects: [row_spacing]
    kind: extraction
    printed: 1/3h0, 1/2h0
    read: h0/3, h0/2
    why: {en: "These are spacings, and so must be lengths.", ru: "Это шаг арматуры, то есть длина."}

  - clauses: [10.3.18]
    kind: misprint
    printed: Ab,max (8.1.43)
    read: Ab,max (8.1.44)
    why: {en: That is where the area is defined., ru: Эта площадь определена там.}

  - clauses: [10.3.27]
    kind: misprint
    printed: Qbl
    read: {en: Qb1 of (8.61), ru: Qb1 по (8.61)}
    why:
      en: A letter stands for the digit, as the 2018 edition shows.
      ru: Вместо цифры стоит буква, как видно по редакции 2018 года.

  - clauses: [10.3.5]
    affects: [gap_for_casting]
    kind: reading
    printed:
      en: "50 mm for bars that are upright when concreted"
      ru: "50 мм при вертикальном положении стержней при бетонировании"
    read:
      en: "every bar of a member cast upright, and the gap between a wall's meshes"
      ru: "все стержни элемента, бетонируемого вертикально, и зазор между сетками стены"
    why:
      en: >-
        The horizontal bars of a wall are neither top nor bottom bars, and lie in many rows, so they get the largest gap.
      ru: >-
        Горизонтальные стержни стены не относятся ни к верхним, ни к нижним и лежат во много рядов, поэтому взят наибольший зазор.

  - clauses: [10.3.6]
    affects: [side_face]
    kind: reading
    printed:
      en: "As/(b·h0) of the bars in tension"
      ru: "As/(b·h0) растянутой арматуры"
    read:
      en: "also at the side faces of a compressed member that is more slender, or bent, across b"
      ru: "также у боковых граней сжатого элемента, если поперёк b он гибче или изгибается"
    why:
      en: >-
        The accidental eccentricity acts in that plane too, and there the side bars are the ones that work.
      ru: >-
        Случайный эксцентриситет действует и в этой плоскости, а в ней работают стержни боковых граней.

  - clauses: [10.3.8, 10.3.15]
    affects: [column_depth, bend_spacing]
    kind: reading
    printed:
      en: "distance between bars, or between bends of ties"
      ru: "расстояние между стержнями или перегибами хомутов"
    read:
      en: "along h, from the outer rows, with the side bars evenly between them"
      ru: "вдоль h — от наружных рядов, с равномерной расстановкой боковых стержней между ними"
    why:
      en: >-
        The notation does not tell whether a tie holds an inner row, so such a row shortens neither distance.
      ru: >-
        Из записи арматуры не видно, охвачен ли внутренний ряд хомутом, поэтому он не сокращает эти расстояния.

  - clauses: [10.3.14]
    affects: [mu_face]
    kind: reading
    printed:
      en: "steel at one of the faces"
      ru: "арматура у одной из граней"
    read:
      en: "in a round section, half of the steel over the whole area"
      ru: "в круглом сечении — половина арматуры, отнесённая ко всей площади"
    why:
      en: >-
        A circle has no faces. Half of its bars lie on the more compressed side, so the closer ties start at 3 % in all.
      ru: >-
        У круга нет граней. В более сжатой половине лежит половина стержней, поэтому шаг уменьшается при общем армировании свыше 3 %.

  - clauses: [10.3.24]
    affects: [Rbond]
    kind: reading
    printed:
      en: "Rbt"
      ru: "Rbt"
    read:
      en: "Rbt with γb1 for long-term load, unless duration or gamma_b1 is given"
      ru: "Rbt с γb1 для длительной нагрузки, если не заданы duration или gamma_b1"
    why:
      en: >-
        6.1.12 applies γb1 to Rbt and makes no exception for bond. A length from the tabulated Rbt is a tenth shorter.
      ru: >-
        По 6.1.12 коэффициент γb1 вводится к Rbt без исключения для сцепления. По табличному Rbt длина на десятую долю меньше.
