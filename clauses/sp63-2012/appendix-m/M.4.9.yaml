clause: "М.4.9"
title: {en: Gaps between couplers, ru: Расстояния между муфтами}
summary:
  en: Sleeves are at least two bar diameters apart, and no closer than 10.3.5 allows any bars of the member to be.
  ru: Просвет между муфтами — не меньше двух диаметров стержня и наибольшего из просветов, которых 10.3.5 требует для стержней элемента.
topics: [detailing, spacing, laps]

rules:
  gap:
    title: {en: Clear gap between sleeves, ru: Просвет между муфтами}
    for: coupler
    require: sleeve_gap >= max(2 * coupled_d, max(gap_for_casting for bars if placed))

example_member: {type: column, bars: 8d32}
examples:
  - {given: {couplers: [{d: 32, gap: 64}]}, expect: {gap: pass 1}, working: 2·32/64}
  - {given: {couplers: [{d: 20, gap: 40}]}, expect: {gap: fail 1.25}, working: 50/40}
