clause: "6.1.14"
title: {en: Limit strains of concrete, ru: Предельные деформации бетона}
summary:
  en: >-
    Under short-term load, dense concrete reaches its strength at a strain of 0.002 in compression and 0.0001 in tension.
    Long-term strains come from table 6.10 by humidity, scaled down for high-strength and for lightweight concrete.
  ru: >-
    При кратковременной нагрузке плотный бетон достигает прочности при деформации 0,002 на сжатие и 0,0001 на растяжение.
    Длительные деформации берутся из таблицы 6.10 по влажности воздуха, с понижением для высокопрочного и лёгкого бетонов.
topics: [materials]

reasons:
  special_concrete:
    en: the code gives no deformation properties for this kind of concrete
    ru: деформационных характеристик этого вида бетона в своде правил нет

tables:
  eps_b0_table:
    title: {en: "long-term εb0, thousandths", ru: "длительная εb0, в тысячных"}
    <<: &strains {number: "6.10", keys: [humidity_band]}
    rows: {high: 3.0, normal: 3.4, low: 4.0}
  eps_b2_table:
    title: {en: "long-term εb2, thousandths", ru: "длительная εb2, в тысячных"}
    <<: *strains
    rows: {high: 4.2, normal: 4.8, low: 5.6}
  eps_b1_red_table:
    title: {en: "long-term εb1,red, thousandths", ru: "длительная εb1,red, в тысячных"}
    <<: *strains
    rows: {high: 2.4, normal: 2.8, low: 3.4}
  eps_bt0_table:
    title: {en: "long-term εbt0, thousandths", ru: "длительная εbt0, в тысячных"}
    <<: *strains
    rows: {high: 0.21, normal: 0.24, low: 0.28}
  eps_bt2_table:
    title: {en: "long-term εbt2, thousandths", ru: "длительная εbt2, в тысячных"}
    <<: *strains
    rows: {high: 0.27, normal: 0.31, low: 0.36}
  eps_bt1_red_table:
    title: {en: "long-term εbt1,red, thousandths", ru: "длительная εbt1,red, в тысячных"}
    <<: *strains
    rows: {high: 0.19, normal: 0.22, low: 0.26}

quantities:
  humidity_band:
    title: {en: band of air humidity, ru: диапазон влажности воздуха}
    type: humidity_band
    formula: if humidity > 75 % then high else if humidity >= 40 % then normal else low
  k_strain:
    title: {en: factor on the strains of table 6.10, ru: множитель к деформациям таблицы 6.10}
    symbol: k_ε
    formula: >-
      0.001 * (if is_dense then 1
      else if concrete_kind == light then max(0.4 + 0.6 * density / 2200 kg/m3, 0.7)
      else out_of_scope(special_concrete))
  eps_b0_short:
    title: {en: short-term strain at compressive strength, ru: кратковременная деформация при осевом сжатии}
    symbol: ε_b0
    formula: if is_dense then 0.002 else out_of_scope(special_concrete)
  eps_bt0_short:
    title: {en: short-term strain at tensile strength, ru: кратковременная деформация при осевом растяжении}
    symbol: ε_bt0
    formula: if is_dense then 0.0001 else out_of_scope(special_concrete)
  eps_b0_long:
    title: {en: long-term strain at compressive strength, ru: длительная деформация при осевом сжатии}
    symbol: ε_b0
    formula: k_strain * eps_b0_table[humidity_band]
  eps_b2_long:
    title: {en: long-term ultimate compressive strain, ru: длительная предельная деформация сжатия}
    symbol: ε_b2
    formula: k_strain * eps_b2_table[humidity_band] * (if B >= 70 then (270 - B) / 210 else 1)
  eps_b1_red_long:
    title: {en: long-term reduced compressive strain, ru: длительная приведённая деформация сжатия}
    symbol: ε_b1,red
    formula: k_strain * eps_b1_red_table[humidity_band]
  eps_bt0_long:
    title: {en: long-term strain at tensile strength, ru: длительная деформация при осевом растяжении}
    symbol: ε_bt0
    formula: k_strain * eps_bt0_table[humidity_band]
  eps_bt2_long:
    title: {en: long-term ultimate tensile strain, ru: длительная предельная деформация растяжения}
    symbol: ε_bt2
    formula: k_strain * eps_bt2_table[humidity_band]
  eps_bt1_red_long:
    title: {en: long-term reduced tensile strain, ru: длительная приведённая деформация растяжения}
    symbol: ε_bt1,red
    formula: k_strain * eps_bt1_red_table[humidity_band]

example_member: {type: beam, concrete: B25}
examples:
  - given: {humidity: 75}
    values:
      {eps_b0_short: 0.002, eps_bt0_short: 0.0001, eps_b0_long: 0.0034, eps_b2_long: 0.0048, eps_b1_red_long: 0.0028,
       eps_bt0_long: 0.00024, eps_bt2_long: 0.00031, eps_bt1_red_long: 0.00022}
    working: 40 ≤ 75 ≤ 75
  - {given: {humidity: 76}, values: {eps_b0_long: 0.003}, working: 76 > 75}
  - {given: {humidity: 40, concrete: B70}, values: {eps_b2_long: 0.00457143}, working: 0.0048·200/210}
  - {given: {humidity: 39.5}, values: {eps_b0_long: 0.004}, working: 39.5 < 40}
  - {given: {humidity: 50, concrete: B15 D1600, concrete_kind: light}, values: {eps_b0_long: 0.00284364, eps_b0_short: out_of_scope}, working: 0.0034·(0.4 + 0.6·1600/2200)}
  - {given: {humidity: 50, concrete: B5 D800, concrete_kind: light}, values: {eps_b0_long: 0.00238}, working: 0.0034·0.7}
