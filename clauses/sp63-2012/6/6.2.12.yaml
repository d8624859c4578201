clause: "6.2.12"
title: {en: Modulus of elasticity of steel, ru: Модуль упругости арматуры}
summary:
  en: The modulus is 195 GPa for strand and 200 GPa for other steel, in tension and compression alike.
  ru: Модуль упругости канатов равен 195 ГПа, остальной арматуры — 200 ГПа, как при растяжении, так и при сжатии.
topics: [materials]

quantities:
  Es:
    title: {en: modulus of steel, ru: модуль упругости арматуры}
    symbol: E_s
    unit: MPa
    givable: true
    min: 100000
    max: 230000
    formula: if is_strand then 195000 MPa else 200000 MPa

examples:
  - {given: {type: beam, steel: A500}, values: {Es: 200000}, working: —}
  - {given: {type: beam, steel: K1500}, values: {Es: 195000}, working: —}
