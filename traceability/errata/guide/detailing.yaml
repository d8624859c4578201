errata:
  - clauses: [table 1]
    kind: misprint
    affects: [stepped_minimum]
    printed: "0.20 %: 35 < l0/i < 87"
    read: "max(0.20 %, 10.3.6)"
    why:
      en: >-
        From a slenderness of 64 to 87 this step is below the interpolation of SP 63 10.3.6, which stays in force. Where a
        step is above it, the step comes from a manual and not from the standard, so it is reported as a recommendation.
      ru: >-
        При гибкости от 64 до 87 эта ступень ниже интерполяции по п. 10.3.6 СП 63, которая остаётся в силе. Там, где ступень
        выше, она взята из пособия, а не из норм, поэтому выводится как рекомендация.
  - clauses: [table 1]
    kind: reading
    affects: [mu_stepped]
    printed: "l0/i < 17; 17 < l0/i; l0/i < 87; l0/i > 87"
    read: "l0/i ≤ 17; l0/i ≥ 87"
    why:
      en: The steps leave out 17 and 87 themselves. SP 63 10.3.6 gives them to the end steps.
      ru: Сами значения 17 и 87 не входят ни в одну ступень. В п. 10.3.6 СП 63 они отнесены к крайним.
  - clauses: [table 1]
    kind: reading
    affects: [maximum, maximum_in_lap]
    printed: "5 %; 10 % (5.2.9, 5.2.11)"
    read: "5 %; 10 %"
    why:
      en: >-
        The first printing of SP 430 has only the 10 %, for columns and walls, in 5.2.8 and 5.2.11. The guide cites it with
        amendment 1, which we have not seen, and sets both limits against every member type. We follow the guide.
      ru: >-
        В первом издании СП 430 есть только предел 10 % для колонн и стен, в пп. 5.2.8 и 5.2.11. Справочник ссылается на
        редакцию с изменением № 1, которой у нас нет, и относит оба предела ко всем конструкциям. Мы следуем справочнику.
  - clauses: [table 2]
    kind: misprint
    printed: "h = 160, l0 ≥ 5000: i = 47"
    read: "i = 46.2"
    why:
      en: From 5000 mm on, the radius of gyration is rounded up, which understates slenderness by up to 2 %. No area changes.
      ru: Начиная с высоты 5000 мм радиус инерции округлён вверх, и гибкость занижена до 2 %. На площади это не влияет.
  - clauses: [table 3]
    kind: misprint
    printed: "400 × 400, l0 = 3000: 5.25 cm²"
    read: "2.10 cm²"
    why:
      en: Every area is that of a wall one metre wide, although the heading takes the width equal to the depth.
      ru: Все площади посчитаны как для стены шириной один метр, хотя в шапке ширина принята равной высоте сечения.
  - clauses: [table 5]
    kind: misprint
    printed: "h0 = 550 … 1900 cm"
    read: "h0 = 550 … 1900 mm"
    why:
      en: From a thickness of 600 mm the effective depth is in millimetres under a heading in centimetres. The areas are right.
      ru: Начиная с толщины 600 мм рабочая высота дана в миллиметрах, хотя в шапке сантиметры. Площади верны.
  - clauses: [table 6]
    kind: misprint
    affects: [dsw_advised]
    printed: "dsw ≥ 0.25·d"
    read: "dsw ≥ 6 mm"
    why:
      en: The row for beams cites SP 63 10.3.12, which asks for a quarter of the diameter in compressed members only.
      ru: Строка для балок ссылается на п. 10.3.12 СП 63, где четверть диаметра требуется только для сжатых элементов.
  - clauses: [table 6]
    kind: misprint
    affects: [cast_bars]
    printed: "d ≥ 12 mm"
    read: "d ≥ 12 mm; h ≥ 400 mm"
    why:
      en: >-
        The guide words it as a demand. The first printing of SP 430 (7.8 and 7.11) only recommends it, for working bars of
        cast members, and for beams only from 400 mm deep. For other beams it is the author's advice.
      ru: >-
        В справочнике это требование. В первом издании СП 430 (пп. 7.8 и 7.11) это рекомендация для рабочей арматуры
        монолитных элементов, причём для балок — высотой от 400 мм. Для остальных балок это совет автора.
  - clauses: [table 6]
    kind: reading
    affects: [advised_bars]
    printed: "d ≥ 10 mm; d ≥ 12 mm"
    read: advice
    why:
      en: >-
        The sizes for slabs, stairs, rafts and factory piles are worded as demands, but rest on the author's experience
        and cite no standard. The 5 mm ties for tested factory piles contradict SP 63 10.3.12, and are not allowed.
      ru: >-
        Диаметры для плит, лестниц, фундаментных плит и заводских свай записаны как требования, но основаны на опыте автора,
        без ссылки на нормы. Хомуты 5 мм для испытанных серийных свай противоречат п. 10.3.12 СП 63 и не допускаются.
  - clauses: [table 6, table 7]
    kind: reading
    affects: [column_bars, wall_ties_vertical, wall_ties_horizontal]
    printed: "5.17; 5.24"
    read: recommended
    why:
      en: These come from the manual to SP 63, which is not a standard, so they do not decide the verdict.
      ru: Эти положения взяты из пособия к СП 63, которое не является нормой, поэтому на итог проверки они не влияют.
  - clauses: [table 7]
    kind: misprint
    affects: [stirrup_gap]
    printed: "50 mm (10.3.4)"
    read: "10.3.5"
    why:
      en: >-
        Clear gaps are in SP 63 10.3.5. Its 50 mm is for bars that stand upright when concreted and for a third bottom row,
        so not for factory piles cast lying down. For transverse bars the author allows less: it is advice.
      ru: >-
        Просветы нормирует п. 10.3.5 СП 63. Его 50 мм относятся к вертикальным при бетонировании стержням и к третьему нижнему
        ряду, но не к заводским сваям, бетонируемым лёжа. Для поперечной арматуры автор сам допускает меньше, так что это совет.
  - clauses: [table 7]
    kind: misprint
    affects: [beam_hoops]
    printed: "n > 5; n > 3: 1"
    read: "n ≤ 5; n ≤ 3"
    why:
      en: >-
        The guide asks for one closed hoop beyond five bars in tension or three in compression. SP 430 7.11 recommends that
        one hoop hold no more than that, and four or more legs beyond it.
      ru: >-
        Справочник требует один замкнутый хомут, когда растянутых стержней больше пяти или сжатых больше трёх. По п. 7.11
        СП 430 одним хомутом рекомендуется охватывать не больше этого числа, а дальше переходить на четыре ветви и более.
  - clauses: [table 7]
    kind: misprint
    affects: [lap_ties]
    printed: "μs ≥ 1.5 %; s ≤ 400 mm; 10d"
    read: "μs > 1.5 %; s ≤ 400 / 500 mm; 10·d_min"
    why:
      en: >-
        SP 63 10.3.14 and 10.3.8, which the rows for columns cite, are checked as they stand. SP 430 7.9 counts the ten
        diameters by the thinnest bar; it speaks of columns, and the guide extends it to piles and compressed beams.
      ru: >-
        Пункты 10.3.14 и 10.3.8 СП 63, на которые ссылаются строки для колонн, проверяются в их собственной редакции. В п. 7.9
        СП 430 десять диаметров считаются по самому тонкому стержню; он относится к колоннам, а справочник распространяет его
        на сваи и сжатые балки.
  - clauses: [table 7]
    kind: reading
    affects: [wall_ties_on_bars]
    printed: "s = sw"
    read: "sw = k·s"
    why:
      en: The spacings are to coincide so that each tie meets a horizontal bar, which any whole multiple does too.
      ru: Шаги должны совпадать, чтобы каждая шпилька попадала на горизонтальный стержень; это верно и при кратном шаге.
  - clauses: [table 10, table 11]
    kind: reading
    affects: [c_any_steel]
    printed: c
    read: "min(c, c_sw)"
    why:
      en: The tables do not say to which bars the cover is measured. The outermost steel corrodes first, so it is taken.
      ru: В таблицах не сказано, до какой арматуры измеряется слой. Первой корродирует наружная, поэтому берётся она.
  - clauses: [table 12, table 13, table 14, table 15]
    affects: [a_own_face, a_from_side]
    kind: reading
    printed:
      en: "distance to the axis of the bars"
      ru: "расстояние до оси арматуры"
    read:
      en: "to the axis nearest to a heated face, not to the centroid of the group"
      ru: "до оси стержня, ближайшего к нагреваемой грани, а не до центра тяжести группы"
    why:
      en: >-
        The guide prints the tables without the rules for mixed diameters and several rows. The nearest bar heats first.
      ru: >-
        В справочнике таблицы даны без правил для разных диаметров и нескольких рядов. Первым прогревается ближайший стержень.
  - clauses: [table 14]
    affects: [fire_pair]
    kind: reading
    printed:
      en: "four pairs of b and a"
      ru: "четыре пары b и a"
    read:
      en: "the widest pair that the beam reaches, without interpolation"
      ru: "пара с наибольшей шириной, не превышающей ширину балки, без интерполяции"
    why:
      en: >-
        The guide does not say that values between the pairs may be interpolated.
      ru: >-
        В справочнике не сказано, что между парами можно интерполировать.
