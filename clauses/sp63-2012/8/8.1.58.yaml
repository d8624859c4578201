clause: "8.1.58"
title: {en: Wall elements under shear, ru: Плоские элементы стен при действии поперечных сил}
summary:
  en: The check is that of 8.1.55, with the concrete's share in each direction scaled by φn for that direction's axial force.
  ru: Проверка та же, что в 8.1.55, но усилие в бетоне по каждому направлению умножается на φn для продольной силы этого направления.
topics: [strength, shear]

example_member: {type: wall, h: 200, l0: 3000, cover: 20, concrete: B25, Rb: 10, Rbt: 1, steel: A400, vertical: d12@200, horizontal: d10@200}
examples:
  - {given: {shell_loads: [{Nx: 200, Ny: -100, Qx: 40, Qy: 30}]}, values: {shell_shear_share: 0.900602}, working: 40/(1.1·82) + 30/(0.75·87.5)}
