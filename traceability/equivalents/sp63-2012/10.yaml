10.3.5:
  "ds_red: bundle > 1 [as >=]": For one bar both branches give its diameter.
10.3.25:
  "l_an_full: reduction > 0 [as >=]": At zero both branches give the same length.
10.3.30:
  "l_lap: reduction > 0 [as >=]": At zero both branches give the same length.
