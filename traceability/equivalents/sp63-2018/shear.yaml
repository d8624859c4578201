8.1.33:
  "C_shear: k_concrete < 1 [as <=]": At 1 both editions' formulas are the same.
  "Qb: k_concrete < 1 [as <=]": At 1 both editions' formulas are the same.
8.1.34:
  "phi_n: N_shear > 0 [as >=]": Without an axial force the factor is 1 either way.
