clause: "8.2.21"
title: {en: Deflection, ru: Прогиб}
summary:
  en: >-
    Deflection may not exceed the limit that SP 20.13330 sets, which the design gives. A limit for appearance applies to
    the long-term load alone. The load row holds the greatest moment of the span, or that at a cantilever's root. The
    deflection of a flat slab or a frame takes an analysis of the whole structure, whose result the design may give.
  ru: >-
    Прогиб не должен превышать предельного по СП 20.13330, который задаётся в проекте. Эстетический предел относится
    только к длительной нагрузке. В сочетании задаётся наибольший момент пролёта или момент в заделке консоли. Прогиб
    безбалочной плиты или рамы находят расчётом всей конструкции, и его результат можно задать в проекте.
topics: [serviceability, deflection]

quantities:
  is_spanning:
    title: {en: a beam or a slab that spans one way, ru: балка или балочная плита}
    type: condition
    quiet: true
    for: member
    formula: type in (beam, slab, roof_slab, podium_slab, stair) and not flat and not plain
  is_cantilever:
    title: {en: a cantilever, ru: консоль}
    type: condition
    for: member
    formula: given(supports) and supports == cantilever
  deflects:
    title: {en: this load row gives the deflection, ru: по этому сочетанию вычисляется прогиб}
    type: condition
    quiet: true
    formula: >-
      is_spanning and (given(span) or deflection_limited) and face_in_service and not bare_crack
      and (whole_load(M_face) > 0 or long_term(M_face) > 0)
      and (is_cantilever or (face != top and (M_full > 0 or M_long > 0)))
  f_ult:
    title: {en: limit on deflection, ru: предельный прогиб}
    symbol: f_ult
    unit: mm
    for: member
    formula: >-
      if not given(deflection_ratio) then deflection_limit
      else if given(deflection_limit) then min(deflection_limit, span / deflection_ratio) else span / deflection_ratio
  f_analysed:
    title: {en: greatest deflection from the analysis, ru: наибольший прогиб по расчёту конструкции}
    symbol: f
    unit: mm
    for: member
    formula: max(analysed_deflection, analysed_deflection_long)

rules:
  deflection:
    title: {en: Deflection, ru: Прогиб}
    for: [bars, load]
    when: deflection_limited and deflects and (duration == long or deflection_for == function)
    require: deflection <= f_ult
    covers: [deflection]
  # Mz can only add to it, so this may fail the member and leaves its deflection unchecked.
  deflection_without_Mz:
    title: {en: "Deflection from M alone, without the effect of Mz", ru: "Прогиб только от M, без влияния Mz"}
    for: [bars, load]
    when: >-
      is_spanning and given(span) and state == sls and has_two_layers and not in_one_plane and not deflection_analysed
      and axis == direction and face != side and M_face > 0 and (is_cantilever or M > 0) and not bare_crack
    require: deflection <= (if deflection_limited and (duration == long or deflection_for == function) then min(f_ult, f_cap) else f_cap)
  analysed_deflection:
    title: {en: Deflection from the analysis of the structure, ru: Прогиб по расчёту конструкции}
    when: deflection_limited and deflection_analysed
    require: (if deflection_for == appearance then analysed_deflection_long else f_analysed) <= f_ult
    covers: [deflection]

unchecked:
  deflection_without_span:
    when: is_spanning and not given(span) and not deflection_limited and any(state == sls and (M > 0 or is_cantilever) for load)
    fields: [span]
    message: {en: "Deflection (8.2.21, 5.5.5)", ru: "Прогиб (8.2.21, 5.5.5)"}
  deflection_limit:
    when: not deflection_limited and (deflection_analysed or any(any(deflects for bars) for load))
    fields: [deflection_ratio]
    message: {en: Deflection against the limit of SP 20.13330 (8.2.21), ru: Прогиб по пределу из СП 20.13330 (8.2.21)}
  deflection_elsewhere:
    when: >-
      type in (beam, slab, roof_slab, podium_slab, stair) and not deflection_analysed
      and (any(state == sls for shell_load)
      or any(state == sls and M != 0 and (flat or not in_one_plane or (M < 0 and not is_cantilever)) for load))
    fields: [analysed_deflection]
    message:
      en: "Deflection of flat slabs and of round or free sections, under shell forces or biaxial bending, and from a negative moment unless supports: cantilever"
      ru: "Прогиб безбалочных плит и элементов круглого или произвольного сечения; прогиб по усилиям в оболочке, при косом изгибе и от отрицательного момента, если элемент не задан как консоль"

example_member:
  {type: beam, b: 300, h: 600, span: 6000, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12,
   loads: [{state: sls, M: 150, M_long: 118}]}
examples:
  - given: {deflection_ratio: 200}
    expect: {deflection: pass 0.5213, deflection top: not_applicable, deflection_limit: quiet, deflection_elsewhere: quiet}
    working: 15.640/30
  - {given: {deflection_limit: 15.64}, expect: {deflection: pass 1}, working: 5/48·6000²·4.17065e-6}
  - {given: {deflection_limit: 15, deflection_ratio: 200}, expect: {deflection: fail 1.0427}, working: 15.640/15}
  - {given: {deflection_limit: 30, deflection_ratio: 400, deflection_for: appearance}, expect: {deflection: pass 0.8105}, working: 12.157/15}
  - {given: {}, expect: {deflection: not_applicable, deflection_limit: raised}, working: —}
  - {given: {span: , deflection_limit: 20}, expect: {deflection: no_data}, working: "L = ?"}
  - {given: {deflection_limit: 20, loads: [{state: sls, M: -20}]}, expect: {deflection: not_applicable, deflection_elsewhere: raised}, working: M < 0}
  - {given: {deflection_limit: 20, bottom: , top: , bars: 8d20, loads: [{state: sls, M: -20, M_long: 0}, {state: sls, M_long: -20}]}, expect: {deflection: not_applicable}, working: M < 0}
  - {given: {deflection_limit: 20, supports: cantilever, loads: [{state: sls, Q: 20}]}, expect: {deflection: not_applicable, deflection_elsewhere: quiet}, working: M = 0}
  - {given: {deflection_limit: 20, loads: [{M: 150}]}, expect: {deflection: not_applicable, deflection_elsewhere: quiet}, working: —}
  - given: {deflection_limit: 20, span: 2000, supports: cantilever, bottom: 2d12, top: 3d20, loads: [{state: sls, M: -150, M_long: -118}]}
    expect: {deflection top: pass 0.2085}
    working: 2000²/4·4.17065e-6/20
  - given: {type: slab, flat: true, b: , h: 200, bottom: , top: , bottom_x: d12@200, deflection_ratio: 200, loads: [{state: sls, M: 20}]}
    expect: {deflection: not_applicable, deflection_elsewhere: raised}
    working: —
  - {given: {span: }, expect: {deflection: not_applicable, deflection_without_span: raised, deflection_limit: quiet}, working: —}
  - {given: {span: , loads: [{M: 150}]}, expect: {deflection_without_span: quiet}, working: —}
  - {given: {span: , loads: [{state: sls, Q: 5}]}, expect: {deflection_without_span: quiet}, working: M = 0}
  - given: &flat {type: slab, flat: true, b: , h: 200, bottom: , top: , deflection_ratio: 200, analysed_deflection: 30, loads: [{state: sls, M: 20}]}
    expect: {analysed_deflection: pass 1, deflection_elsewhere: quiet, deflection_limit: quiet}
    working: 6000/200
  - {given: {<<: *flat, analysed_deflection: 33, analysed_deflection_long: 24}, expect: {analysed_deflection: fail 1.1}, working: 33/30}
  - {given: {<<: *flat, analysed_deflection: 33, analysed_deflection_long: 24, deflection_for: appearance}, expect: {analysed_deflection: pass 0.8}, working: 24/30}
  - {given: {<<: *flat, analysed_deflection: , analysed_deflection_long: 24}, expect: {analysed_deflection: no_data}, working: "f = ?"}
  - {given: {<<: *flat, deflection_ratio: }, expect: {analysed_deflection: not_applicable, deflection_limit: raised}, working: —}
  - {given: {<<: *flat, analysed_deflection: , loads: , shell_loads: [{state: sls, Mx: 20}]}, expect: {analysed_deflection: not_applicable, deflection_elsewhere: raised}, working: —}
  - given: {deflection_ratio: 200, loads: &skew [{state: sls, M: 150, M_long: 118, Mz: 1}]}
    expect: {deflection_without_Mz: pass 0.5213, deflection_without_Mz top: not_applicable, deflection: not_applicable, deflection_elsewhere: raised}
    working: 15.640/30
  - {given: {deflection_limit: 15.64, loads: *skew}, expect: {deflection_without_Mz: pass 1}, working: 15.640/15.64}
  - {given: {deflection_limit: 15, deflection_for: appearance, loads: *skew}, expect: {deflection_without_Mz: pass 0.8105}, working: 12.157/15}
  - {given: {span: 16000, loads: *skew}, expect: {deflection_without_Mz: fail 1.0427}, working: 111.22/106.67}
  - {given: {loads: [{state: sls, M: -20, Mz: 1}, {M: 20, Mz: 1}, {state: sls, M: 20}]}, expect: {deflection_without_Mz: not_applicable}, working: —}
  - {given: {supports: cantilever, loads: [{state: sls, Mz: 1}]}, expect: {deflection_without_Mz: not_applicable}, working: M = 0}
