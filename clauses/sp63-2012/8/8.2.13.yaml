clause: "8.2.13"
title: {en: Cracking force in tension, ru: Усилие образования трещин при растяжении}
summary:
  en: A stretched member cracks when the mean stress in its transformed section reaches the tensile strength.
  ru: В растянутом элементе трещины образуются, когда среднее напряжение в приведённом сечении достигает сопротивления растяжению.
topics: [serviceability, cracks]

quantities:
  Ncrc:
    title: {en: cracking force, ru: усилие образования трещин}
    symbol: N_crc
    unit: kN
    number: "8.127"
    formula: A_red * Rbt_ser

example_member: {type: beam, b: 300, h: 600, cover: 35, concrete: B25, steel: A500, bottom: 3d20, top: 2d12}
examples:
  - {given: {}, values: {Ncrc bottom: 291.076}, working: 187791·1.55}
