clause: "8.20"
title: {en: Limits of deflection, ru: Предельные прогибы}
summary:
  en: >-
    Deflection from load and heat together may not exceed its limit, nor in any case 1/150 of a span or 1/75 of a
    cantilever. Heat that lifts a member is not counted against the load. Without the cracking moment a deflection can
    pass, but not fail.
  ru: >-
    Прогиб от нагрузки и нагрева не должен превышать предельного и в любом случае — 1/150 пролёта или 1/75 вылета
    консоли. Выгиб от нагрева из прогиба от нагрузки не вычитается. Если момент образования трещин не задан, прогиб
    может пройти проверку, но нарушением не считается.
topics: [serviceability, deflection, heat]
includes: ["8.21", "8.22", "8.23", "8.26", "8.27", "8.29", "8.30", "8.31"]

reasons:
  # Unused here, but released: a firm's files may name it.
  model_not_heated:
    en: curvature by the deformation model is not worked out for a heated member
    ru: кривизна нагретого элемента по деформационной модели не вычисляется
  soft_splices:
    en: the fivefold curvature at the welded splices of a refractory member (SP 27, 8.24) is not worked out
    ru: пятикратное увеличение кривизны в сварных стыках элемента из жаростойкого бетона (СП 27, 8.24) не рассчитывается

quantities:
  f_allowed:
    title: {en: least limit of the deflection, ru: наименьший предельный прогиб}
    symbol: f_ult
    unit: mm
    for: member
    formula: min(span / (if is_cantilever then 75 else 150), if deflection_limited then f_ult else span)
  deflection:
    title: {en: deflection from load and heat, ru: прогиб от нагрузки и нагрева}
    symbol: f
    unit: mm
    replaces: true
    formula: >-
      if refractory and precast_splice != monolithic and one_sided then out_of_scope(soft_splices)
      else if cracking_bounded and known(previous + f_thermal - f_allowed) and previous
      + max(f_thermal, 0) > f_allowed then out_of_scope(cracking_damaged)
      else if graded or bars_hotter then max(previous + max(f_thermal, 0), -f_thermal) else previous

rules:
  deflection: {adopts: sp63/8.2.21/deflection}
  deflection_cap: {adopts: sp63/5.5.5/deflection_cap}

example_member: {type: beam, b: 300, h: 550, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400, t_b: 100, span: 6000, loads: [{state: sls, M: 50}]}
examples:
  - given: {deflection_ratio: 200, Mcrc_t: 0}
    expect: {deflection_cap: pass 0.24411, deflection: pass 0.32548}
    values: {f_allowed: 30}
    working: x = 254.6; D = 1.9202e13; 5/48·6000²·50e6/D = 9.764
  - {given: {supports: cantilever}, values: {f_allowed: 80}, working: 6000/75}
  - {given: {}, values: {f_allowed: 40}, working: 6000/150}
  - {given: {deflection_limit: 7}, expect: {deflection: fail 1.2772}, working: "D = 3333·6.2915e9 < 2.513e13: 8.941/7"}
  - {given: {deflection_limit: 9, t_b: 101}, expect: {deflection: out_of_scope}, working: 9.8 > 9}
  - {given: {deflection_limit: 9, Mcrc_t: 0}, expect: {deflection: fail 1.0849}, working: 9.764/9}
  - {given: {composition: 11, precast_splice: steel_plates}, expect: {deflection_cap: out_of_scope}, working: —}
  - given: {t_b: , t_bottom: 100, t_top: 20, loads: [{state: sls, M: 0.0001}]}
    expect: {deflection_cap: pass 0.16364}
    working: 6.545/40
  - given: {t_b: , t_bottom: 20, t_top: 100, loads: [{state: sls, M: 0.0001}]}
    expect: {deflection_cap: pass 0.16364}
    working: 6.545/40
  - given: {t_b: , t_bottom: 60, t_top: 60.1, deflection_limit: 0.5 mm, loads: [{state: sls, M: 0.0001}]}
    expect: {deflection: pass 0.016364}
    working: 0.1·10/550·36/8/0.5
  - given: {t_b: 60, t_s: 100, Mcrc_t: 0, loads: [{state: sls, M: 0.0001}]}
    values: {deflection bottom short: 5.117}
    working: ((10 + 2·0.8428)·100 − 10·60)/500·36/8
  - {given: {deflection_limit: 10, t_b: 101}, expect: {deflection: pass}, working: 9.8 < 10}
