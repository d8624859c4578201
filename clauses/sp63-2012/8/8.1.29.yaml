clause: "8.1.29"
title: {en: Plain concrete by the deformation model, ru: Бетонные элементы по деформационной модели}
summary:
  en: >-
    A plain section is solved like a reinforced one, with no bars. Compression near the centroid is reported under 7.1.2.
    In bending, in compression farther out, and where cracks are not allowed, the stretched concrete works until it
    reaches its limit strain. Round sections and free outlines are checked so. Rectangles and tees keep the stricter
    elastic formulas of section 7, unless the field method asks for the model.
  ru: >-
    Бетонное сечение рассчитывается как железобетонное, без арматуры. Результат для сжатия с небольшим
    эксцентриситетом приводится по пункту 7.1.2. При изгибе, сжатии с большим эксцентриситетом и там, где трещины не допускаются, растянутый бетон
    работает до своей предельной деформации. Так проверяются круглые и произвольные сечения. Для прямоугольников и тавров
    остаются более строгие упругие формулы раздела 7, если модель не задана полем method.
topics: [strength, bending]

quantities:
  no_bars:
    title: {en: no bars, ru: арматуры нет}
    type: bar_set
    quiet: true
    for: load
    formula: each(steel_bars(group_layout, steel_law, 0) for bars if false)
  plain_tension_by_model:
    title: {en: stretched concrete is checked by the deformation model, ru: растянутый бетон проверяется по деформационной модели}
    type: condition
    quiet: true
    for: member
    formula: plain and (has_outline or model_pinned or (is_round and is_dense and not heated and not limit_forces_pinned))
  plain_tension_counts:
    title: {en: the stretched concrete works, ru: учитывается растянутый бетон}
    type: condition
    quiet: true
    formula: >-
      plain_tension_by_model and works_as_plain and plane_exists and plain_position and plain_stands
      and (if N > 0 then must_stay_uncracked or not no_tension_needed else N == 0 and M_plane != 0)
  plain_in_tension:
    title: {en: concrete with its diagram in tension, ru: бетон с диаграммой растяжения}
    type: concrete_body
    for: load
    formula: concrete_in(working_outline, if diagram == three_line then three_line_tension else two_line_tension)
  torn_state:
    title: {en: state at the limit strain, ru: состояние при предельной деформации}
    type: solution
    formula: >-
      cracking_state(plain_tension_counts, N, M_model, Mz_model, section_centre_x, section_centre_y, section_concrete, no_bars,
      plain_in_tension)
  torn_state_reversed:
    title: {en: the same with the moment reversed, ru: то же при обратном знаке момента}
    type: solution
    formula: >-
      cracking_state(plain_tension_counts and plain_may_reverse, N, M_second, Mz_second, section_centre_x, section_centre_y,
      section_concrete, no_bars, plain_in_tension)
  load_factor_torn:
    title: {en: factor on the forces at the limit strain, ru: множитель к усилиям при предельной деформации}
    symbol: λ_u
    number: "8.52"
    formula: if plain_may_reverse then min(load_factor(torn_state), load_factor(torn_state_reversed)) else load_factor(torn_state)

rules:
  stretched_concrete:
    title: {en: Strain of stretched plain concrete, ru: Деформация растянутого бетона в бетонном элементе}
    for: [load, bending_plane]
    when: plain_tension_counts
    require: load_factor_torn >= 1
    within: diagrams_hold
    covers: [N, M, Mz]
    method: deformation_model

example_member: {type: column, plain: true, D: 400, l0: 1000, concrete: B15, Rb: 7, Rbt: 0.7}
examples:
  - given: {Rb: 6.885, bars: 8d20, cover: 40, steel: A500, loads: [{N: 500, M: 30}]}
    values: {N_plain_model bending_plane long: 543.1}
    working: "A_s = 0; e = 60: Σσ·ΔA = 543.1"
  - {given: {loads: [{M: 3, Mz: -4}]}, expect: {stretched_concrete: pass 0.8533}, working: 5/5.860}
  - {given: {loads: [{M: 5.8598}]}, expect: {stretched_concrete: pass 1}, working: M_ult = 5.860}
  - {given: {diagram: three_line, loads: [{Mz: 10}]}, expect: {stretched_concrete: fail 1.075}, working: 10/9.303}
  - {given: {loads: [{N: 20, M: 4}]}, expect: {stretched_concrete: pass 0.543}, working: 200 > 0.9·200; 1/1.840}
  - {given: {crack_control: no_cracks, loads: [{N: 200, M: 20}]}, expect: {stretched_concrete: fail 1.949}, working: 1/0.5131}
  - {given: {loads: [{N: 200, M: 20}, {N: -1, M: 1}, {Q: 1}, {state: sls, M: 1}]}, expect: {stretched_concrete: not_applicable}, working: —}
  - {given: {method: limit_forces, loads: [{M: 5}]}, expect: {stretched_concrete: not_applicable}, working: —}
  - {given: {D: , b: 300, h: 600, loads: [{M: 5}]}, expect: {stretched_concrete: not_applicable}, working: —}
  - given: {D: , b: 300, h: 600, method: deformation_model, loads: [{M: 15}, {Mz: 8}, {M: 10, Mz: 5}]}
    expect: {stretched_concrete 1: pass 0.9286, stretched_concrete 2: pass 0.9905, stretched_concrete 3: fail 1.162}
    working: 15/16.154; 8/8.077; 1/0.8609
  - given: {D: , outline: [{x: 0, y: 0}, {x: 600, y: 0}, {x: 600, y: 200}, {x: 200, y: 200}, {x: 200, y: 400}, {x: 0, y: 400}], loads: [{M: 5}, {M: -5, Mz: 3}]}
    expect: {stretched_concrete 1: pass 0.756, stretched_concrete 2: pass 0.810}
    working: 1/1.3222; 1/1.2342
