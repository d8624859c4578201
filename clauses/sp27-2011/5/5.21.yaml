clause: "5.21"
title: {en: Density, ru: Средняя плотность}
summary:
  en: >-
    Without a density mark, the mix has the density of table 5.1, the lower one where it gives a range. Drying takes off
    150 kg/m³.
  ru: >-
    Если марка по плотности не задана, плотность берётся из таблицы 5.1, при диапазоне — меньшая. В сухом состоянии она
    ниже на 150 кг/м³.
topics: [materials, heat]

tables:
  density_table:
    number: "5.1"
    title: {en: density at natural moisture, ru: средняя плотность при естественной влажности}
    unit: kg/m3
    keys: [composition]
    between: {composition: exact}
    rows:
      20 21: 2800
      13: 2500
      2 3 6 7: 2400
      15: 2300
      1: 2200
      12 14 16 17 18 19: 2100
      5 10 11: 2000
      9: 1900
      4 8: 1800
      23 29: 1500
      22 24 26 28 30 33 36: 1100
      25 27 34 35 37: 1000
      31 32: 900

quantities:
  moist_density:
    title: {en: density at natural moisture, ru: плотность при естественной влажности}
    symbol: ρ
    unit: kg/m3
    for: member
    formula: if given(density) then density else density_table[composition]
  drying_loss:
    title: {en: density lost on drying, ru: потеря плотности при высыхании}
    symbol: Δρ
    unit: kg/m3
    formula: 150 kg/m3
  light_refractory:
    title: {en: a light refractory concrete, ru: лёгкий жаростойкий бетон}
    type: condition
    for: member
    formula: composition >= 22

example_member: {type: beam}
examples:
  - {given: {composition: 22}, values: {moist_density: 1100, drying_loss: 150, light_refractory: true}, working: —}
  - {given: {composition: 21, concrete: B20 D2700}, values: {moist_density: 2700, light_refractory: false}, working: —}
