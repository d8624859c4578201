9.1.8:
  "loss_shrinkage: sigma_bp_bars < 0 [as <=]": The stress is exactly zero only when no prestress is left to lose.
  "loss_shrinkage: sigma_bp_bars < 0 [as <=] (2)": The stress is exactly zero only when no prestress is left to lose.
9.1.11:
  "I_transfer: 0 [moved]": One square millimetre of bars at mid-depth changes no figure shown.
  "compression: sigma_bp > 0 [as >=]": It only decides whether a face with no stress is listed as passing.
  "compression: 0 in sigma_bp > 0 [moved]": It only decides whether a face with next to no stress is listed as passing.
9.2.3:
  "tie_reserve: model_utilisation * cracking_factor > 1 [as >=]": No section has a strength exactly equal to its cracking force.
9.2.7:
  "x_greatest: 0 [moved]": A zone under 1 mm deep gets the greatest factor either way.
9.2.14:
  "passive_layout: 0 [moved]": One millimetre sideways changes no figure shown.
9.3.11:
  "psi_s: Mcrc < 0 [as <=]": No section has a cracking moment of exactly zero.
  "psi_s: 0 in Mcrc < 0 [moved]": It shifts a threshold by one newton-millimetre, far below any load.
9.3.14:
  "y_whole_short: 0 [moved]": One square millimetre of bars at mid-depth changes no figure shown.
  "y_whole_long: 0 [moved]": One square millimetre of bars at mid-depth changes no figure shown.
  "deflection: e0p < 0 [as <=]": It only moves prestress exactly on the centroid out of scope.
  "deflection: 0 in e0p < 0 [moved]": It only moves prestress within 1 mm of the centroid out of scope.
