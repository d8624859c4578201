clause: "8.1.57"
title: {en: Wall elements, ru: Плоские элементы стен}
summary:
  en: >-
    In its plane an element carries each axial force, and the product of the two margins must cover the in-plane shear squared;
    that shear also has limits for the concrete and for the bars. Out of its plane it is checked by 8.1.54, with the accidental
    eccentricity and, for the vertical force of a wall or a slab that gives its effective length, the effect of deflection.
  ru: >-
    В своей плоскости элемент воспринимает каждую продольную силу, а произведение двух запасов должно быть не меньше квадрата
    сдвигающей силы; для неё есть и пределы по бетону и по арматуре. Из плоскости элемент проверяется по 8.1.54 со случайным
    эксцентриситетом, а для вертикальной силы в стене и для плиты с заданной расчётной длиной — и с учётом прогиба.
topics: [strength, bending]

quantities:
  layer_spans:
    title: {en: the strip along this layer can buckle, ru: полоса вдоль слоя может терять устойчивость}
    type: condition
    quiet: true
    for: layer
    formula: if type == wall then layer_axis == x else given(l0) or given(length) or assume(l0, false)
  layer_slender:
    title: {en: deflection counts in this direction, ru: в этом направлении учитывается прогиб}
    type: condition
    formula: N_layer > 0 and layer_spans and deflection_counts
  e0_layer:
    title: {en: initial eccentricity, ru: начальный эксцентриситет}
    symbol: e_0
    unit: mm
    quiet: true
    formula: if M_layer < 0 then e_accidental - e_static else e_initial
  M1_layer:
    title: {en: moment about the layer, ru: момент относительно слоя}
    symbol: M_1
    unit: kN·m
    quiet: true
    formula: M1_whole
  phi_l_layer:
    title: {en: factor for long-term load, ru: коэффициент длительности нагрузки}
    symbol: φ_l
    quiet: true
    formula: phi_duration
  D_layer:
    title: {en: stiffness at the limit state, ru: жёсткость в предельной стадии}
    symbol: D
    unit: kN·m2
    quiet: true
    formula: D_ultimate
  Ncr_layer:
    title: {en: critical force, ru: условная критическая сила}
    symbol: N_cr
    unit: kN
    quiet: true
    formula: N_critical
  layer_buckles:
    title: {en: the force reaches the critical one, ru: сила достигает критической}
    type: condition
    quiet: true
    formula: known(layer_slender and N_layer >= Ncr_layer) and layer_slender and N_layer >= Ncr_layer
  eta_layer:
    title: {en: factor for deflection, ru: коэффициент влияния прогиба}
    symbol: η
    quiet: true
    formula: if layer_slender then eta_deflection else 1
  M_layer_design:
    title: {en: design moment, ru: расчётный момент}
    symbol: M_d
    unit: kN·m
    formula: if N_layer <= 0 then M_layer else if e0_layer > 0 then N_layer * e0_layer * eta_layer else N_layer * e0_layer
  z_layer:
    title: {en: mid-plane to the layer, ru: от срединной плоскости до слоя}
    symbol: z
    unit: mm
    for: layer
    formula: h0_layer - h / 2
  M_about_layer:
    title: {en: ultimate moment about the layer, ru: предельный момент относительно слоя}
    symbol: M_ult,z
    unit: kN·m
    formula: M_layer_ult + N_layer * z_layer
  N_layer_straight:
    title: {en: force allowed without deflection, ru: предельная сила без учёта прогиба}
    symbol: N_0
    unit: kN
    formula: M_about_layer / (ea_layer + z_layer)
  # The lesser root of N·(e_a/(1 − N/N_cr) + z) = M_ult,z: η is that of the ultimate force itself.
  N_layer_ult:
    title: {en: force allowed at the accidental eccentricity, ru: предельная сила при случайном эксцентриситете}
    symbol: N_ult,e
    unit: kN
    formula: >-
      if layer_slender
      then 2 * N_layer_straight * Ncr_layer / (N_layer_straight + Ncr_layer
        + sqrt((Ncr_layer - N_layer_straight)^2 + 4 * N_layer_straight * Ncr_layer * ea_layer / (ea_layer + z_layer)))
      else N_layer_straight
  Nt_shell:
    title: {en: ultimate force in tension, ru: предельная растягивающая сила}
    symbol: N_t,ult
    unit: kN
    formula: sum(Rs * As_counted for bars if axis == plane_axis and placed)
  Nc_shell:
    title: {en: ultimate force in compression, ru: предельная сжимающая сила}
    symbol: N_c,ult
    unit: kN
    formula: min(N_layer_ult for layer if layer_axis == plane_axis and M_layer >= 0)
  N_shell_ult:
    title: {en: ultimate axial force, ru: предельная продольная сила}
    symbol: N_ult
    unit: kN
    formula: if N_shear > 0 then Nc_shell else Nt_shell
  N_margin:
    title: {en: margin left by the axial force, ru: запас по продольной силе}
    symbol: ΔN
    unit: kN
    formula: max(min(N_shell_ult - abs(N_shear), Nt_shell + N_shear), 0)
  Nxy_margin:
    title: {en: in-plane shear that the margins allow, ru: "сдвигающая сила, допустимая по запасам"}
    symbol: N_xy,0
    unit: kN
    for: shell_load
    number: "8.110"
    formula: sqrt(min(N_margin for plane if not second_plane) * min(N_margin for plane if second_plane))
  Nbxy_ult:
    title: {en: in-plane shear that the concrete carries, ru: предельная сдвигающая сила по бетону}
    symbol: N_bxy,ult
    unit: kN
    number: "8.114"
    formula: 0.3 * Rb * A
  Nsxy_ult:
    title: {en: in-plane shear that the bars carry, ru: предельная сдвигающая сила по арматуре}
    symbol: N_sxy,ult
    unit: kN
    number: "8.115"
    formula: 0.5 * sum(Nt_shell for plane)

rules:
  stability:
    title: {en: Axial force against the critical force, ru: Продольная сила и условная критическая сила}
    for: [shell_load, layer]
    when: shell_checked and layer_slender and layer_checked
    require: N_layer < Ncr_layer
    covers: [shell_forces]
  axial:
    title: {en: Axial force in a plate element, ru: Продольная сила в плоском элементе}
    for: [shell_load, plane]
    when: shell_checked and N_shear != 0 and not any(layer_buckles for layer)
    require: abs(N_shear) <= N_shell_ult
    <<: &shell {covers: [shell_forces], method: limit_forces}
  interaction:
    title: {en: In-plane shear with axial forces, ru: Сдвигающая сила вместе с продольными}
    for: shell_load
    when: shell_checked and Nxy != 0 and not any(layer_buckles for layer)
    require: abs(Nxy) <= Nxy_margin
    <<: *shell
  sliding:
    title: {en: In-plane shear in a plate element, ru: Сдвигающая сила в плоском элементе}
    for: shell_load
    when: shell_checked and Nxy != 0
    require: abs(Nxy) <= min(Nbxy_ult, Nsxy_ult)
    <<: *shell

example_member: {type: wall, h: 200, l0: 3000, cover: 20, concrete: B25, Rb: 10, Rbt: 1, steel: A400, vertical: d12@200, horizontal: d10@200}
examples:
  - given: {shell_loads: [{Nx: 1000}]}
    expect: {stability: pass 0.22901, axial: pass 0.58873, interaction: not_applicable, sliding: not_applicable}
    values: {M_layer_design: 12.9703}
    working: D = 0.1667·30000·6.667e8 + 0.7·2e5·1131·64²; N_cr = 4366.62
  - given: {shell_loads: [{Nx: 500, Nx_long: 250, Mx: 30, Mx_long: 5}]}
    values: {Ncr_layer shell_load layer: 4807.03, M_layer_design: 33.4827, M1_layer shell_load layer: 62, phi_l_layer shell_load layer: 1.33871, D_layer shell_load layer: 4383.5}
    working: φ_l = 1 + (5 + 16)/(30 + 32); δ_e = 60/200
  - {given: {shell_loads: [{Nx: 50, Nx_long: 100, Mx: 30}]}, values: {Ncr_layer shell_load layer: 1625.06}, working: φ_l = 2; δ_e = 1.5}
  - {given: {shell_loads: [{Nx: 500, Nx_long: -100}]}, values: {Ncr_layer shell_load layer: 8022.03}, working: φ_l = 1}
  - {given: {shell_loads: [{Nx: 4366.63}]}, expect: {stability: fail 1, axial: not_applicable}, working: N = N_cr}
  - {given: {l0: 808, shell_loads: [{Nx: 1000}]}, expect: {stability: not_applicable}, values: {M_layer_design: 10}, working: 808/57.7 = 13.995}
  - {given: {l0: 809, shell_loads: [{Nx: 1000}]}, expect: {stability: pass}, working: 809/57.7 = 14.01}
  - {given: {l0: 800, determinate: true, shell_loads: [{Nx: 1000, Mx: 5}]}, values: {M_layer_design: 15}, working: 1000·(5 + 10)}
  - {given: {shell_loads: [{Nx: 1000, Mx: -15}]}, values: {M_layer_design: -5}, working: 1000·(−15 + 10)}
  - {given: {l0: 7200}, values: {ea_layer: 12}, working: 7200/600}
  - {given: {length: 9000}, values: {ea_layer: 15}, working: 9000/600}
  - {given: {h: 600}, values: {ea_layer: 20}, working: 600/30}
  - {given: {l0: , shell_loads: [{Nx: 1000}, {Ny: 500}]}, expect: {axial 1: no_data, axial 2: pass 0.444483}, working: "l_0 = ?; e = 10 + 75"}
  - {given: {shell_loads: [{Nx: -395.84}]}, expect: {axial: pass 1}, working: 350·1131 = 395.84}
  - {given: {shell_loads: [{Ny: -300}]}, expect: {axial: fail 1.09135}, working: 300/(350·785.4)}
  - {given: {shell_loads: [{Nx: 2000}]}, expect: {axial: fail 1.027}, working: 1947.42·(10·1.805 + 64) = 159.79}
  - given: {shell_loads: [{Nx: -100, Ny: -50, Nxy: -200}]}
    expect: {interaction: pass 0.775384, sliding: pass 0.596365}
    working: 200/√(295.8·224.9); 200/(0.5·350·1916.4)
  - {given: {shell_loads: [{Nxy: 329.866}]}, expect: {interaction: pass 1}, working: √(395.8·274.9)}
  - {given: {shell_loads: [{Nx: 1500, Nxy: 340}]}, expect: {interaction: fail 1.04845, sliding: fail 1.01382}, working: 340/√((1882.57 − 1500)·274.9)}
  - given: {l0: 6000, shell_loads: [{Nx: 900, Nxy: 170}]}
    expect: {axial: pass 0.95082, interaction: fail 1.50281}
    working: N_cr = 1091.65; 946.55·(10·7.523 + 64) = 131.79; 170/√(46.55·274.9)
  - {given: {shell_loads: [{Nx: 100, Nxy: 100}]}, expect: {interaction: pass 0.273052}, working: N_ult = 587.92}
  - {given: {shell_loads: [{Nxy: 340}]}, expect: {interaction: fail 1.0307}, working: 340/√(395.8·274.9)}
  - {given: {Rb: 5, shell_loads: [{Nxy: 300}]}, expect: {sliding: pass 1}, working: 0.3·5·200000 = 300}
  - {given: {shell_loads: [{Mx: 1}]}, expect: {stability: not_applicable, axial: not_applicable}, working: N = 0}
  - {given: {l0: 808.29037687, shell_loads: [{Nx: 1000}]}, expect: {stability: not_applicable}, working: 808.29/57.735 = 14}
  - {given: {shell_loads: [{Nx: -400, Nxy: 1}]}, values: {N_margin: 0}, expect: {interaction: fail}, working: 400 > 395.8}
  - {given: {shell_loads: [{Nx: 1}]}, values: {eta_layer: 1.00023}, working: 1/(1 − 1/N_cr)}
  - {given: {type: slab, vertical: , horizontal: , bottom_x: d12@200, top_x: d12@200, shell_loads: [{Nx: 1000}]}, expect: {stability: pass}, working: l_0 = 3000}
  - {given: {type: slab, l0: , vertical: , horizontal: , bottom_x: d12@200, top_x: d12@200, shell_loads: [{Nx: 1000}]}, expect: {stability: not_applicable}, values: {M_layer_design: 10}, working: 1000·10}
