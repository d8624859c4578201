errata:
  - clauses: [8.1.33, 8.1.34]
    kind: reading
    where: (8.57)
    affects: [Qb_min]
    printed: Qb ≥ 0.5·Rbt·b·h0
    read: Qb ≥ 0.5·φn·Rbt·b·h0
    why: {en: "This bound is (8.61), which 8.1.34 multiplies by φn.", ru: "Эта граница совпадает с (8.61), а её по 8.1.34 умножают на φn."}
  - clauses: [8.1.33]
    kind: reading
    affects: [k_light]
    printed: Qb = 4·φb2·h0²·qsw/C
    read: 2·qsw·h0 ≤ Qb ≤ 10·qsw·h0
    why:
      en: The formula puts 4·qsw for Rbt·b and states no bounds, so we make the same change in those of (8.57).
      ru: В формуле Rbt·b заменено на 4·qsw, а границы не названы, поэтому та же замена сделана в границах формулы (8.57).
  - clauses: [8.1.34]
    kind: reading
    affects: [sigma_cp]
    printed: σср
    read: N/(A + As·Rsc/Rb)
    why:
      en: The clause counts the bars without saying how. Near failure the concrete and the bars share the force as their strengths do.
      ru: Как учитывать арматуру, в пункте не сказано. Вблизи разрушения сила делится между бетоном и арматурой по их сопротивлениям.
  - clauses: [8.1.38]
    kind: extraction
    affects: [C_torsion]
    inferred: true
    printed: C ≤ Z1·2/δ
    read: C ≤ Z1·√(2/δ)
    why:
      en: With the root it is the worst projection at the least ratio of steel, so the worst projection never exceeds it on either reading.
      ru: С корнем это невыгодная проекция при наименьшем соотношении арматуры, поэтому при любом прочтении она не бывает превышена.
  - clauses: [8.1.39, 8.1.40]
    kind: misprint
    printed: 8.1.36; 8.1.37
    read: 8.1.37; 8.1.38
    why: {en: Formulas (8.66) and (8.67) stand there., ru: Формулы (8.66) и (8.67) находятся в этих пунктах.}
  - clauses: [8.1.40]
    kind: extraction
    where: (8.78)
    inferred: true
    printed: T0 1 − (M/M0)²
    read: T0·√(1 − (M/M0)²)
    why:
      en: "Our copy has lost every root sign, and unlike (8.79) this difference has no brackets."
      ru: "В нашем экземпляре потеряны все знаки корня, а скобок, как в (8.79), у этой разности нет."
  - clauses: [8.1.44, 8.1.45]
    kind: extraction
    where: (8.82), (8.85)
    affects: [phi_b, phi_mesh]
    printed: 0.8·Ab,max/Ab,loc; Ab,loc,ef/Ab,loc
    read: 0.8·√(Ab,max/Ab,loc); √(Ab,loc,ef/Ab,loc)
    why:
      en: Our copy has lost every root sign. With them the published example of local compression is reproduced.
      ru: В нашем экземпляре потеряны все знаки корня. С ними воспроизводится опубликованный пример расчёта на местное сжатие.
  - clauses: [8.1.46]
    kind: reading
    affects: [moment_share]
    printed: M/Mult ≤ 0.5·F/Fult
    read: Mx/Mx,ult + My/My,ult ≤ 0.5·F/Fult
    why:
      en: The words do not say whether the cap is for each moment or their sum. The 2018 edition writes it for the sum.
      ru: Из текста неясно, ограничен каждый момент или их сумма. В редакции 2018 года ограничение записано для суммы.
  - clauses: [8.1.49, 8.1.50, 8.1.54, 8.1.55, 8.1.57]
    kind: reading
    where: (8.93), (8.95), (8.96), (8.103), (8.106), (8.113)
    printed: M, Q, Nxy
    read: "|M|, |Q|, |Nxy|"
    why: {en: A negative action would otherwise help., ru: Иначе отрицательное усилие облегчало бы проверку.}
  - clauses: [8.1.54]
    kind: reading
    where: (8.100)
    affects: [Mxy_margin]
    printed: (Mx,ult − Mx)·(My,ult − My) ≥ Mxy²
    read: ΔMx·ΔMy ≥ Mxy²
    why:
      en: >-
        The clause does not name the face. A twisting moment can stretch either, so the condition is applied to the bottom layers,
        to the top ones, and to the two stretched layers when the moments differ in sign.
      ru: >-
        Грань в пункте не названа. Крутящий момент может растянуть любую, поэтому условие применяется к нижним слоям, к верхним,
        а при моментах разных знаков — и к двум растянутым.
  - clauses: [8.1.57]
    kind: reading
    where: (8.110)
    affects: [N_margin]
    printed: Nx,ult − Nx
    read: min(Nc,ult − Nx; Nt,ult + Nx)
    why:
      en: In-plane shear can fail a compressed element in tension too, so the smaller of the two margins is taken.
      ru: Сдвигающая сила может разрушить сжатый элемент и от растяжения, поэтому берётся меньший из двух запасов.
