errata:
  - clauses: [13.3]
    kind: extraction
    printed: 2· 6 10
    read: 2·10⁶
    why: {en: The exponent has slipped before its base., ru: Показатель степени оказался перед основанием.}
