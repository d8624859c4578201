# SP 27 has no worked examples, and we know of none published. A case that varies one input is a member for each value.
codes: [sp63-2012, sp27-2011]
model_computed: true
source:
  en: Model-computed from the text of SP 27.13330.2011; not a published example
  ru: Вычислено языковой моделью по тексту СП 27.13330.2011; это не опубликованный пример
member: {type: beam}
cases:
  sp27-01-concrete-150:
    title: {en: "B25 under long heating at 150 °C", ru: "Бетон B25 при длительном нагреве до 150 °C"}
    member: {concrete: B25, heating: long, t_b: 150, gamma_b1: 1}
    note:
      en: The strengths are before the factor for sustained load.
      ru: Сопротивления даны без коэффициента длительности нагрузки.
    compare:
      - {quantity: gamma_bt, printed: 0.85, ours: 0.85}
      - {quantity: gamma_tt, printed: 0.6, ours: 0.6}
      - {quantity: beta_b, printed: 0.7, ours: 0.7}
      - {quantity: Rb, printed: 12.325, ours: 12.325}
      - {quantity: Rbt, printed: 0.63, ours: 0.63}
      - {quantity: Eb, printed: 21000, ours: 21000}

  sp27-02-first-heating-50:
    title: {en: "Ordinary concrete first heated to 50 °C", ru: "Обычный бетон при первом нагреве до 50 °C"}
    member: {heating: short, t_b: 50}
    compare:
      - {quantity: gamma_bt, printed: 1.0, ours: 1.0}
  sp27-02-first-heating-70:
    title: {en: "Ordinary concrete first heated to 70 °C", ru: "Обычный бетон при первом нагреве до 70 °C"}
    member: {heating: short, t_b: 70}
    compare:
      - {quantity: gamma_bt, printed: 0.85, ours: 0.85}
  sp27-02-first-heating-85:
    title: {en: "Ordinary concrete first heated to 85 °C", ru: "Обычный бетон при первом нагреве до 85 °C"}
    member: {heating: short, t_b: 85}
    compare:
      - {quantity: gamma_bt, printed: 0.875, ours: 0.875}
  sp27-02-first-heating-100:
    title: {en: "Ordinary concrete first heated to 100 °C", ru: "Обычный бетон при первом нагреве до 100 °C"}
    member: {heating: short, t_b: 100}
    compare:
      - {quantity: gamma_bt, printed: 0.9, ours: 0.9}
  sp27-02-first-heating-300:
    title: {en: "Ordinary concrete first heated to 300 °C", ru: "Обычный бетон при первом нагреве до 300 °C"}
    member: {heating: short, t_b: 300}
    compare:
      - {quantity: gamma_bt, printed: 0.65, ours: 0.65}
  sp27-02-first-heating-301:
    title: {en: "Ordinary concrete first heated to 301 °C", ru: "Обычный бетон при первом нагреве до 301 °C"}
    member: {heating: short, t_b: 301}
    compare:
      - {quantity: gamma_bt, printed: out_of_scope, ours: out_of_scope}

  sp27-04-short-life-200:
    title: {en: "Five years of service at 200 °C", ru: "Срок службы пять лет при 200 °C"}
    member: {heating: long, service_years: 5, t_b: 200}
    compare:
      - {quantity: gamma_bt, printed: 0.8, ours: 0.8}
  sp27-04-short-life-300:
    title: {en: "Five years of service at 300 °C", ru: "Срок службы пять лет при 300 °C"}
    member: {heating: long, service_years: 5, t_b: 300}
    compare:
      - {quantity: gamma_bt, printed: 0.575, ours: 0.575}

  sp27-06-A400-short:
    title: {en: "A400 first heated to 250 °C", ru: "А400 при первом нагреве до 250 °C"}
    member: {steel: A400, heating: short, t_s: 250}
    compare:
      - {quantity: gamma_st, printed: 0.975, ours: 0.975}
  sp27-06-A400-long:
    title: {en: "A400 under long heating at 250 °C", ru: "А400 при длительном нагреве до 250 °C"}
    member: {steel: A400, stirrups: 2d8@200 A400, heating: long, t_s: 250}
    compare:
      - {quantity: gamma_st, printed: 0.825, ours: 0.825}
      - {quantity: Rs, printed: 292.88, ours: 292.88}
      - {quantity: Rsw, printed: 235.12, ours: 235.12}

  sp27-08-alloy-475:
    title: {en: "20Kh23N18 under long heating at 475 °C", ru: "20Х23Н18 при длительном нагреве до 475 °C"}
    member: {steel: 20Kh23N18, heating: long, t_s: 475}
    compare:
      - {quantity: gamma_st, printed: 0.4, ours: 0.4}
      - {quantity: Rs, printed: 60, ours: 60}
      - {quantity: beta_s, printed: 0.79, ours: 0.79}
      - {quantity: Es, printed: 158000, ours: 158000}

  sp27-10-beam-200:
    title: {en: "A beam of ordinary concrete at 200 °C", ru: "Балка из обычного бетона при 200 °C"}
    member: {t_b: 200}
    compare:
      - {rule: sp27/4.2/ordinary_concrete, printed: pass, ours: pass 1}
  sp27-10-beam-201:
    title: {en: "A beam of ordinary concrete at 201 °C", ru: "Балка из обычного бетона при 201 °C"}
    member: {t_b: 201}
    compare:
      - {rule: sp27/4.2/ordinary_concrete, printed: fail, ours: fail 1.005}
  sp27-10-footing-250:
    title: {en: "A footing of ordinary concrete at 250 °C", ru: "Фундамент из обычного бетона при 250 °C"}
    member: {type: footing, t_b: 250}
    compare:
      - {rule: sp27/4.2/ordinary_concrete, printed: pass, ours: pass 1}
  sp27-10-footing-251:
    title: {en: "A footing of ordinary concrete at 251 °C", ru: "Фундамент из обычного бетона при 251 °C"}
    member: {type: footing, t_b: 251}
    compare:
      - {rule: sp27/4.2/ordinary_concrete, printed: fail, ours: fail 1.004}

  sp27-12-wind-0.5:
    title: {en: "A surface in a wind of 0.5 m/s", ru: "Поверхность на ветру 0,5 м/с"}
    member: {type: wall, t_inside: 100, wind: 0.5}
    compare:
      - {quantity: alpha_e, printed: 17.4, ours: 17.4}
  sp27-12-wind-1:
    title: {en: "A surface in a wind of 1 m/s", ru: "Поверхность на ветру 1 м/с"}
    member: {type: wall, t_inside: 100, wind: 1}
    compare:
      - {quantity: alpha_e, printed: 17.4, ours: 17.4}
  sp27-12-wind-4:
    title: {en: "A surface in a wind of 4 m/s", ru: "Поверхность на ветру 4 м/с"}
    member: {type: wall, t_inside: 100, wind: 4}
    compare:
      - {quantity: alpha_e, printed: 29.0, ours: 29.0}

  sp27-13-one-layer:
    title: {en: "Heat flow through 300 mm of mix 11", ru: "Тепловой поток через 300 мм бетона состава № 11"}
    member: {type: slab, h: 300, composition: 11, t_inside: 700, t_outside: 20, wind: 1, a_top: 40, top_x: d12@200}
    compare:
      - {quantity: alpha_i, printed: 40, ours: 40}
      - {quantity: alpha_e, printed: 17.4, ours: 17.4}
      - {quantity: lambda_concrete, printed: 0.85281, ours: 0.85281}
      - {quantity: R_0, printed: 0.43425, ours: 0.43425}
      - {quantity: heat_flux, printed: 1565.9, ours: 1565.9}
      - {quantity: t_hot, printed: 660.85, ours: 660.85}
      - {quantity: t_cold, printed: 110.0, ours: 110.0}
      - {quantity: t_steel top_x, printed: 183.44, ours: 183.44}

  sp27-17-by-formula:
    title: {en: "An over-reinforced beam, ξR by (7.4)", ru: "Переармированная балка, ξR по (7.4)"}
    member: &over_reinforced
      {b: 200, h: 450, a: 50, bottom: 4d28, top: none, concrete: B20, steel: A400, gamma_b1: 1, heating: short, t_b: 100, loads: [{M: 100}]}
    compare:
      - {quantity: x_balance short, printed: 422.4, ours: 422.4}
      - {quantity: xi_R short, printed: 0.57004, ours: 0.57004}
      - {quantity: Mult short, printed: 134.99, ours: 134.99}
  sp27-17-by-table:
    title: {en: "An over-reinforced beam, ξR by table 7.1", ru: "Переармированная балка, ξR по таблице 7.1"}
    member: {<<: *over_reinforced, xi_R_tabulated: true}
    compare:
      - {quantity: xi_R short, printed: 0.53, ours: 0.53}
      - {quantity: Mult short, printed: 129.02, ours: 129.02}

  sp27-19-long-0.3:
    title: {en: "A lasting crack of 0.3 mm", ru: "Продолжительное раскрытие 0,3 мм"}
    member: &cracked
      {b: 300, h: 550, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400, t_b: 100, Mcrc_t: 0, loads: [{state: sls, M: 87.1454078215}]}
    note: &chosen
      en: The beam is ours, and its moments are chosen to give these widths with ψs = 1.
      ru: Балка задана нами, а моменты подобраны так, чтобы при ψs = 1 получились эти значения ширины.
    compare:
      - {quantity: acrc_face_long bottom long, printed: 0.3, ours: 0.3}
      - {quantity: acrc_ult bottom long, printed: 0.3, ours: 0.3}
      - {rule: sp27/8.4/long_term_width, printed: pass, ours: pass 1}
  sp27-19-long-0.31:
    title: {en: "A lasting crack of 0.31 mm", ru: "Продолжительное раскрытие 0,31 мм"}
    member: {<<: *cracked, loads: [{state: sls, M: 90.05}]}
    note: *chosen
    compare:
      - {quantity: acrc_face_long bottom long, printed: 0.31, ours: 0.31}
      - {quantity: acrc_ult bottom long, printed: 0.3, ours: 0.3}
      - {rule: sp27/8.4/long_term_width, printed: fail, ours: fail 1.0333}
  sp27-19-short-0.4:
    title: {en: "A brief crack of 0.4 mm", ru: "Непродолжительное раскрытие 0,4 мм"}
    member: {<<: *cracked, loads: [{state: sls, M: 130.1371423468, M_long: 81.3357139667}]}
    note: *chosen
    compare:
      - {quantity: acrc_face_short bottom short, printed: 0.4, ours: 0.4}
      - {quantity: acrc_ult bottom short, printed: 0.4, ours: 0.4}
      - {rule: sp27/8.4/short_term_width, printed: pass, ours: pass 1}
  sp27-19-tight-long-0.21:
    title: {en: "A lasting crack of 0.21 mm in a tight member", ru: "Продолжительное раскрытие 0,21 мм при ограничении проницаемости"}
    member: {<<: *cracked, crack_control: permeability, loads: [{state: sls, M: 61.002}]}
    note: *chosen
    compare:
      - {quantity: acrc_face_long bottom long, printed: 0.21, ours: 0.21}
      - {quantity: acrc_ult bottom long, printed: 0.2, ours: 0.2}
      - {rule: sp27/8.4/long_term_width, printed: fail, ours: fail 1.05}
  sp27-19-tight-short-0.3:
    title: {en: "A brief crack of 0.3 mm in a tight member", ru: "Непродолжительное раскрытие 0,3 мм при ограничении проницаемости"}
    member: {<<: *cracked, crack_control: permeability, loads: [{state: sls, M: 105.7364281567, M_long: 40.6678569833}]}
    note: *chosen
    compare:
      - {quantity: acrc_face_short bottom short, printed: 0.3, ours: 0.3}
      - {quantity: acrc_ult bottom short, printed: 0.3, ours: 0.3}
      - {rule: sp27/8.4/short_term_width, printed: pass, ours: pass 1}

  sp27-20-crack-sum:
    title: {en: "Three widths summed", ru: "Сложение трёх значений ширины трещин"}
    member: {<<: *cracked, loads: [{state: sls, M: 134.204, M_long: 81.336}]}
    note: *chosen
    compare:
      - {quantity: acrc1 bottom long, printed: 0.28, ours: 0.28}
      - {quantity: acrc_instant bottom short, printed: 0.33, ours: 0.33}
      - {quantity: acrc_instant bottom long, printed: 0.2, ours: 0.2}
      - {quantity: acrc_face_long bottom long, printed: 0.28, ours: 0.28}
      - {quantity: acrc_face_short bottom short, printed: 0.41, ours: 0.41}
      - {rule: sp27/8.4/long_term_width, printed: pass, ours: pass 0.93333}
      - {rule: sp27/8.4/short_term_width, printed: fail, ours: fail 1.025}

  sp27-23-slenderness-17:
    title: {en: "Least steel at a slenderness of 17", ru: "Наименьшее армирование при гибкости 17"}
    member: {type: column, D: 400, bars: 6d20, l0: 1700, t_b: 100}
    compare:
      - {quantity: mu_min bars, printed: 0.1, ours: 0.1}
  sp27-23-slenderness-52:
    title: {en: "Least steel at a slenderness of 52", ru: "Наименьшее армирование при гибкости 52"}
    member: {type: column, D: 400, bars: 6d20, l0: 5200, t_b: 100}
    compare:
      - {quantity: mu_min bars, printed: 0.175, ours: 0.175}
  sp27-23-slenderness-87:
    title: {en: "Least steel at a slenderness of 87", ru: "Наименьшее армирование при гибкости 87"}
    member: {type: column, D: 400, bars: 6d20, l0: 8700, t_b: 100}
    compare:
      - {quantity: mu_min bars, printed: 0.25, ours: 0.25}

  sp27-24-bars-150:
    title: {en: "Spacing of bars in a slab of 150 mm", ru: "Шаг стержней в плите толщиной 150 мм"}
    member: {type: slab, h: 150, t_b: 100}
    compare:
      - {quantity: spacing_max bottom_x, printed: 200, ours: 200}
  sp27-24-bars-151:
    title: {en: "Spacing of bars in a slab of 151 mm", ru: "Шаг стержней в плите толщиной 151 мм"}
    member: {type: slab, h: 151, t_b: 100}
    compare:
      - {quantity: spacing_max bottom_x, printed: 226.5, ours: 226.5}
  sp27-24-bars-300:
    title: {en: "Spacing of bars in a slab of 300 mm", ru: "Шаг стержней в плите толщиной 300 мм"}
    member: {type: slab, h: 300, t_b: 100}
    compare:
      - {quantity: spacing_max bottom_x, printed: 400, ours: 400}
  sp27-24-stirrups-400:
    title: {en: "Spacing of stirrups at h0 = 400 mm", ru: "Шаг хомутов при h0 = 400 мм"}
    member: {b: 300, h: 450, a: 50, bottom: 3d20, tension: bottom, concrete: B25, stirrups_by_design: false, t_b: 100}
    compare:
      - {quantity: sw_by_design, printed: 200, ours: 200}
      - {quantity: sw_for_shear, printed: 300, ours: 300}
  sp27-24-stirrups-700:
    title: {en: "Spacing of stirrups at h0 = 700 mm", ru: "Шаг хомутов при h0 = 700 мм"}
    member: {b: 300, h: 750, a: 50, bottom: 3d20, tension: bottom, concrete: B25, stirrups_by_design: false, t_b: 100}
    compare:
      - {quantity: sw_by_design, printed: 300, ours: 300}
      - {quantity: sw_for_shear, printed: 500, ours: 500}

  sp27-26-joints-70:
    title: {en: "Spacing of joints at 70 °C inside", ru: "Расстояние между швами при 70 °C внутри"}
    member: {type: wall, jointed_structure: cast_solid, joint_climate: heated, winter_temperature: -40, t_inside: 70}
    compare:
      - {quantity: joint_step_max, printed: 32, ours: 32}
  sp27-26-joints-120:
    title: {en: "Spacing of joints at 120 °C inside", ru: "Расстояние между швами при 120 °C внутри"}
    member: {type: wall, jointed_structure: cast_solid, joint_climate: heated, winter_temperature: -40, t_inside: 120}
    compare:
      - {quantity: joint_step_max, printed: 24, ours: 24}
  sp27-26-joints-300:
    title: {en: "Spacing of joints at 300 °C inside", ru: "Расстояние между швами при 300 °C внутри"}
    member: {type: wall, jointed_structure: cast_solid, joint_climate: heated, winter_temperature: -40, t_inside: 300}
    compare:
      - {quantity: joint_step_max, printed: 16, ours: 16}
  sp27-26-joints-500:
    title: {en: "Spacing of joints at 500 °C inside", ru: "Расстояние между швами при 500 °C внутри"}
    member: {type: wall, jointed_structure: cast_solid, joint_climate: heated, winter_temperature: -40, t_inside: 500}
    compare:
      - {quantity: joint_step_max, printed: 12, ours: 12}
  sp27-26-joints-1000:
    title: {en: "Spacing of joints at 1000 °C inside", ru: "Расстояние между швами при 1000 °C внутри"}
    member: {type: wall, jointed_structure: cast_solid, joint_climate: heated, winter_temperature: -40, t_inside: 1000}
    compare:
      - {quantity: joint_step_max, printed: 4, ours: 4}

  sp27-28-joint-width:
    title: {en: "Width of three expansion joints", ru: "Ширина трёх температурно-усадочных швов"}
    member: {type: wall, t_b: 200, eps_t: 0.0025,
             thermal_joints: [{spacing: 6 m, filled: false}, {spacing: 10 m, filled: false}, {spacing: 10 m, filled: true}]}
    compare:
      - {quantity: joint_width_min thermal_joint 1, printed: 20, ours: 20}
      - {quantity: joint_width_min thermal_joint 2, printed: 25, ours: 25}
      - {quantity: joint_width_min thermal_joint 3, printed: 32.5, ours: 32.5}
