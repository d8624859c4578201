errata:
  - clauses: [Б.1]
    where: (Б.5)
    kind: extraction
    printed: γ·A·Rb·Rs
    read: γ·A·√(Rb·Rs)
    why: {en: Only with the root is it a force., ru: Только с корнем получается сила.}

  - clauses: [Б.1]
    kind: misprint
    printed: {en: "N′an = N, if Nan < 0", ru: N′an = N при Nan < 0}
    read: N′an = abs(N)
    why:
      en: N is then negative, and friction would add to the shear.
      ru: Сила N при этом отрицательна, и трение увеличивало бы сдвиг.
    inferred: true

  - clauses: [Б.1, Б.2]
    kind: misprint
    printed: (2), (4); 8.1.1
    read: (Б.2), (Б.4); (Б.4)
    why: {en: The 2018 edition corrects these references., ru: В редакции 2018 года ссылки исправлены.}

  - clauses: [Г.1]
    where: (Г.2)-(Г.4)
    kind: extraction
    printed: {en: "no root, ± or mark of the peak", ru: "нет корня, знака ± и значка вершины"}
    read: ν = ν̂ ± (ν0 − ν̂)·√(1 − ω1·η − ω2·η²)
    why:
      en: >-
        Formula (Г.4) is the derivative of this, and the text says where each sign applies. Three public programs compute it so:
        OpenCS, ndm_acad2021 and a script for Karpenko's diagram.
      ru: >-
        Формула (Г.4) — производная этого выражения, а выбор знака описан в тексте. Так же считают три открытые программы:
        OpenCS, ndm_acad2021 и скрипт для диаграммы Карпенко.
    affects: [nu_curve]
    inferred: true

  - clauses: [Г.2]
    where: (Г.5)-(Г.8)
    kind: extraction
    printed: {en: no mark of the peak, ru: нет значка вершины}
    read: {en: "ν in (Г.5)-(Г.7) and ε in (Г.8) are those at the peak", ru: "ν в (Г.5)–(Г.7) и ε в (Г.8) относятся к вершине"}
    why:
      en: >-
        The marks survive in К.4, and the same programs agree. For B25 the curve then peaks at a strain of 0.0020 and ends
        at 0.0035, the εb0 and εb2 of 6.1.14 and 6.1.20.
      ru: >-
        В К.4 значки сохранились, и те же программы считают так же. Для B25 вершина кривой приходится тогда на деформацию 0,0020,
        а конец — на 0,0035, то есть на εb0 и εb2 из 6.1.14 и 6.1.20.
    affects: [nu_peak]
    inferred: true

  - clauses: [Г.2]
    where: (Г.5)
    kind: reading
    printed: {en: "the peak is at Rb,ser", ru: "напряжение в вершине равно Rb,ser"}
    read: {en: "at Rb, for strength", ru: в расчёте прочности оно равно Rb}
    why:
      en: Strength is checked with design values, and К.4 puts a design strength in this place too.
      ru: Прочность проверяют по расчётным сопротивлениям, и в К.4 на это место тоже подставляется расчётное сопротивление.
    affects: [sigma_peak]

  - clauses: [Г.2]
    where: (Г.10)
    kind: extraction
    printed: 2 − 5 h/hэ
    read: 2 − (h/hэ)^(1/5)
    why:
      en: As a factor or a power, the 5 makes it negative for ordinary depths.
      ru: Если 5 — множитель или степень, при обычной высоте сечения коэффициент отрицателен.
    inferred: true

  - clauses: [Ж.1]
    where: (Ж.1)
    kind: extraction
    printed: 2 sin θ
    read: sin²θ
    why:
      en: The strut's geometry and the 2018 edition give the square.
      ru: Квадрат следует из геометрии полосы и стоит в редакции 2018 года.

  - clauses: [Ж.1, Ж.2]
    kind: misprint
    printed: Rth; Rf
    read: Rbt; Rwf
    why:
      en: The neighbouring limits and definitions use these symbols.
      ru: Эти обозначения стоят в соседних ограничениях и определениях.

  - clauses: [К.4]
    kind: misprint
    printed: (К.2)-(К.8)
    read: (Г.2)-(Г.8)
    why:
      en: Only appendix Г has the peak stress and strain.
      ru: Напряжение и деформация в вершине есть только в приложении Г.

  - clauses: [Л.3.2]
    where: (Л.6)
    kind: extraction
    printed: {en: no root, ru: нет корня}
    read: x = √((m·h0/2)² + m·ω·h0²) − m·h0/2, m = μf·αf2
    why:
      en: It solves the equilibrium of a section with elastic bars.
      ru: Это решение уравнения равновесия при упругой арматуре.

  - clauses: [Л.4.5]
    kind: misprint
    printed: {en: P(1) with all losses, ru: P(1) с учётом всех потерь}
    read: P(2)
    why: {en: Appendix А defines the two forces so., ru: Так эти усилия определены в приложении А.}

  - clauses: [Л.5.4, Л.5.6, Л.5.7]
    kind: misprint
    printed: {en: "μs; Rs; Af,cal twice", ru: "μs; Rs; дважды Af,cal"}
    read: {en: "μf; Rf; Af,cal and Af,ef", ru: "μf; Rf; Af,cal и Af,ef"}
    why:
      en: The formulas of these clauses use the composite bar's symbols.
      ru: В формулах этих пунктов стоят обозначения АКП.

  - clauses: [Н.4]
    kind: misprint
    printed: 11.5.5.3
    read: 11.5.5.4
    why: {en: The sleeve's elongation is set there., ru: Удлинение муфты установлено там.}

  - clauses: [Б.1]
    kind: reading
    printed: {en: no lower bounds on the anchor forces, ru: нижние границы усилий в анкерах не указаны}
    read: {en: a negative force counts as zero, ru: отрицательное усилие принимается равным нулю}
    why:
      en: A row that is not pulled gains no shear strength, and friction needs pressure and cannot exceed the shear.
      ru: Нерастянутый ряд не становится прочнее на сдвиг, а трение возникает только при прижатии и не больше сдвигающей силы.
    affects: [Nan_pressed, Q_past_friction, anchors_used]
    inferred: true

  - clauses: [Ж.1]
    kind: reading
    printed: {en: l1 is shown in a figure that our copy lacks, ru: "l1 показан на рисунке, которого нет в нашей копии"}
    read: {en: to the far edge of the bearing, ru: до дальнего края площадки опирания}
    why:
      en: The text calls it the corbel's projection and lets the bearing fill it; this is also the longer arm.
      ru: В тексте он назван вылетом консоли, и площадка опирания может занимать его целиком; к тому же это большее плечо.
    affects: [corbel_arm]
    inferred: true

  - clauses: [Е.1, И.4, И.5, И.7]
    kind: reading
    printed: {en: the formulas are recommended, ru: формулы рекомендуются}
    read: {en: a listed joint must meet them, ru: заданный стык должен им удовлетворять}
    why:
      en: Its strength is mandatory, and the code offers no other method.
      ru: Прочность стыка обязательна, а другого метода в своде правил нет.

  - clauses: [М.4.8]
    kind: reading
    printed: {en: "μs ≤ 3 %, with no definition", ru: "μs ≤ 3 %, без определения"}
    read: {en: the greater of As/(b·h0) at a face and all the steel over the section, ru: большее из As/(b·h0) у грани и отношения всей арматуры к сечению}
    why:
      en: Clause 10.3.6 counts the ratio in both ways, and a flange must not hide a crowded web.
      ru: В 10.3.6 процент армирования считается обоими способами, а полка не должна скрывать перегруженное арматурой ребро.
    affects: [mu_coupled]
