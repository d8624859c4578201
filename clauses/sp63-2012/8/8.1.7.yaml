clause: "8.1.7"
title: {en: Accidental eccentricity, ru: Случайный эксцентриситет}
summary:
  en: >-
    It is the greatest of 1/600 of the length, 1/30 of the depth and 10 mm. In a determinate structure it adds to the
    eccentricity from analysis; in any other it is a lower bound. Where it can change the sign of the moment in an
    asymmetric section, both signs are tried.
  ru: >-
    Он равен наибольшему из 1/600 длины, 1/30 высоты сечения и 10 мм. В статически определимой конструкции он
    прибавляется к расчётному, в неопределимой служит его нижней границей. Если он может изменить знак момента в
    несимметричном сечении, проверяются оба знака.
topics: [strength, bending]

quantities:
  length_restrained:
    title: {en: length between restraints, ru: длина между закреплениями}
    symbol: l
    unit: mm
    quiet: true
    formula: >-
      if given(length) then length
      else assume(length, if given(supports) then l0_plane / length_factor[supports] else l0_plane)
  length_unbraced:
    - &length
      title: {en: length between restraints, ru: длина между закреплениями}
      symbol: l
      unit: mm
      for: bending_plane
      formula: length_restrained
    - {<<: *length, for: layer, formula: if layer_spans then length_restrained else 0}
  e_accidental:
    - &accidental
      title: {en: accidental eccentricity, ru: случайный эксцентриситет}
      symbol: e_a
      unit: mm
      for: bending_plane
      formula: max(length_unbraced / 600, h_plane / 30, 10 mm)
    - {<<: *accidental, for: layer, quiet: true, formula: ea_layer}
  ea_layer: {<<: *accidental, for: layer}
  e_static:
    title: {en: eccentricity from analysis, ru: эксцентриситет из статического расчёта}
    symbol: e_st
    unit: mm
    formula: abs(M_plane / N)
  e_initial:
    - &initial
      title: {en: initial eccentricity, ru: начальный эксцентриситет}
      symbol: e_0
      unit: mm
      formula: if determinate then e_static + e_accidental else max(e_static, e_accidental)
    - {<<: *initial, in: layer}
  eccentricity_reversible:
    title: {en: the force may act on the other side of the centroid, ru: сила может оказаться по другую сторону от центра тяжести}
    type: condition
    formula: N > 0 and not (mirrored or (across_b and not has_placed_bars and not has_outline)) and e_static < e_accidental
  M_reversed:
    title: {en: moment with the accidental eccentricity the other way, ru: момент при обратном случайном эксцентриситете}
    symbol: M_r
    unit: kN·m
    formula: M_sign * N * (e_static - e_accidental) * eta_deflection

example_member: {type: column, b: 400, h: 500, l0: 1000, a: 50, concrete: B25, steel: A400, Rb: 14.5, bottom: 2d25, top: 2d20, loads: [{N: 1000, M: 10}]}
examples:
  - given: {}
    values: {e_accidental: 16.667, e_initial: 16.667, eccentricity_reversible: true, M_reversed: -6.6667}
    working: 500/30; 10 < 16.67; 1000·(10 − 16.67)
  - {given: {determinate: true}, values: {e_initial: 26.667}, working: 10 + 16.67}
  - {given: {length: 12000}, values: {e_accidental: 20}, working: 12000/600}
  - {given: {l0: 9000, supports: fixed_fixed}, values: {e_accidental: 30}, working: 9000/0.5/600}
  - {given: {l0: 15000}, values: {e_accidental: 25}, working: 15000/600}
  - {given: {h: 250}, values: {e_accidental: 10, eccentricity_reversible: false}, working: 10 > 250/30; 10 = 10}
  - {given: {loads: [{N: 1000, M: -40}]}, values: {e_initial: 40}, working: 40/1000}
  - {given: {top: 2d25}, values: {eccentricity_reversible: false}, working: —}
  - {given: {loads: [{N: -1000}]}, values: {eccentricity_reversible: false}, working: —}
