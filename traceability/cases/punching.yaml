codes: [sp63-2012]
member: {type: slab, h: 200, cover: 18, top_x: d12@200, top_y: d12@200, gamma_b1: 0.9}
cases:
  mathcad-punching:
    title: {en: An inner column with shear steel and two moments, ru: Средняя колонна с поперечной арматурой и двумя моментами}
    source: An engineer's Mathcad sheet in truebim-structural-calcs (GitHub BeRsErK031999/truebim-structural-calcs, commit 5453a1b8)
    member:
      h: 220
      concrete: B30
      gamma_b1: 1
      punching: [{cx: 500, cy: 800, F: 800, Mx: 60, My: 50, shear_steel: d6@63x60 A240, first_row: 65, zone: 317}]
    note:
      en: The spacing of the rows and the zone are ours, and give the sheet's two bars. Its outer contour cannot be compared.
      ru: Шаг рядов и ширина зоны заданы нами так, чтобы учитывались два стержня, как в источнике. Внешний контур сравнить нельзя.
    compare:
      - {quantity: Fsw_ult, printed: 430.675, ours: 430.67}
      - {quantity: F_ult, printed: 1164.835, ours: 1164.8}
      - {rule: 8.1.50/punching, printed: pass 0.861, ours: pass 0.8610}
  slab-calc-inner:
    title: {en: An inner column under a force, ru: Средняя колонна при действии силы}
    source: &calc shear_slab_calc (GitHub AlekseyMalakhov/shear_slab_calc, commit dbdacdba), App.test.jsx
    member: {concrete: B10, punching: [{cx: 500, cy: 400, F: 490.35}]}
    compare:
      - {rule: 8.1.47/punching, printed: fail 2.308, ours: fail 2.3077}
  slab-calc-edge:
    title: {en: An edge column, ru: Крайняя колонна}
    source: *calc
    member: {concrete: B20, punching: [{cx: 400, cy: 200, F: 490.35, Mx: 98.07, My: 39.228, edge_x: 0}]}
    note: &doubled {en: "The program does not halve its moments, so ours are twice as large.", ru: "Программа не делит моменты пополам, поэтому у нас они удвоены."}
    compare:
      - {rule: 8.1.49/punching, printed: fail 3.986, ours: fail 3.9862}
  slab-calc-openings:
    title: {en: A column between two openings, ru: Колонна между двумя отверстиями}
    source: *calc
    member:
      concrete: B30
      punching: [{cx: 400, cy: 200, F: 490.35, Mx: 98.07, My: 58.842}]
      openings: [{x: 500, y: 300, size_x: 400, size_y: 200}, {x: -300, y: -100, size_x: 100, size_y: 1200}]
    note: *doubled
    compare:
      - {rule: 8.1.49/punching, printed: fail 4.924, ours: fail 4.92527}
  course-footing-punching:
    title: {en: Punching of the bottom step of a footing, ru: Продавливание нижней ступени фундамента}
    source: &course
      en: Design of the load-bearing structure of a multi-storey civil building, a university course guide by SP 63.13330.2012
      ru: Проектирование несущих конструкций многоэтажного гражданского здания. Методические указания к курсовому проекту
    member: {type: footing, h: 456, cover: 40, concrete: B25, bottom_x: d16@200, bottom_y: d16@200, punching: [{cx: 2700, cy: 2700, F: 1716.6}]}
    compare:
      - {quantity: u_contour, printed: 12400, ours: 12400}
      - quantity: Fb_ult
        printed: 5208
        ours: 4687.2
        reason: {en: The project declares γb1 = 0.9 and then puts in 1., ru: "В проекте объявлен γb1 = 0,9, а подставлена единица."}
      - {rule: 8.1.47/punching, printed: pass, ours: pass 0.3662}
  course-footing-punching-column:
    title: {en: Punching of a footing round its column, ru: Продавливание фундамента колонной}
    source: *course
    member: {type: footing, h: 1056, cover: 40, concrete: B25, bottom_x: d16@200, bottom_y: d16@200, punching: [{cx: 400, cy: 400, F: 4060.6}]}
    note: &unprinted
      en: The project accepts the footing without printing this check.
      ru: В проекте фундамент принят, но эта проверка не приведена.
    compare:
      - {rule: 8.1.47/punching, printed: pass, ours: pass 0.767309}
  course-footing-punching-step:
    title: {en: Punching of a footing round its top step, ru: Продавливание фундамента верхней ступенью}
    source: *course
    member: {type: footing, h: 756, cover: 40, concrete: B25, bottom_x: d16@200, bottom_y: d16@200, punching: [{cx: 1500, cy: 1500, F: 3178.1}]}
    note: *unprinted
    compare:
      - {rule: 8.1.47/punching, printed: pass, ours: pass 0.545953}
  course-slab-punching:
    title: {en: A flat slab without shear steel, ru: Плоская плита без поперечной арматуры}
    source: *course
    member: {cover: 28, concrete: B25, gamma_b1: 1, punching: [{cx: 400, cy: 400, F: 243.7, Mx: 2.1, My: 172}]}
    compare:
      - {quantity: u_contour, printed: 2240, ours: 2240}
      - {quantity: Wb_x, printed: 418100, ours: 418133}
      - {quantity: Fb_ult, printed: 376.3, ours: 376.32}
      - {quantity: Mbx_ult, printed: 70.3, ours: 70.246}
      - rule: 8.1.49/punching
        printed: fail 1.01
        ours: pass 0.9714
        reason:
          en: The project caps only the larger moment, adds the smaller without halving it, and rounds up.
          ru: В проекте ограничен только больший момент, меньший прибавлен без деления пополам, а итог округлён вверх.
  course-slab-punching-steel:
    title: {en: The same slab with shear steel, ru: Та же плита с поперечной арматурой}
    source: *course
    member: &with_steel
      cover: 28
      concrete: B25
      gamma_b1: 1
      punching: [{cx: 400, cy: 400, F: 243.7, Mx: 2.1, My: 172, shear_steel: d6@50x50 A240, first_row: 75, zone: 275}]
    reason:
      en: The project's own factors give qsw = 192 and not 155, and the error carries on. Its printed total is the force's share without steel.
      ru: Множители из самого проекта дают qsw = 192, а не 155, и ошибка переходит дальше. Напечатанный итог равен доле силы без арматуры.
    compare:
      - {quantity: qsw_punching, printed: 155, ours: 192.265}
      - {quantity: Fsw_ult, printed: 278, ours: 344.54}
      - {quantity: Msw_x_ult, printed: 51.84, ours: 64.314}
      - {rule: 8.1.50/punching, printed: pass 0.648, ours: pass 0.507103}
      - rule: 8.1.48/outer_contour
        printed: pass 0.56
        ours: pass 0.4901
        reason:
          en: The project adds h0 to the side twice, has a wrong factor in Wb, and neither halves nor caps the moments.
          ru: В проекте h0 прибавлена к стороне дважды, в Wb неверный множитель, а моменты не разделены пополам и не ограничены.
  course-slab-punching-layout:
    title: {en: Layout of the same shear steel, ru: Расстановка той же поперечной арматуры}
    source: *course
    member: *with_steel
    note:
      en: The ratios are those of the printed sizes to their printed limits of 53.3, 80 and 240 mm.
      ru: Отношения взяты по напечатанным размерам и их пределам — 53,3, 80 и 240 мм.
    compare:
      - {rule: 10.3.17/row_spacing, printed: pass 0.938, ours: pass 0.9375}
      - {rule: 10.3.17/first_row_near, printed: pass, ours: pass 0.711111}
      - {rule: 10.3.17/first_row_far, printed: pass 0.938, ours: pass 0.9375}
      - {rule: 10.3.17/zone, printed: pass 0.873, ours: pass 0.872727}
