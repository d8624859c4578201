clause: "8.1.12"
title: {en: Over-reinforced sections, ru: Переармированные сечения}
summary:
  en: The compressed zone should not be deeper than the boundary depth. If it is, the ultimate moment is taken at the boundary depth.
  ru: Высоту сжатой зоны рекомендуется держать не больше граничной. Если она больше, предельный момент считают при граничной высоте.
topics: [strength, bending]

quantities:
  x_limited:
    title: {en: depth of the compressed zone that counts, ru: расчётная высота сжатой зоны}
    symbol: x
    unit: mm
    for: load
    formula: min(x_balance, xi_R * h0)

rules:
  compressed_zone:
    title: {en: Relative depth of the compressed zone, ru: Относительная высота сжатой зоны}
    for: [bars, load]
    level: recommended
    when: pure_bending and stretched
    require: xi <= xi_R

example_member: {type: beam, b: 300, h: 600, a: 40, concrete: B15, steel: A400, top: none, loads: [{M: 100}]}
examples:
  - {given: {bottom: 2d25+1d18}, expect: {compressed_zone: pass 0.6312}, working: 188.53/560/0.5333}
  - {given: {bottom: 4d25, b: 300.781}, expect: {compressed_zone: pass 1}, working: 687223/(7.65·300.781) = 298.67}
  - given: {bottom: 4d32}
    expect: {compressed_zone: fail 1.6427}
    values: {Mult long: 281.488}
    working: 490.61/298.67; 7.65·300·298.67·(560 − 149.33)
