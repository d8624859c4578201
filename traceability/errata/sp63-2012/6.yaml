errata:
  - clauses: [6.1.14]
    kind: misprint
    printed: 6.4
    read: 6.10
    affects: [k_strain]
    why:
      en: The strains are in table 6.10; table 6.4 lists watertightness.
      ru: Деформации даны в таблице 6.10; в таблице 6.4 — водонепроницаемость.
  - clauses: [6.1.16]
    kind: extraction
    printed: 2(ρ/2200)
    read: (ρ/2200)²
    affects: [phi_b_cr]
    why:
      en: "The factor is said to reduce creep, so the 2 is a power."
      ru: "Коэффициент назван понижающим, значит, 2 — показатель степени."
