codes: [sp63-2012]
cases:
  manual-1-plain-wall:
    title: {en: A slender plain wall, ru: Гибкая бетонная стена}
    source: Manual to SP 63, example 1, as quoted by OpenCS (GitHub rumata-ap/OpenCS), Sp63ConcreteNormalCheckerTests
    member: {type: wall, plain: true, h: 150, l0: 2700, concrete: B15, Rb: 7.65, loads: [{N: 700, N_long: 650}]}
    note: {en: The long-term force is chosen to give the printed φl of 1.93., ru: "Длительная сила подобрана по напечатанному φl = 1,93."}
    compare:
      - {quantity: eta_plain bending_plane short, printed: 1.797, ours: 1.7959}
      - {quantity: N_plain bending_plane short, printed: 872.6, ours: 872.73}
      - {rule: 7.1.9/compression, printed: pass, ours: pass 0.8021}

  manual-48-column-crack:
    title: {en: Stress in the bars of a cracked column, ru: Напряжение в арматуре колонны с трещиной}
    source: Manual to SP 63, example 48, as quoted by OpenCS (GitHub rumata-ap/OpenCS), ShellSimplSolverTests
    member:
      {type: column, b: 400, h: 500, a: 50, a_top: 50, concrete: B15, steel: A400, bottom: 2d28, top: 2d28,
       loads: [{state: sls, N: 500, M: 240}]}
    reason:
      en: The manual reads a factor from its own table; we solve (8.153) and use (8.134).
      ru: В пособии коэффициент взят из его таблицы; здесь решено уравнение (8.153) и применена формула (8.134).
    compare:
      - {quantity: sigma_s_crack bottom short, printed: 331.2, ours: 315.38}

  manual-49-slab-deflection:
    title: {en: Deflection of a simply supported slab, ru: Прогиб свободно опёртой плиты}
    source: Manual to SP 63, example 49, as quoted by OpenCS (GitHub rumata-ap/OpenCS, commit 338af273), Sp63DeflectionHandbookTests
    member:
      {type: slab, h: 200, a: 27, span: 5600, concrete: B15, steel: A400, bottom_x: d14@200, top_x: none,
       deflection_limit: 28.7, loads: [{state: sls, M: 25.5}]}
    note:
      en: With the stiffness varied along the span, the manual goes on to get 25.94 mm, which passes. We keep one stiffness.
      ru: С переменной по пролёту жёсткостью в пособии далее получено 25,94 мм, и проверка проходит. Здесь жёсткость постоянна.
    reason:
      en: The manual takes Wpl as 1.75·W, where (8.122) has 1.3·W.
      ru: В пособии принято Wpl = 1,75·W, тогда как в (8.122) стоит 1,3·W.
    compare:
      - {quantity: Mcrc bottom_x long, printed: 13.51, ours: 10.239}
      - {quantity: curvature_total bottom_x long, printed: 0.00999, ours: 0.01019}
      - {quantity: deflection bottom_x long, printed: 32.6, ours: 33.286}
      - {rule: 8.2.21/deflection, printed: fail, ours: fail 1.1598}

  course-shear-wall-stiffness:
    title: {en: "Stiffness of a shear wall in its plane (2.2)", ru: "Жёсткость диафрагмы в её плоскости (2.2)"}
    source:
      en: Design of the load-bearing structure of a multi-storey civil building, a university course guide by SP 63.13330.2012
      ru: Проектирование несущих конструкций многоэтажного гражданского здания. Методические указания к курсовому проекту
    member: {type: pylon, b: 160, h: 6000, concrete: B25, steel: A500, bottom: none, top: none}
    compare:
      - {quantity: D_whole_short bottom, printed: 73440000, ours: 73440000}

  course-girder-service:
    title: {en: Cracks and deflection of the girder of the course project, ru: Трещины и прогиб ригеля курсового проекта}
    source: A university course guide for a 16-storey building by SP 63.13330.2012, section 5
    model_computed: true
    member:
      {type: beam, b: 200, h: 450, bf_bottom: 400, hf_bottom: 250, span: 5730, a: 50, bottom: 2d22/2d20, top: none, concrete: B30,
       steel: A500, deflection_ratio: 200, deflection_for: appearance, loads: [{state: sls, M: 154.23, M_long: 141.55}]}
    note:
      en: >-
        The guide leaves the girder's service checks out. The ledges are inferred from its weight, and the limit is the one
        that the guide takes for slabs.
      ru: >-
        В пособии ригель по второй группе не проверяется. Размеры полок восстановлены по его весу, а предел прогиба тот же,
        что принят в пособии для плит.
    compare:
      - {quantity: Mcrc bottom long, printed: 40.713, ours: 40.717}
      - {quantity: psi_s bottom long, printed: 0.7699, ours: 0.7699}
      - {quantity: sigma_s_crack bottom long, printed: 304.83, ours: 304.71}
      - {quantity: acrc_long short, printed: 0.32856, ours: 0.32842}
      - {quantity: acrc_short short, printed: 0.35587, ours: 0.35572}
      - {quantity: xm_long bottom long, printed: 253.6, ours: 253.6}
      - {quantity: deflection bottom long, printed: 29.606, ours: 29.6}
      - {rule: 8.2.6/long_term_width, printed: fail 1.095, ours: fail 1.0947}
      - {rule: 8.2.21/deflection, printed: fail 1.033, ours: fail 1.0332}
