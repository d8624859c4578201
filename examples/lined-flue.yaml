# A round flue above ground, for gas at 600 °C. Fireclay and diatomite keep its wall of ordinary concrete under 200 °C.
# The temperatures: svod explain lined-flue.yaml wall 4.2
format: 1
project: Lined flue
codes: [sp63-2012, sp27-2011]
members:
  - id: wall
    type: wall
    h: 200
    l0: 3 m
    concrete: B25
    steel: A400
    exposure: indoor
    cover: 30
    vertical: d12@200
    horizontal: d10@200
    stirrups: d6@400x400

    t_inside: 600
    t_outside: 25
    bore: 1.2 m
    linings:  # from the hot side; materials are items of table 6.2
      - {name: fireclay, material: 1, thickness: 115, t_limit: 1300}
      - {name: diatomite, material: 16, thickness: 115}
    thermal_joints:
      - {spacing: 7.5 m, width: 20}

    e_t: 2  # the thermal bow, whose formula is damaged in our source
    determinate: true
    loads:
      - {name: own weight and cover slab, N: 120, M: 6}
