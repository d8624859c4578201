clause: table 19
title: {en: Stiffness factor of the soil round a pile, ru: Коэффициент пропорциональности грунта}
summary:
  en: >-
    The factor K by the kind of soil (SP 24, table Б.1, second hand): for sands by void ratio, for clayey soils by
    liquidity index. The clayey soils are interpolated between the ends of their ranges, since several printed rows
    between them are wrong. Below a liquidity index of −0.25 the factor rises no further.
  ru: >-
    Коэффициент K по виду грунта (СП 24, табл. Б.1, по справочнику): для песков — по коэффициенту пористости, для глинистых
    грунтов — по показателю текучести. Для глинистых грунтов интерполяция идёт между границами диапазонов, так как часть
    напечатанных промежуточных строк ошибочна. При показателе текучести ниже −0,25 коэффициент больше не растёт.
topics: [slenderness]

tables:
  K_sand:
    title: {en: factor K of sands, ru: коэффициент K для песков}
    unit: kN/m4
    keys: [pile_soil, void_ratio]
    between: {void_ratio: linear}
    columns: [0.55, 0.6, 0.65, 0.7, 0.75, 0.8]
    rows:
      gravelly_sand: [33350, 27817, 22283, 16750, -, -]
      coarse_sand: [10000, 8666, 7333, 6000, -, -]
      medium_sand: [6000, 5333, 4667, 4000, -, -]
      fine_sand: [-, 6000, 5333, 4667, 4000, -]
      silty_sand: [-, 4000, 3588, 3175, 2763, 2350]
  K_clay:
    title: {en: factor K of clays and loams, ru: коэффициент K для глин и суглинков}
    <<: &clayey {unit: kN/m4, keys: [liquidity_index], between: {liquidity_index: linear}}
    rows: {-0.25: 10000, 0: 6000, 0.5: 4000, 0.75: 2350, 1: 1350}
  K_sandy_loam:
    title: {en: factor K of sandy loams, ru: коэффициент K для супесей}
    <<: *clayey
    rows: {-0.25: 6000, 0: 4000, 0.75: 2350}

quantities:
  liquidity_tabulated:
    title: {en: "liquidity index, from the table's first row", ru: "показатель текучести, не ниже первого в таблице"}
    symbol: I_L
    for: member
    formula: max(liquidity_index, -0.25)
  K_soil:
    title: {en: stiffness factor of the soil, ru: коэффициент пропорциональности грунта}
    symbol: K
    unit: kN/m4
    for: member
    givable: true
    min: 100
    max: 100000
    formula: >-
      if pile_soil == coarse_fragments then 33350 kN / (1 m)^4
      else if pile_soil == clay then K_clay[liquidity_tabulated]
      else if pile_soil == sandy_loam then K_sandy_loam[liquidity_tabulated]
      else K_sand[pile_soil, void_ratio]

example_member: {type: pile}
examples:
  - {given: {pile_soil: coarse_fragments}, values: {K_soil: 33350}, working: —}
  - {given: {pile_soil: medium_sand, void_ratio: 0.625}, values: {K_soil: 5000}, working: (5333 + 4667)/2}
  - {given: {pile_soil: medium_sand, void_ratio: 0.72}, values: {K_soil: out_of_scope}, working: 0.72 > 0.7}
  - {given: {pile_soil: clay, liquidity_index: -0.4}, values: {K_soil: 10000, liquidity_tabulated: -0.25}, working: −0.4 ≤ −0.25}
  - {given: {pile_soil: clay, liquidity_index: 0.25}, values: {K_soil: 5000}, working: (6000 + 4000)/2}
  - {given: {pile_soil: clay, liquidity_index: 0.8}, values: {K_soil: 2150}, working: 2350 − 1000·0.05/0.25}
  - {given: {pile_soil: sandy_loam, liquidity_index: 0.25}, values: {K_soil: 3450}, working: 4000 − 1650/3}
  - {given: {pile_soil: sandy_loam, liquidity_index: 0.8}, values: {K_soil: out_of_scope}, working: 0.8 > 0.75}
