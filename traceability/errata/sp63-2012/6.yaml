errata:
  - clauses: [table 6.1]
    affects: [B_lowest_light]
    kind: extraction
    printed: ВЗ,5
    read: {en: B3.5, ru: "В3,5"}
    why: {en: In the row for D900 a letter stands for the digit 3., ru: В строке D900 вместо цифры 3 стоит буква.}

  - clauses: [6.1.14]
    affects: [k_strain]
    kind: misprint
    printed: {en: "table 6.4, for the strains of lightweight concrete", ru: табл. 6.4 для деформаций лёгкого бетона}
    read: {en: table 6.10, ru: табл. 6.10}
    why:
      en: Table 6.4 lists watertightness marks; the 2018 edition corrects the reference.
      ru: В табл. 6.4 даны марки по водонепроницаемости; в редакции 2018 года ссылка исправлена.

  - clauses: [table 6.10]
    kind: extraction
    printed: ε · 3 10
    read: ε·10³
    why:
      en: "The exponent has slipped before its base: the cells are thousandths."
      ru: "Показатель степени оказался перед основанием: значения даны в тысячных."

  - clauses: [table 6.11]
    kind: reading
    printed: {en: MPa · − 3 10, ru: МПа · − 3 10}
    read: {en: thousands of MPa, ru: тысячи МПа}
    why:
      en: "The heading scales the modulus, not the unit: B25 has 30 000 MPa."
      ru: "Множитель относится к модулю, а не к единице: для В25 это 30 000 МПа."

  - clauses: [6.1.15]
    where: {en: "table 6.11, note 1", ru: "табл. 6.11, примечание 1"}
    kind: misprint
    printed: {en: heat-cured or at atmospheric pressure, ru: тепловая обработка или атмосферное давление}
    read: {en: heat-cured at atmospheric pressure, ru: тепловая обработка при атмосферном давлении}
    why:
      en: Table 6.1 defines group A so, and the 2018 edition drops the word.
      ru: Так группа А определена в табл. 6.1; в редакции 2018 года лишнего слова нет.

  - clauses: [6.1.16]
    kind: extraction
    printed: 2(ρ/2200)
    read: (ρ/2200)²
    why:
      en: The factor is said to reduce creep, and the 2018 edition has the square.
      ru: Коэффициент назван понижающим; в редакции 2018 года стоит квадрат.

  - clauses: [6.1.18]
    kind: extraction
    printed: 1· − 5 10
    read: 1·10⁻⁵
    why:
      en: The exponent has slipped before its base, as the 2018 edition confirms.
      ru: Показатель степени оказался перед основанием, что подтверждает редакция 2018 года.

  - clauses: [6.1.21]
    kind: misprint
    printed: (6,7)
    read: (6.7)
    why: {en: The formula's number follows (6.6)., ru: Номер формулы следует за (6.6).}

  - clauses: [6.1.22]
    kind: misprint
    printed: {en: εbt0 by 6.1.12, ru: εbt0 по 6.1.12}
    read: {en: εbt0 by 6.1.14, ru: εbt0 по 6.1.14}
    why: {en: That is where the strain is defined., ru: Эта деформация определена там.}

  - clauses: [6.2.12]
    kind: extraction
    printed: 2,0· 5 10
    read: {en: 2.0·10⁵, ru: "2,0·10⁵"}
    why:
      en: The exponent has slipped before its base, for strands too.
      ru: Показатель степени оказался перед основанием, в том числе для канатов.
