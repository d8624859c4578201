clause: "8.1.33"
title: {en: Shear on inclined sections, ru: Прочность наклонных сечений на поперечную силу}
summary:
  en: >-
    Concrete and stirrups share the shear on an inclined section, and the worst projection C is searched for. With a load q,
    Q is the force at the support and falls by q·C. Stirrups count only if they are close and thick enough. Light ones count
    with a reduced share of the concrete, where that gives more than the concrete alone. A round section has no formula; it
    passes if the concrete of the inscribed square alone carries the resultant force.
  ru: >-
    Поперечную силу в наклонном сечении воспринимают бетон и хомуты; невыгодная длина проекции C находится поиском. Если задана
    нагрузка q, сила Q относится к опоре и уменьшается на q·C. Хомуты учитываются, только если достаточны их шаг и диаметр.
    Слабые хомуты учитываются с пониженным усилием в бетоне, когда это даёт больше, чем один бетон. Для круглого сечения формул нет;
    оно проходит, если равнодействующую воспринимает один бетон вписанного квадрата.
topics: [strength, shear]

reasons:
  round_needs_stirrups:
    en: >-
      the code has no formula for shear in a round section, and the concrete of the inscribed square is not enough; raise the
      diameter or the class of concrete, or justify the hoops by a separate calculation
    ru: >-
      для поперечной силы в круглом сечении формул в нормах нет, а бетона вписанного квадрата недостаточно; увеличьте диаметр
      или класс бетона либо обоснуйте хомуты отдельным расчётом

quantities:
  Qb1:
    title: {en: shear carried by the concrete, ru: "поперечная сила, воспринимаемая бетоном"}
    symbol: Q_b1
    unit: kN
    number: "8.61"
    formula: 0.5 * Rbt * b_shear * h0_shear
  Mb:
    title: {en: shear in the concrete times the projection, ru: произведение усилия в бетоне на длину проекции}
    symbol: M_b
    unit: kN·m
    number: "8.57"
    formula: 1.5 * phi_n * Rbt * b_shear * h0_shear^2
  Qb_min:
    title: {en: least shear in the concrete, ru: наименьшее усилие в бетоне}
    symbol: Q_b,min
    unit: kN
    formula: phi_n * Qb1
  Qb_max:
    title: {en: greatest shear in the concrete, ru: наибольшее усилие в бетоне}
    symbol: Q_b,max
    unit: kN
    formula: 2.5 * Rbt * b_shear * h0_shear
  C_min:
    title: {en: shortest projection for the stirrups, ru: наименьшая длина проекции для хомутов}
    symbol: C_min
    unit: mm
    formula: h0_shear
  C_max:
    title: {en: longest projection for the stirrups, ru: наибольшая длина проекции для хомутов}
    symbol: C_max
    unit: mm
    formula: 2 * h0_shear
  phi_sw:
    title: {en: factor for the stirrups, ru: коэффициент при усилии в хомутах}
    symbol: φ_sw
    formula: 0.75
  Q_concrete:
    title: {en: shear at the support that concrete alone allows, ru: "поперечная сила на опоре, допустимая без хомутов"}
    symbol: Q_b,sup
    unit: kN
    formula: if q_shear > 0 then shear_at_support(q_shear, Mb, Qb_min, Qb_max, 0, C_min, C_max) else Qb_min
  Asw:
    title: {en: area of the legs in one plane, ru: площадь ветвей хомутов в одной плоскости}
    symbol: A_sw
    unit: mm2
    for: member
    formula: area_of_bars(legs, dsw)
  qsw:
    title: {en: force in the stirrups per length, ru: усилие в хомутах на единицу длины}
    symbol: q_sw
    unit: kN/m
    for: member
    number: "8.59"
    formula: Rsw * Asw / sw
  qsw_shear:
    title: {en: force per length in the legs of this direction, ru: усилие на единицу длины в ветвях этого направления}
    symbol: q_sw
    unit: kN/m
    quiet: true
    formula: if is_linear and second_plane then qsw * legs_across / legs else qsw
  qsw_min:
    title: {en: least force at which stirrups count in full, ru: наименьшее усилие для полного учёта хомутов}
    symbol: q_sw,min
    unit: kN/m
    formula: 0.25 * Rbt * b_shear
  sw_max:
    title: {en: widest spacing at which stirrups count, ru: наибольший учитываемый шаг хомутов}
    symbol: s_w,max
    unit: mm
    formula: Rbt * b_shear * h0_shear^2 / Q_shear
  stirrups_detailed:
    title: {en: the stirrups are close and thick enough, ru: шаг и диаметр хомутов достаточны}
    type: condition
    formula: stirrups_placed and sw_shear <= sw_max and sw_shear <= sw_by_design and (welded or dsw >= dsw_min)
  stirrups_count:
    title: {en: the stirrups count in full, ru: хомуты учитываются полностью}
    type: condition
    formula: stirrups_detailed and qsw_shear >= qsw_min
  k_light:
    title: {en: share of the concrete that light stirrups leave, ru: доля усилия в бетоне при слабых хомутах}
    symbol: k_b
    formula: qsw_shear / qsw_min
  Q_light:
    title: {en: shear at the support that light stirrups allow, ru: "поперечная сила на опоре, допустимая при слабых хомутах"}
    symbol: Q_sw,sup
    unit: kN
    formula: shear_at_support(q_shear, k_light * Mb, k_light * Qb_min, k_light * Qb_max, phi_sw * qsw_shear, C_min, C_max)
  qsw_allowed:
    title: {en: force per length in the stirrups that may count, ru: "усилие на единицу длины в хомутах, которые можно учесть"}
    symbol: q_sw
    unit: kN/m
    formula: if stirrups_count or (stirrups_detailed and Q_light > Q_concrete) then qsw_shear else 0
  qsw_counted:
    title: {en: force per length in the stirrups counted, ru: учитываемое усилие в хомутах на единицу длины}
    symbol: q_sw
    unit: kN/m
    formula: if known(qsw_allowed) or not known(Q_concrete) or Q_shear > Q_concrete then qsw_allowed else 0
  k_concrete:
    title: {en: share of the concrete counted, ru: учитываемая доля усилия в бетоне}
    symbol: k_b
    formula: if qsw_counted > 0 and qsw_counted < qsw_min then k_light else 1
  C_shear:
    title: {en: worst projection of the inclined section, ru: невыгодная длина проекции наклонного сечения}
    symbol: C
    unit: mm
    formula: >-
      worst_projection(Q_shear, q_shear, k_concrete * Mb, k_concrete * Qb_min, k_concrete * Qb_max, phi_sw * qsw_counted, C_min, C_max)
  Qb:
    title: {en: shear carried by the concrete, ru: "поперечная сила, воспринимаемая бетоном"}
    symbol: Q_b
    unit: kN
    number: "8.57"
    formula: k_concrete * (if C_shear > 0 then min(max(Mb / C_shear, Qb_min), Qb_max) else Qb_max)
  Qsw:
    title: {en: shear carried by the stirrups, ru: "поперечная сила, воспринимаемая хомутами"}
    symbol: Q_sw
    unit: kN
    number: "8.58"
    formula: if qsw_counted > 0 then phi_sw * qsw_counted * min(max(C_shear, C_min), C_max) else 0
  Q_inclined:
    title: {en: shear force on the inclined section, ru: поперечная сила в наклонном сечении}
    symbol: Q_C
    unit: kN
    formula: if q_shear == 0 then Q_shear else Q_shear - q_shear * C_shear
  Q_ult:
    title: {en: shear strength of the inclined section, ru: несущая способность наклонного сечения}
    symbol: Q_ult
    unit: kN
    number: "8.56"
    formula: if phi_n > 0 then Qb + Qsw else 0
  shear_share:
    title: {en: share of the inclined section's strength that is used, ru: использование наклонного сечения}
    symbol: Q/Q_0
    formula: if Q_shear > 0 then Q_inclined / Q_ult else 0
  shear_shares:
    title: {en: sum of the shares in both directions, ru: сумма коэффициентов использования по двум направлениям}
    symbol: ΣQ/Q_0
    for: load
    formula: shear_share + sum(shear_share for plane if second_plane)
  Qsw1:
    title: {en: shear carried by the stirrups, ru: "поперечная сила, воспринимаемая хомутами"}
    symbol: Q_sw,1
    unit: kN
    number: "8.62"
    formula: if stirrups_count then max(0, qsw_shear * h0_shear) else 0
  Q_closed:
    title: {en: shear strength by the closed formula, ru: несущая способность по упрощённой формуле}
    symbol: Q_ult
    unit: kN
    number: "8.60"
    formula: Qb_min + Qsw1
  Q_resultant:
    title: {en: resultant shear force, ru: равнодействующая поперечных сил}
    symbol: Q_res
    unit: kN
    for: load
    formula: sqrt(Q^2 + Qy^2)
  Qb_round:
    title: {en: shear that a round section is known to carry, ru: "поперечная сила, заведомо воспринимаемая круглым сечением"}
    symbol: Q_b,min
    unit: kN
    quiet: true
    for: load
    formula: if not known(Qb_min) or Q_resultant <= Qb_min then Qb_min else out_of_scope(round_needs_stirrups)

rules:
  shear:
    title: {en: Shear force on an inclined section, ru: Поперечная сила в наклонном сечении}
    for: load
    when: shear_checked and Q != 0
    require: Q_inclined <= Q_ult
    within: shear_alone
    covers: [Q]
    method: limit_forces
  shear_across:
    title: {en: Shear force Qy on an inclined section, ru: Поперечная сила Qy в наклонном сечении}
    for: [load, plane]
    when: second_plane and shear_checked and is_linear and Qy != 0
    require: Q_inclined <= Q_ult
    within: shear_alone and (Q == 0 or not known(shear_shares) or shear_shares <= 1 or out_of_scope(two_shears))
    covers: [Qy]
    method: limit_forces
  round:
    title: {en: Shear force on a round section, ru: Поперечная сила в круглом сечении}
    for: load
    when: state == uls and not plain and evenly_round and (Q != 0 or Qy != 0)
    require: Q_resultant <= Qb_round
    within: shear_alone
    covers: [Q, Qy]
    method: limit_forces

example_member: {type: beam, b: 300, h: 600, a: 50, bottom: 3d20, top: 2d20, tension: bottom, concrete: B25, Rbt: 1, stirrups: 2d8@150 A240}
examples:
  - given: {loads: [{Q: 120}]}
    expect: {shear: pass 0.6799, shear_across: not_applicable}
    values: {Qb1 long: 82.5, qsw: 113.935, C_shear long: 1650, Q_closed long: 145.164}
    working: C = 3·550; 120/(82.5 + 0.75·113.94·1100)
  - given: {stirrups: 2d12@100 A400, loads: [{Q: -520}]}
    expect: {shear: fail 1.0221}
    values: {sw_max long: 174.519, qsw: 633.345}
    working: C = 535 < 550; 520/(247.5 + 0.75·633.3·550)
  - given: {stirrups: 2d10@100 A400, loads: [{Q: 400}]}
    expect: {shear: pass 0.943825}
    values: {C_shear long: 642.391}
    working: C = √(136.125/(0.75·439.8)) = 642; 400/(2·211.9)
  - given: {loads: [{Q: 260, q: 60}]}
    expect: {shear: pass 0.920826}
    working: C = 839; (260 − 50.3)/(162.2 + 71.7)
  - {given: {stirrups: none, loads: [{Q: 82.5}]}, expect: {shear: pass 1}, working: 0.5·1·300·550 = 82.5}
  - given: {stirrups: none, loads: [{Q: 150, q: 50}]}
    expect: {shear: pass 0.826446}
    values: {Q_concrete long: 165}
    working: C = 150/(2·50) = 1500; 75/90.75
  - {given: {stirrups: none, loads: [{Q: 420, q: 600}]}, expect: {shear: fail 1.01818}, values: {C_shear long: 0}, working: 420/(2.5·1·300·550)}
  - given: {stirrups: 2d6@150 A240, loads: [{Q: 100}]}
    expect: {shear: pass 0.810568}
    values: {Q_closed long: 82.5, Q_light long: 123.37}
    working: q_sw = 64.09 < 75; 100/(3.5·64.09·550)
  - given: {stirrups: 2d6@150 A240, loads: [{Q: 200, q: 60}]}
    expect: {shear: pass 0.857079}
    working: M_b = 6·64.09·550²; C = 1039
  - {given: {stirrups: 2d6@230 A240, loads: [{Q: 100}]}, expect: {shear: fail 1.2121}, working: 3.5·41.8·550 = 80.5 < 82.5; 100/82.5}
  - {given: {Rbt: 1.51913, loads: [{Q: 100}]}, values: {stirrups_count long: true}, working: 113.935 ≥ 0.25·1.5191·300}
  - {given: {stirrups: 2d10@275 A400, loads: [{Q: 330}]}, values: {stirrups_count long: true}, working: 275 ≤ 550/2; 275 ≤ 300·550²/330000}
  - {given: {stirrups: 4d12@280 A400, loads: [{Q: 100}]}, expect: {shear: fail 1.2121}, working: 280 > 275; 100/82.5}
  - {given: {stirrups: 4d14@275 A400, loads: [{Q: 331}]}, expect: {shear: fail 4.0121}, values: {sw_max long: 274.169}, working: 275 > 274.2; 331/82.5}
  - {given: {stirrups: 4d5@100 B500, loads: [{Q: 100}]}, expect: {shear: fail 1.2121}, working: 5 < 6; 100/82.5}
  - {given: {stirrups: 4d5@100 B500 welded, loads: [{Q: 100}]}, expect: {shear: pass 0.361159}, working: 100/(2·√(136.125·0.75·235.6))}
  - {given: {stirrups: , loads: [{Q: 82.5}]}, expect: {shear: pass 1}, working: 82.5/82.5}
  - {given: {stirrups: , loads: [{Q: 100}]}, expect: {shear: no_data}, working: 100 > 82.5}
  - {given: {stirrups: none, loads: [{Q: 100, N: 900}]}, expect: {shear: pass 0.969697}, working: 100/(1.25·82.5)}
  - {given: {loads: [{Q: 100, N: -180}]}, expect: {shear: pass 0.739391}, working: φ_n = 0.5}
  - {given: {steel: A400, loads: [{Q: 1, N: 4000}]}, expect: {shear: fail}, working: φ_n = 0}
  - given: {stirrups: 2d10@100 A400, legs_across: 3, loads: [{Qy: 200, q: 50}]}
    expect: {shear_across: pass 0.620347, shear: not_applicable}
    working: b = 600; h_0 = 250; q_sw = 659.7
  - {given: {loads: [{Qy: -75}]}, expect: {shear_across: pass 1}, working: 150 > 250/2; 0.5·1·600·250 = 75}
  - {given: {loads: [{Qy: 76}]}, expect: {shear_across: fail 1.0133}, working: 76/75}
  - {given: {stirrups: none, loads: [{Q: 41.25, Qy: 37.5}]}, expect: {shear: pass 0.5, shear_across: pass 0.5}, working: 0.5 + 0.5}
  - {given: {stirrups: none, loads: [{Q: 41.5, Qy: 37.5}]}, expect: {shear_across: out_of_scope}, working: 0.503 + 0.5 > 1}
  - given: {type: wall, b: , h: 200, bottom: , top: , tension: , stirrups: , vertical: d12@200, horizontal: d10@200, loads: [{Q: 100, N: 1000}]}
    expect: {shear: fail 1.06667}
    working: 100/(1.25·0.5·1·1000·150)
  - {given: {loads: [{Qy: 1}]}, values: {shear_share short: 0}, working: Q = 0}
  - {given: {stirrups: none, loads: [{Q: 82.5, q: 0.5}]}, expect: {shear: pass 0.99}, values: {Q_concrete long: 83.325}, working: 82.5 + 0.5·1.65}
  - given: &round {type: pile, b: , h: , a: , bottom: , top: , tension: , D: 600, cover: 30, bars: 8d20, loads: [{Q: 30, Qy: -40}]}
    expect: {round: pass 0.688922, shear: not_applicable, shear_across: not_applicable}
    working: 50/(0.5·1·424.3·342.1)
  - {given: {<<: *round, loads: [{Qy: 72.5771}]}, expect: {round: pass 1}, working: 72.58/72.58}
  - {given: {<<: *round, loads: [{Q: 73}]}, expect: {round: out_of_scope}, working: 73 > 72.58}
  - {given: {<<: *round, loads: [{Q: 73, N: 2000}]}, expect: {round: pass 0.804661}, working: 73/(1.25·72.58)}
  - {given: {<<: *round, D_inner: 400, loads: [{Q: 1}]}, expect: {round: pass 0.0292285}, working: 1/(0.5·1·200·342.1)}
  - {given: {<<: *round, loads: [{Q: 1, T: 1}]}, expect: {round: out_of_scope}, working: T ≠ 0}
  - {given: {<<: *round, cover: }, expect: {round: no_data}, working: "h_0 = ?"}
  - {given: {<<: *round, loads: [{N: 1}, {Q: 1, state: sls}]}, expect: {round: not_applicable}, working: Q = 0}
