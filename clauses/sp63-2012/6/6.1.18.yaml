clause: "6.1.18"
title: {en: Thermal expansion of concrete, ru: Температурная деформация бетона}
summary:
  en: From −40 to +50 °C concrete expands by 1·10⁻⁵ per degree; lightweight concrete on porous sand, by 0.7·10⁻⁵.
  ru: В интервале от −40 до +50 °C бетон удлиняется на 1·10⁻⁵ на градус, лёгкий бетон на пористом песке — на 0,7·10⁻⁵.
topics: [materials]

quantities:
  alpha_bt:
    title: {en: coefficient of thermal expansion, ru: коэффициент линейной температурной деформации}
    symbol: α_bt
    unit: 1/°C
    formula: (if concrete_kind == light and sand in (porous, perlite) then 0.7e-5 else 1e-5) / 1 °C

examples:
  - {given: {type: beam}, values: {alpha_bt: 1e-5}, working: —}
  - {given: {type: beam, concrete_kind: light}, values: {alpha_bt: 0.7e-5}, working: —}
