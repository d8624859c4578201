clause: "7.1.2"
title: {en: Plain concrete by the deformation model, ru: Бетонные элементы по деформационной модели}
summary:
  en: >-
    Round and tee sections, free outlines, and rectangles compressed off both axes are solved by the deformation model
    with no bars and no tension. The ultimate force is the one, at the same point, that brings the concrete to its limit
    strain. Where stretched concrete counts, see 8.1.29.
  ru: >-
    Круглые, тавровые и произвольные сечения, а также прямоугольные при косом сжатии рассчитываются по деформационной
    модели без арматуры и растянутого бетона. Предельной считается сила в той же точке, при которой деформация бетона
    достигает предельной. Растянутый бетон учитывается по 8.1.29.
topics: [strength, bending]

quantities:
  plain_position:
    title: {en: the force has a position of its own in this plane, ru: в этой плоскости у силы своё положение}
    type: condition
    quiet: true
    formula: not (biaxial and across_b) or (has_outline and eccentricity_reversible)
  plain_by_model:
    title: {en: the deformation model is used, ru: применяется деформационная модель}
    type: condition
    quiet: true
    formula: plain_compressed and not plain_by_formula and plain_position and plain_stands and no_tension_needed
  M_plain_design:
    title: {en: moment with the eccentricities and deflection, ru: момент с учётом эксцентриситетов и прогиба}
    symbol: M
    unit: kN·m
    quiet: true
    formula: M_design
  plain_state:
    title: {en: state at the limit strain, ru: состояние при предельной деформации}
    type: solution
    formula: limit_state(plain_by_model, N, M_model, Mz_model, section_centre_x, section_centre_y, section_concrete, no_bars)
  plain_may_reverse:
    title: {en: the accidental eccentricity may reverse the moment in an asymmetric section, ru: случайный эксцентриситет может изменить знак момента в несимметричном сечении}
    type: condition
    formula: (is_tee or has_outline) and has_second_position
  plain_state_reversed:
    title: {en: the same with the moment reversed, ru: то же при обратном знаке момента}
    type: solution
    formula: >-
      limit_state(plain_by_model and plain_may_reverse, N, M_second, Mz_second, section_centre_x, section_centre_y,
      section_concrete, no_bars)
  N_plain_model:
    title: {en: force in the concrete at its limit strain, ru: усилие в бетоне при предельной деформации}
    symbol: N_ult
    unit: kN
    formula: if plain_may_reverse then min(inner_N(plain_state), inner_N(plain_state_reversed)) else inner_N(plain_state)

rules:
  compression:
    title: {en: Compression of plain concrete, ru: Сжатие бетонного элемента}
    for: [load, bending_plane]
    when: plain_by_model
    require: N <= N_plain_model
    within: diagrams_hold
    covers: [N, M, Mz]
    method: deformation_model

example_member: {type: column, plain: true, l0: 1000, concrete: B15, pour_height: 1000}
examples:
  - {given: {D: 400, loads: [{N: 500, M: 30}]}, expect: {compression: pass 0.9206}, working: "e = 60: Σσ·ΔA = 543.12"}
  - {given: {b: 400, h: 400, method: deformation_model, loads: [{N: 752.46, M: 45.1476}]}, expect: {compression: pass 1}, working: "x = 140·77/31; 11/14·6.885·400·x = 752.46"}
  - {given: {b: 400, h: 400, method: deformation_model, loads: [{N: 500, Mz: 30}]}, expect: {compression: pass 0.6645}, working: 500/752.46}
  - {given: {b: 400, h: 400, loads: [{N: 600, M: 36, Mz: -36}]}, expect: {compression: fail 1.0516}, working: "e = e_z = 60: Σσ·ΔA = 570.59"}
  - {given: {b: 200, h: 500, bf: 600, hf: 100, loads: [{N: 500}]}, values: {N_plain_model bending_plane long: 868.44}, working: "e = ±16.7: min(904.37; 868.44)"}
  - {given: {b: 400, h: 400, loads: [{N: 500}]}, expect: {compression: not_applicable}, working: —}
  - given: {l0: 700, Rb: 7, outline: [{x: 0, y: 0}, {x: 600, y: 0}, {x: 600, y: 200}, {x: 200, y: 200}, {x: 200, y: 400}, {x: 0, y: 400}], loads: [{N: 700, M: -35}, {N: 700, M: 42, Mz: -7}, {N: 700, M: 3.5, Mz: 14}]}
    expect: {compression 1: pass 0.944, compression 2: fail 1.113, compression 3: pass 0.717}
    working: "700/741.25; e_z = +10: 700/628.95; e = 13.3: 700/976.49"
  - {given: {D: 400, winter_temperature: -45, loads: [{N: 100, M: 6}]}, expect: {compression: out_of_scope}, values: {M_plain_design: 6}, working: −45 < −40}
