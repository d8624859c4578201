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
  - clauses: [8.8, 8.9]
    kind: reading
    affects: [Mcrc]
    printed: "8.8"
    read: "Wpl = 1.3·W"
    why:
      en: The premises of 8.8 are those of SP 63, so its closed formula is used, with heated values. In a bent rectangle it gives less than 8.8.
      ru: Предпосылки 8.8 те же, что в СП 63, поэтому взята его формула с характеристиками при нагреве. Для изгибаемого прямоугольного сечения она даёт меньше, чем 8.8.
  - clauses: [8.4]
    kind: reading
    affects: [acrc_ult_steel]
    printed: "0,3 мм; 0,4 мм"
    read: {en: less for high-strength steel, ru: для высокопрочной арматуры меньше}
    why:
      en: By 4.7 this code adds to SP 63, so heating does not lift the narrower limits that SP 63 sets for such steel.
      ru: По 4.7 этот свод правил дополняет СП 63, поэтому нагрев не отменяет его более жёстких пределов для такой арматуры.
  - clauses: [8.14]
    kind: reading
    affects: [Eb_red_crack]
    printed: "Rb,ser,t"
    read: {en: for the heating of the load row, ru: для нагрева данной строки нагрузок}
    why:
      en: A short load can come after long heating, so the short-term parts of a width or deflection keep the lower strength of long heating.
      ru: Кратковременная нагрузка возможна и после длительного нагрева, поэтому в кратковременных слагаемых ширины трещин и прогиба сохранено меньшее сопротивление.
