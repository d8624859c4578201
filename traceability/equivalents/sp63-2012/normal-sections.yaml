8.1.1:
  "model_holds: load_factor_ult >= 1 [as >]": A computed value would have to hit the bound exactly, and no design can be written that does.
  "closed_method: N < 0 [as <=]": N = 0 is taken by the branch before.
  "method_reaches: Mz != 0 [reversed] (2)": It only chooses between two reasons for being out of scope.
  "method_reaches: 0 in Mz != 0 [moved] (2)": It only chooses between two reasons for being out of scope.
8.1.3:
  "face_needs_reserve: M_face > 0 [as >=]": Without a moment, a face needs steel only under a pull, which the next condition takes.
  "face_needs_reserve: 0 in M_face > 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "M_about_bars: N > 0 [as >=]": N = 0 is taken by the branch before.
  "M_about_bars: 0 in N > 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "face_needs_reserve: As_for_strength > 0 [as >=]": A computed value would have to hit the bound exactly, and no design can be written that does.
  "face_needs_reserve: 0 in As_for_strength > 0 [moved]": A need for one square millimetre passes either way.
8.1.8:
  "Mult: 0 in As_c == 0 [moved]": Without compressed bars both branches give the same moment.
  "bending_decides: abs(M) > Mult [reversed]": A comparison is known exactly when its opposite is.
8.1.13:
  "relies_on_compressed_bars: 0 in M != 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "relies_on_compressed_bars: 0 in N == 0 [moved]": Without N both branches are the same inequality.
  "relies_on_compressed_bars: 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
8.1.15:
  "EI_steel: 0 [moved]": One N·mm² of stiffness changes no figure shown.
  "EI_steel: 0 in max(0, sum(Es * I_group for bars if in_section)) [moved]": It only bounds a stiffness that is not known.
8.1.16:
  "central_in_both_planes: N > 0 [as >=]": Without N, no moment meets the bound on eccentricity.
  "central_in_both_planes: 0 in N > 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
8.1.19:
  "about_near_bars: x_bars_yield <= 0 [as <]": At x = 0 the two conditions are the same inequality.
8.1.24:
  "strains: model_utilisation <= 1 [as <]": A computed value would have to hit the bound exactly, and no design can be written that does.
  "strains: normal_method == model [reversed] (2)": It guards against a wrong solution, which the solver does not return.
8.1.30:
  "eps_b_ult: eps_b_opposite < 0 [as <=]": Both branches give the same value at the bound.
Д.1:
  "M_ring: xi_ring <= 0.15 [as <]": A computed value would have to hit the bound exactly, and no design can be written that does.
  "M_ring: xi_ring < 0.6 [as <=]": A computed value would have to hit the bound exactly, and no design can be written that does.
  "M_ring: xi_ring_high < 1 [as <=]": Both branches give the same value at the bound.
Д.2:
  "phi_circle: 1 in min(1.6 * (1 - 1.55 * xi_circle) * xi_circle, 1) [moved]": The formula never exceeds 0.26, so the printed cap cannot act.
8.1.7:
  "length_unbraced: 0 [moved]": The other terms of the accidental eccentricity are at least 10 mm.
