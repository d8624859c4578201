clause: "8.1.23"
title: {en: Equilibrium of the section, ru: Равновесие сечения}
summary:
  en: >-
    The stresses must add up to the axial force and both moments. Without a moment in the other plane, each plane is
    solved with its own accidental eccentricity; with both moments, both eccentricities act together. Bars round a
    circle are tried with one bar, and with a gap, in the plane of the moment.
  ru: >-
    Напряжения должны уравновешивать продольную силу и оба момента. Если момент действует в одной плоскости, каждая
    плоскость рассчитывается со своим случайным эксцентриситетом; при двух моментах оба эксцентриситета учитываются
    вместе. Круглое сечение проверяется в двух положениях: в плоскости момента лежит стержень или промежуток между
    стержнями.
topics: [strength, bending]

quantities:
  only_across:
    title: {en: bending across b alone, ru: изгиб только из плоскости}
    type: condition
    quiet: true
    formula: across_b and not biaxial
  M_model:
    title: {en: moment in the plane of M, ru: момент в плоскости M}
    symbol: M_x
    unit: kN·m
    quiet: true
    number: "8.33"
    formula: if only_across then 0 else M_design_main
  Mz_model:
    title: {en: moment across b, ru: момент из плоскости}
    symbol: M_y
    unit: kN·m
    quiet: true
    number: "8.34"
    formula: >-
      if only_across then M_design else if not biaxial then 0
      else if across_b then M_reversed else sum(M_design for bending_plane if across_b)
  has_second_position:
    title: {en: the force has a second position to try, ru: нужно проверить второе положение силы}
    type: condition
    quiet: true
    formula: >-
      evenly_round or (if only_across then eccentricity_reversible else any(eccentricity_reversible for bending_plane if not across_b))
  M_second:
    title: {en: "moment in the plane of M, second position", ru: момент в плоскости M во втором положении}
    symbol: "M_x,2"
    unit: kN·m
    quiet: true
    formula: >-
      if evenly_round then M_design * cos(pi / n_contour)
      else if only_across then 0 else sum(M_reversed for bending_plane if not across_b)
  Mz_second:
    title: {en: "moment across b, second position", ru: момент из плоскости во втором положении}
    symbol: "M_y,2"
    unit: kN·m
    quiet: true
    formula: if evenly_round then M_design * sin(pi / n_contour) else if only_across then M_reversed else Mz_model
  N_inner:
    title: {en: sum of the stresses, ru: равнодействующая напряжений}
    symbol: N_int
    unit: kN
    number: "8.28"
    formula: inner_N(ultimate_state)
  M_inner:
    title: {en: moment of the stresses in the plane of M, ru: момент напряжений в плоскости M}
    symbol: "M_x,int"
    unit: kN·m
    number: "8.26"
    formula: inner_M(ultimate_state)
  Mz_inner:
    title: {en: moment of the stresses across b, ru: момент напряжений из плоскости}
    symbol: "M_y,int"
    unit: kN·m
    number: "8.27"
    formula: inner_Mz(ultimate_state)
  imbalance:
    title: {en: "forces out of balance, over the squash load of the concrete", ru: невязка равновесия в долях прочности бетона}
    symbol: Δ
    formula: >-
      (abs(N_inner - load_factor_ult * N)
      + abs(M_inner - load_factor_ult * (if second_governs then M_second else M_model)) / i
      + abs(Mz_inner - load_factor_ult * (if second_governs then Mz_second else Mz_model)) / i_z) / (Rb * A)
  in_equilibrium:
    title: {en: the stresses balance the forces, ru: напряжения уравновешивают усилия}
    type: condition
    formula: imbalance <= balance_tolerance or out_of_scope(no_solution)

example_member: {type: column, b: 400, h: 500, l0: 1000, a: 50, concrete: B25, steel: A400, Rb: 14.5, method: deformation_model}
examples:
  - {given: {bars: 8d20, loads: [{N: 2000, M: 100, Mz: 1}]}, values: {model_utilisation short: 0.6847}, working: λ_u = 1/0.68473}
  - {given: {bars: 8d20, loads: [{N: 2000, Mz: -100}]}, values: {model_utilisation short: 0.7166}, working: λ_u = 1/0.71661}
  - given: {bottom: 2d32, top: 2d16, a_top: 50, cover_side: 42, loads: [{N: 3000, M: 5}]}
    values: {model_utilisation short: 1.0280}
    working: λ_u = 1/1.02799
  - given: {bottom: 2d16, top: 2d32, a_top: 50, cover_side: 42, loads: [{N: 3000, M: 5}]}
    values: {model_utilisation short: 1.0193}
    working: λ_u = 1/1.01931
  - given: {bottom: 2d16, top: 2d32, a_top: 50, cover_side: 42, loads: [{N: 3000, M: 5, Mz: 60}]}
    values: {model_utilisation short: 1.0407}
    working: λ_u = 1/1.04075
  - given: {placed_bars: [{x: 150, y: 200, d: 32}, {x: 150, y: -200, d: 32}], loads: [{N: 2000}]}
    values: {model_utilisation short: 0.7529}
    working: λ_u = 1/0.75287
  - given: {placed_bars: [{x: 150, y: 200, d: 32}, {x: 150, y: -200, d: 32}], loads: [{N: 2000, M: 50, Mz: 2}]}
    values: {model_utilisation short: 0.7605}
    working: λ_u = 1/0.76053
  - given: {b: , h: , a: , l0: 700, outline: [{x: 0, y: 0}, {x: 600, y: 0}, {x: 600, y: 200}, {x: 200, y: 200}, {x: 200, y: 400}, {x: 0, y: 400}], placed_bars: [{x: 40, y: 40, d: 20}, {x: 560, y: 40, d: 20}, {x: 560, y: 160, d: 20}, {x: 40, y: 360, d: 20}], loads: [{N: -100, M: 20, Mz: -30}]}
    values: {model_utilisation short: 0.4428}
    working: λ_u = 1/0.44285
  - given: {b: , h: , D: 400, bars: 4d20, loads: [{N: 0, M: 60}]}
    values: {model_utilisation short: 1.0367}
    working: λ_u = 1/1.03669
  - given: {b: , h: , D: 400, bars: 4d20, loads: [{N: 600, M: 60}]}
    values: {model_utilisation short: 0.5806}
    working: λ_u = 1/0.58063
  - given: {b: , h: , D: 400, bars: 5d20, loads: [{N: 1500, M: 60}]}
    values: {model_utilisation short: 0.8500}
    working: λ_u = 1/0.85005
  - given: {b: , h: , D: 400, D_inner: 200, bars: 6d20, loads: [{M: 60}]}
    values: {model_utilisation short: 0.6911}
    working: λ_u = 1/0.69112
  - given: {placed_bars: [{x: 150, y: 100, d: 36}, {x: 150, y: -40, d: 36}], loads: [{N: 2000}]}
    values: {model_utilisation short: 0.7549}
    working: λ_u = 1/0.75490
