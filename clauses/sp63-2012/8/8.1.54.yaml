clause: "8.1.54"
title: {en: Plate elements under moments, ru: Плоские элементы при изгибе и кручении}
summary:
  en: >-
    Each layer carries its bending moment, and the product of the margins left in the two directions must cover the twisting
    moment squared, at the bottom and at the top. The twisting moment also has limits of its own, for the concrete and for the bars
    of each face that it stretches. Axial forces enter the ultimate moments by 8.1.57.
    A layer that would fail as soon as it cracks needs the reserve of 8.1.3 over its moment and axial force.
  ru: >-
    Каждый слой воспринимает свой изгибающий момент, а произведение запасов по двум направлениям у нижней и у верхней грани
    должно быть не меньше квадрата крутящего момента. Для крутящего момента есть и отдельные пределы: по бетону и по арматуре
    каждой растянутой грани. Продольные силы учитываются в предельных моментах по 8.1.57.
    Слою, который разрушается сразу с появлением трещин, нужен запас по 8.1.3 на изгибающий момент и продольную силу.
topics: [strength, bending]

quantities:
  shell_checked:
    title: {en: an ultimate row of a reinforced element, ru: сочетание первой группы для железобетонного элемента}
    type: condition
    quiet: true
    for: shell_load
    formula: state == uls and not plain
  layer_checked:
    title: {en: the layer is not the less stretched one of a symmetric wall, ru: слой не является менее растянутым слоем симметричной стены}
    type: condition
    quiet: true
    formula: type != wall or M_layer >= 0
  Ns_layer:
    title: {en: force in the stretched layer, ru: усилие в растянутом слое}
    symbol: N_s
    unit: kN
    formula: Rs_far * As_far
  Ns_facing:
    title: {en: force in the compressed layer, ru: усилие в сжатом слое}
    symbol: N'_s
    unit: kN
    formula: Rsc_near * As_near
  eps_far_yield:
    title: {en: yield strain of the stretched layer, ru: деформация текучести растянутого слоя}
    symbol: "ε_s,el"
    quiet: true
    for: layer
    formula: sum(eps_s_el for bars if in_layer)
  x_layer_yield:
    title: {en: compressed zone if the layer yields, ru: высота сжатой зоны при текучести слоя}
    symbol: x
    unit: mm
    quiet: true
    formula: x_bars_yield
  x_layer:
    title: {en: depth of the compressed zone, ru: высота сжатой зоны}
    symbol: x
    unit: mm
    quiet: true
    formula: x_axial
  M_both_layers:
    title: {en: ultimate moment with the compressed layer, ru: предельный момент с учётом сжатого слоя}
    symbol: M_ult,s
    unit: kN·m
    formula: >-
      if x_layer_yield <= 0 then M_of_far_bars + N_layer * (h / 2 - a_facing)
      else M_about_far_bars - N_layer * (h0_layer - h / 2)
  x_one_layer:
    title: {en: compressed zone without the compressed layer, ru: высота сжатой зоны без учёта сжатого слоя}
    symbol: x_0
    unit: mm
    formula: min((N_layer + Ns_layer) / (Rb * b), xi_R * h0_layer)
  M_one_layer:
    title: {en: ultimate moment without the compressed layer, ru: предельный момент без учёта сжатого слоя}
    symbol: M_ult,0
    unit: kN·m
    formula: Rb * b * x_one_layer * (h0_layer - x_one_layer / 2) - N_layer * (h0_layer - h / 2)
  M_layer_ult:
    title: {en: ultimate moment about the mid-plane, ru: предельный момент относительно срединной плоскости}
    symbol: M_ult
    unit: kN·m
    formula: >-
      if N_layer == 0 then max(M_both_layers, M_one_layer, 0)
      else if x_one_layer > 0 then max(M_both_layers, M_one_layer) else M_both_layers
  M_margin:
    title: {en: margin left by the bending moment, ru: запас по изгибающему моменту}
    symbol: ΔM
    unit: kN·m
    formula: max(M_layer_ult - M_layer_design, 0)
  margins_bottom:
    title: {en: mean margin at the bottom, ru: средний геометрический запас у нижней грани}
    symbol: ΔM_bot
    unit: kN·m
    for: shell_load
    formula: sqrt(min(M_margin for layer if layer_kind == x_bottom) * min(M_margin for layer if layer_kind == y_bottom))
  margins_top:
    title: {en: mean margin at the top, ru: средний геометрический запас у верхней грани}
    symbol: ΔM_top
    unit: kN·m
    for: shell_load
    formula: sqrt(min(M_margin for layer if layer_kind == x_top) * min(M_margin for layer if layer_kind == y_top))
  margins_crossed:
    title: {en: mean margin of the two stretched layers, ru: средний геометрический запас двух растянутых слоёв}
    symbol: ΔM_xy
    unit: kN·m
    for: shell_load
    formula: >-
      sqrt(min(M_margin for layer if layer_axis == x and M_layer > 0) * min(M_margin for layer if layer_axis == y and M_layer > 0))
  Mxy_margin:
    title: {en: twisting moment that the margins allow, ru: "крутящий момент, допустимый по запасам"}
    symbol: M_xy,0
    unit: kN·m
    for: shell_load
    number: "8.100"
    formula: if Mx * My < 0 then min(margins_bottom, margins_top, margins_crossed) else min(margins_bottom, margins_top)
  Mbxy_ult:
    title: {en: twisting moment that the concrete carries, ru: предельный крутящий момент по бетону}
    symbol: M_bxy,ult
    unit: kN·m
    number: "8.104"
    formula: strut_torque(Rb)
  Msxy_ult:
    title: {en: twisting moment that the bars of a face carry, ru: предельный крутящий момент по арматуре грани}
    symbol: M_sxy,ult
    unit: kN·m
    number: "8.105"
    formula: 0.5 * sum(Rs * As for bars if at_layer_face) * sum(h0 for bars if at_layer_face) / 2
  y_compression:
    title: {en: compressed face to the resultant that balances the layer, ru: "от сжатой грани до равнодействующей, уравновешивающей слой"}
    symbol: y_c
    unit: mm
    formula: if x_one_layer > 0 then x_one_layer / 2 else a_facing
  Ns_needed:
    title: {en: force that strength asks of the layer, ru: "усилие в слое, требуемое по прочности"}
    symbol: N_s,cal
    unit: kN
    formula: (M_layer_design - N_layer * (h / 2 - y_compression)) / (h0_layer - y_compression)
  layer_cracking_share:
    title: {en: share of the cracking forces that acts, ru: доля усилий трещинообразования}
    symbol: S/S_crc
    formula: sum(max(-N_layer / Ncrc, (M_layer - N_layer * e_core) / (Rbt_ser * W_pl)) for bars if in_layer)
  layer_fails_on_cracking:
    title: {en: the layer is weaker than its cracking force, ru: прочность слоя ниже усилия трещинообразования}
    type: condition
    formula: >-
      if N_layer <= 0 then Ns_needed > layer_cracking_share * Ns_layer
      else x_one_layer < xi_R * h0_layer and M_one_layer < sum(Mcrc for bars if in_layer)

rules:
  bending:
    title: {en: Bending moment in a plate element, ru: Изгибающий момент в плоском элементе}
    for: [shell_load, layer]
    when: shell_checked and not layer_buckles and (M_layer > 0 or N_layer != 0) and layer_checked
    require: M_layer_design <= M_layer_ult
    <<: &shell {covers: [shell_forces], method: limit_forces}
  interaction:
    title: {en: Twisting with bending in a plate element, ru: Кручение с изгибом в плоском элементе}
    for: shell_load
    when: shell_checked and Mxy != 0 and not any(layer_buckles for layer)
    require: abs(Mxy) <= Mxy_margin
    <<: *shell
  twisting:
    title: {en: Twisting moment in a plate element, ru: Крутящий момент в плоском элементе}
    for: shell_load
    when: shell_checked and Mxy != 0
    require: abs(Mxy) <= min(Mbxy_ult, min(Msxy_ult for layer if layer_axis == x and (if layer_on_top then top_bent else bottom_bent)))
    <<: *shell
  steel_reserve:
    title: {en: Reserve of steel where cracking means failure (8.1.3), ru: Запас арматуры при разрушении от образования трещин (8.1.3)}
    for: [shell_load, layer]
    when: >-
      shell_checked and layer_checked and (M_layer > 0 or N_layer < 0) and not layer_buckles
      and Ns_needed > 0 and layer_fails_on_cracking
    require: Ns_layer >= reserve_factor * Ns_needed

example_member: {type: slab, h: 200, cover: 20, concrete: B25, Rb: 10, Rbt: 1, steel: A400, bottom_x: d12@200, bottom_y: d12@200, top_x: d10@200, top_y: d10@200}
examples:
  - {given: {shell_loads: [{Mx: 20}]}, expect: {bending: pass 0.615773, interaction: not_applicable, twisting: not_applicable}, working: 197.9·(174 − 19.79/2) = 32.4795}
  - {given: {shell_loads: [{My: 30.1044}]}, expect: {bending: pass 1}, working: 197.9·(162 − 19.79/2) = 30.1045}
  - {given: {shell_loads: [{Mx: -25}, {My: -25}]}, expect: {bending 1: fail 1.08186, bending 2: fail 1.15028}, working: 137.4·(175 − 6.87); 137.4·(165 − 6.87)}
  - {given: {top_x: , top_y: , shell_loads: [{Mx: 20, My: 10, Mxy: 5}]}, expect: {bending: pass 0.615773, interaction: pass, twisting: pass 0.150373}, working: 5/(0.5·350·1131·168)}
  - {given: {bottom_x: d28@100, shell_loads: [{Mx: 100}]}, expect: {bending: pass 0.786446}, working: x = 0.5333·166; 885.3·121.7 + 137.4·141}
  - {given: {concrete: B70, bottom_x: d28@100, shell_loads: [{Mx: 100}]}, values: {xi_R layer: 0.457426}, working: 0.7/(1 + 0.00175/0.0033)}
  - {given: {shell_loads: [{Mx: 20, My: 10, Mxy: -10}]}, expect: {interaction: pass 0.631328}, working: 10/√(12.48·20.10)}
  - {given: {shell_loads: [{Mxy: 22.4104}]}, expect: {interaction: pass 1, twisting: pass 0.959124}, working: √(23.11·21.73); 0.5·350·785.4·170}
  - {given: {shell_loads: [{Mx: 25, My: -15, Mxy: 10}]}, expect: {interaction: fail 1.40907}, working: 10/√(7.48·6.73)}
  - {given: {shell_loads: [{Mx: -15, My: -15, Mxy: 10}]}, expect: {interaction: fail 1.35333}, working: 10/√(8.11·6.73)}
  - {given: {shell_loads: [{Mx: 40, My: 40, Mxy: 1}]}, expect: {interaction: fail}, working: 40 > 32.48}
  - {given: {Rb: 5, shell_loads: [{Mxy: 20}]}, expect: {twisting: pass 1}, working: 0.1·5·200²·1000 = 20}
  - {given: {shell_loads: [{Mxy: -25}]}, expect: {twisting: fail 1.06995}, working: 25/(0.5·350·785.4·170)}
  - {given: {shell_loads: [{Mx: 20, Nx: -100}]}, expect: {bending: pass 0.834769}, working: x_0 = 9.79; 97.9·169.1 + 100·74}
  - {given: {shell_loads: [{My: 5, Ny: -250}]}, expect: {bending: pass 0.56269}, working: 197.9·127 − 250·65}
  - {given: {shell_loads: [{Nx: -280}]}, expect: {bending: fail}, working: 137.4·149 < 280·74}
  - {given: {shell_loads: [{Mx: 40, Nx: 500}]}, expect: {bending: pass 0.612601}, values: {x_layer shell_load layer: 56.048, Ns_facing shell_load layer: 137.445}, working: x = 56.05; 560.5·146 + 137.4·149 − 500·74}
  - {given: {shell_loads: [{Mx: 30, Nx: 1700}]}, expect: {bending: pass 0.699704}, working: x = 148.8; 1488·99.6 + 137.4·149 − 1700·74}
  - given: {steel: A500, top_x: d20@100, shell_loads: [{Mx: 153, Nx: 1700}]}
    expect: {bending: fail 1.01095}
    working: R_sc = 400 under the whole load; 153/151.34
  - {given: {shell_loads: [{Mx: 20, state: sls}]}, expect: {bending: not_applicable}, working: —}
  - {given: {shell_loads: [{Qx: 1}]}, expect: {bending: not_applicable}, working: M = 0}
  - {given: {shell_loads: [{Nx: -280, Mx: 0.1}]}, expect: {bending: fail}, working: 137.4·149 + 0.1 < 280·74}
  - {given: {bottom_x: none, shell_loads: [{Mx: 1}]}, expect: {bending: fail}, values: {M_layer_ult: 0}, working: A_s = 0}
  - {given: {type: wall, l0: 800, bottom_x: , bottom_y: , top_x: , top_y: , vertical: d12@200, horizontal: d10@200, shell_loads: [{Nx: 1000}, {Mx: -20}]}, expect: {bending 1: pass 0.13792, bending 2: pass 0.65573}, working: 1000·10/72.51; 20/30.5}
  - given: &light {bottom_x: d8@250, bottom_y: d8@250, top_x: d8@250, top_y: d8@250, shell_loads: [{Mx: 10}, {Mx: 10.5546}, {Mx: -12}]}
    expect: {steel_reserve 1: pass 0.947453, steel_reserve 2: pass 1, steel_reserve 3: fail 1.13694, bending 3: pass}
    working: M_ult = 12.14 < 13.75; 1.15·10/(0.176 − 0.0035)/70.37
  - given: {<<: *light, shell_loads: [{Nx: -130}, {Mx: 5, Nx: -50}, {Mx: 3, Nx: -71}]}
    expect: {steel_reserve 1: fail 1.06222, steel_reserve 2: pass 0.92916, steel_reserve 3: pass 0.90267}
    working: 1.15·65/70.37; 1.15·56.86/70.37; 1.15·55.24/70.37
  - {given: {<<: *light, shell_loads: [{Mx: 5, Nx: -50}]}, values: {layer_cracking_share: 0.486188}, working: (5 + 50·0.03366)/13.745}
  - {given: {<<: *light, shell_loads: [{Nx: -130}]}, values: {layer_cracking_share: 0.413808}, working: 130/314.16}
  - given: {<<: *light, shell_loads: [{Mx: 12, Nx: 10}, {Mx: 12, Nx: 25}, {Mx: 12, Nx: 30}, {Mx: 0.5, Nx: 10}, {Mx: 80, Nx: 1700}]}
    expect:
      {steel_reserve 1: fail 1.04904, steel_reserve 2: pass, steel_reserve 3: not_applicable, steel_reserve 4: not_applicable,
       steel_reserve 5: not_applicable}
    working: 1.15·64.19/70.37; 14.43 < 14.59; 14.88 > 14.76
  - {given: {<<: *light, bottom_x: d8@220, top_x: d8@220, shell_loads: [{Mx: 13}]}, expect: {steel_reserve: fail 1.08691}, working: 13.755 < 13.788}
  - {given: {<<: *light, bottom_x: d8@215, top_x: d8@215, shell_loads: [{Mx: 13}]}, expect: {steel_reserve: not_applicable}, working: 14.07 > 13.80}
  - {given: {top_x: , top_y: , shell_loads: [{Mx: 20}]}, expect: {steel_reserve: not_applicable}, working: 32.5 > 14}
  - {given: {bottom_x: none, shell_loads: [{Mx: 1}]}, values: {y_compression: 25}, working: x_0 = 0; 20 + 10/2}
