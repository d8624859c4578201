# What a remedy may change, and the values that can be built. Nothing here is a limit: the rules judge each candidate.
# A field is tried only if the failure's trace passes through it. Lower ranks are offered first; within a rank,
# the field nearest to the requirement.

diameters: [6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40]
spacings: [50, 75, 100, 125, 150, 175, 200, 250, 300, 350, 400, 500, 600]

# By notation. `first` is where to start from when the file says `none`.
notations:
  bars: {rank: 1, first: 2d10}
  layer: {rank: 1, first: d10@200}
  stirrups: {rank: 1, first: 2d6@200}

# By the field's name: the step in its own unit, and how many steps to try down and up.
numbers:
  cover: &cover {rank: 1, step: 5, down: 4, up: 12}
  cover_top: *cover
  cover_side: *cover
  cover_stirrups: *cover
  a_bottom: *cover
  a_top: *cover
  row_gap: *cover
  detail_length: {rank: 1, step: 50, down: 0, up: 40}
  mandrel: {rank: 1, step: 10, down: 0, up: 30}
  first_row: {rank: 1, step: 10, down: 10, up: 10}
  zone: {rank: 1, step: 50, down: 0, up: 20}
  share: {rank: 2, step: 25, down: 3, up: 0}
  lining_thickness: {rank: 2, step: 10, down: 0, up: 20}
  h: &size {rank: 2, step: 50, down: 0, up: 8}
  b: *size
  D: *size

# By the field's name: the values, from the weakest.
classes:
  concrete: {rank: 3, values: [B10, B12.5, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60]}
