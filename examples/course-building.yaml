# Members of a 16-storey braced frame, from a university course guide worked by SP 63.13330.2012.
# It does not comply: among other faults, the girder's 22 mm bars have 19 mm of cover, the slabs are released at 10 MPa,
# and the stirrups of the second slab are at 100 mm.
#
# NOT STATED marks what the guide does not tell; such a field is left out, and the report asks for it.
# INFERRED marks a value that we worked out from what it does tell.
format: 1
project: Course project, 16-storey building
codes: [sp63-2012]
defaults:
  exposure: indoor                  # INFERRED from a humidity of 40-75 %

members:
  # A prestressed hollow-core slab, under the lighter of two live loads.
  # NOT STATED: its top mesh, and any meshes or bearing plates at its ends.
  - id: slab-1
    <<: &hollow_core
      type: beam
      construction: precast
      h: 220
      bf: 1460
      bf_bottom: 1490
      voids: 7
      void_d: 159
      span: 5690
      supports: pinned_pinned
      determinate: true
      concrete: B20
      steel: B500
      gamma_b1: 1.0                 # as the guide takes it
      a: 30
      prestress: 480
      tensioning: electrothermal
      curing_difference: 0          # the mould is heated with the slab
      Rbp: 10
    bottom: 6d10 A600
    stirrups: none
    deflection_ratio: 200
    deflection_for: appearance
    M_transfer: 20.64               # INFERRED from its own weight of 5.1 kN/m
    loads:
      - {name: support, Q: 30.95, q: 10.88}
      - {name: midspan, M: 44.03}
      - {name: midspan in service, state: sls, M: 37.27, M_long: 31.36}

  # The same slab under the heavier live load. It has stirrups near its ends only.
  - id: slab-2-support
    <<: *hollow_core
    mark: slab-2
    bottom: 6d12 A600
    stirrups: 4d5@100 B500 welded
    tension: bottom
    loads:
      - {name: support, Q: 45.66, q: 16.05}

  - id: slab-2-span
    <<: *hollow_core
    mark: slab-2
    bottom: 6d12 A600
    stirrups: none
    deflection_ratio: 200
    deflection_for: appearance
    M_transfer: 20.64               # INFERRED, as above
    loads:
      - {name: midspan, M: 64.96}
      - {name: midspan in service, state: sls, M: 55.48, M_long: 37.72}

  # The girder is an inverted tee. Its ledges are in tension, so only the web is described.
  # NOT STATED: its top bars, and its cover at the sides and top.
  - id: girder-support
    <<: &girder
      mark: girder
      type: beam
      construction: precast
      b: 200
      h: 450
      span: 5730
      determinate: true
      concrete: B30
      steel: A500
      gamma_b1: 1.0                 # as the guide takes it
      tension: bottom
    bottom: 2d22
    a: 30
    stirrups: 2d8@100 A400
    loads:
      - {name: support, Q: 125.5, q: 43.8}

  # Where the stirrups open out, a quarter of the span from the support.
  - id: girder-quarter
    <<: *girder
    bottom: 2d22/2d20
    cover: 19                       # INFERRED: the lower row's axis is at 30
    a: 50
    stirrups: 2d8@300 A400
    loads:
      - {name: quarter span, M: 134.8, Q: 62.8}   # INFERRED from q = 43.8 kN/m

  - id: girder-span
    <<: *girder
    bottom: 2d22/2d20
    cover: 19                       # INFERRED, as above
    a: 50
    stirrups: 2d8@300 A400
    to_support: 2d22
    loads:
      - {name: midspan, M: 179.76}

  # An inner column of the basement. NOT STATED: its cover.
  - id: column
    type: column
    construction: precast
    b: 400
    h: 400
    length: 2950
    supports: pinned_fixed          # INFERRED from the guide's factor of 0.7
    concrete: B50
    steel: A500
    bars: 4d25
    stirrups: 2d8@350 A240          # INFERRED: one hoop
    loads:
      - {name: basement, N: 4661.1, N_long: 4495.4}   # INFERRED: N_long, from the guide's table of loads

  # The pad under that column, at the column's face, where all three steps count.
  - id: footing
    type: footing
    h: 1050
    concrete: B25
    steel: A500
    exposure: soil                  # INFERRED: the guide does not say whether there is blinding
    a: 50                           # INFERRED to be to the lower layer
    bottom_x: d18@200
    bottom_y: d18@200
    top_x: none
    top_y: none
    stirrups: none
    tension: bottom
    loads:
      - {name: column face, M: 469.2}                 # 1829.8 over a width of 3.9 m
      - {name: column face along y, M: 469.2, direction: y}

  # A separate example in the guide. NOT STATED: its spans and loads.
  - id: flat-slab-span
    <<: &flat_slab
      mark: flat-slab
      type: slab
      flat: true
      h: 200
      concrete: B25
      steel: A400
    cover: 29                       # INFERRED from a mean effective depth of 160
    bottom_x: d10@200+d12@400
    bottom_y: d10@200+d12@400
    top_x: d10@200
    top_y: d10@200
    stirrups: none
    tension: bottom

  - id: flat-slab-column
    <<: *flat_slab
    cover: 29                       # INFERRED, as above
    cover_top: 20                   # INFERRED: this gives the mean effective depth of 160 to within 1 mm
    bottom_x: d10@200
    bottom_y: d10@200
    top_x: d10@200+d22@200
    top_y: d10@200+d22@200
    tension: top
    punching:
      - name: inner column
        cx: 400
        cy: 400
        F: 243.7
        Mx: 2.1
        My: 172
        shear_steel: d6@50 A240     # NOT STATED: the spacing along a row
        first_row: 75
        zone: 275                   # five rows
