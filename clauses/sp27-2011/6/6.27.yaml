clause: "6.27"
title: {en: Spacing of expansion joints, ru: Расстояние между температурно-усадочными швами}
summary:
  en: >-
    Joints no further apart than table 6.3 allows need no calculation; a longer block is no failure, but needs one. The
    table's corrections are multiplied together. Heat and column height are interpolated; of the climate's steps, the
    less favourable is taken.
  ru: >-
    Если расстояние между швами не больше указанного в таблице 6.3, расчёт не нужен; более длинный блок не нарушение, но
    требует расчёта. Поправки к таблице перемножаются. По температуре внутри и высоте колонн они интерполируются, по
    климату берётся менее выгодная ступень.
topics: [detailing, heat]

reasons:
  joints_need_calculation:
    en: the joints are further apart than table 6.3 allows without a calculation of thermal forces
    ru: расстояние между швами больше допускаемого таблицей 6.3 без расчёта на температурные воздействия

tables:
  joint_table:
    number: "6.3"
    title: {en: greatest spacing of joints without a calculation, ru: наибольшее расстояние между швами без расчёта}
    unit: m
    keys: [jointed_structure, joint_climate]
    columns: [heated, unheated, open_air]
    rows:
      plain_precast: [40, 35, 30]
      plain_nominal: [30, 25, 20]
      plain_cast: [20, 15, 10]
      single_storey: [72, 60, 48]
      multi_storey: [60, 50, 40]
      panels: [55, 45, 35]
      cast_frame: [50, 40, 30]
      cast_solid: [40, 30, 25]
  joint_heat_table:
    number: "6.3"
    title: {en: cut for the temperature inside, ru: снижение по температуре внутри}
    unit: "%"
    keys: [t_inside]
    between: {t_inside: linear}
    columns: [50, 70, 120, 300, 500, 1000]
    rows: [0, 20, 40, 60, 70, 90]

quantities:
  k_joint_climate:
    title: {en: correction for the climate, ru: поправка на климат}
    symbol: k_c
    for: member
    formula: >-
      if t_process > 50 °C or jointed_structure in (plain_precast, plain_nominal, plain_cast) then 1
      else (if not given(winter_temperature) or winter_temperature < -30 °C then 1 else if winter_temperature < -20 °C
      then 1.1
      else if winter_temperature < -10 °C then 1.2
      else if winter_temperature < -1 °C then 1.4 else 1.6) * (if humidity < 10 % then 0.4
      else if humidity < 20 % then 0.6
      else if humidity < 40 % then 0.8 else 1)
  k_joint_columns:
    title: {en: correction for tall columns, ru: поправка на высоту колонн}
    symbol: k_H
    for: member
    formula: >-
      if given(frame_column_height) and jointed_structure in (single_storey, multi_storey, cast_frame)
      then interpolate(frame_column_height, 3 m -> 1, 5 m -> 1.2, 7 m -> 1.6, 9 m -> 2) else 1
  joint_step_max:
    title: {en: greatest spacing of joints without a calculation, ru: наибольшее расстояние между швами без расчёта}
    symbol: l_max
    unit: m
    for: member
    formula: >-
      joint_table[jointed_structure, joint_climate] * (1 - joint_heat_table[max(t_process, 50 °C)]) * k_joint_climate * k_joint_columns

rules:
  spacing:
    title: {en: The spacing of joints needs no calculation, ru: Расстояние между швами не требует расчёта}
    for: thermal_joint
    when: joint_kind == expansion and not joint_calculated
    require: >-
      joint_step <= joint_step_max or (known(joint_step / joint_step_max) and out_of_scope(joints_need_calculation))

unchecked:
  joints:
    when: not any(joint_kind == expansion for thermal_joint)
    fields: [thermal_joints]
    message:
      en: Spacing and width of expansion joints (SP 27, 6.27 and 9.35)
      ru: Расстояние между температурно-усадочными швами и их ширина (СП 27, 6.27 и 9.35)
  joint_calculation:
    when: any(joint_calculated for thermal_joint)
    message:
      en: The calculation that justifies the spacing of joints (SP 27, 6.27)
      ru: Расчёт, обосновывающий расстояние между швами (СП 27, 6.27)

example_member: {type: wall, t_b: 120, exposure: indoor, composition: 11}
examples:
  - {given: {thermal_joints: [{spacing: 18 m}]}, expect: {spacing: pass}, values: {joint_step_max: 18}, working: 30·0.6}
  - {given: {thermal_joints: [{spacing: 18.1 m}]}, expect: {spacing: out_of_scope}, working: 18.1 > 18}
  - {given: {thermal_joints: [{kind: relief}]}, expect: {joints: raised, joint_calculation: quiet}, working: —}
  - {given: {thermal_joints: [{calculated: true}]}, expect: {joints: quiet, joint_calculation: raised}, working: —}
  - {given: {thermal_joints: [{spacing: 30 m, calculated: true}]}, expect: {spacing: not_applicable}, working: —}
  - given: {jointed_structure: cast_frame, exposure: outdoor, frame_column_height: 4 m}
    values: {joint_step_max: 19.8}
    working: 30·0.6·1.1
  - given: {jointed_structure: cast_frame, frame_column_height: 8 m}
    values: {k_joint_columns: 1.8}
    working: (1.6 + 2)/2
  - given: {frame_column_height: 8 m, t_b: 50.2, winter_temperature: -1}
    values: {k_joint_columns: 1, k_joint_climate: 1}
    working: 50.2 > 50
  - {given: {t_b: 20, winter_temperature: -30.1, humidity: 40}, values: {joint_step_max: 30}, working: 30·1·1}
  - {given: {t_b: 50, winter_temperature: -30, humidity: 39.9}, values: {k_joint_climate: 0.88}, working: 1.1·0.8}
  - {given: {t_b: 50, winter_temperature: -20.1, humidity: 20}, values: {k_joint_climate: 0.88}, working: 1.1·0.8}
  - {given: {t_b: 50, winter_temperature: -20, humidity: 19.9}, values: {k_joint_climate: 0.72}, working: 1.2·0.6}
  - {given: {t_b: 50, winter_temperature: -10.05, humidity: 10}, values: {k_joint_climate: 0.72}, working: 1.2·0.6}
  - {given: {t_b: 50, winter_temperature: -10, humidity: 9.95}, values: {k_joint_climate: 0.56}, working: 1.4·0.4}
  - {given: {t_b: 50, winter_temperature: -1.005}, values: {k_joint_climate: 1.4}, working: —}
  - {given: {t_b: 50, winter_temperature: -1}, values: {k_joint_climate: 1.6}, working: —}
