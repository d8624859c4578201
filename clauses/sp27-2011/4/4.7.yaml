clause: "4.7"
title: {en: SP 63 still applies, ru: Требования СП 63 сохраняются}
summary:
  en: >-
    The code adds to SP 63. So the rules of SP 63 that it does not restate, and that temperature does not affect, hold
    for a heated member too.
  ru: >-
    Свод правил дополняет СП 63. Поэтому требования СП 63, которые в нём не повторены и от температуры не зависят,
    действуют и для нагретого элемента.
topics: [detailing, heat]

quantities:
  c_floor:
    title: {en: least cover in any case, ru: наименьший защитный слой в любом случае}
    symbol: c_0
    unit: mm
    for: member
    replaces: true
    formula: if refractory then 10 mm else previous

rules:
  watertightness_mark: {adopts: sp63/6.1.4/watertightness_mark}
  frost_mark: {adopts: sp63/6.1.8/frost_mark}
  bar_diameter:
    adopts: sp63/6.2.2/bar_diameter
    when: not is_alloy and steel != A300
  stirrup_diameter:
    adopts: sp63/6.2.2/stirrup_diameter
    when: not stirrups_alloy and stirrup_steel != A300
  punching_diameter:
    adopts: sp63/6.2.2/punching_diameter
    when: not stirrups_alloy and stirrup_steel != A300
  steel_grade: {adopts: sp63/6.2.5/grade}
  bars_fit_depth: {adopts: sp63/10.2.1/depth}
  bars_fit_width: {adopts: sp63/10.2.1/width}
  slenderness: {adopts: sp63/10.2.2/slenderness}
  cover: {adopts: sp63/10.3.2/bars}
  stirrup_cover: {adopts: sp63/10.3.2/stirrups}
  corner_bars: {adopts: sp63/10.4.2/corners}
  symmetry: {adopts: sp63/10.4.2/symmetry}
  cross_ties: {adopts: sp63/10.4.3/cross_ties}
  four_layers: {adopts: sp63/10.4.8/four_layers}
  main_beam: {adopts: sp63/10.4.12/main_beam}
  secondary_beam: {adopts: sp63/10.4.12/secondary_beam}
  overturning: {adopts: sp63/В.9/overturning}
  sliding: {adopts: sp63/В.9/sliding}
  # Only the edition of 2018 has these.
  cover_mesh_area: {adopts: sp63/10.3.2/mesh_area}
  cover_mesh_step: {adopts: sp63/10.3.2/mesh_step}
  side_spacing: {adopts: sp63/10.4.13/side_spacing}
  side_area: {adopts: sp63/10.4.13/side_area}
  inner_mesh_area: {adopts: sp63/10.4.14/mesh_area}
  inner_mesh_step: {adopts: sp63/10.4.14/mesh_step}
  thick_plate_gap: {adopts: sp63/10.4.14/gap}
  thick_plate_ties: {adopts: sp63/10.4.14/tie_diameter}
  thick_plate_punching_bars: {adopts: sp63/10.4.14/punching_bar_diameter}
  buckling: {adopts: sp63/В.9/buckling}

example_member: {type: beam, b: 300, h: 600, bottom: 3d12, cover: 25, t_b: 100, concrete: B25, steel: A400, tension: bottom}
examples:
  - {given: {exposure: outdoor}, expect: {cover bottom: fail 1.2, bar_diameter bottom: pass}, working: 30/25}
  - {given: {stirrups: 2d8@200 A240}, expect: {stirrup_diameter: pass}, working: 8 ≥ 6}
  - given: {type: slab, b: , bottom: , punching: [{cx: 400, cy: 400, shear_steel: d8@60x60}]}
    expect: {punching_diameter: pass}
    working: 8 ≥ 6
  - given: {exposure: indoor, composition: 23, concrete: B15 D1500, steel: 20Kh13}
    expect: {cover bottom: pass 0.8, bar_diameter bottom: not_applicable}
    values: {c_floor: 10}
    working: 20/25
