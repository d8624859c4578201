codes: [sp63-2012]
cases:
  krakovsky-IV.B.4.1:
    title: {en: A rectangle in bending, ru: Изгиб прямоугольного сечения}
    source: Krakovsky's manual, example IV.B.4.1, as quoted in OpenCS (GitHub rumata-ap/OpenCS), Sp63BendingKrakovskyTests
    member: &beam {type: beam, b: 300, h: 600, a: 40, bottom: 2d25+1d18, top: none, concrete: B15, steel: A400, Rb: 7.65, loads: [{M: 200}]}
    compare:
      - {quantity: x_rectangle, printed: 189, ours: 188.53}
      - {quantity: Mult, printed: 201.9, ours: 201.51}
      - {rule: 8.1.8/bending, printed: pass, ours: pass 0.9925}

  krakovsky-IV.B.2.1:
    title: {en: The same rectangle by the deformation model, ru: То же сечение по деформационной модели}
    source: Krakovsky's manual, example IV.B.2.1, as quoted in OpenCS, Sp63BendingKrakovskyTests
    member: {<<: *beam, method: deformation_model}
    note: &strains
      en: The published strains are those under the load; we work out those at failure, so the verdicts are compared.
      ru: Опубликованы деформации при заданной нагрузке, а у нас вычисляются предельные, поэтому сравниваются выводы.
    compare:
      - {rule: 8.1.24/strains, printed: pass, ours: pass 0.9975}

  krakovsky-IV.B.6.1:
    title: {en: An over-reinforced tee by the deformation model, ru: Переармированный тавр по деформационной модели}
    source: Krakovsky's manual, example IV.B.6.1, as quoted in OpenCS, Sp63BendingKrakovskyTests
    member:
      {type: beam, b: 200, h: 600, bf: 400, hf: 120, span: 6000, concrete: B15, steel: A400, Rb: 7.65, loads: [{M: 270}],
       placed_bars: [{x: -60, y: -260, d: 28}, {x: 60, y: -260, d: 28}, {x: -60, y: -220, d: 28}, {x: 60, y: -220, d: 28}]}
    note: {en: The span and the places of the bars across the web are ours., ru: Пролёт и положение стержней по ширине ребра заданы нами.}
    compare:
      - rule: 8.1.24/strains
        printed: pass
        ours: fail 1.0006
        reason:
          en: >-
            The manual's own curvature and axial strain give 0.00352 at the face, over the limit of 0.0035. It prints
            0.0033, as if read inside the outer strip. The capacities differ by less than 0.1 %.
          ru: >-
            Кривизна и осевая деформация из самого пособия дают на грани 0,00352 при пределе 0,0035. Напечатано 0,0033,
            как если бы деформацию брали внутри крайней полосы. Несущая способность различается менее чем на 0,1 %.

  krakovsky-IV.E.1.8:
    title: {en: Central tension, ru: Центральное растяжение}
    source: Krakovsky's manual, example IV.E.1.8, as quoted in OpenCS, Sp63EccentricKrakovskyTests
    member: &tie {type: beam, b: 500, h: 300, a: 40, bottom: 2d16, top: 2d16, concrete: B25, steel: A500, loads: [{N: -310}]}
    note: {en: The manual needs 716 mm² of the 804 provided., ru: По пособию требуется 716 мм² из установленных 804.}
    compare:
      - {rule: 8.1.18/tie, printed: pass 0.89, ours: pass 0.8861}

  krakovsky-IV.E.2.1:
    title: {en: Eccentric tension by the deformation model, ru: Внецентренное растяжение по деформационной модели}
    source: Krakovsky's manual, example IV.E.2.1, as quoted in OpenCS, Sp63EccentricKrakovskyTests
    member: {<<: *tie, bottom: 2d25, top: 2d25, Rb: 13.05, method: deformation_model, loads: [{N: -97, M: 80}]}
    note: *strains
    compare:
      - {rule: 8.1.24/strains, printed: pass, ours: pass 0.9157}

  manual-26:
    title: {en: A column with accidental eccentricity, ru: Колонна со случайным эксцентриситетом}
    source: Manual to SP 63, example 26, as quoted in OpenCS (commit 12b0b3f9), Sp63AlternativeCompressionHandbookTests
    member:
      {type: column, b: 400, h: 400, l0: 6000, a: 40, bars: 4d13.486, concrete: B25, steel: A400, Rb: 14.5, Rsc: 340,
       loads: [{N: 2200, M: 20, N_long: 0, M_long: 0}]}
    note:
      en: The bars have just the 571.3 mm² that the manual requires. Only the whole load is quoted.
      ru: Площадь стержней равна требуемым по пособию 571,3 мм². Приведён только расчёт на полную нагрузку.
    compare:
      - {quantity: phi_buckling bending_plane short, printed: 0.875, ours: 0.875}
      - {quantity: N_short_column bending_plane short, printed: 2200, ours: 2199.98}

  course-girder-span:
    title: {en: The girder of the course project at midspan, ru: Ригель курсового проекта в середине пролёта}
    source: A university course guide for a 16-storey building by SP 63.13330.2012, sections 5.3 and 5.5
    member: &girder {type: beam, b: 200, h: 450, a: 50, bottom: 2d22/2d20, top: none, concrete: B30, steel: A500, gamma_b1: 1.0, loads: [{M: 179.76}]}
    compare:
      - {quantity: eps_far_yield, printed: 0.002175, ours: 0.002175}
      - {quantity: xi_R, printed: 0.493, ours: 0.49339}
      - {quantity: x_for_strength bottom short, printed: 167.1, ours: 167.06}
      - {quantity: As_for_strength bottom short, printed: 1310, ours: 1305.8}
      - {quantity: x_rectangle, printed: 177.6, ours: 177.66}
      - {quantity: Mult, printed: 187.9, ours: 187.96}
      - {rule: 8.1.8/bending, printed: pass, ours: pass 0.9564}

  course-girder-support:
    title: {en: The girder of the course project near a support, ru: Ригель курсового проекта у опоры}
    source: A university course guide for a 16-storey building by SP 63.13330.2012, section 5.5
    member: {<<: *girder, a: 30, bottom: 2d22}
    compare:
      - {quantity: x_rectangle, printed: 97.2, ours: 97.269}
      - {quantity: Mult, printed: 122.78, ours: 122.82}

  course-column:
    title: {en: The basement column of the course project, ru: Колонна подвала из курсового проекта}
    source: A university course guide for a 16-storey building by SP 63.13330.2012, section 6.3
    member:
      {type: column, construction: precast, b: 400, h: 400, length: 2950, supports: pinned_fixed, concrete: B50, steel: A500,
       bars: 4d25, loads: [{N: 4661.1, N_long: 4495.4}]}
    note: {en: The long-term part is worked out from the guide's loads., ru: Длительная часть вычислена по нагрузкам из пособия.}
    reason:
      en: >-
        The guide takes the short-term γb1 = 1 with the long-term φ = 0.92 and Rsc = 435 MPa, which gives 4834 kN. Under
        the whole load φ is 0.9 and Rsc is 400 MPa; under the long-term part, which the guide does not check, γb1 is 0.9.
      ru: >-
        В пособии кратковременный γb1 = 1 взят вместе с длительными φ = 0,92 и Rsc = 435 МПа, что даёт 4834 кН. При полной
        нагрузке φ = 0,9 и Rsc = 400 МПа; при длительной, которая в пособии не проверяется, γb1 = 0,9.
    compare:
      - {quantity: l0, printed: 2065, ours: 2065}
      - {quantity: e_accidental, printed: 13.3, ours: 13.333}
      - {quantity: phi_buckling bending_plane long, printed: 0.92, ours: 0.92}
      - {quantity: N_short_column bending_plane short, printed: 4834, ours: 4666.9}
      - {quantity: N_short_column bending_plane long, printed: 4834, ours: 4429.0}

  course-footing:
    title: {en: The pad footing of the course project at the column's face, ru: Фундамент курсового проекта по грани колонны}
    source: A university course guide for a 16-storey building by SP 63.13330.2012, section 7.5
    member: {type: beam, b: 1500, h: 1050, a: 50, bottom: 20d18, top: none, concrete: B25, steel: A500, loads: [{M: 1829.8}]}
    note:
      en: The section has the width of the top step. The guide needs 4674 mm² of the 5090 provided.
      ru: Ширина сечения равна ширине верхней ступени. По пособию требуется 4674 мм² из установленных 5090.
    compare:
      - {rule: 8.1.8/bending, printed: pass 0.918, ours: pass 0.8761}
      - {quantity: As_for_strength bottom long, printed: 4674, ours: 4423.9}
    reason: {en: "The guide takes the lever arm as 0.9·h0; it is 0.943·h0.", ru: "В пособии плечо принято равным 0,9·h0, а оно равно 0,943·h0."}

  course-boundary-depth-A240:
    title: {en: The boundary depth for A240, ru: Граничная высота сжатой зоны для А240}
    <<: &appendix
      source: A university course guide for a 16-storey building by SP 63.13330.2012, appendix 11
      reason:
        en: The guide's table rests on earlier strengths, 215 MPa for A240 and 415 MPa for B500.
        ru: Таблица пособия составлена по прежним сопротивлениям — 215 МПа для А240 и 415 МПа для В500.
    member: {<<: *girder, steel: A240}
    compare: [{quantity: xi_R, printed: 0.612, ours: 0.61538}]

  course-boundary-depth-A400:
    title: {en: The boundary depth for A400, ru: Граничная высота сжатой зоны для А400}
    <<: *appendix
    member: {<<: *girder, steel: A400}
    compare: [{quantity: xi_R, printed: 0.531, ours: 0.53333}]

  course-boundary-depth-B500:
    title: {en: The boundary depth for B500, ru: Граничная высота сжатой зоны для В500}
    <<: *appendix
    member: {<<: *girder, bottom: 4d12, steel: B500}
    compare: [{quantity: xi_R, printed: 0.502, ours: 0.49339}]
