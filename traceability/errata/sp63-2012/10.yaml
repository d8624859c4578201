errata:
  - clauses: [10.3.17]
    kind: extraction
    printed: 1/3h0, 1/2h0
    read: h0/3, h0/2
    why: {en: These are spacings and so must be lengths., ru: "Это шаги и расстояния, то есть длины."}
  - clauses: [10.3.5]
    kind: extraction
    printed: Σ dsi²
    read: √(Σ dsi²)
    affects: [ds_red]
    why:
      en: The diameter of a bar of equal area is a length.
      ru: Диаметр равновеликого стержня — это длина.
  - clauses: [10.3.6]
    kind: reading
    printed: l0/i = 17…87; l0/h = 5…25
    read: l0/i = 17…87
    affects: [mu_compression]
    why:
      en: The bounds for rectangles are the same ones rounded; one pair serves every shape.
      ru: Границы для прямоугольных сечений — те же с округлением; для всех сечений принята одна пара.
  - clauses: [10.3.14]
    kind: reading
    printed: "A's > 1,5 %"
    read: "A's/(b·h0) > 1,5 %"
    affects: [mu_face]
    why:
      en: "The base of the share is not named, so it is that of 10.3.6."
      ru: "Не сказано, от чего берётся процент; он принят как в 10.3.6."
  - clauses: [10.3.27]
    kind: misprint
    printed: Qbl
    read: Qb1
    affects: [l_support]
    why:
      en: This is the shear carried by the concrete in (8.61).
      ru: "Это поперечная сила, воспринимаемая бетоном, по (8.61)."
