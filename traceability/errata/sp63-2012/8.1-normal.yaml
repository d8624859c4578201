errata:
  - clauses: [6.1.21]
    kind: reading
    affects: [eps_b1_red_short]
    printed: {en: 0.0015 for heavy concrete, ru: "0,0015 для тяжёлого бетона"}
    read: {en: for fine-grained and self-stressing concrete too, ru: также для мелкозернистого и напрягающего}
    why:
      en: 6.1.19 gives these three kinds the same diagrams.
      ru: В 6.1.19 для этих трёх видов бетона приняты одни и те же диаграммы.
  - clauses: [6.2.13]
    kind: reading
    affects: [has_yield_plateau]
    printed: {en: "no diagram for Вр500, Вр1600 and strand from К1700", ru: "для Вр500, Вр1600 и канатов от К1700 диаграмма не названа"}
    read: {en: "two lines for Вр500, three for the others", ru: "двухлинейная для Вр500, трёхлинейная для остальных"}
    why:
      en: Each follows the classes next to it in strength.
      ru: Каждый класс отнесён к соседним с ним по прочности.
  - clauses: [8.1.3]
    kind: reading
    affects: [steel_without_reserve]
    printed: {en: 15 % more steel in tension, ru: "площадь растянутой арматуры больше на 15 %"}
    read: {en: "the forces are carried with every bar's area divided by 1.15", ru: "прочность обеспечена при площади каждого стержня, делённой на 1,15"}
    why:
      en: With bars all round, the section has no one area in tension. Thinning the compressed bars too errs on the safe side.
      ru: При арматуре по всему сечению единой площади растянутой арматуры нет. Уменьшение площади и сжатых стержней идёт в запас.
  - clauses: [8.1.7]
    kind: reading
    affects: [e_static]
    printed: {en: e0 from the centroid of the transformed section, ru: e0 от центра тяжести приведённого сечения}
    read: {en: from the centroid of the concrete, ru: от центра тяжести бетонного сечения}
    why:
      en: Analysis gives the forces about that point, and (8.11) measures from the middle of the section too.
      ru: Статический расчёт даёт усилия относительно этой точки; в (8.11) отсчёт тоже идёт от середины сечения.
  - clauses: [8.1.13]
    kind: misprint
    affects: [M_symmetric]
    printed: Rs·A
    read: Rs·As
    why:
      en: Formula (8.9) has the area of the bars.
      ru: В формуле (8.9) стоит площадь арматуры.
  - clauses: [8.1.14]
    kind: reading
    affects: [x_axial]
    printed: {en: "x by (8.13), without a bound", ru: x по (8.13) без ограничения}
    read: x ≤ h
    why:
      en: A deeper zone means a force above the squash load, which fails either way.
      ru: Большая высота означает силу выше прочности на осевое сжатие; проверка не проходит в обоих случаях.
  - clauses: [8.1.14]
    kind: reading
    affects: [lever_is_safe]
    printed: {en: "(8.11) for any a and a'", ru: "(8.11) при любых a и a'"}
    read: {en: "(8.11), unless the lever h/2 − a would turn a pass into a failure", ru: "(8.11), если с плечом h/2 − a проверка также проходит"}
    why:
      en: Where a' > a, the printed lever is short by (a' − a)/2, which flatters the section. The deformation model then decides.
      ru: При a' > a плечо занижено на (a' − a)/2, и прочность завышается. В таком случае решает деформационная модель.
  - clauses: [8.1.15]
    kind: extraction
    affects: [N_critical]
    printed: 2 π·D / 2 l0
    read: π²·D/l0²
    why:
      en: The exponents have slipped before their bases; this is Euler's force.
      ru: Показатели степени оказались перед основаниями; это сила Эйлера.
  - clauses: [8.1.15]
    kind: reading
    affects: [phi_duration]
    printed: φl ≤ 2
    read: 1 ≤ φl ≤ 2
    why:
      en: A long-term moment of the other sign cannot make the concrete stiffer.
      ru: Длительный момент другого знака не может повысить жёсткость бетона.
  - clauses: [8.1.16]
    kind: reading
    affects: [phi_buckling]
    printed: {en: no φ below l0/h = 6 (long-term) or 10 (short-term), ru: нет φ при l0/h меньше 6 (длительная нагрузка) и 10 (кратковременная)}
    read: {en: φ stays as at those ratios, ru: "φ такой же, как при этих значениях"}
    why:
      en: A shorter column is no weaker, and nothing is extrapolated.
      ru: Более короткая колонна не слабее, а экстраполяция не применяется.
  - clauses: [8.1.16]
    kind: reading
    affects: [central_in_both_planes]
    printed: e0 ≤ h/30
    read: {en: "e/h + ez/b ≤ 1/30 under two moments", ru: "e/h + ez/b ≤ 1/30 при двух моментах"}
    why:
      en: Such a force lies between points that the clause accepts in the two planes, so it is no worse than they are.
      ru: Такая сила приложена между точками, которые пункт допускает в каждой из плоскостей, и потому не опаснее их.
  - clauses: [8.1.19]
    kind: misprint
    affects: [M_tension_ult]
    printed: x = ξR·h
    read: x = ξR·h0
    why:
      en: The condition in the same sentence has h0, and so has 8.1.12.
      ru: В условии того же предложения, как и в 8.1.12, стоит h0.
  - clauses: [8.1.19]
    kind: reading
    affects: [about_near_bars]
    printed: {en: (8.24) for any x by (8.25), ru: (8.24) при любом x по (8.25)}
    read: {en: (8.21) and (8.23) where x ≤ 0, ru: (8.21) и (8.23) при x ≤ 0}
    why:
      en: A negative depth has no meaning. The compressed bars then do not yield, so the moment is taken about them.
      ru: >-
        Отрицательная высота не имеет смысла. Сжатая арматура в этом случае не течёт, и момент берётся относительно
        неё.
  - clauses: [8.1.24]
    kind: extraction
    affects: [strains_within_limits]
    printed: "εb,max ≤ εb,ult"
    read: "|εb,max| ≤ εb,ult"
    why:
      en: Shortening is negative by 8.1.22, so without the bars it would always hold.
      ru: По 8.1.22 укорочение отрицательно, и без модуля условие выполнялось бы всегда.
  - clauses: [8.1.30]
    kind: extraction
    affects: [eps_b_ult]
    printed: ε2 ≥ ε1
    read: "|ε2| ≥ |ε1|"
    why:
      en: The ratio in (8.53) must lie between 0 and 1.
      ru: Отношение в (8.53) должно лежать между 0 и 1.
  - clauses: [Д.2]
    kind: misprint
    affects: [xi_circle]
    printed: {en: "(Д.8) when (Д.7) holds, else (Д.9)", ru: "(Д.8) при выполнении (Д.7), иначе (Д.9)"}
    read: {en: the other way round, ru: наоборот}
    why:
      en: As printed, a column without an axial force would have no strength in bending. The 2018 edition has this order.
      ru: В напечатанном виде колонна без продольной силы не несла бы момента. В редакции 2018 года порядок именно такой.
  - clauses: [Д.2]
    kind: extraction
    affects: [M_circle]
    printed: r 3 sin πξcir
    read: r·sin³(πξcir)
    why:
      en: This is the moment of a circular segment, with r the radius of the section.
      ru: Это статический момент кругового сегмента, где r — радиус сечения.
