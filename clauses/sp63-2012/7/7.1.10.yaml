clause: "7.1.10"
title: {en: Compression far from the centroid, ru: Сжатие с большим эксцентриситетом}
summary:
  en: A force at or beyond the edge of a plain section is carried only while the elastic tension at the far face stays within the tensile strength.
  ru: Силу у края бетонного сечения или за его пределами оно несёт, пока упругое растяжение дальней грани не выше сопротивления растяжению.
topics: [strength, bending]

quantities:
  core_ratio_in_plane:
    title: {en: eccentricity over the reach of the core, ru: отношение эксцентриситета к ядровому расстоянию}
    symbol: e/r
    formula: A / I_plane * e_plain * y_plain_stretched
  core_ratio:
    title: {en: the same for all the moments that act together, ru: то же для всех совместно действующих моментов}
    symbol: e/r
    formula: if biaxial then sum(core_ratio_in_plane for bending_plane) else core_ratio_in_plane
  N_plain_tension:
    title: {en: ultimate force by the stretched face, ru: предельная сила по растянутой грани}
    symbol: N_ult,t
    unit: kN
    number: "7.4"
    formula: Rbt * A / (core_ratio - 1)

rules:
  stretched_face:
    title: {en: Tension in compressed plain concrete, ru: Растянутая грань сжатого бетонного элемента}
    for: [load, bending_plane]
    when: plain_compressed and plain_stands and not no_tension_needed and not plain_tension_by_model
    require: N <= N_plain_tension
    covers: [N, M, Mz]
    method: limit_forces

example_member: {type: wall, plain: true, h: 150, l0: 2700, concrete: B15, pour_height: 1000}
examples:
  - {given: {loads: [{N: 50, M: 3.5}]}, expect: {stretched_face: pass 0.9708}, working: 0.675·150/(6·74.147/150 − 1) = 51.504}
  - {given: {h: 1000, loads: [{N: 225, M: 150}]}, expect: {stretched_face: pass 1}, working: 675/(4 − 1)}
  - {given: {h: 1000, loads: [{N: 300, M: 200}]}, expect: {stretched_face: fail 1.3333}, working: 300/225}
  - {given: {loads: [{N: 700}, {N: 1600}]}, expect: {stretched_face: not_applicable}, working: —}
  - {given: {type: column, b: 400, h: 400, l0: 1000, loads: [{N: 20, M: 4, Mz: 2}]}, expect: {stretched_face: pass 0.6481}, working: 108/(3 + 1.5 − 1) = 30.857}
  - {given: {type: column, b: 200, h: 500, bf: 600, hf: 100, l0: 1000, loads: [{N: 20, M: 4}]}, expect: {stretched_face: pass 0.3468}, working: 94.5/(200·307.14/23282 − 1) = 57.677}
