errata:
  - clauses: [5.1]
    kind: extraction
    affects: [temperature_class_table, top_class_table]
    printed: "I, 1В, П, i I, 1315, взо"
    read: "1, 18, 11, 11, B15, B30"
    why:
      en: The glyphs stand in numbered sequences, and beside like rows.
      ru: Знаки стоят в нумерованных рядах и рядом с однотипными строками.
  - clauses: [5.1, 5.3]
    kind: reading
    affects: [highest_class]
    printed: "№ 2: B40; № 2: B15-B50"
    read: "B50"
    why:
      en: >-
        Table 5.1 and 5.3 disagree on the highest classes. The ranges of 5.3 are mandatory here, and the table
        recommended.
      ru: >-
        Таблица 5.1 и 5.3 расходятся в наибольших классах. Диапазоны 5.3 приняты обязательными, таблица — рекомендуемой.
  - clauses: [5.5]
    kind: reading
    affects: [watertightness]
    printed: "W10"
    read: "W10"
    why:
      en: It is doubtful, since 5.3 stops at W8 and buried work needs only W6, but it is legible and so is kept.
      ru: "Значение сомнительно: в 5.3 марки кончаются на W8, а под землёй достаточно W6. Но оно читается и сохранено."
  - clauses: [5.6]
    kind: reading
    affects: [t_concrete_limit]
    printed: "12"
    read: "1200 °C"
    why:
      en: The code gives only the class. GOST 20910 defines it as the limit in hundreds of degrees; we lack its text.
      ru: В своде правил дан только класс. По ГОСТ 20910 это предел в сотнях градусов; его текстом мы не располагаем.
    inferred: true
  - clauses: [5.10]
    kind: reading
    affects: [gamma_b3]
    printed: "0,85"
    read: "0.85·Rb"
    why:
      en: The clause does not say which strengths the casting factor lowers. SP 63 applies it to compression only.
      ru: В пункте не сказано, к каким сопротивлениям относится коэффициент. В СП 63 он относится только к сжатию.
  - clauses: [5.11, 5.12, 5.14, 5.27]
    kind: reading
    affects: [gamma_bt_table, gamma_tt_table, beta_b_table, gamma_st_table]
    printed: "100, 200"
    read: "100 … 200"
    why:
      en: >-
        The code does not say how to read between temperatures. We interpolate linearly, take the first column below it,
        and give no value at a dash or beyond a row.
      ru: >-
        В своде правил не сказано, как поступать между табличными температурами. Мы интерполируем линейно, ниже первого
        столбца берём его значение, а при прочерке и за концом строки значения не даём.
  - clauses: [5.15]
    kind: extraction
    affects: [Eb_tau]
    printed: "Еы = - ^ —"
    read: "Eb/(1 + φb,cr)"
    why:
      en: >-
        The divisor is lost. SP 63 has 1 + φ, and the definition of φ here suggests φ alone. The softer modulus is used.
      ru: Знаменатель утрачен. В СП 63 это 1 + φ, а из здешнего определения φ следует просто φ. Принят меньший модуль.
    inferred: true
  - clauses: [5.15]
    kind: misprint
    affects: [creep_heat_table]
    printed: "8,3"
    read: "—"
    why:
      en: For mixes 12 to 18 at 500 °C it stands between 7.94 and 150, so may be 83. The cell is left empty.
      ru: Для составов № 12–18 при 500 °C значение стоит между 7,94 и 150 и может означать 83. Ячейка оставлена пустой.
    inferred: true
  - clauses: [5.17]
    kind: extraction
    affects: [strain_table, refractory_strain_table]
    printed: "s*, Чт, £fcl,red …; 194-21"
    read: "εb0, εb2, εb1,red, εbt0, εbt2, εbt1,red; 19-21"
    why:
      en: The header is ruined. The row for 20 °C equals the strains of SP 63 in this order.
      ru: Заголовок не читается. Строка для 20 °C совпадает с деформациями СП 63 в этом порядке.
  - clauses: [5.19, 5.20]
    kind: extraction
    affects: [alpha_bt_table, alpha_cs_table]
    printed: "м, 1*5, 1*0; 2*0; -0,7; -АЛ; ^1,5; 3*2; 2*1; 2*3, 2*1; 1,2"
    read: "8.5, 7.5, 7.0; 7.0; −0.2; −4.7; −4.5; 3.7; 7.1; 7.3, 7.1; 3.2"
    why:
      en: >-
        The gap between short and long heating must be the same in tables 5.7 and 5.8. These cells, and the lost row
        labels, are restored so that it is.
      ru: >-
        Разность между кратковременным и длительным нагревом в таблицах 5.7 и 5.8 должна совпадать. По этому условию
        восстановлены эти ячейки и утраченные номера строк.
    inferred: true
  - clauses: [5.23]
    kind: reading
    affects: [alloy]
    printed: "400 °C; 450 °C"
    read: "400 °C"
    why:
      en: Table 5.10 lets A400 reach 450 °C, but 5.23 asks for alloy steel above 400 °C. Both are checked.
      ru: >-
        Таблица 5.10 допускает для А400 450 °C, а 5.23 требует выше 400 °C легированную сталь. Проверяется и то и
        другое.
  - clauses: [5.26]
    kind: misprint
    affects: [Rs_heat_table, Rsw_heat_table, Rsc_heat_table]
    printed: "30X13"
    read: "20Х13"
    why:
      en: Tables 5.10, 5.11, 5.13 and 5.14 all have 20Х13 here.
      ru: В таблицах 5.10, 5.11, 5.13 и 5.14 на этом месте стоит 20Х13.
  - clauses: [5.27]
    kind: reading
    affects: [Rsc]
    printed: "30ХМ: Rsc = 500, Rs = 450"
    read: "Rsc ≤ Rs"
    why:
      en: 5.25 makes the strength in compression no higher than in tension.
      ru: По 5.25 сопротивление сжатию не выше сопротивления растяжению.
  - clauses: [5.29]
    kind: reading
    affects: [beta_s_table]
    printed: "А600, А800, А1000 …"
    read: "А240, А300, А400, А500, В500, А600 …"
    why:
      en: The label omits these classes, but the table has no other row for the modulus.
      ru: Эти классы в строке не названы, но другой строки для модуля в таблице нет.
    inferred: true
