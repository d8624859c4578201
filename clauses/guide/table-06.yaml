clause: table 6
title: {en: Least diameters of bars, ru: Минимальные диаметры арматуры}
summary:
  en: >-
    In class KS-3, columns and pylons need 20 mm bars, and walls, beams, slabs and stairs 12 mm. Otherwise 12 mm is
    recommended for cast columns and for cast beams from 400 mm deep, and the manual to SP 63 gives 16 mm for columns.
    Sizes for which no standard is cited are the author's advice. KS-1 is taken as KS-2. The 6 mm and the quarter of
    a diameter for stirrups are checked by SP 63 10.3.12.
  ru: >-
    При классе КС-3 стержни колонн и пилонов должны быть не тоньше 20 мм, а стен, балок, плит и лестниц — 12 мм. В остальных
    случаях монолитным колоннам и монолитным балкам высотой от 400 мм рекомендуется 12 мм, а пособие к СП 63 даёт для колонн
    16 мм. Размеры без ссылки на нормы считаются рекомендацией автора. КС-1 приравнивается к КС-2. Требования к хомутам
    (6 мм и четверть диаметра) проверяются по п. 10.3.12 СП 63.
topics: [detailing, diameters]

tables:
  d_advised_table:
    title: {en: diameter that the author advises, ru: "диаметр, рекомендуемый автором"}
    unit: mm
    keys: [type]
    rows: {raft: 16, wall beam podium_slab: 12, slab roof_slab stair: 10, blinding: 5}
  d_pile_table:
    title: {en: diameter that the author advises for piles, ru: "диаметр арматуры свай, рекомендуемый автором"}
    unit: mm
    keys: [construction, responsibility]
    columns: [KS1 KS2, KS3]
    rows: {precast: [10, 16], cast: [16, 20]}

quantities:
  high_responsibility:
    title: {en: the sizes for KS-3 are due, ru: действуют диаметры для КС-3}
    type: condition
    for: member
    formula: not type in (raft, footing, pile, blinding) and responsibility == KS3
  deep_cast_beam:
    title: {en: a cast beam from 400 mm deep, ru: монолитная балка высотой от 400 мм}
    type: condition
    for: member
    formula: type == beam and construction == cast and depth >= 400 mm
  d_advised:
    title: {en: advised least diameter, ru: рекомендуемый наименьший диаметр}
    symbol: d_adv
    unit: mm
    for: bars
    formula: >-
      if type == pile then d_pile_table[construction, responsibility]
      else if type == wall and axis == y then 8 mm
      else d_advised_table[type]
  dsw_advised:
    title: {en: advised least diameter of transverse bars, ru: рекомендуемый наименьший диаметр поперечной арматуры}
    symbol: d_sw,adv
    unit: mm
    for: member
    formula: if bored and responsibility == KS3 then 12 mm else if bored or type == raft then 10 mm else 6 mm

rules:
  ks3_bars:
    title:
      en: "Diameter of bars in class KS-3 (SP 267 8.2.3.4, second hand)"
      ru: "Диаметр продольной арматуры при КС-3 (СП 267, п. 8.2.3.4, по справочнику)"
    for: bars
    when: high_responsibility and not plain and placed
    require: d_min >= (if type in (column, pylon) then 20 mm else 12 mm)
  cast_bars:
    title:
      en: "Diameter of bars in cast columns and beams (SP 430 7.8 and 7.11, second hand)"
      ru: "Диаметр арматуры монолитных колонн и балок (СП 430, пп. 7.8 и 7.11, по справочнику)"
    level: recommended
    for: bars
    when: >-
      (deep_cast_beam or (type in (column, pylon) and construction == cast))
      and not high_responsibility and placed and is_working
    require: d_min >= 12 mm
  column_bars:
    title:
      en: "Diameter of a column's bars (manual to SP 63, 5.17, second hand)"
      ru: "Диаметр арматуры колонны (пособие к СП 63, п. 5.17, по справочнику)"
    level: recommended
    for: bars
    when: type in (column, pylon) and not high_responsibility and not plain and placed
    require: d_min >= 16 mm
  advised_bars:
    title: {en: Diameter of bars (the author's advice), ru: Диаметр продольной арматуры (рекомендация автора)}
    level: advice
    for: bars
    when: >-
      not (type in (column, pylon, footing) or deep_cast_beam or high_responsibility or plain)
      and placed and (type != beam or is_working)
    require: d_min >= d_advised
  advised_stirrups:
    title:
      en: Diameter of transverse bars in rafts and bored piles (the author's advice)
      ru: Диаметр поперечной арматуры фундаментных плит и буронабивных свай (рекомендация автора)
    level: advice
    when: (bored or type == raft) and stirrups_placed
    require: dsw >= dsw_advised
  advised_punching_bars:
    title:
      en: Diameter of shear bars at a column (the author's advice)
      ru: Диаметр поперечной арматуры в зоне продавливания (рекомендация автора)
    level: advice
    for: punching
    when: has_punching_steel
    require: dsw >= dsw_advised

example_member: {type: column}
examples:
  - given: {responsibility: KS-3, bars: 8d16}
    expect: {ks3_bars: fail 1.25, cast_bars: not_applicable, column_bars: not_applicable, advised_bars: not_applicable}
    working: 20/16
  - {given: {type: pylon, responsibility: KS-3, bars: 4d25+4d20}, expect: {ks3_bars: pass 1}, working: 20/20}
  - given: {type: wall, responsibility: KS-3, vertical: d16@200, horizontal: d10@200}
    expect: {ks3_bars vertical: pass 0.75, ks3_bars horizontal: fail 1.2, advised_bars: not_applicable}
    working: 12/16; 12/10
  - {given: {bars: 4d16}, expect: {ks3_bars: not_applicable, cast_bars: pass 0.75, column_bars: pass 1}, working: 12/16; 16/16}
  - {given: {bars: 4d12}, expect: {cast_bars: pass 1, column_bars: fail 1.3333}, working: 12/12; 16/12}
  - {given: {bars: 4d20, construction: precast}, expect: {cast_bars: not_applicable, column_bars: pass 0.8}, working: 16/20}
  - given: {type: beam, h: 400, bottom: 3d10, top: 2d8, tension: bottom}
    expect: {cast_bars bottom: fail 1.2, cast_bars top: not_applicable, advised_bars: not_applicable}
    working: 12/10
  - given: {type: beam, h: 399, bottom: 3d10, top: 2d8, tension: bottom}
    expect: {cast_bars: not_applicable, advised_bars bottom: fail 1.2, advised_bars top: not_applicable}
    working: 12/10
  - given: {type: wall, vertical: d12@200, horizontal: d10@200, stirrups: d6@400x400}
    expect: {advised_bars vertical: pass 1, advised_bars horizontal: pass 0.8, advised_stirrups: not_applicable}
    working: 12/12; 8/10
  - given: {type: slab, bottom_y: d8@200, punching: [{shear_steel: d6@50x100}]}
    expect: {advised_bars bottom_y: fail 1.25, advised_punching_bars: pass 1}
    working: 10/8; 6/6
  - given: {type: raft, responsibility: KS-3, bottom_x: d12@200, stirrups: d10@200x200, punching: [{shear_steel: d8@100x100}]}
    expect: {ks3_bars: not_applicable, advised_bars bottom_x: fail 1.3333, advised_stirrups: pass 1, advised_punching_bars: fail 1.25}
    working: 16/12; 10/10; 10/8
  - {given: {type: blinding, bottom_x: d4@100 Vr500}, expect: {advised_bars bottom_x: fail 1.25}, working: 5/4}
  - {given: {type: pile, bars: 8d20, stirrups: 2d8@200}, expect: {advised_bars: pass 0.8, advised_stirrups: fail 1.25}, working: 16/20; 10/8}
  - {given: {type: pile, responsibility: KS-3, bars: 8d16, stirrups: 2d10@200}, expect: {advised_bars: fail 1.25, advised_stirrups: fail 1.2}, working: 20/16; 12/10}
  - {given: {type: pile, construction: precast, bars: 4d12, stirrups: 2d6@200}, expect: {advised_bars: pass 0.8333, advised_stirrups: not_applicable}, working: 10/12}
  - {given: {type: pile, construction: precast, responsibility: KS-3, bars: 4d12}, expect: {advised_bars: fail 1.3333}, working: 16/12}
