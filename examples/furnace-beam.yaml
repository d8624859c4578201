# A simply supported floor beam over a furnace: 180 °C underneath and 60 °C on top, so its tension bars are the hot ones.
# The heated strengths: svod explain furnace-beam.yaml span 7.8
format: 1
project: Beam over a furnace
codes: [sp63-2012, sp27-2011]
members:
  - id: span
    type: beam
    b: 300
    h: 600
    span: 6 m
    determinate: true
    concrete: B30
    steel: A400
    exposure: indoor
    cover: 45
    bottom: 4d20
    top: 2d14
    stirrups: 2d8@200 A240
    to_support: 2d20

    t_bottom: 180
    t_top: 60
    heating: long

    loads:
      - {name: design, M: 150, M_long: 120, Q: 100, Q_long: 80}
      - {name: service, state: sls, M: 110, M_long: 70}
    eps_crack: 0.0003  # the thermal terms of (8.10), which are damaged in our source
    anchorages:
      - {name: at the wall, d: 20, length: 1000, t: 90}
