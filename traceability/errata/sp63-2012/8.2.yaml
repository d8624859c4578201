errata:
  - clauses: [8.2.11]
    kind: extraction
    printed: + N·ex
    read: ± N·ex
    affects: [Mcrc]
    why:
      en: The clause explains both signs, with plus for compression.
      ru: В пункте объяснены оба знака; плюс относится к сжатию.
  - clauses: [8.2.16]
    kind: extraction
    printed: + N/Ared
    read: ± N/Ared
    affects: [M_cracked]
    why:
      en: The clause explains both signs, with plus for tension. M is taken about the centroid of the cracked section.
      ru: В пункте объяснены оба знака; плюс относится к растяжению. M берётся относительно центра тяжести сечения с трещиной.
  - clauses: [8.2.17]
    kind: reading
    printed: ds
    read: Σn·d²/Σn·d
    affects: [d_crack]
    why:
      en: The clause knows one diameter. Bond goes by the bars' area over their perimeter, which this mean keeps; a bundle counts as one bar of its area.
      ru: В пункте один диаметр. Сцепление зависит от отношения площади стержней к периметру, которое это среднее сохраняет; пучок считается одним стержнем той же площади.
  - clauses: [8.2.17]
    kind: reading
    printed: xt
    read: yt·Ncrc/(Ncrc + N)
    affects: [xt_elastic]
    why:
      en: The stretched depth is taken from the elastic section, as 8.2.9 allows.
      ru: Высота растянутой зоны берётся по упругому сечению, как допускает 8.2.9.
  - clauses: [8.2.18]
    kind: reading
    printed: "ψs = 1 − 0.8·σs,crc/σs"
    read: ψs ≥ 0.2
    affects: [cracking_share]
    why:
      en: A long-term load below cracking would otherwise give a width near zero or negative, in a crack that the whole load has opened.
      ru: Иначе длительная нагрузка ниже трещинообразования давала бы почти нулевую или отрицательную ширину трещины, раскрытой полной нагрузкой.
  - clauses: [8.2.18]
    kind: reading
    printed: M = Mcrc
    read: 0 ≤ M ≤ Mcrc; N ≤ Ncrc
    affects: [sigma_s_crc]
    why:
      en: A pull above the cracking force makes Mcrc negative; the section has then cracked at Ncrc.
      ru: При растяжении выше усилия трещинообразования Mcrc отрицателен; трещина в этом случае возникает при Ncrc.
  - clauses: [8.2.18]
    kind: reading
    printed: σs,crc
    read: (Mcrc + N·(h − yt − a))/(As·(h0 − a)); A's = 0
    why:
      en: >-
        With bars at one face, a cracked section cannot balance a pull that acts inside them. The moments are then taken about
        bars imagined at the other face, which gives a lower stress at cracking than the whole pull would, and so a wider crack.
      ru: >-
        При одиночной арматуре сечение с трещиной не уравновешивает растягивающую силу, приложенную между ней и другой гранью. Тогда
        моменты берутся относительно условной арматуры у этой грани: напряжение при образовании трещин получается меньше, чем от всей
        силы, а раскрытие — больше.
  - clauses: [8.2.18]
    kind: misprint
    printed: (8.138)
    read: (8.137)
    affects: [sigma_s_crc]
    why:
      en: Clauses 8.2.15 and 8.2.30 cite (8.138) alone, which holds only without an axial force.
      ru: В 8.2.15 и 8.2.30 названа только формула (8.138), верная лишь без продольной силы.
  - clauses: [8.2.28]
    kind: extraction
    printed: m² + 2·(…) − m
    read: √(m² + 2·(…)) − m
    affects: [x_crack]
    why:
      en: The roots of (8.150)-(8.152) are lost; with them the formulas solve (8.149).
      ru: В (8.150)–(8.152) потеряны корни; с ними формулы дают решение (8.149).
  - clauses: [8.2.28]
    kind: extraction
    printed: Sb0 + αs2·Ss0 + αs1·S's0
    read: Sb0 − αs2·Ss0 + αs1·S's0
    affects: [xm_short, xm_long]
    why:
      en: The denominator of (8.153) must vanish in pure bending, by (8.149).
      ru: При чистом изгибе знаменатель (8.153) по (8.149) должен обращаться в нуль.
  - clauses: [8.2.32]
    kind: misprint
    printed: 1 − 1/(1 + 0.8·εcrc/ε)
    read: 1/(1 + 0.8·εcrc/ε)
    affects: [N_stiffening]
    why:
      en: As printed, (8.161) tends to 0 under a growing load; (9.46) has the right form. The x in (8.160) is stray.
      ru: В напечатанном виде (8.161) с ростом нагрузки стремится к нулю; верная запись дана в (9.46). Знак x в (8.160) лишний.
  - clauses: [8.2.14]
    kind: reading
    printed: Mcrc
    read: λ·(M, Mz); λ·(N, M, Mz)
    affects: [first_crack]
    why:
      en: >-
        The clause knows one moment. Both grow together under a constant compressive force. A pull grows with them, since
        alone it may crack the section; that gives the smaller stress at cracking, and so the wider crack.
      ru: >-
        В пункте один момент. Оба момента растут вместе при постоянной сжимающей силе. Растягивающая сила растёт вместе с ними,
        так как и одна может вызвать трещины; напряжение при их образовании получается меньше, а раскрытие — больше.
  - clauses: [8.2.17]
    kind: reading
    printed: As
    read: As ⊂ Abt
    affects: [As_in_zone]
    why:
      en: The clause knows one layer of stretched bars. In any other section only the steel within the area Abt counts, and a is that of the most stretched bar. If a pull opens the far side too, the side with less steel for its concrete sets the distance.
      ru: В пункте один слой растянутой арматуры. В других сечениях учитывается только арматура в пределах площади Abt, а величина a берётся до наиболее растянутого стержня. Если растяжение раскрывает трещину и с другой стороны, расстояние между трещинами определяет слабее армированная сторона.
  - clauses: [8.1.59]
    kind: reading
    printed: Mx, My
    read: Mx, Nx; My, Ny
    why:
      en: The clause names only the moments. Each is taken with its axial force, as 8.2 does, since a pull widens the cracks.
      ru: В пункте названы только моменты. Каждый берётся со своей продольной силой, как в 8.2, поскольку растяжение увеличивает раскрытие.
