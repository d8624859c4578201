cover:
  "y_bars: rows > 1 [as >=]": &one_row With one row there is no gap, so both branches agree.
  "y_bars: 1 in rows > 1 [moved]": *one_row
  "gap_of_rows: 1e-9 in max(gaps_to_centroid, 1e-9) [moved]": It only keeps a single row from dividing by zero.
layout:
  "reach: rows > 1 [as >=]": *one_row
  "reach: 1 in rows > 1 [moved]": *one_row
