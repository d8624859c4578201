clause: "10.3.30"
title: {en: Lap length, ru: Длина нахлёстки}
summary:
  en: >-
    Bars up to 40 mm may be lapped. A lap is 0.9 of the basic anchorage length in compression and 1.2 in tension, rising to
    2 as the share lapped in one section goes from a half (a quarter for plain bars) to all. Extra anchoring may justify
    up to 30 % less. It is never under 20 diameters, 250 mm or 0.4 of the unreduced length. Transverse steel in a tension
    lap carries half of the lapped force; lapped bars lie within 4 diameters, and laps at least 2 diameters and 30 mm apart.
  ru: >-
    Внахлёст стыкуют стержни до 40 мм. Длина перепуска равна 0,9 базовой длины анкеровки при сжатии и 1,2 при растяжении;
    коэффициент растёт до 2, когда доля стыков в одном сечении увеличивается от половины (для гладких — от четверти) до
    всех стержней. Дополнительная анкеровка уменьшает длину не более чем на 30 %. Она всегда не меньше 20 диаметров, 250 мм
    и 0,4 полной длины. Поперечная арматура растянутого стыка несёт половину его усилия; стыкуемые стержни лежат не дальше
    4 диаметров, соседние стыки — не ближе 2 диаметров и 30 мм.
topics: [detailing, laps]

quantities:
  alpha_lap:
    title: {en: lap factor, ru: коэффициент длины нахлёстки}
    symbol: α
    for: lap
    formula: >-
      if stress == compression then 0.9
      else if is_smooth then interpolate(share, 25 % -> 1.2, 100 % -> 2)
      else interpolate(share, 50 % -> 1.2, 100 % -> 2)
  lap_reduction_max:
    title: {en: greatest shortening of the lap, ru: наибольшее уменьшение длины нахлёстки}
    symbol: Δ_max
    unit: "%"
    for: lap
    formula: if end == welded or (end_is_bent and not is_smooth) then 30 % else 0
  l_lap_formula:
    title: {en: lap length by the formula, ru: длина нахлёстки по формуле}
    symbol: l_l
    unit: mm
    for: lap
    number: "10.5"
    formula: alpha_lap * l0_an * area_ratio
  l_lap:
    title: {en: lap length needed, ru: требуемая длина нахлёстки}
    symbol: l_l,req
    unit: mm
    for: lap
    formula: >-
      max(if reduction > 0 then l_lap_formula * (1 - min(reduction, lap_reduction_max)) else l_lap_formula,
          0.4 * alpha_lap * l0_an, 20 * d, 250 mm)
  Asw_in_lap:
    title: {en: transverse steel within the lap, ru: поперечная арматура в пределах стыка}
    symbol: A_sw,l
    unit: mm2
    for: lap
    formula: >-
      if given(lap_Asw) or is_plate then lap_Asw
      else if has_stirrups then Asw * floor(detail_length / sw) else 0

rules:
  diameter:
    title: {en: Diameter of a lapped bar, ru: Диаметр стыкуемого стержня}
    for: lap
    require: d <= 40 mm
  length:
    title: {en: Lap length, ru: Длина нахлёстки}
    for: lap
    require: detail_length >= l_lap
    covers: [lap]
  reduction:
    title: {en: Shortening of a lap, ru: Уменьшение длины нахлёстки}
    for: lap
    when: reduction > 0
    require: reduction <= lap_reduction_max
  transverse_steel:
    title: {en: Transverse steel within a lap, ru: Поперечная арматура в пределах стыка}
    for: lap
    when: (given(lapped_bars) or given(lap_Asw)) and stress == tension
    require: Rsw * Asw_in_lap >= 0.5 * lapped_bars * Rs * As_bar
  offset:
    title: {en: Distance between the lapped bars, ru: Расстояние между стыкуемыми стержнями}
    for: lap
    when: given(offset)
    require: offset <= 4 * d
  gap:
    title: {en: Distance to the next lap, ru: Расстояние до соседнего стыка}
    for: lap
    when: given(lap_gap)
    require: lap_gap >= max(2 * d, 30 mm)

unchecked:
  laps:
    when: not plain and not any(true for lap)
    fields: [laps]
    message: {en: "Laps (10.3.29, 10.3.30)", ru: "Стыки внахлёстку (10.3.29, 10.3.30)"}
  lap_layout:
    for: lap
    when: not (given(offset) and given(lap_gap) and (given(lapped_bars) or stress == compression))
    fields: [count, offset, gap]
    message: {en: Transverse steel and distances within laps (10.3.30), ru: Поперечная арматура и расстояния в стыках (10.3.30)}

example_member: {type: beam, concrete: B25, steel: A500, gamma_b1: 1, stirrups: 2d10@100 A240}
examples:
  - given: {laps: [{d: 20, length: 1000, share: 50, count: 2, offset: 40, gap: 50}]}
    expect: {diameter: pass 0.5, length: pass 0.9943, transverse_steel: pass 0.5118, offset: pass 0.5, gap: pass 0.8}
    working: 1.2·828.6/1000; 136.66/(170·157.08·10); 40/80; 40/50
  - {given: {laps: [{d: 20, length: 900, share: 50}]}, expect: {length: fail 1.1048, offset: not_applicable}, working: 994.3/900}
  - {given: {laps: [{d: 20, length: 1300, share: 75}]}, expect: {length: fail 1.0198}, working: 1.6·828.6/1300}
  - {given: {laps: [{d: 20, length: 1300}]}, expect: {length: no_data}, working: 994 < 1300 < 1657}
  - {given: {laps: [{d: 20, length: 750, stress: compression}]}, expect: {length: pass 0.9943}, working: 0.9·828.6/750}
  - {given: {laps: [{d: 12, length: 600, share: 50, steel: A240, end: hook}]}, expect: {length: pass 0.9778}, working: 1.4667·400/600}
  - {given: {laps: [{d: 20, length: 400, share: 50, area_ratio: 0.1}]}, expect: {length: pass 1}, working: 20·20/400}
  - {given: {laps: [{d: 20, length: 600, share: 100, area_ratio: 0.1}]}, expect: {length: fail 1.1048}, working: 0.4·2·828.6/600}
  - {given: {laps: [{d: 10, length: 240, share: 50, area_ratio: 0.1, gap: 25}]}, expect: {length: fail 1.0417, gap: fail 1.2}, working: 250/240; 30/25}
  - {given: {laps: [{d: 20, length: 800, share: 50, end: bend, reduction: 20}]}, expect: {length: pass 0.9943, reduction: pass 0.6667}, working: 0.8·994.3/800}
  - {given: {laps: [{d: 40, end: welded, reduction: 30, offset: 160, gap: 80}]}, expect: {diameter: pass 1, reduction: pass 1, offset: pass 1, gap: pass 1}, working: 40/40; 30/30; 160/160; 80/80}
  - {given: {laps: [{d: 20, length: 800, share: 50, reduction: 20}]}, expect: {length: fail 1.2429, reduction: fail}, working: 994.3/800}
  - {given: {laps: [{d: 45, offset: 200}]}, expect: {diameter: fail 1.125, offset: fail 1.1111}, working: 45/40; 200/180}
  - {given: {laps: [{d: 20, count: 2, Asw: 803.879}]}, expect: {transverse_steel: pass 1}, working: 136659/170 = 803.88}
  - {given: {stirrups: 2d8@200 A240, laps: [{d: 20, length: 1100, count: 2}]}, expect: {transverse_steel: fail 1.5993}, working: 136.66/(170·100.53·5)}
  - {given: {laps: [{d: 20}]}, expect: {reduction: not_applicable}, working: —}
  - {given: {stirrups: none, laps: [{d: 20, length: 1100, count: 2}]}, values: {Asw_in_lap: 0}, working: —}
  - given: {stirrups: none, laps: [{d: 12, length: 600, stress: compression, offset: 0, gap: 50}]}
    expect: {reduction: not_applicable, laps: quiet, lap_layout: quiet}
    values: {Asw_in_lap lap: 0}
    working: no stirrups and no shortening; a compressed lap needs no count of bars
