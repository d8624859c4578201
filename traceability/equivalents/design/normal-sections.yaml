bar_places:
  "row_depth: row_number > 1 [as >=]": The first row has no gap outside it either way.
  "row_depth: 1 in row_number > 1 [moved]": Row numbers are whole.
  "group_layout: false [flipped]": A group without bars has no rows of its own.
  "group_layout: 1 in spans_b + 1 [moved]": A count of bars is rounded to a whole number.
  "group_layout: 1 in spans_b + 1 [moved] (2)": A count of bars is rounded to a whole number.
  "group_layout: 1 in spans_h - 1 [moved]": A count of bars is rounded to a whole number.
  "group_layout: 0 in bar_at(0, h / 2 - a, As) [moved]": A millimetre sideways in a strip a metre wide changes no figure that is reported.
  "group_layout: 0 [moved]": A millimetre sideways in a strip a metre wide changes no figure that is reported.
loads:
  "balance_tolerance: 0.0001 [moved]": The solver balances a thousand times closer, or returns nothing.
bending_planes:
  "M_plane: 0 in Mz != 0 [moved]": Without Mz the resultant is the size of M either way.
