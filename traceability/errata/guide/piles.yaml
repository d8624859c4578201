errata:
  - clauses: [А, "7.2"]
    kind: misprint
    affects: [I_pile]
    printed: "3.14·1.3²/64 = 0.0829 m⁴"
    read: "π·1.3⁴/64 = 0.1402 m⁴"
    why:
      en: The example squares the diameter where its own formula has the fourth power. Section 7.2 also calls that round section rectangular.
      ru: В примере диаметр возведён в квадрат, хотя в формуле четвёртая степень. В разделе 7.2 круглое сечение к тому же названо прямоугольным.
  - clauses: [А, "7.2"]
    kind: misprint
    affects: [l_fixity]
    printed: "2/0.243"
    read: "2/αε"
    why:
      en: The example divides by the group factor αi instead of the deformation factor.
      ru: В примере двойка разделена на коэффициент взаимного влияния αi вместо коэффициента деформации.
  - clauses: ["7.2"]
    kind: reading
    affects: [alpha_group]
    printed: αi
    read: "min(αi, 1)"
    why:
      en: The approximation grows without bound as piles move apart, but the factor is a reducing one. A lone pile has none.
      ru: С ростом шага свай приближённая формула растёт неограниченно, а коэффициент понижающий. Для одиночной сваи он не вводится.
  - clauses: [table 19]
    kind: misprint
    affects: [K_clay]
    printed: "IL = 0.8 … 0.95: 3670, 3340, 3010, 2680"
    read: "2150, 1950, 1750, 1550"
    why:
      en: These rows repeat those for 0.55 to 0.7. They must fall from 2350 at 0.75 to 1350 at 1.
      ru: Эти строки повторяют строки для 0,55–0,7. Значения должны убывать от 2350 при 0,75 до 1350 при 1.
  - clauses: [table 19]
    kind: misprint
    affects: [K_clay, K_sandy_loam]
    printed: "IL = 0.25: 5111; 3529"
    read: "5000; 3450"
    why:
      en: >-
        Stiff clays and plastic sandy loams have no row for 0.2, yet their values fall in equal steps from row to row.
        So the rows between the ends are off the straight line by up to 2.3 %.
      ru: >-
        У тугопластичных глин и пластичных супесей пропущена строка 0,2, а значения убывают от строки к строке равными шагами.
        Поэтому промежуточные строки отклоняются от линейной интерполяции до 2,3 %.
  - clauses: [table 17, table 20, table 20a]
    kind: misprint
    affects: [concreting_factor, pile_supports]
    printed: "17, 17; 20, 20"
    read: "16, 17; 20, 20a"
    why:
      en: >-
        Two tables are numbered 17 and two 20. Here table 17 is that of piles, and the frost factors of SNiP go with
        table 16; table 20 is that of piles, and 20a that of walls in section 8.
      ru: >-
        Номера 17 и 20 носят по две таблицы. У нас таблица 17 — о сваях, а коэффициенты замораживания по СНиП отнесены к
        таблице 16; таблица 20 — о сваях, 20a — о стенах в разделе 8.
  - clauses: ["8"]
    kind: misprint
    printed: "εb2 = 0.032"
    read: "εs2"
    why:
      en: The limit strain of the bars carries the concrete's symbol. Nothing is checked by it.
      ru: Предельная деформация арматуры обозначена символом бетона. В проверках она не используется.
