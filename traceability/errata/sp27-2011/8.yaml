errata:
  - clauses: [8.4]
    kind: misprint
    printed: "продолжительного действия"
    read: "непродолжительного действия"
    why:
      en: In 8.5 the second and third widths are under short heating, and SP 63 has them short-term.
      ru: В 8.5 вторая и третья ширины относятся к кратковременному нагреву, а в СП 63 — к непродолжительному действию.
  - clauses: [8.20]
    kind: extraction
    printed: "Vi so"
    read: "1/150"
    why:
      en: It is twice the cantilever's 1/75, as in SP 63.
      ru: Это вдвое меньше, чем 1/75 для консоли, как в СП 63.
  - clauses: [8.20, 8.24]
    kind: reading
    printed: "s = 0,1; 0,08; 0,33"
    read: "5/48, 1/12, 1/3; 1/8, 1/2"
    why:
      en: >-
        The exact factors of mechanics are used. A thermal curvature is uniform, so takes 1/8 or 1/2 and not the factor
        of the load.
      ru: >-
        Приняты точные коэффициенты строительной механики. Температурная кривизна постоянна, поэтому для неё берётся 1/8
        или 1/2, а не коэффициент нагрузки.
  - clauses: [8.28]
    kind: reading
    affects: [Eb1_short]
    printed: "φb·Eb"
    read: "φb·βb·Eb"
    why:
      en: 5.14 lists formula (8.39) among those that take the heated modulus.
      ru: В 5.14 формула (8.39) названа среди тех, где берётся модуль нагретого бетона.
  - clauses: [8.8, 8.9]
    kind: reading
    affects: [Mcrc]
    printed: "8.6: согласно 8.9; 8.7: согласно 8.8"
    read: "8.8"
    why:
      en: >-
        By 8.7, formula (8.3) is a shortcut and 8.8 decides. 8.8 names no thermal stresses, so it is used only up to the
        bar temperatures at which 6.24, 8.6 and 8.18 ignore them.
      ru: >-
        По 8.7 формула (8.3) — упрощение, а решает расчёт по 8.8. Температурные напряжения в 8.8 не названы, поэтому он
        применяется только при тех температурах арматуры, при которых ими пренебрегают в 6.24, 8.6 и 8.18.
  - clauses: [8.32]
    kind: misprint
    affects: [D_hinge]
    printed: "D = Eb,red,t·As·z·(h0 − xm)"
    read: "D = Es,red,t·As·z·(h0 − xm)"
    why:
      en: The modulus multiplies the area of the bars. Only that of steel gives the stiffness of (8.33), (8.45) and (8.47).
      ru: Модуль умножается на площадь арматуры. Жёсткость по (8.33), (8.45) и (8.47) получается только с модулем стали.
