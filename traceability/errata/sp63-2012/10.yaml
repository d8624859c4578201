errata:
  - clauses: [10.3.17]
    kind: extraction
    printed: 1/3h0, 1/2h0
    read: h0/3, h0/2
    why: {en: These are spacings and so must be lengths., ru: "Это шаги и расстояния, то есть длины."}
