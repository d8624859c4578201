# A small building. Check it with:  svod check FILE
# Bare numbers are mm, MPa, kN and kN·m. A value may carry its own unit: 0.6 m, 18 tf·m.
# "svod show fields" lists every field.
format: 1
project: Office block, level 3
codes: [sp63-2012]

# For every member that does not say otherwise.
defaults:
  concrete: B25
  steel: A500
  exposure: indoor              # or indoor_humid, outdoor, soil, soil_no_blinding

# A member is one cross-section. The sections of one beam share a mark.
members:
  - id: B-1 span
    mark: B-1
    type: beam
    b: 300
    h: 600
    span: 6000
    deflection_ratio: 200       # the limit is span/200
    cover: 35                   # clear, to the longitudinal bars
    bottom: 3d20                # also 2d25+1d18; rows as 3d25/2d25, with row_gap
    top: 2d14
    stirrups: 2d8@300 A240      # legs, diameter, spacing, class
    to_support: 2d20            # the bottom bars that run on to the support
    loads:                      # positive M stretches the bottom
      - {name: ULS-1, M: 180, Q: 40, M_long: 140, Q_long: 30}
      - {name: SLS-1, state: sls, M: 150, M_long: 118}  # service loads, for cracks and deflection

  - id: B-1 support
    mark: B-1
    type: beam
    b: 300
    h: 600
    cover: 35
    bottom: 2d20
    top: 3d22
    stirrups: 2d8@150 A240
    loads:
      - {name: ULS-1, M: -210, Q: 130, M_long: -165, Q_long: 100}
      - {name: SLS-1, state: sls, M: -175, M_long: -138}
    anchorages:
      - {d: 22, length: 1050, stress: tension}

  - id: C-1
    type: column
    b: 400
    h: 400
    l0: 3000                    # effective length
    cover: 40
    bars: 8d20                  # evenly round the contour
    stirrups: 2d8@200 A240
    loads:                      # N is positive in compression
      - {name: ULS-1, N: 1500, M: 45, Q: 20, N_long: 1250, M_long: 35, Q_long: 15}
    laps:
      - {d: 20, length: 900, stress: compression, share: 100}

  - id: W-1
    type: wall
    h: 200
    l0: 3000
    cover: 25                   # to the horizontal bars, which are outermost
    vertical: d12@200           # at each face
    horizontal: d10@200
    stirrups: d6@400x400 A240   # cross ties
    loads:
      - {name: ULS-1, N: 700, M: 10, N_long: 600, M_long: 8}

  - id: S-1
    type: slab                  # plates are per metre of width
    h: 200
    cover: 25                   # to the x layers, which are outermost
    bottom_x: d12@200
    bottom_y: d12@200
    top_x: d12@200+d16@200      # with bars added between
    top_y: d12@200
    stirrups: none              # "none" says there are none; an absent field is not told
    loads:
      - {name: ULS-1, M: 24, M_long: 19}
    punching:                   # at a column of cx by cy
      - {name: at C-1, cx: 400, cy: 400, F: 240, Mx: 12}
