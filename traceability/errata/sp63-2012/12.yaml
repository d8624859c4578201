errata:
  - clauses: [12.3.5]
    kind: misprint
    printed: {en: table 6.8, ru: табл. 6.8}
    read: {en: tables 6.14 and 6.15, ru: табл. 6.14 и 6.15}
    why:
      en: Table 6.8 is for concrete; the 2018 edition corrects the reference.
      ru: Табл. 6.8 относится к бетону; в редакции 2018 года ссылка исправлена.
