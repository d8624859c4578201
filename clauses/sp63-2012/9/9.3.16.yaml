clause: "9.3.16"
title: {en: "Curvature by the model, with prestress", ru: Кривизна по модели при преднапряжении}
summary:
  en: >-
    With service_method: deformation_model, a cracked section is solved as in 8.2.32 under the moment and the
    prestressing force; ψs divides only the stress that the load adds. The tendons must stay on the first line of their
    diagram. While the crack is closed at the tendons, 9.3.14 serves.
  ru: >-
    При service_method: deformation_model сечение с трещинами рассчитывается по п. 8.2.32 на момент и усилие обжатия; на
    ψs делится только приращение напряжения от нагрузки. Напрягаемая арматура должна оставаться на первом участке
    диаграммы. Пока трещина на уровне арматуры закрыта, действует п. 9.3.14.
topics: [serviceability, deflection]

reasons:
  tendons_inelastic:
    en: the tendons are stressed beyond 0.9·Rs,ser, where the model for curvature does not follow them; remove service_method
    ru: напряжение арматуры выше 0,9·Rs,ser, и модель для кривизны его не описывает; уберите поле service_method

quantities:
  curved_by_model:
    title: {en: the model gives the curvature under this load, ru: кривизна от этой нагрузки определяется по модели}
    type: condition
    formula: >-
      service_by_model and sigma_s_crack > 0 and (not is_tendon or sigma_sp_final + sigma_s_crack <= 0.9 * Rs_ser or
      (known(sigma_s_crack) and out_of_scope(tendons_inelastic)))
  curvature_open_short:
    title: {en: short-term curvature with cracks, ru: кривизна с трещинами при непродолжительном действии}
    symbol: 1/r
    unit: 1/m
    formula: if curved_by_model then curvature_model_short else curvature_cracked_short
  curvature_open_long:
    title: {en: long-term curvature with cracks, ru: кривизна с трещинами при продолжительном действии}
    symbol: 1/r
    unit: 1/m
    formula: if curved_by_model then curvature_model_long else curvature_cracked_long

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24, service_method: deformation_model}
examples:
  - given: {loads: [{state: sls, M: 250}]}
    values: {curvature_instant bottom short: 0.00306094, curvature_sustained bottom long: 0.00408776}
    working: ΣN = P; ΣM = 250
  - given: {b: 120, bf: 400, hf: 80, bf_bottom: 300, hf_bottom: 140, loads: [{state: sls, M: 300, M_long: 50}]}
    values: {curvature_instant bottom short: 0.00431855, curved_by_model bottom long: false}
    working: ΣN = P; ΣM = 300
  - given: {loads: [{state: sls, M: 324}, {state: sls, M: 326}]}
    values: {curved_by_model bottom short 1: true, curvature_instant bottom short 2: out_of_scope}
    working: σsp + σs = 720; M = 324.8
