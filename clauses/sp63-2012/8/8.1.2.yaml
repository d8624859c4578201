clause: "8.1.2"
title: {en: When deflection counts, ru: Когда учитывается прогиб}
summary:
  en: Above a slenderness of 14 the eccentricity of a compressive force is magnified, in each plane by its own factor.
  ru: При гибкости больше 14 эксцентриситет сжимающей силы увеличивают, в каждой плоскости своим коэффициентом.
topics: [strength, bending]

quantities:
  l0_plane:
    - &length
      title: {en: effective length in this plane, ru: расчётная длина в этой плоскости}
      symbol: l_0
      unit: mm
      quiet: true
      for: bending_plane
      formula: if evenly_round then max(l0, l0_z) else if across_b then l0_z else l0
    - {<<: *length, for: layer, formula: l0}
  deflection_counts:
    - &slender
      title: {en: deflection adds to the eccentricity, ru: прогиб увеличивает эксцентриситет}
      type: condition
      for: bending_plane
      formula: l0_plane / i_plane > 14
    - {<<: *slender, for: layer}
  M_design:
    title: {en: moment with accidental eccentricity and deflection, ru: момент с учётом случайного эксцентриситета и прогиба}
    symbol: M_d
    unit: kN·m
    formula: if N > 0 then M_sign * N * e_initial * eta_deflection else M_plane
  M_design_main:
    title: {en: moment with accidental eccentricity and deflection in the plane of M, ru: момент с учётом случайного эксцентриситета и прогиба в плоскости M}
    symbol: M_d
    unit: kN·m
    quiet: true
    for: load
    formula: sum(M_design for bending_plane if not across_b)

example_member: {type: column, D: 400, cover: 40, bars: 8d20, concrete: B25, steel: A400, loads: [{N: 100, M: 20}]}
examples:
  - {given: {l0: 1400}, values: {deflection_counts: false, M_design: 20}, working: 1400/100 = 14}
  - {given: {l0: 1401}, values: {deflection_counts: true}, working: 14.01 > 14}
  - {given: {l0: 1000, l0_z: 1401}, values: {deflection_counts: true}, working: 14.01 > 14}
  - {given: {loads: [{N: -100, M: 2}]}, values: {M_design: 2}, working: —}
