errata:
  - clauses: [6.1.1]
    kind: reading
    printed: {en: lightweight concrete of 800-1400 kg/m³, ru: лёгкий бетон плотностью 800–1400 кг/м³}
    read: {en: a denser one breaks a recommendation, ru: более плотный нарушает рекомендацию}
    why: {en: Tables 6.1 and 6.5 of the same edition list it up to D2000., ru: В таблицах 6.1 и 6.5 той же редакции он дан до D2000.}
    affects: [light_density]

  - clauses: [6.2.8]
    kind: reading
    printed: {en: "Rsc of A400 after amendment 1: 340 or 350 MPa", ru: "Rsc для А400 по изменению № 1: 340 или 350 МПа"}
    read: {en: 340 MPa, ru: 340 МПа}
    why: {en: "Second-hand copies disagree, and the clause caps Rsc at Rs.", ru: "Вторичные источники расходятся, а по тексту пункта Rsc не больше Rs."}
    affects: [Rs_amended]
    inferred: true

  - clauses: [8.1.34]
    kind: reading
    printed: {en: φn = 1 for bending members, ru: φn = 1 для изгибаемых конструкций}
    read: {en: φn ≤ 1 for beams and slabs, ru: φn ≤ 1 для балок и плит}
    why:
      en: The text does not say whether a beam with an axial force is still a bending member, so the lower of the two values is taken.
      ru: Не сказано, считается ли изгибаемой балка с продольной силой, поэтому принято меньшее из двух значений.
    affects: [phi_n]

  - clauses: [10.3.30]
    kind: reading
    printed: {en: interpolation above 50 % (25 %), ru: интерполяция выше 50 % (25 %)}
    read: {en: in compression too, ru: в том числе при сжатии}
    why: {en: The sentence follows the factors for both tension and compression., ru: Фраза стоит после коэффициентов и для растяжения и для сжатия.}
    affects: [alpha_lap]
