8.1.32:
  "strut_share: 0 in Q != 0 [moved]": The test only keeps a zero force out of the trace; its share is zero either way.
  "strut_share: 0 in Qy != 0 [moved]": The test only keeps a zero force out of the trace; its share is zero either way.
  "strut_across: 0 in Q == 0 [moved]": Without Q the sum is the utilisation of the rule itself.
8.1.33:
  "Q_concrete: q_shear > 0 [as >=]": Both branches give the same value at zero.
  "Qb: C_shear > 0 [as >=]": The test only avoids a division by zero.
  "Qb: 0 in C_shear > 0 [moved]": Qb is at its greatest for any projection under 0.6·h0.
  "Qsw: qsw_counted > 0 [as >=]": Both branches give the same value at zero.
  "Qsw: 0 in qsw_counted > 0 [moved]": Stirrups that light never count.
  "shear_share: Q_shear > 0 [as >=]": The test only keeps a zero force out of the trace; its share is zero either way.
  "shear_share: 0 in Q_shear > 0 [moved]": The test only keeps a zero force out of the trace; its share is zero either way.
  "Qsw1: 0 in max(0, qsw_shear * h0_shear) [moved]": The zero only bounds a force that is not told.
  "shear_across: 0 in Q == 0 [moved]": Without Q the sum is the utilisation of the rule itself.
  "Q_inclined: 0 in q_shear == 0 [moved]": Both branches give the same value at zero.
8.1.34:
  "phi_n: N_shear > 0 [as >=]": The branch before it takes zero.
  "phi_n: 0 in N_shear > 0 [moved]": Both branches tend to 1 at zero.
8.1.40:
  "N_twisted: N > 0 [as >=]": Without an axial force its share is zero either way.
  "torsion_shares: N == 0 [reversed]": It only chooses the wording of the reason.
  "torsion_shares: 0 in N == 0 [moved]": It only chooses the wording of the reason.
8.1.42:
  "T_strut_alone: abs(T) > previous [reversed]": Inside known(), a comparison and its reverse are settled together.
  "T_ult_alone: abs(T) > previous [reversed]": Inside known(), a comparison and its reverse are settled together.
  "T_with_M: abs(T) > previous [reversed]": Inside known(), a comparison and its reverse are settled together.
  "T_with_Mz: abs(T) > previous [reversed]": Inside known(), a comparison and its reverse are settled together.
  "T_strut_with_Q: abs(T) > previous [reversed]": Inside known(), a comparison and its reverse are settled together.
  "T_with_Q: abs(T) > previous [reversed]": Inside known(), a comparison and its reverse are settled together.
  "T_with_Qy: abs(T) > previous [reversed]": Inside known(), a comparison and its reverse are settled together.
8.1.46:
  "Mx_punching: 0 in Mx != 0 [moved]": Both branches give the same value at zero.
  "My_punching: 0 in My != 0 [moved]": Both branches give the same value at zero.
8.1.54:
  "M_both_layers: x_layer_yield <= 0 [as <]": Both branches give the same value at zero.
  "M_both_layers: 0 in x_layer_yield <= 0 [moved]": The branches meet at zero, and near it the moment without the compressed layer is the greater.
  "M_layer_ult: x_one_layer > 0 [as >=]": Both branches give the same value at zero.
  "M_layer_ult: 0 in x_one_layer > 0 [moved]": The branches meet at zero.
  "margins_crossed: M_layer > 0 [as >=]": It is used only when neither moment is zero.
  "margins_crossed: M_layer > 0 [as >=] (2)": It is used only when neither moment is zero.
  "margins_crossed: 0 in M_layer > 0 [moved]": It is used only when neither moment is zero.
  "margins_crossed: 0 in M_layer > 0 [moved] (2)": It is used only when neither moment is zero.
  "twisting: layer_axis == x [reversed]": Both layers of a face give the same limit; one is enough.
  "layer_fails_on_cracking: N_layer <= 0 [as <]": Without an axial force both branches compare the ultimate moment with the cracking one.
  "layer_fails_on_cracking: 0 in N_layer <= 0 [moved]": The branches meet at zero.
  "steel_reserve: Ns_needed > 0 [as >=]": The test only keeps out of the report a layer that needs no steel, and would pass.
  "steel_reserve: 0 in Ns_needed > 0 [moved]": The test only keeps out of the report a layer that needs no steel, and would pass.
8.1.57:
  "e0_layer: M_layer < 0 [as <=]": Both branches give the same value at zero.
  "e0_layer: 0 in M_layer < 0 [moved]": The branches meet at zero.
  "layer_buckles: N_layer >= Ncr_layer [reversed]": Inside known() only whether the comparison is decided counts.
  "M_layer_design: e0_layer > 0 [as >=]": Both branches give the same value at zero.
  "M_layer_design: 0 in e0_layer > 0 [moved]": The branches meet at zero.
10.3.13:
  "exceeds_concrete: Q_shear > 0 [as >=]": The test only keeps a zero force out of the trace; its share is zero either way.
  "exceeds_concrete: 0 in Q_shear > 0 [moved]": The test only keeps a zero force out of the trace; its share is zero either way.
