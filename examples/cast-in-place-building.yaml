# A nine-storey cast-in-place frame over a basement car park, checked by SP 63 and the guide.
# The design and its forces are invented. Seven members carry a mistake that reviewers often find: see "Mistake".
# The rest comply, though some do not follow a recommendation or the author's advice.
format: 1
project: Nine-storey cast-in-place building
codes: [sp63-2012, guide]
defaults: {concrete: B30, steel: A500, exposure: indoor}

members:
  # Foundations. The groundwater is weakly aggressive.
  - {id: Blinding, type: blinding, concrete: B7.5, exposure: soil, h: 100}
  - &raft
    id: R-1 field
    mark: R-1
    type: raft
    concrete: B30 W8 F150
    exposure: soil
    aggressive_liquid: weak
    h: 800
    cover: 45
    bottom_x: d25@200
    bottom_y: d25@200
    top_x: d25@200
    top_y: d25@200
    loads: [{name: ULS-1, M: -520, Q: 210}]
  - <<: *raft
    id: R-1 under core
    bottom_x: d25@200+d25@200
    bottom_y: d25@200+d25@200
    loads: [{name: ULS-1, M: 1150, Q: 330}]
  # Mistake: the top mesh was chosen by strength, and is under a raft's 0.3 %.
  - {<<: *raft, id: R-2 car park, mark: R-2, h: 600, top_x: d16@200, top_y: d16@200, loads: [{name: ULS-1, M: -170, Q: 120}]}
  - &footing
    id: F-1 porch
    type: footing
    exposure: soil
    h: 450
    cover: 40
    tension: bottom
    bottom_x: d14@200
    bottom_y: d14@200
    top_x: none
    top_y: none
    loads: [{name: ULS-1, M: 85, Q: 130}]
  # Mistake: the blinding was dropped, and the cover stayed at 40 mm.
  - {<<: *footing, id: F-2 ramp, exposure: soil_no_blinding}
  - &pile
    id: P-1
    type: pile
    concrete: B30 W8
    exposure: soil
    D: 600
    cover: 70
    bars: 8d20
    stirrups: 2d10@200 A240
    pile_concreting: dry_cased
    pile_soil: clay
    liquidity_index: 0.4
    pile_count: 9
    pile_spacing: 1800
    pile_head: rigid
    loads: [{name: ULS-1, N: 1500, M: 60}]
    laps: [{d: 20, length: 800, stress: compression, share: 100}]
  - {<<: *pile, id: P-2, D: 800, bars: 12d20, pile_concreting: wet_cased, pile_count: 4, pile_spacing: 2400}
  - {id: P-3 porch, type: pile, construction: precast, exposure: soil, b: 300, h: 300, cover: 42, bars: 4d14, stirrups: 2d6@200 A240,
     driven: true, pile_soil: fine_sand, void_ratio: 0.7, pile_count: 4, pile_spacing: 900}

  # Columns and pylons.
  - &column
    id: C-1 basement
    mark: C-1
    type: column
    fire: R120
    b: 500
    h: 500
    length: 3600
    supports: flexible_flexible
    cover: 40
    bars: 8d28
    stirrups: 3d8@200 A240
    loads: [{name: ULS-1, N: 3900, N_long: 3200, M: 70, M_long: 55}]
    laps: [{d: 28, length: 1100, stress: compression, share: 100}]
  - &upper_column
    <<: *column
    id: C-1 floors 1-3
    length: 3300
    bars: 8d22
    loads: [{name: ULS-1, N: 3300, N_long: 2700, M: 80, M_long: 65}]
    laps: [{d: 22, length: 850, stress: compression, share: 100}]
  - &top_column
    <<: *upper_column
    id: C-1 floors 4-9
    b: 400
    h: 400
    bars: 4d20
    loads: [{name: ULS-1, N: 1600, N_long: 1300, M: 55, M_long: 45}]
    stirrups: 2d8@300 A240
    laps: [{d: 20, length: 800, stress: compression, share: 100, tie_spacing: 150}]
  - {<<: *column, id: C-2 basement, mark: C-2, b: 400, h: 400, loads: [{name: ULS-1, N: 2600, N_long: 2100, M: 45, M_long: 35}]}
  # Mistake: the ties run through the lap at their ordinary spacing.
  - {<<: *top_column, id: C-2 floors 1-9, mark: C-2, laps: [{d: 20, length: 800, stress: compression, share: 100}]}
  - {id: C-3 lobby, type: column, fire: R120, D: 500, l0: 5300, cover: 40, bars: 8d20, stirrups: 2d8@200 A240}
  - {id: C-4 porch, type: column, exposure: outdoor, b: 300, h: 300, l0: 4200, cover: 40, bars: 4d16, stirrups: 2d6@200 A240}
  - &pylon
    id: PL-1 basement
    mark: PL-1
    type: pylon
    fire: R120
    b: 300
    h: 1000
    l0: 2900
    cover: 35
    bars: 12d20
    stirrups: 2d8@200 A240
    legs_across: 4
    loads: [{name: ULS-1, N: 3400, N_long: 2800, M: 210, M_long: 120}]
  - {<<: *pylon, id: PL-1 floors 1-9, l0: 2650, bars: 12d16, loads: [{name: ULS-1, N: 2900, N_long: 2400, M: 180, M_long: 100}]}

  # Walls.
  - &wall
    id: W-1 core basement
    mark: W-1
    type: wall
    fire: REI120
    h: 250
    l0: 2900
    cover: 25
    vertical: d16@200
    horizontal: d10@200
    stirrups: d6@200x400 A240
  - {<<: *wall, id: W-1 core floors 1-9, h: 200, l0: 2650, vertical: d12@200}
  - {<<: *wall, id: W-2 stair, mark: W-2, h: 200, l0: 2650, vertical: d12@200, stirrups: d6@400x400 A240}
  - {<<: *wall, id: W-3 retaining, mark: W-3, concrete: B30 W8 F150, exposure: soil, aggressive_liquid: weak, h: 300, cover: 40, horizontal: d12@200}
  # Mistake: a retaining wall with the cover of an indoor one.
  - {<<: *wall, id: W-4 ramp, mark: W-4, exposure: soil}
  - {<<: *wall, id: W-5 parapet, mark: W-5, fire: , exposure: outdoor, h: 160, l0: 2400, cover: 30, vertical: d12@200, horizontal: d10@200}

  # Beams.
  - &span
    id: B-1 span
    mark: B-1
    type: beam
    fire: R90
    b: 400
    h: 600
    cover: 35
    bottom: 4d22
    top: 2d16
    stirrups: 2d8@300 A240
    to_support: 2d22
    loads: [{name: ULS-1, M: 280, Q: 60}]
  - &support
    <<: *span
    id: B-1 support
    bottom: 2d22
    top: 4d25
    stirrups: 4d10@150 A240
    to_support:
    loads: [{name: ULS-1, M: -360, Q: 270}]
    anchorages: [{d: 25, length: 1100}]
  - {<<: *span, id: B-2 span, mark: B-2, b: 300, h: 500, bottom: 3d20, top: 2d14, to_support: 2d20, loads: [{name: ULS-1, M: 150, Q: 35}]}
  # Mistake: the top bars are anchored by 30 diameters, a rule of thumb from the days of A400.
  - <<: *support
    id: B-2 support
    mark: B-2
    b: 300
    h: 500
    bottom: 2d20
    top: 3d22
    stirrups: 2d10@150 A240
    loads: [{name: ULS-1, M: -180, Q: 140}]
    anchorages: [{d: 22, length: 660}]
  # Mistake: 30 mm of cover satisfies SP 63, but not R120 in a beam this narrow.
  - {<<: *span, id: B-3 car park, mark: B-3, fire: R120, b: 250, h: 500, cover: 30, bottom: 2d25, top: 2d14, to_support: 2d25,
     loads: [{name: ULS-1, M: 150, Q: 30}]}
  - {<<: *span, id: B-4 landing, mark: B-4, fire: R60, b: 250, h: 400, bottom: 2d18, top: 2d12, stirrups: 2d8@150 A240, to_support: 2d18,
     loads: [{name: ULS-1, M: 60, Q: 65}]}
  - {id: B-5 lintel, type: beam, b: 200, h: 300, cover: 30, bottom: 2d12, top: 2d12, stirrups: 2d6@100 A240, loads: [{name: ULS-1, M: 18, Q: 35}]}

  # Slabs and stairs.
  - &slab
    id: S-1 span
    mark: S-1
    type: slab
    fire: REI90
    span_ratio: 1.2
    h: 200
    cover: 25
    bottom_x: d12@200
    bottom_y: d12@200
    top_x: d10@200
    top_y: d10@200
    loads: [{name: ULS-1 x, M: 31, Q: 15}, {name: ULS-1 y, direction: y, M: 24, Q: 12}]
  - {<<: *slab, id: S-1 support, top_x: d10@200+d14@200, top_y: d10@200+d12@200,
     loads: [{name: ULS-1 x, M: -62, Q: 58}, {name: ULS-1 y, direction: y, M: -47, Q: 50}]}
  # Mistake: the added top bars were left off the drawing.
  - {<<: *slab, id: S-2 support, mark: S-2, stirrups: none, loads: [{name: ULS-1 x, M: -48, Q: 45}]}
  - {<<: *slab, id: S-3 corridor, mark: S-3, span_ratio: , h: 180, cover: 30, bottom_x: d10@200, bottom_y: d10@200, loads: [{name: ULS-1, M: 14, Q: 20}]}
  - {<<: *slab, id: S-4 balcony, mark: S-4, fire: , span_ratio: , exposure: outdoor, h: 180, cover: 30, top_x: d12@200, bottom_x: d10@200,
     bottom_y: d8@200 A400, loads: [{name: ULS-1, M: -22, Q: 26}]}
  - {<<: *slab, id: RS-1 span, mark: RS-1, type: roof_slab, h: 220}
  - {<<: *slab, id: RS-1 support, mark: RS-1, type: roof_slab, h: 220, top_x: d10@200+d14@200, loads: [{name: ULS-1, M: -70, Q: 62}]}
  - &podium
    <<: *slab
    id: PS-1 span
    mark: PS-1
    type: podium_slab
    exposure: indoor_humid
    fire: REI150
    h: 300
    cover: 30
    bottom_x: d16@200
    bottom_y: d16@200
    top_x: d12@200
    top_y: d12@200
    loads: [{name: ULS-1, M: 92, Q: 40}]
  - {<<: *podium, id: PS-1 support, top_x: d12@200+d20@200, top_y: d12@200+d20@200, loads: [{name: ULS-1, M: -170, Q: 120}]}
  - {id: ST-1 flight, type: stair, fire: R60, h: 160, cover: 25, bottom_x: d12@150, bottom_y: d10@200, top_x: none, top_y: none,
     loads: [{name: ULS-1, M: 27, Q: 30}]}
  - {id: ST-1 landing, type: stair, fire: R60, h: 180, cover: 25, bottom_x: d12@200, bottom_y: d10@200, top_x: d10@200, top_y: d10@200,
     loads: [{name: ULS-1, M: 21, Q: 34}]}
