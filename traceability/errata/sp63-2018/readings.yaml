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

  - clauses: [6.2.4]
    kind: reading
    printed: {en: working bars "are" ribbed, ru: для рабочей арматуры «применяют» периодический профиль}
    read: {en: other classes break a recommendation, ru: другие классы нарушают рекомендацию}
    why:
      en: The word "preferably" is gone, but 8.2.6, 10.3.22 and 10.3.30 of this edition still provide for plain bars in tension.
      ru: Слово «преимущественно» исключено, но 8.2.6, 10.3.22 и 10.3.30 этой редакции по-прежнему предусматривают растянутые гладкие стержни.

  - clauses: [6.2.7]
    kind: reading
    printed: {en: "diameter of К1800 and К1900: 6,9", ru: "диаметр К1800 и К1900: 6,9"}
    read: {en: "6.9 mm, not 6 and 9 mm", ru: "6,9 мм, а не 6 и 9 мм"}
    why: {en: "The table parts its lists with semicolons, and 10.3.24 names strand of 6.9 mm.", ru: "Перечни в таблице разделены точкой с запятой, а в 10.3.24 назван канат диаметром 6,9 мм."}
    affects: [d_from, d_to]
