clause: piles
title: {en: Piles and their soil, ru: Сваи и грунт}
summary:
  en: >-
    A cast pile is taken as bored, and a precast one as made in a factory. The soil, the group and the joint with the cap
    give a pile's effective length where l0 is not given. The soil is the weakest one above the depth of fixity.
  ru: >-
    Монолитная свая считается буронабивной, сборная — заводской. Если l0 не задана, расчётная длина сваи определяется по
    грунту, кусту и сопряжению с ростверком. Указывается самый слабый грунт выше уровня условной заделки.

options:
  pile_concreting:
    dry_clay: {en: "dry, in clay, without casing", ru: насухо в глинистом грунте без крепления стенок}
    dry_cased: {en: "dry, with a casing or hollow auger", ru: насухо с обсадной трубой или полым шнеком}
    wet_cased: {en: "in water, with a casing or hollow auger", ru: в воде с обсадной трубой или полым шнеком}
    slurry: {en: under slurry or water pressure, ru: под глинистым раствором или давлением воды}
  pile_soil:
    coarse_fragments: {en: coarse fragments with sand, ru: крупнообломочный грунт}
    gravelly_sand: {en: gravelly sand, ru: песок гравелистый}
    coarse_sand: {en: coarse sand, ru: песок крупный}
    medium_sand: {en: medium sand, ru: песок средней крупности}
    fine_sand: {en: fine sand, ru: песок мелкий}
    silty_sand: {en: silty sand, ru: песок пылеватый}
    sandy_loam: {en: sandy loam, ru: супесь}
    clay: {en: clay or loam, ru: глина или суглинок, also: [loam, глина, суглинок]}
  pile_head:
    rigid: {ru: жёсткое}
    hinged: {ru: шарнирное}

fields:
  pile_concreting:
    title: {en: how a bored pile is concreted, ru: способ бетонирования буронабивной сваи}
    type: pile_concreting
    types: [pile]
    default: slurry
  aggregate_size:
    title: {en: size of a bored pile's coarse aggregate, ru: крупность заполнителя буронабивной сваи}
    symbol: d_g
    unit: mm
    least: {default: 5}
    max: 150
    types: [pile]
  driven:
    title: {en: a driven pile of solid section, ru: забивная свая сплошного сечения}
    type: condition
    types: [pile]
    default: false
  pile_soil:
    title: {en: weakest soil round the pile, ru: самый слабый грунт вокруг сваи}
    type: pile_soil
    types: [pile]
  void_ratio:
    title: {en: void ratio of a sand, ru: коэффициент пористости песка}
    symbol: e
    max: 3
    types: [pile]
  liquidity_index:
    title: {en: liquidity index of a clayey soil, ru: показатель текучести глинистого грунта}
    symbol: I_L
    min: -5
    max: 5
    types: [pile]
  pile_count:
    title: {en: piles in the group, ru: число свай в кусте}
    symbol: n
    whole: true
    types: [pile]
  pile_spacing:
    title: {en: mean distance between the piles' axes, ru: среднее расстояние между осями свай}
    symbol: l_m
    unit: mm
    least: {default: 300}
    types: [pile]
  free_length:
    title: {en: length of the pile between the cap and the ground, ru: длина сваи от подошвы ростверка до поверхности грунта}
    symbol: l_f
    unit: mm
    min: 0
    least: {default: 50}
    types: [pile]
    default: 0
  rock_depth:
    title: {en: depth of the rock that a bored pile is fixed in, ru: "глубина скального грунта, в который заделана буровая свая"}
    symbol: h_r
    unit: mm
    least: {default: 300}
    types: [pile]
  pile_head:
    title: {en: joint of the pile with its cap, ru: сопряжение сваи с ростверком}
    type: pile_head
    types: [pile]
    default: hinged
  cap_held:
    title: {en: soil or other foundations hold the cap sideways, ru: ростверк упирается в грунт или в соседние фундаменты}
    type: condition
    types: [pile]
    default: false

quantities:
  bored:
    title: {en: a bored pile, ru: буронабивная свая}
    type: condition
    for: member
    formula: type == pile and construction == cast

refusals:
  driven_and_cast:
    when: given(driven) and driven and construction == cast
    fields: [driven]
    message: {en: a driven pile is not cast in place, ru: забивная свая не может быть монолитной}
    hint: {en: "Add construction: precast.", ru: "Добавьте construction: precast."}

examples:
  - {given: {type: pile}, values: {bored: true}, working: —}
  - {given: {type: pile, construction: precast}, values: {bored: false}, working: —}
  - {given: {type: column}, values: {bored: false}, working: —}
  - {given: {type: pile, driven: true}, expect: {driven_and_cast: raised}, working: —}
