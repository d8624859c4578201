clause: "10.3.30"
title: {en: Lap length, ru: Длина нахлёстки}
summary:
  en: >-
    The factor for a compressed lap rises from 0.9 to 1.2 as the share lapped in one section goes from a half (a quarter for plain
    bars) to all.
  ru: >-
    Коэффициент для сжатого стыка растёт от 0,9 до 1,2, когда доля стыков в одном сечении увеличивается от половины
    (для гладких стержней — от четверти) до всех стержней.
topics: [detailing, laps]

quantities:
  alpha_lap:
    replaces: true
    where: stress == compression
    title: {en: lap factor, ru: коэффициент длины нахлёстки}
    symbol: α_2
    for: lap
    formula: if is_smooth then interpolate(share, 25 % -> 0.9, 100 % -> 1.2) else interpolate(share, 50 % -> 0.9, 100 % -> 1.2)

example_member: {type: column, steel: A500}
examples:
  - given: {laps: [{stress: compression, share: 50}, {stress: compression, share: 75}, {stress: compression, share: 100}, {share: 50}]}
    values: {alpha_lap lap 1: 0.9, alpha_lap lap 2: 1.05, alpha_lap lap 3: 1.2, alpha_lap lap 4: 1.2}
    working: 0.9 + 0.3·25/50
  - {given: {steel: A240, laps: [{stress: compression, share: 50}]}, values: {alpha_lap: 1}, working: 0.9 + 0.3·25/75}
