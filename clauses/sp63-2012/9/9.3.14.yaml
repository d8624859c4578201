clause: "9.3.14"
includes: ["9.3.13"]
title: {en: Curvature with prestress, ru: Кривизна при преднапряжении}
summary:
  en: >-
    The prestressing force bends the member against its load. Deflection of a simple span follows 8.2.31 from the net
    curvature, which understates the camber of straight tendons. Camber from shrinkage and creep at transfer is not
    counted.
  ru: >-
    Усилие обжатия выгибает элемент навстречу нагрузке. Прогиб свободно опёртого элемента определяется по п. 8.2.31 по
    суммарной кривизне; выгиб от прямой арматуры при этом занижается. Выгиб от усадки и ползучести в стадии обжатия не
    учитывается.
topics: [serviceability, deflection]

reasons:
  prestressed_deflection:
    en: with prestress, deflection is found only for a simple span without axial force, whose tendons lie below the centroid
    ru: >-
      при преднапряжении прогиб вычисляется только для свободно опёртого элемента без продольной силы и с усилием обжатия ниже центра тяжести

functions:
  whole_centroid(E): >-
    transformed_centroid(b_service, h, overhangs_compressed, overhangs_stretched, hf_compressed, Es / E * As_told, h -
    a_told, Es / E * As_opposite, a_opposite, 0, h, hf_stretched)
  curvature_about(centroid, stiffness): (M_face - N_section * (y_force - centroid)) / stiffness

quantities:
  y_whole_short:
    title: {en: "compressed face to the centroid of the whole section, short-term", ru: от сжатой грани до центра тяжести целого сечения при непродолжительном действии}
    symbol: y_c
    unit: mm
    formula: whole_centroid(Eb1_short)
  curvature_whole_short:
    title: {en: short-term curvature without cracks, ru: кривизна без трещин при непродолжительном действии}
    symbol: 1/r
    unit: 1/m
    number: "9.42"
    formula: curvature_about(y_whole_short, D_whole_short)
  curvature_cracked_short:
    title: {en: short-term curvature of the cracked section, ru: кривизна сечения с трещинами при непродолжительном действии}
    symbol: 1/r
    unit: 1/m
    number: "9.42"
    formula: curvature_about(y_cm_short, D_cracked_short)
  curvature_instant:
    replaces: true
    where: prestressed
    title: {en: short-term curvature, ru: кривизна при непродолжительном действии}
    symbol: 1/r
    unit: 1/m
    formula: if face_cracked then max(curvature_open_short, curvature_whole_short) else curvature_whole_short
  y_whole_long:
    title: {en: "compressed face to the centroid of the whole section, long-term", ru: от сжатой грани до центра тяжести целого сечения при продолжительном действии}
    symbol: y_c
    unit: mm
    formula: whole_centroid(Eb_long)
  curvature_whole_long:
    title: {en: long-term curvature without cracks, ru: кривизна без трещин при продолжительном действии}
    symbol: 1/r
    unit: 1/m
    number: "9.42"
    formula: curvature_about(y_whole_long, D_whole_long)
  curvature_cracked_long:
    title: {en: long-term curvature of the cracked section, ru: кривизна сечения с трещинами при продолжительном действии}
    symbol: 1/r
    unit: 1/m
    number: "9.42"
    formula: curvature_about(y_cm_long, D_cracked_long)
  curvature_sustained:
    replaces: true
    where: prestressed
    title: {en: long-term curvature, ru: кривизна при продолжительном действии}
    symbol: 1/r
    unit: 1/m
    formula: if face_cracked then max(curvature_open_long, curvature_whole_long) else curvature_whole_long
  deflection:
    replaces: true
    where: prestressed
    title: {en: deflection, ru: прогиб}
    symbol: f
    unit: mm
    formula: >-
      if (given(supports) and supports != pinned_pinned) or e0p < 0 or not bent_in_plane
      then out_of_scope(prestressed_deflection) else previous

unchecked:
  camber:
    when: prestressed and deflection_limited
    message: {en: Upward camber under the least load, ru: Выгиб при наименьшей нагрузке}

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - given: {loads: [{state: sls, M: 130, M_long: 100}]}
    values: {deflection bottom short: 8.66598, deflection bottom long: 5.91829}
    working: M < Mcrc
  - given: {supports: pinned_pinned, loads: [{state: sls, M: 250, M_long: 200}]}
    values: {deflection bottom short: 62.1794, deflection bottom long: 41.477}
    working: M > Mcrc
  - given: {b: 120, bf: 400, hf: 80, bf_bottom: 300, hf_bottom: 140, loads: [{state: sls, M: 250, M_long: 120}]}
    values: {deflection bottom short: 53.516, deflection bottom long: 15.5746}
    working: M > Mcrc
  - {given: {supports: fixed_fixed, loads: [{state: sls, M: 130}]}, values: {deflection bottom long: out_of_scope}, working: —}
  - given: {prestress: 200, top: 2d12 A800, prestress_top: 500, loads: [{state: sls, M: 30}]}
    values: {deflection bottom long: out_of_scope}
    working: e0p < 0
  - {given: {loads: [{state: sls, M: 130, N: -10}]}, values: {deflection bottom long: out_of_scope}, working: —}
