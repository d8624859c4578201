4.3:
  "cyclic: t_swing > 0 [as >=]": A swing of zero is not over 30 % either; the test only spares asking for a temperature.
6.1:
  "t_steel_max: rows > 1 [as >=]": With one row, the outer row is the centroid.
  "t_steel_max: 1 in rows > 1 [moved]": With one row, the outer row is the centroid.
6.24:
  "curvature_cracked: M > 0 [as >=]": Without a moment no bars are stretched, so this branch is not reached.
7.8:
  "x_heated: 0 [moved]": It is only a first guess.
