codes: [sp63-2012]
member: {type: beam, steel: A500, tension: bottom}
cases:
  krakovsky-shear:
    title: {en: Shear in a beam under a distributed load, ru: Поперечная сила в балке под распределённой нагрузкой}
    source: Krakovsky's manual to SP 63, example V.V.1.1, as quoted in OpenCS (GitHub rumata-ap/OpenCS, commit e275caef), Sp63ShearKrakovskyTests
    member: {b: 200, h: 400, a: 40, concrete: B20, bottom: 2d20, stirrups: 2d8@150, Rsw: 199.34, loads: [{Q: 137.5, q: 50}]}
    note: {en: "The stirrups are ours, with Rsw chosen to give the published qsw of 133.6 kN/m.", ru: "Хомуты заданы нами; Rsw подобрано под опубликованное qsw = 133,6 кН/м."}
    reason:
      en: The published projection is a little off the worst one, which moves the two shares but hardly their sum.
      ru: Опубликованная проекция немного отличается от невыгодной; это меняет оба слагаемых, но почти не меняет их сумму.
    compare:
      - {quantity: C_shear long, printed: 465, ours: 457.87}
      - {quantity: Qb long, printed: 67.73, ours: 68.78}
      - {quantity: Qsw long, printed: 46.59, ours: 45.88}
      - {quantity: Q_inclined long, printed: 114.25, ours: 114.6}
      - {quantity: Q_ult long, printed: 114.32, ours: 114.65}
      - {rule: 8.1.33/shear, printed: pass, ours: pass 0.9995}
  opencs-shear:
    title: {en: Shear in a beam under a constant force, ru: Постоянная поперечная сила в балке}
    source: OpenCS (GitHub rumata-ap/OpenCS, commit 0d40cb8c), ReferenceExampleTests
    member: {b: 300, h: 600, a: 50, concrete: B25, gamma_b1: 1, bottom: 3d20, stirrups: 2d8@150, Rsw: 172, loads: [{Q: 150}]}
    reason:
      en: The program stops the search at C = 2·h0. The code bounds C only in (8.58), and Qb goes on falling until C = 3·h0.
      ru: Программа обрывает поиск на C = 2·h0. В нормах C ограничена только в (8.58), а Qb убывает до C = 3·h0.
    compare:
      - {quantity: Q_strut long, printed: 717.75, ours: 717.75}
      - {quantity: Qsw long, printed: 95.2, ours: 95.1023}
      - {quantity: Qb long, printed: 129.9, ours: 86.625}
      - {rule: 8.1.33/shear, printed: pass 0.666, ours: pass 0.825413}
  krakovsky-inclined-moment:
    title: {en: Moment on an inclined section at a free support, ru: Момент в наклонном сечении у свободной опоры}
    source: Krakovsky's manual to SP 63, example V.G.1.1, as quoted in OpenCS (GitHub rumata-ap/OpenCS, commit e275caef), Sp63ShearKrakovskyTests
    member: &support
      b: 200
      h: 400
      a: 40
      concrete: B30
      bottom: 2d28
      stirrups: 2d8@200 A240
      inclined_sections: [{Q: 87, q: 29, offset: 40, length: 740, As: 615.75}]
    note:
      en: The example counts the bond of one bar, and so do we. The offset is ours, and gives the published moment.
      ru: В примере учтено сцепление одного стержня, так же задано и у нас. Расстояние offset подобрано под опубликованный момент.
    reason: &shortcut
      en: The example uses the shortcut that pairs the moment at C = 2·h0 with the stirrups over h0; we take both at the worst C.
      ru: В примере по упрощённому способу момент взят при C = 2·h0, а хомуты — на длине h0; у нас оба при невыгодной C.
    compare:
      - {quantity: M_inclined, printed: 57.7, ours: 57.7448}
      - {quantity: Ms, printed: 54.8, ours: 54.5714}
      - {quantity: Msw, printed: 5.6, ours: 22.149}
      - {rule: 8.1.35/moment, printed: pass 0.955, ours: pass 0.752666}
  krakovsky-inclined-moment-closer:
    title: {en: The same with closer stirrups, ru: То же при меньшем шаге хомутов}
    source: Krakovsky's manual to SP 63, example V.G.1.6, as quoted in OpenCS (GitHub rumata-ap/OpenCS, commit e275caef), Sp63ShearKrakovskyTests
    member: {<<: *support, stirrups: 2d8@150 A240}
    reason: *shortcut
    compare:
      - {rule: 8.1.35/moment, printed: pass 0.928, ours: pass 0.662677}
  course-girder-shear:
    title: {en: Shear in the notched end of a girder, ru: Поперечная сила в подрезке ригеля}
    source: &course
      en: Design of the load-bearing structure of a multi-storey civil building, a university course guide by SP 63.13330.2012
      ru: Проектирование несущих конструкций многоэтажного гражданского здания. Методические указания к курсовому проекту
    member: {b: 200, h: 300, a: 30, concrete: B30, gamma_b1: 1, bottom: 2d12, stirrups: 2d8@100 A400, loads: [{Q: 125.5}]}
    compare:
      - {quantity: Q_strut long, printed: 275.4, ours: 275.4}
      - {quantity: Qb1 long, printed: 31.05, ours: 31.05}
      - {quantity: qsw, printed: 283, ours: 281.49, reason: &area {en: The project rounds the area up to 101 mm²., ru: В проекте площадь округлена до 101 мм².}}
      - {quantity: sw_max long, printed: 133.6, ours: 133.6}
      - {quantity: sw_by_design, printed: 135, ours: 135}
      - quantity: Q_ult long
        printed: 146.1
        ours: 145.052
        reason: {en: The section with C = 3·h0 is slightly weaker than the one with C = 344 mm., ru: Сечение с C = 3·h0 немного слабее сечения с C = 344 мм.}
      - {rule: 8.1.33/shear, printed: pass, ours: pass}
  course-girder-span-stirrups:
    title: {en: Stirrups in the span of a girder, ru: Хомуты в пролёте ригеля}
    source: *course
    member: {b: 200, h: 450, a: 50, concrete: B30, gamma_b1: 1, bottom: 2d20, stirrups: 2d8@300 A400, loads: [{Q: 40}]}
    compare:
      - {quantity: qsw, printed: 94.2, ours: 93.829}
      - {quantity: qsw_min long, printed: 57.5, ours: 57.5}
      - {quantity: Qb1 long, printed: 46.0, ours: 46.0}
  course-girder-wide-stirrups:
    title: {en: Where the girder's stirrups change to 300 mm, ru: Начало участка ригеля с шагом хомутов 300 мм}
    source: *course
    member: {b: 200, h: 450, a: 50, concrete: B30, gamma_b1: 1, bottom: 2d20, stirrups: 2d8@300 A400, loads: [{Q: 62.757, q: 43.8}]}
    note:
      en: Q is taken a quarter of the span from the support. It exceeds (8.61), but by (8.56) the concrete alone carries it.
      ru: Сила Q взята в четверти пролёта. Она больше (8.61), но по (8.56) её воспринимает один бетон.
    compare:
      - {rule: 8.1.33/shear, printed: pass, ours: pass 0.40724}
      - {rule: 10.3.13/spacing, printed: pass, ours: pass 1}
  course-girder-notch-moment:
    title: {en: Moment on the inclined section from a notch, ru: Момент в наклонном сечении от угла подрезки}
    source: *course
    member:
      <<: &girder {b: 200, a: 30, concrete: B30, gamma_b1: 1, stirrups: 2d8@100 A400}
      h: 300
      bottom: 2d12
      inclined_sections: [{Q: 125.5, q: 43.8, offset: 85, end_anchors: true, hangers: 2d12 A500, hangers_at: 30}]
    reason:
      en: The project takes C = 177 mm, but 8.1.35 allows no less than h0.
      ru: В проекте принято C = 177 мм, а по 8.1.35 длина проекции не меньше h0.
    compare:
      - {quantity: Ms, printed: 23.6, ours: 23.9099, reason: {en: "The project takes zs = 240 mm, and we 0.9·h0.", ru: "В проекте zs = 240 мм, у нас 0,9·h0."}}
      - {quantity: C_moment, printed: 177, ours: 270}
      - {quantity: M_inclined, printed: 32.8, ours: 41.7926}
      - {quantity: Msw, printed: 14.4, ours: 26.5462}
      - {rule: 8.1.35/moment, printed: pass, ours: pass 0.828295}
  course-girder-beyond-notch:
    title: {en: Moment on the inclined section beyond a notch, ru: Момент в наклонном сечении вне подрезки}
    source: *course
    member: &beyond
      <<: *girder
      h: 450
      bottom: 2d22
      inclined_sections: [&past {Q: 125.5, q: 43.8, offset: 235, length: 140, reduction: 30}]
    reason: &longer
      en: The project stretches the section to the end of the notch bars, C = 463 mm, and takes zs = 390 mm. We take the worst C and 0.9·h0.
      ru: В проекте сечение доведено до конца арматуры подрезки, C = 463 мм, и принято zs = 390 мм. У нас — невыгодная C и 0,9·h0.
    compare:
      - quantity: Ns_inclined
        printed: 81.5
        ours: 79.4823
        reason:
          en: The project takes 20 mm bars for 22 mm ones, and its term for welded cross bars is worth 38 % of the anchorage; 10.3.25 allows 30 %.
          ru: В проекте взят диаметр 20 мм вместо 22 мм, а учёт приваренных стержней равен сокращению анкеровки на 38 %; 10.3.25 допускает 30 %.
      - {quantity: C_moment, printed: 463, ours: 420}
      - {quantity: M_inclined, printed: 76.93, ours: 72.8069}
      - {rule: 8.1.35/moment, printed: fail 1.238, ours: fail 1.32686}
  course-girder-bent-bars:
    title: {en: The same section with bent bars, ru: То же сечение с отгибами}
    source: *course
    member: {<<: *beyond, inclined_sections: [{<<: *past, As: 760.265, bent_bars: 2d12 A500, bent_at: 0}]}
    reason: *longer
    compare:
      - {quantity: M_bent, printed: 40.9, ours: 38.2905}
      - {rule: 8.1.35/moment, printed: pass 0.747, ours: pass 0.781508}
  course-girder-cut-off:
    title: {en: Moment on the inclined section at the girder's cut-off, ru: Момент в наклонном сечении у обрыва стержней ригеля}
    source: *course
    member: {<<: *beyond, inclined_sections: [{Q: 125.487, q: 43.8, offset: 865, length: 865}]}
    note:
      en: The project sets the cut-off by a manual's formula and accepts it; this is the check of 8.1.35.
      ru: В проекте место обрыва назначено по формуле пособия и признано допустимым; здесь оно проверено по 8.1.35.
    compare:
      - {rule: 8.1.35/moment, printed: pass, ours: pass 0.83483}
  course-slab-end-moment:
    title: {en: Moment on the inclined section at the end of a hollow-core slab, ru: Момент в наклонном сечении у торца многопустотной плиты}
    source: *course
    member:
      {construction: precast, b: 377, h: 220, bf: 1460, hf: 30.5, span: 5690, a: 30, concrete: B20, steel: A600, gamma_b1: 1, bottom: 6d10, top: none,
       stirrups: none, prestress: 480, tensioning: electrothermal, Rbp: 10, inclined_sections: [{Q: 30.95, q: 10.88, offset: 45, length: 90}]}
    reason:
      en: The project accepts the slab without this check. We take 90 mm of bearing and no end anchors, since it mentions none.
      ru: В проекте плита принята без этой проверки. У нас опирание 90 мм и нет анкеров, поскольку они не упомянуты.
    compare:
      - {rule: 8.1.35/moment, printed: pass, ours: fail 1.8647}
  course-footing-shear:
    title: {en: Shear in the bottom step of a footing, ru: Поперечная сила в нижней ступени фундамента}
    source: *course
    member: {type: footing, h: 450, a: 50, concrete: B25, bottom_x: d16@200, loads: [{Q: 61.3}]}
    compare:
      - quantity: Qb1 long
        printed: 210
        ours: 189.0
        reason: {en: The project declares γb1 = 0.9 and then puts in 1., ru: "В проекте объявлен γb1 = 0,9, а подставлена единица."}
      - {rule: 8.1.33/shear, printed: pass, ours: pass 0.3243}
