clause: "6.2.2"
title: {en: Kinds and diameters of reinforcement, ru: Виды и диаметры арматуры}
summary:
  en: Hot-rolled and heat-treated bars (A) are 6 to 50 mm, cold-worked ones (B, Вр) 3 to 16 mm, and strand (K) 6 to 18 mm.
  ru: Горячекатаная и термоупрочнённая арматура (А) бывает диаметром 6–50 мм, холоднодеформированная (В, Вр) — 3–16 мм, канаты (К) — 6–18 мм.
topics: [detailing, materials]

tables:
  thinnest:
    title: {en: smallest diameter of the kind, ru: наименьший диаметр для вида арматуры}
    unit: mm
    keys: [steel]
    rows:
      A240 A400 A500 A600 A800 A1000: 6
      B500 Vr500 Vr1200 Vr1300 Vr1400 Vr1500 Vr1600: 3
      K1400 K1500 K1600 K1700 K1800 K1900: 6
  thickest:
    title: {en: largest diameter of the kind, ru: наибольший диаметр для вида арматуры}
    unit: mm
    keys: [steel]
    rows:
      A240 A400 A500 A600 A800 A1000: 50
      B500 Vr500 Vr1200 Vr1300 Vr1400 Vr1500 Vr1600: 16
      K1400 K1500 K1600 K1700 K1800 K1900: 18

quantities:
  is_smooth:
    title: {en: plain round bars, ru: гладкая арматура}
    type: condition
    formula: steel == A240

rules:
  bar_diameter:
    title: {en: The bars' diameter exists for their kind, ru: Диаметр стержней предусмотрен для этого вида арматуры}
    for: bars
    when: placed
    require: d_min >= thinnest[steel] and d <= thickest[steel]
  stirrup_diameter:
    title: {en: The stirrups' diameter exists for their kind, ru: Диаметр хомутов предусмотрен для этого вида арматуры}
    when: stirrups_placed
    require: &stirrup_exists dsw >= thinnest[stirrup_steel] and dsw <= thickest[stirrup_steel]
  punching_diameter:
    title: {en: The punching bars' diameter exists for their kind, ru: Диаметр стержней в зоне продавливания предусмотрен для этого вида арматуры}
    for: punching
    when: given(shear_steel) and has_stirrups
    require: *stirrup_exists

example_member: {type: beam, top: none}
examples:
  - {given: {steel: A400, bottom: 2d50+1d6, stirrups: 2d6@200 A240}, expect: {bar_diameter: pass, stirrup_diameter: pass}, working: 6 ≤ d ≤ 50}
  - {given: {steel: B500, bottom: 2d16, stirrups: 2d16@200 B500}, expect: {bar_diameter: pass, stirrup_diameter: pass}, working: 16 ≤ 16}
  - {given: {steel: B500, bottom: 2d18, stirrups: 2d5@200 A240}, expect: {bar_diameter: fail, stirrup_diameter: fail}, working: 18 > 16; 5 < 6}
  - {given: {steel: A400, bottom: 2d12+1d5, stirrups: 2d18@200 B500}, expect: {bar_diameter: fail, stirrup_diameter: fail}, working: 5 < 6; 18 > 16}
  - given: {type: slab, top: , punching: [{shear_steel: d6@50 A240}, {shear_steel: d5@50 A240}, {shear_steel: none}]}
    expect: {punching_diameter 1: pass, punching_diameter 2: fail, punching_diameter 3: not_applicable}
    working: 6 ≥ 6; 5 < 6
