clause: "8.1.40"
title: {en: Torsion with bending, ru: Кручение с изгибом}
summary:
  en: >-
    At the face that the moment stretches, the torque and the moment share the bars along an ellipse. For bars round the contour,
    and for Mz, the ultimate moment is that of the two opposite faces' bars alone. The code has no rule for a torque with
    an axial force or with both moments. They pass together only if shares of the strength, each found by the code's own rule,
    add up to one at most.
  ru: >-
    У грани, растянутой изгибающим моментом, крутящий и изгибающий моменты связаны уравнением эллипса. При арматуре по контуру
    и для момента Mz предельный момент считается только по стержням двух противоположных граней. Для кручения с продольной силой
    или с двумя моментами правила в нормах нет. Вместе они проходят, только если сумма долей прочности, найденных по правилам
    норм, не больше единицы.
topics: [strength, shear, bending]

reasons:
  torsion_with_axial_force:
    en: >-
      the code has no rule for a torque together with an axial force, and their shares of the strength add up to more than one;
      add stirrups or bars, or justify the section by a separate calculation
    ru: >-
      для кручения вместе с продольной силой правила в нормах нет, а сумма долей прочности больше единицы; увеличьте поперечную
      или продольную арматуру либо обоснуйте сечение отдельным расчётом
  torsion_with_two_moments:
    en: >-
      the code has no rule for a torque together with both M and Mz, and their shares of the strength add up to more than one;
      add stirrups or bars, or justify the section by a separate calculation
    ru: >-
      для кручения вместе с двумя моментами, M и Mz, правила в нормах нет, а сумма долей прочности больше единицы; увеличьте
      поперечную или продольную арматуру либо обоснуйте сечение отдельным расчётом

functions:
  torque_left(moment, strength): T_ult * sqrt(max(1 - (moment / strength)^2, 0))

quantities:
  M_twisted:
    title: {en: ultimate moment, ru: предельный изгибающий момент}
    symbol: M_0
    unit: kN·m
    for: load
    # Not Mult, which keeps the lesser of the two as long as that carries M alone.
    formula: >-
      if round_contour then sum(Rs * As_at_face for bars) * depth_between_corners
      else max(M_with_compressed, M_without_compressed)
  Mz_twisted:
    title: {en: ultimate moment across b, ru: предельный изгибающий момент из плоскости}
    symbol: M_z,0
    unit: kN·m
    for: load
    formula: Ns_face * (2 * b0 - b)
  T_with_M:
    title: {en: torque allowed together with M, ru: допустимый крутящий момент при совместном действии с M}
    symbol: T_M
    unit: kN·m
    number: "8.78"
    formula: torque_left(M, M_twisted)
  T_with_Mz:
    title: {en: torque allowed together with Mz, ru: допустимый крутящий момент при совместном действии с Mz}
    symbol: T_Mz
    unit: kN·m
    number: "8.78"
    formula: torque_left(Mz, Mz_twisted)
  N_twisted:
    title: {en: axial force that the concrete or the bars carry alone, ru: "продольная сила, воспринимаемая одним бетоном или одной арматурой"}
    symbol: N_0
    unit: kN
    for: load
    # A pull is shared between the faces by the lever rule; in a tee, the weaker face is given all of it.
    formula: >-
      if N > 0 then Rb * b * h
      else min(Ns_face for bars if face != side) * (if is_tee then 1 else (h - a_upper - a_lower) / (h / 2 - min(a_upper, a_lower)))
  torque_share:
    title: {en: share of the strength that the torque uses, ru: "доля прочности, используемая крутящим моментом"}
    symbol: k_T
    for: load
    formula: abs(T) / min(T_strut, T_ult, min(T_ult for bars if face != side))
  section_share:
    title: {en: share of the normal section's strength that is used, ru: коэффициент использования нормального сечения}
    symbol: k_NM
    formula: >-
      if normal_method == model then 1 / load_factor_ult
      else if normal_method == compression then N * e_to_far_bars / M_about_far_bars
      else if normal_method == short_column then N / N_short_column
      else if normal_method == central_tension then abs(N) / N_tie
      else out_of_scope(torsion_with_axial_force)
  shares_with_section:
    title: {en: the torque's share plus the normal section's, ru: сумма долей кручения и нормального сечения}
    symbol: Σk_1
    for: load
    formula: torque_share + max(section_share for bending_plane if normal_method != unloaded)
  shares_with_ellipse:
    title: {en: "the share of T with M by (8.78), plus those of Mz and N", ru: "сумма долей: T и M по (8.78), Mz и N"}
    symbol: Σk_2
    for: load
    formula: >-
      (if M == 0 then torque_share else sqrt(torque_share^2 + (M_design_main / M_twisted)^2))
      + sum(abs(M_design) for bending_plane if across_b) / Mz_twisted + abs(N) / N_twisted
  ellipse_reaches:
    title: {en: M stretches one known face, ru: момент M растягивает одну определённую грань}
    type: condition
    quiet: true
    for: load
    formula: N <= 0 or (not buckles and all(e_static >= e_accidental for bending_plane if not across_b))
  least_shares:
    title: {en: the lesser sum of the shares, ru: меньшая из сумм долей}
    symbol: Σk
    for: load
    formula: >-
      if not (known(ellipse_reaches) and ellipse_reaches and known(shares_with_ellipse)) then shares_with_section
      else if known(shares_with_section) then min(shares_with_section, shares_with_ellipse) else shares_with_ellipse
  torsion_shares:
    title: {en: "sum of the shares, which decides only up to one", ru: "сумма долей, если она не больше единицы"}
    symbol: Σk
    quiet: true
    for: load
    formula: >-
      if not known(least_shares) or least_shares <= 1 then least_shares
      else if N == 0 then out_of_scope(torsion_with_two_moments) else out_of_scope(torsion_with_axial_force)
  torsion_reached:
    title: {en: the other forces leave room for the torque, ru: остальные усилия оставляют запас на кручение}
    type: condition
    quiet: true
    for: load
    formula: (N == 0 and not biaxial) or torsion_shares <= 1

rules:
  interaction:
    title: {en: Torque with a bending moment, ru: Крутящий момент вместе с изгибающим}
    for: [bars, load]
    when: twisted and M != 0 and N == 0 and (stretched or face == contour)
    require: abs(T) <= T_with_M
    method: limit_forces
  interaction_across:
    title: {en: Torque with the moment Mz, ru: Крутящий момент вместе с моментом Mz}
    for: load
    when: twisted and Mz != 0 and N == 0
    require: abs(T) <= T_with_Mz
    method: limit_forces
  with_other_forces:
    title: {en: Torque with an axial force or two moments, ru: Крутящий момент вместе с продольной силой или двумя моментами}
    for: load
    when: twisted and (N != 0 or biaxial)
    require: torsion_shares <= 1

example_member: {type: beam, b: 300, h: 600, cover: 30, concrete: B25, Rb: 10, steel: A400, bottom: 2d14, top: 2d14, stirrups: 2d10@100 A400}
examples:
  - {given: {loads: [{T: 20, M: 30}]}, expect: {interaction bottom: pass 0.571264, interaction top: not_applicable}, working: 20/(40.7235·√(1 − (30/58.7317)²))}
  - {given: {loads: [{T: 35.01, M: -30}]}, expect: {interaction top: pass 1}, working: 40.7235·√(1 − (30/58.7317)²)}
  - {given: {loads: [{T: -30, M: 50}]}, expect: {interaction: fail 1.40417}, working: 30/(40.7235·√(1 − (50/58.7317)²))}
  - {given: {loads: [{T: 1, M: 60}]}, expect: {interaction: fail}, working: 60 > 58.7317}
  - {given: {loads: [{T: 1}, {T: 1, M: 1, N: 1}]}, expect: {interaction: not_applicable}, working: M = 0; N ≠ 0}
  - given: {b: 400, h: 400, bottom: , top: , bars: 8d12, loads: [{T: 10, M: 30}]}
    expect: {interaction: pass 0.36904, interaction_across: not_applicable}
    working: M_0 = 350·339.3·328 = 38.95; T_0 = 42.49
  - {given: {loads: [{T: 10, Mz: 20}, {T: 10, Mz: 20, N: 1}]}, expect: {interaction_across 1: pass 0.38494, interaction_across 2: not_applicable}, working: "M_z,0 = 350·307.9·226 = 24.35; T_0 = 45.53"}
  - {given: {loads: [{T: 25.9778, Mz: -20}]}, expect: {interaction_across: pass 1}, working: 45.53·√(1 − (20/24.35)²)}
  - {given: {loads: [{T: -1, Mz: 25}]}, expect: {interaction_across: fail}, working: 25 > 24.35}
  - {given: {b: 400, h: 400, bottom: , top: , bars: 8d12, loads: [{T: 10}]}, expect: {interaction: not_applicable}, working: M = 0}
  - {given: {loads: [{T: 20, N: -100}]}, expect: {with_other_forces: pass 0.955126}, values: {shares_with_section long: 0.955126, shares_with_ellipse long: 0.955126}, working: 20/40.7235 + 100/215.51}
  - given: {Rb: 5, loads: [{T: -13.5, N: -107.756628018}]}
    expect: {with_other_forces: pass 1}
    values: {torsion_reached long: true}
    working: 13.5/27 + 107.757/215.513
  - {given: {loads: [{T: 20, N: -111}]}, expect: {with_other_forces: out_of_scope}, working: 20/40.7235 + 111/215.51 > 1}
  - given: {loads: [{T: 10, M: 30, N: -20}]}
    expect: {with_other_forces: pass 0.659559}
    working: √((10/40.7235)² + (30/58.7317)²) + 20/215.51
  - given: {loads: [{T: 20, M: 30, Mz: -2}, {T: 20, M: 50, Mz: 2}]}
    expect: {with_other_forces 1: pass 0.790722, with_other_forces 2: out_of_scope}
    working: √((20/40.7235)² + (30/58.7317)²) + 2/24.35; 0.983 + 0.082 > 1
  - given: {l0: 1000, loads: [{T: 10, N: 900}, {T: 5, N: 600, M: 120}, {T: 20, N: 18, M: 30}]}
    expect: {with_other_forces 1: pass 0.741711, with_other_forces 2: pass 0.953322, with_other_forces 3: pass 0.725988}
    working: 10/40.7235 + 900/(0.9·2015.5); 5/40.7235 + 277.8/334.48; 0.7086 + 0.18/24.35 + 18/1800
  - given: {b: 400, h: 500, cover: , a: 50, Rb: 14.5, l0: 1000, bottom: 2d25, top: 2d25, loads: [{T: 1, N: 20, M: 143}]}
    expect: {with_other_forces: pass 0.9787}
    working: 1/59.84 + 0.962
  - {given: {bf: 900, hf: 100, loads: [{T: 1, N: -1}]}, values: {N_twisted long: 107.757}, working: 350·307.9}
  - given: {l0: 1000, loads: [{N: 1000, M: 20}, {N: 1000, M: 19.9}, {N: 0.0005}, {Mz: 1}]}
    values: {ellipse_reaches long 1: true, ellipse_reaches long 2: false, ellipse_reaches long 3: false, ellipse_reaches long 4: true, N_twisted long 3: 1800}
    working: e_a = 600/30; 10·300·600
  - {given: {loads: [{T: 1, M: 1}, {T: 1, Mz: 1}, {N: -1}]}, expect: {with_other_forces: not_applicable}, working: N = 0}
  - {given: {type: column, loads: [{T: 1, N: 1}]}, expect: {with_other_forces: no_data}, working: "l_0 = ?"}
  - given: {b: 400, h: 400, cover: , a: 50, a_top: 50, Rb: 14.5, steel: A500, bottom: 2d16, top: 2d16, loads: [{T: 1, M: 53}]}
    values: {M_twisted short: 58.5855}
    working: 435·402.1·(350 − 30.16/2) > 53.16
