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
  - clauses: [8.1.33]
    kind: reading
    affects: [Q_resultant]
    printed: b, h0
    read: b = min(D/√2; D − D_inner); h0 = D/(2·√2) + Ds/4; Qsw = 0
    why:
      en: >-
        The code defines b and h0 for no round section. The inscribed square is part of it, so its strength is a lower bound. A bar always
        lies Ds/4 or more beyond the centre. Hoops are not counted, and a greater force is left undecided.
      ru: >-
        Для круглого сечения b и h0 в нормах не определены. Вписанный квадрат — часть сечения, поэтому его прочность даёт оценку снизу.
        На расстоянии Ds/4 и более за центром всегда есть стержень. Хомуты не учитываются, а при большей силе вывод не делается.
  - clauses: [8.1.34]
    kind: reading
    affects: [sigma_cp]
    printed: σср
    read: N/(A + As·Rsc/Rb)
    why:
      en: The clause counts the bars without saying how. Near failure the concrete and the bars share the force as their strengths do.
      ru: Как учитывать арматуру, в пункте не сказано. Вблизи разрушения сила делится между бетоном и арматурой по их сопротивлениям.
  - clauses: [8.1.35]
    kind: reading
    where: (8.63)
    affects: [M_hangers, M_bent]
    printed: Msw = 0.5·qsw·C²
    read: Msw = 0.5·qsw·C² + Rsw·Asw,1·(C − a1) + Rsw·As,inc·(zs·cos θ + (C − a_inc)·sin θ)
    why:
      en: >-
        Msw is the moment of all the transverse steel that crosses the section (5.2.12), and table 6.15 counts bent bars as such.
        Formula (8.65) covers only evenly spaced stirrups; the other terms are each force times its lever arm.
      ru: >-
        Msw — момент всей поперечной арматуры, пересекающей сечение (5.2.12), а таблица 6.15 относит к ней и отгибы.
        Формула (8.65) дана только для равномерных хомутов; остальные слагаемые — произведения усилий на их плечи.
  - clauses: [8.1.35]
    kind: reading
    affects: [C_moment]
    printed: {en: the most dangerous C, ru: наиболее опасная длина C}
    read: min(Ms + Msw − M)
    why:
      en: The projection with the least margin decides as that with the greatest ratio does, though its utilisation may be slightly lower.
      ru: Проекция с наименьшим запасом даёт тот же вывод, что и проекция с наибольшим отношением, хотя коэффициент использования может быть чуть ниже.
  - clauses: [8.1.37, 8.1.38]
    kind: reading
    affects: [T_strut, Z1]
    printed: {en: a rectangular section, ru: прямоугольное сечение}
    read: {en: "a rectangle, or the web of a tee over the whole depth", ru: прямоугольник или ребро тавра на всю высоту}
    why:
      en: >-
        The code has no model for a tee. The web holds the closed stirrups, and leaving out the overhangs can only lower the strength,
        so a greater torque is left undecided.
      ru: >-
        Модели для тавра в нормах нет. Замкнутые хомуты стоят в ребре, а без свесов прочность оценивается снизу, поэтому при большем
        моменте вывод не делается.
  - clauses: [8.1.40]
    kind: reading
    affects: [torque_share]
    printed: {en: "T with one moment, and no N", ru: T с одним моментом и без N}
    read: min(T/T0 + k_NM; √((T/T0)² + (M/M0)²) + Mz/Mz,0 + N/N0) ≤ 1
    why:
      en: >-
        If a section carries each of several sets of forces, it carries any mix of them whose shares add up to one, since the same mix
        of their stresses is in equilibrium and within the strengths. This is a lower bound, so a greater sum is left undecided.
      ru: >-
        Если сечение воспринимает каждую из нескольких групп усилий, оно воспримет и их сочетание с суммой долей не больше единицы:
        такое же сочетание напряжений уравновешено и не превышает сопротивлений. Это оценка снизу, поэтому при большей сумме вывод не делается.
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
  - clauses: [8.1.45, 10.3.18]
    kind: reading
    where: (8.85)
    affects: [A_meshed]
    printed: Ab,loc,ef ≤ Ab,max
    read: {en: "each side of the mesh is cut to that of Ab,max", ru: "каждая сторона сетки ограничена стороной Ab,max"}
    why:
      en: Clause 10.3.18 places the meshes within that area, so length beyond it does not make up for a narrow mesh.
      ru: По 10.3.18 сетки располагают в пределах этой площади, поэтому длина за её границей не возмещает малую ширину сетки.
  - clauses: [8.1.46]
    kind: reading
    affects: [moment_share]
    printed: M/Mult ≤ 0.5·F/Fult
    read: Mx/Mx,ult + My/My,ult ≤ 0.5·F/Fult
    why:
      en: The words do not say whether the cap is for each moment or their sum. The 2018 edition writes it for the sum.
      ru: Из текста неясно, ограничен каждый момент или их сумма. В редакции 2018 года ограничение записано для суммы.
  - clauses: [8.1.46, 8.1.48]
    kind: extraction
    where: {en: figure 8.11, ru: рисунок 8.11}
    affects: [cross_offset]
    printed: {en: diagonals from the edge of the shear steel, ru: диагонали от края поперечной арматуры}
    read: {en: the shortest contour round the outermost bars of the cross, ru: кратчайший контур по крайним стержням креста}
    why:
      en: >-
        Our copy lacks the figure that shows where the diagonals start. Any contour beyond the bars is at least as long as this one,
        so a joint that this one does not carry is left undecided. Lswx and Lswy are likewise taken between the outer bars.
      ru: >-
        В нашем экземпляре нет рисунка, на котором видно начало диагоналей. Любой контур за границей арматуры не короче принятого,
        поэтому, если принятого недостаточно, вывод не делается. Длины Lswx и Lswy тоже взяты по крайним стержням.
  - clauses: [8.1.48, 10.3.17]
    kind: reading
    affects: [rows_in_any_cone]
    printed: {en: the worst position of the cone, ru: наиболее невыгодное расположение пирамиды}
    read: "sw > h0/3: n ≤ ⌊(h0 − h0/3)/sw⌋"
    why:
      en: >-
        The clause does not say how to find that position. We take the fewest rows that the band of 8.1.46 holds wherever it is moved,
        together with the shortest contour; no position gives less. A joint that holds only with all its rows is left undecided.
      ru: >-
        Как найти это положение, в пункте не сказано. Принято наименьшее число рядов, попадающих в полосу по 8.1.46 при любом её сдвиге,
        вместе с самым коротким контуром; меньшей прочности не даёт ни одно положение. Если узел проходит только со всеми
        рядами, вывод не делается.
  - clauses: [8.1.52]
    kind: reading
    affects: [Isw_x, Isw_y]
    printed: {en: by the same rules as for the concrete, ru: "по тем же правилам, что и для бетона"}
    read: Wsw = Isw/x_max
    why:
      en: >-
        The clause does not say whose centroid serves when the steel is not symmetric. The inertia is least about the steel's own,
        and x_max is the greater for the two, so neither choice gives less.
      ru: >-
        Какой центр тяжести брать при несимметричной арматуре, в пункте не сказано. Момент инерции наименьший относительно её
        собственного, а x_max взято большее из двух, поэтому ни один выбор не даёт меньшего значения.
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
  - clauses: [8.1.57]
    kind: reading
    where: (8.110), (8.111)
    affects: [N_layer_ult]
    printed: {en: "Nx,ult by 8.1.14-8.1.19", ru: "Nx,ult по 8.1.14–8.1.19"}
    read: Nult·(ea/(1 − Nult/Ncr) + h0 − h/2) = Rb·b·x·(h0 − x/2) + Rsc·A′s·(h0 − a′)
    why:
      en: >-
        Those clauses test a given force and name no ultimate one. We solve (8.10) for it, with x and Ncr of the acting forces and η
        of the ultimate force itself. Only the accidental eccentricity enters, since moments are checked apart, out of the plane.
      ru: >-
        Эти пункты проверяют заданную силу, а предельную не определяют. Она найдена из (8.10): x и Ncr — по действующим усилиям,
        η — по самой предельной силе. Учитывается только случайный эксцентриситет: моменты проверяются отдельно, из плоскости.
  - clauses: [8.1.54]
    kind: reading
    affects: [M_one_layer]
    printed: {en: "Mx,ult by 8.1.1-8.1.13", ru: "Mx,ult по 8.1.1–8.1.13"}
    read: {en: "the greater of the moments with and without the compressed layer", ru: больший из моментов с учётом и без учёта сжатого слоя}
    why:
      en: In a thin plate that layer may lie near the neutral axis, where counting it lowers the moment. Clause 8.1.13 leaves it out, and we do so under an axial force too.
      ru: В тонкой плите этот слой может оказаться у нейтральной оси, и его учёт снижает момент. В 8.1.13 он исключается; так же принято и при продольной силе.
  - clauses: [8.1.55, 8.1.58]
    kind: reading
    where: (8.107)
    affects: [shell_shear_share]
    printed: Qult = Qb + Qsw
    read: {en: "with the limits of 8.1.32 and 8.1.33, and the lesser h0", ru: с ограничениями 8.1.32 и 8.1.33 и при меньшей h0}
    why:
      en: >-
        The formulas repeat (8.60)-(8.62) without their conditions and name no face. Stirrups that are too sparse or light to count
        in a strip do not count in an element, and its strut is no stronger.
      ru: >-
        Формулы повторяют (8.60)–(8.62) без их условий и не называют грань. Слишком редкие или слабые хомуты, которые не учитываются
        в полосе, не учитываются и в элементе, а бетон между наклонными сечениями в нём не прочнее.
