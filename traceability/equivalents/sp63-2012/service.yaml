5.4.3:
  "crack_is_bare: cracking_use > 1 [as >=]": A computed value would have to hit the bound exactly, and no design can be written that does.
  "state_just_cracked: cracking_use > 1 [as >=]": It only picks the rows to solve, and the rows that it adds are not read.
  "state_just_cracked: N > 0 [as >=]": It only picks the rows to solve, and the rows that it adds are not read.
  "state_just_cracked: 0 in N > 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "elastic_bars: 1 [moved]": The search stops at the knee, so the diagram beyond it is never read.
  "elastic_bars: 1 [moved] (2)": The search stops at the knee, so the diagram beyond it is never read.
  "elastic_bars: 0 [moved]": The search stops at the knee, so the diagram beyond it is never read.
  "elastic_state: sigma_edge > 0 [as >=]": With no tension at the edge the solution is not read.
7.1.4:
  "tau_plain: 0 in Qy == 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
8.1.3:
  "reserve_by_model: 0 in Mz != 0 [moved]": Without Mz it adds only the plane across b under its accidental eccentricity, where no bar yields in tension.
  "reserve_by_model: sigma_edge > 0 [as >=]": With no tension at the edge, no bar yields in tension.
  "reserve_by_model: factor_without_reserve >= 1 [as >]": A computed value would have to hit the bound exactly, and no design can be written that does.
  "M_about_bars: 0 in N == 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "As_for_strength: M_about_bars > 0 [as >=]": On the boundary both branches give the same value.
  "As_for_strength: 0 in M_about_bars > 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "face_needs_reserve: N < 0 [as <=]": At N = 0 it repeats the condition before it.
  "reserve_needs_side_bars: sigma_edge > 0 [as >=]": With no tension at all, no face lacks steel.
  "face_needs_reserve: 0 in N < 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
8.2.4:
  "pulled_open: N < 0 [as <=]": Without N, a face that the moment stretches is cracked by that moment or not at all.
  "pulled_open: 0 in N < 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
8.2.10:
  "W_pl_integrated: 0 [moved]": One millimetre unit or newton-millimetre added to a term that is absent changes no figure shown.
  "W_pl_integrated: 0 [moved] (2)": One millimetre unit or newton-millimetre added to a term that is absent changes no figure shown.
  "W_pl_integrated: 0 [moved] (3)": One millimetre unit or newton-millimetre added to a term that is absent changes no figure shown.
8.2.14:
  "may_crack: 0 in M != 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "may_crack: cracking_use_in_plane > 1 [as >=]": A computed value would have to hit the bound exactly, and no design can be written that does.
  "first_crack: sigma_edge > 0 [as >=]": It only picks the rows to solve, and the rows that it adds are not read.
  "cracking_use_in_plane: M_face > 0 [as >=]": It is read only where M is not zero.
  "cracking_use_in_plane: 0 in M_face > 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "section_cracked: whole_load(cracking_use) > 1 [as >=]": A computed value would have to hit the bound exactly, and no design can be written that does.
  "section_cracked: long_term(cracking_use) > 1 [as >=]": A computed value would have to hit the bound exactly, and no design can be written that does.
  "no_cracks: cracking_use > 1 [as >=]": A computed value would have to hit the bound exactly, and no design can be written that does.
  "Mcrc_by_model: 0 [moved]": One millimetre unit or newton-millimetre added to a term that is absent changes no figure shown.
8.2.16:
  "y_cracked: 0 in N == 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "y_cracked: M_face > 0 [reversed]": In pure bending the centroid is on the neutral axis, so both branches agree.
  "y_cracked: M_face > 0 [as >=]": On the boundary both branches give the same value.
  "y_cracked: 0 in M_face > 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "y_cracked: 0 [moved]": One millimetre unit or newton-millimetre added to a term that is absent changes no figure shown.
  "I_zone: 0 [moved]": One millimetre unit or newton-millimetre added to a term that is absent changes no figure shown.
  "sigma_s_crack: 0 in N == 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "sigma_s_crack: M_face > 0 [as >=]": On the boundary both branches give the same value.
  "sigma_s_crack: 0 in M_face > 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
8.2.17:
  "As_holding: N < 0 [as <=]": Without a pull the opposite side is compressed.
  "As_holding: 0 in N < 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "As_holding: eps_far_side > 0 [as >=]": A computed value would have to hit the bound exactly, and no design can be written that does.
  "d_crack: 1 in bundle == 1 [moved]": For single bars of one diameter the other branch gives that diameter too.
  "xt_elastic: 0 in N_section == 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "xt_elastic: Ncrc + N_section > 0 [as >=]": It differs only where the pull is exactly the cracking force, which no written load is.
  "xt_elastic: 0 in Ncrc + N_section > 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
8.2.18:
  "sigma_s_crc: N_section < 0 [as <=] (2)": Without N a stretched face fails the last condition too.
  "sigma_s_crc: 0 in N_section < 0 [moved] (2)": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "sigma_s_crc: cracking_use > 1 [as >=]": On the boundary both branches give the same value.
  "sigma_s_crc: M_face < 0 [as <=]": On the boundary both branches give the same value.
  "sigma_s_crc: 0 in M_face < 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "sigma_s_crc: N_section < 0 [as <=]": Without N the value is read only for a stretched face, which takes the other branch.
  "sigma_s_crc: 0 in N_section < 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "cracking_share: 0 in N_section == 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
8.2.21:
  "deflection_without_Mz: M > 0 [as >=]": A zero moment is already excluded.
  "deflection_without_Mz: 0 in M > 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "deflection_elsewhere: 0 in M != 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "deflection_elsewhere: M < 0 [as <=]": A zero moment is already excluded.
  "deflection_elsewhere: 0 in M < 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
8.2.25:
  "curvature_instant: M_face <= 0 [as <]": On the boundary both branches give the same value.
  "curvature_instant: 0 in M_face <= 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "curvature_instant: 0 in N == 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "curvature_sustained: M_face <= 0 [as <]": On the boundary both branches give the same value.
  "curvature_sustained: 0 in M_face <= 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "curvature_sustained: 0 in N == 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
8.2.26:
  "D_whole_short: 0 [moved]": One millimetre unit or newton-millimetre added to a term that is absent changes no figure shown.
  "D_whole_long: 0 [moved]": One millimetre unit or newton-millimetre added to a term that is absent changes no figure shown.
8.2.28:
  "x_crack: 0 in N == 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
8.2.31:
  "deflection: N <= 0 [as <]": On the boundary both branches give the same value.
  "deflection: 0 in N <= 0 [moved]": It shifts a threshold by one newton or newton-millimetre, far below any load.
  "deflection: bowing_share >= 1 [as >]": At 1 the other branch divides by zero, which is out of scope too.
8.1.29:
  "no_bars: 0 in steel_bars(group_layout, steel_law, 0) [moved]": There are no bars to take that strain.
  "stretched_concrete: load_factor_torn >= 1 [as >]": A computed value would have to hit the bound exactly, and no design can be written that does.
