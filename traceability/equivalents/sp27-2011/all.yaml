4.3:
  "cyclic: t_swing > 0 [as >=]": A swing of zero is not over 30 % either; the test only spares asking for a temperature.
5.11:
  "t_weakest: 50 °C in max(t_dip, 50 °C) [moved]": &same Below 70 °C the dip is the hottest concrete, so both branches agree.
  "t_weakest: 50 °C in max(t_hottest, 50 °C) [moved]": *same
6.1:
  "t_steel_max: rows > 1 [as >=]": With one row, the outer row is the centroid.
  "t_steel_max: 1 in rows > 1 [moved]": With one row, the outer row is the centroid.
6.24:
  "cracked_through: N < 0 [as <=]": With no force the moment must be zero too, and then no bars are opposite.
7.8:
  "x_heated: 0 [moved]": It is only a first guess.
