clause: "М.4.2"
title: {en: Size of couplers, ru: Размеры муфт}
summary:
  en: >-
    A sleeve's length and diameter, and the length of each bar in it, are multiples of the bar's diameter that depend on its kind.
    Other sizes or kinds need the maker's tests, which svod cannot judge.
  ru: >-
    Длина и диаметр муфты и длина заделки каждого стержня кратны диаметру стержня и зависят от вида соединения. Другие размеры
    и виды обосновываются испытаниями изготовителя, которые svod не оценивает.
includes: [table М.2]
topics: [detailing, laps]

tables:
  sleeve_length_ratio:
    title: {en: least length of a sleeve in bar diameters, ru: наименьшая длина муфты в диаметрах стержня}
    keys: [coupler_kind]
    columns: &kinds [rolled_thread, cut_thread, taper_thread, swaged]
    rows: [2.5, 2.3, 3.3, 8]
  sleeve_D_ratio:
    title: {en: least outer diameter of a sleeve in bar diameters, ru: наименьший наружный диаметр муфты в диаметрах стержня}
    keys: [coupler_kind]
    columns: *kinds
    rows: [1.6, 1.5, 1.4, 1.7]
  engagement_ratio:
    title: {en: least length of a bar in its sleeve in bar diameters, ru: наименьшая длина заделки стержня в диаметрах}
    keys: [coupler_kind]
    columns: *kinds
    rows: [1, 1, 1.4, 4]

rules:
  length:
    title: {en: Length of the sleeve, ru: Длина муфты}
    for: coupler
    require: sleeve_length >= sleeve_length_ratio[coupler_kind] * coupled_d
  diameter:
    title: {en: Outer diameter of the sleeve, ru: Наружный диаметр муфты}
    for: coupler
    require: sleeve_D >= sleeve_D_ratio[coupler_kind] * coupled_d
  engagement:
    title: {en: Length of the bar in the sleeve, ru: Длина заделки стержня в муфте}
    for: coupler
    require: engagement >= engagement_ratio[coupler_kind] * coupled_d

example_member: {type: column}
examples:
  - {given: {couplers: [{d: 20, kind: rolled_thread, length: 50, D: 32, engagement: 20}]}, expect: {length: pass 1, diameter: pass 1, engagement: pass 1}, working: 2.5·20; 1.6·20; 20}
  - {given: {couplers: [{d: 20, kind: swaged, length: 128, D: 32, engagement: 64}]}, expect: {length: fail 1.25, diameter: fail 1.0625, engagement: fail 1.25}, working: 160/128; 34/32; 80/64}
  - {given: {couplers: [{d: 20, kind: bolted, length: 200}]}, expect: {length: out_of_scope}, working: the table has no such row}
