8.1.33:
  "C_shear: k_concrete < 1 [as <=]": At 1 both editions' formulas are the same.
  "Qb: k_concrete < 1 [as <=]": At 1 both editions' formulas are the same.
  "Qb: 0 in C_shear > 0 [moved]": A projection of a millimetre gives the upper bound too.
8.1.34:
  "phi_n: N_shear > 0 [as >=]": Without an axial force the factor is 1 either way.
