clause: "6.13"
title: {en: Conductivity of linings, ru: Теплопроводность огнеупоров и теплоизоляции}
summary:
  en: >-
    Table 6.2 gives the conductivity of 54 dry materials by their mean temperature, and their limits. Moist and at up to
    100 °C, refractories conduct 20 % more and insulation 10 % more.
  ru: >-
    В таблице 6.2 даны теплопроводность 54 сухих материалов по их средней температуре и пределы их применения. При
    естественной влажности и температуре до 100 °C она выше на 20 % у огнеупоров и на 10 % у теплоизоляции.
topics: [materials, heat]

tables:
  lining_conductivity_table:
    number: "6.2"
    title: {en: conductivity of dry linings, ru: теплопроводность сухих огнеупоров и теплоизоляции}
    unit: W/m·°C
    keys: [lining_material, t_b]
    between: {lining_material: exact, t_b: linear}
    columns: [50, 100, 300, 500, 700, 900]
    rows:
      1: [0.73, 0.77, 0.88, 1.01, 1.14, 1.27]  # fireclay
      2: [0.13, 0.14, 0.17, 0.20, 0.23, 0.27]  # light fireclay, 400 to 1300 kg/m3
      3: [0.23, 0.24, 0.29, 0.34, 0.38, 0.43]
      4: [0.34, 0.35, 0.42, 0.49, 0.56, 0.63]
      5: [0.49, 0.56, 0.58, 0.65, 0.73, 0.81]
      6: [1.60, 1.62, 1.70, 1.78, 1.85, 1.93]  # silica
      7: [0.57, 0.58, 0.64, 0.70, 0.75, 0.81]  # light silica
      8: [1.79, 1.80, 1.86, 1.90, 1.95, 2.01]  # kaolin
      9: [1.76, 1.74, 1.68, 1.65, 1.60, 1.55]  # high alumina
      10: [6.00, 5.90, 5.36, 4.82, 4.30, 3.75]  # magnesite
      11: [4.02, 3.94, 3.60, 3.28, 2.94, 2.60]  # periclase-chromite
      12: [2.74, 2.71, 2.54, 2.36, 2.18, 2.01]  # chrome-magnesite
      13: [0.56, 0.59, 0.70, 0.81, -, -]  # clay brick
      14: [0.09, 0.10, 0.13, 0.15, 0.18, -]  # foamed diatomite
      15: [0.10, 0.11, 0.14, 0.16, 0.19, -]
      16: [0.12, 0.13, 0.19, 0.23, 0.28, -]  # diatomite
      17: [0.14, 0.15, 0.21, 0.25, 0.30, -]
      18: [0.05, 0.06, 0.11, 0.15, -, -]  # stitched mineral wool
      19 20: [0.05, 0.06, 0.11, 0.16, -, -]
      21: [0.05, 0.07, 0.13, -, -, -]  # bonded mineral wool
      22 23: [0.05, 0.07, 0.11, -, -, -]
      24: [0.05, 0.06, 0.12, 0.18, 0.24, 0.31]  # kaolin wool
      25: [0.06, 0.07, 0.13, 0.19, 0.25, 0.35]
      26: [0.06, 0.07, 0.14, -, -, -]  # glass fibre
      27: [0.07, 0.08, 0.10, 0.12, -, -]  # perlite-phosphogel
      28: [0.08, 0.09, 0.11, 0.14, -, -]
      29: [0.08, 0.09, 0.14, 0.16, -, -]
      30: [0.07, 0.09, 0.13, 0.16, -, -]  # perlite-cement
      31: [0.08, 0.10, 0.14, 0.17, -, -]
      32: [0.09, 0.11, 0.15, 0.18, -, -]
      33: [0.08, 0.09, 0.12, 0.16, 0.19, -]  # perlite-ceramic
      34: [0.09, 0.10, 0.13, 0.17, 0.20, -]
      35: [0.10, 0.11, 0.14, 0.18, 0.21, -]
      36: [0.11, 0.12, 0.15, 0.19, 0.22, -]
      37: [0.07, 0.08, 0.10, 0.12, -, -]  # calcium silicate
      38: [0.06, 0.07, 0.10, 0.14, 0.17, 0.21]  # silica fibre
      39: [0.08, 0.09, 0.11, -, -, -]  # sovelite
      40: [0.09, 0.10, 0.12, -, -, -]
      41: [0.08, 0.09, 0.11, 0.13, -, -]  # vulcanite
      42: [0.08, 0.09, 0.11, 0.14, -, -]
      43: [0.09, 0.10, 0.12, 0.14, -, -]
      44: [0.08, 0.09, 0.13, -, -, -]  # foam glass
      45: [0.09, 0.11, 0.16, 0.21, -, -]  # asbestos-vermiculite
      46: [0.10, 0.11, 0.16, 0.21, -, -]
      47: [0.10, 0.12, 0.17, 0.22, -, -]
      48: [0.11, 0.12, 0.15, 0.19, 0.22, 0.29]  # mullite-silica fibre
      49: [-, -, -, -, -, -]  # diatomite crumb: the printed row starts below still air
      50: [0.07, 0.09, 0.14, 0.20, 0.26, 0.31]  # expanded vermiculite
      51: [0.08, 0.09, 0.15, 0.21, 0.27, 0.32]
      52: [0.08, 0.10, 0.15, 0.21, 0.27, 0.33]
      53: [0.17, 0.18, 0.21, 0.24, -, -]  # asbozurite
      54: [0.16, 0.18, 0.20, 0.22, -, -]  # asbestos board
  lining_limit_table:
    number: "6.2"
    title: {en: limit temperature of linings, ru: предельная температура огнеупоров и теплоизоляции}
    unit: °C
    keys: [lining_material]
    between: {lining_material: exact}
    rows:
      21 22 23: 400
      26: 450
      39 40 44: 500
      18 19 20 27 28 29 30 31 32 37 41 42 43 45 46 47 54: 600
      33 34 35 36: 875
      14 15 16 17 49 53: 900
      24 25 50 51 52: 1100
      2 48: 1150
      38: 1200
      3: 1270
      4: 1300
      5: 1400
      7: 1550

quantities:
  lambda_lining:
    title: {en: conductivity of the layer, ru: теплопроводность слоя}
    symbol: λ
    unit: W/m·°C
    for: lining
    formula: >-
      if given(lining_conductivity) then lining_conductivity
      else if given(lining_mix) then lambda_concrete
      else lining_conductivity_table[lining_material, t_conducting] * (if not still_moist then 1
      else if lining_material <= 13 then 1.2 else 1.1)

example_member: {type: wall, h: 200, t_inside: 100, t_outside: 100, linings: [{material: 13, thickness: 120}, {material: 14, thickness: 65}, {composition: 33, thickness: 50}]}
examples:
  - given: {}
    values: {lambda_lining lining 1: 0.59, lambda_lining lining 2: 0.1, lambda_lining lining 3: 0.22}
    working: t = 100
  - given: {moist: true}
    values: {lambda_lining lining 1: 0.708, lambda_lining lining 2: 0.11, lambda_lining lining 3: 0.286}
    working: 1.2·0.59; 1.1·0.1; 1.3·0.22
