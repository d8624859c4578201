6.1.12:
  "gamma_b5: exposure == outdoor [reversed]": Both branches give 1; they differ in the assumption that a result lists.
10.3.5:
  "ds_red: bundle > 1 [as >=]": &one_bar A bundle of one bar has that bar's diameter.
  "ds_red: 1 in bundle > 1 [moved]": *one_bar
10.3.15:
  "bend_spacing: 0 [moved]": It stands for no spacing, and the spacing along the depth always exceeds it.
10.3.25:
  "l_an_full: reduction > 0 [as >=]": &no_reduction At zero both branches give the same length.
10.3.30:
  "l_lap: reduction > 0 [as >=]": *no_reduction
